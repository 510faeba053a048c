import type { ImportStatus } from '../../../core/protocol/import-job.ts';
import { Button } from '../../../ui/Button.tsx';
import { Fetched } from '../../../ui/Fetched.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { Callout, DetailHeader } from '../parts/layout.tsx';
import { JobView } from '../porting/JobView.tsx';
import { DatabaseDrop, ServerDrop } from './drops.tsx';
import { useKeptServer } from './kept-server.ts';
import { RunView } from './RunView.tsx';
import { type UploadedServer, useImportStatus } from './requests.ts';
import { SourceOptions } from './SourceOptions.tsx';
import { useServerImport } from './use-server-import.ts';

export function ServerImportPage() {
  const kept = useKeptServer();
  return (
    <Fetched query={useImportStatus()}>
      {(status) => <Fetched query={kept}>{(server) => <ServerImport status={status} kept={server} />}</Fetched>}
    </Fetched>
  );
}

function ServerImport({ status: { job, takenBy }, kept }: { status: ImportStatus; kept: UploadedServer | null }) {
  const { picked, sendingState, server, read, discarding } = useServerImport(job, kept);
  const header = (label?: string) => (
    <DetailHeader title="Import a server">
      {label && (
        <Button disabled={discarding.isPending} onClick={() => discarding.mutate()}>
          {label}
        </Button>
      )}
    </DetailHeader>
  );

  if (picked && sendingState) {
    const { problem, result } = sendingState;
    return (
      <>
        {header(problem || result ? 'Start over' : 'Cancel')}
        {problem && (
          <div className="flex shrink-0 flex-wrap items-end gap-2 border-b border-line px-3 pb-3">
            <SourceOptions picked={picked} onChange={read} />
            <Button onClick={() => read(picked)}>Try again</Button>
          </div>
        )}
        <JobView state={sendingState}>
          {() => <DatabaseDrop onPick={(database) => read({ ...picked, database })} />}
        </JobView>
      </>
    );
  }

  if (job?.run && !discarding.isPending) {
    const own = server?.id === job.id ? server : undefined;
    const isImported = job.run.report?.isDryRun === false;
    return (
      <>
        {header(job.run.state === 'running' ? undefined : isImported ? 'Import another' : 'Start over')}
        <RunView
          job={job}
          run={job.run}
          server={own}
          options={picked && own && <SourceOptions picked={picked} server={own} onChange={read} />}
        />
      </>
    );
  }

  return (
    <>
      {header()}
      {server && (
        <div className="px-3 pb-3">
          <Callout>
            The upload of “{server.title}” is no longer held: it has expired, or the server has restarted. Choose the
            folder again. If an import was cut off, the next one goes on from there and doubles nothing.
          </Callout>
        </div>
      )}
      {takenBy === undefined ? (
        <ServerDrop onPick={(files) => read({ files, options: {} })} />
      ) : (
        <Placeholder className="flex-1">
          <p role="status" className="max-w-md wrap-anywhere">
            {takenBy} is importing a server, and a world takes one at a time. This page opens once they have finished,
            or have left it alone for an hour.
          </p>
        </Placeholder>
      )}
    </>
  );
}
