import { Refused } from '../../../core/messages/refusal.ts';
import type { ImportJob, ImportStatus } from '../../../core/protocol/import-job.ts';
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
  const query = useImportStatus();
  const kept = useKeptServer();
  const isRefused = query.error instanceof Refused;
  return (
    <Fetched query={{ ...query, data: isRefused ? undefined : query.data }}>
      {(status) => (
        <>
          <Fetched query={kept}>{(server) => <ServerImport status={status} kept={server} />}</Fetched>
          {query.isError && (
            <p role="alert" className="shrink-0 border-t border-line bg-raised p-3">
              The server is not answering, so this may be out of date. Still trying…
            </p>
          )}
        </>
      )}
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

  const leftOver = discarding.isPending ? undefined : describeLeftOver(job, server);
  return (
    <>
      {header(leftOver && 'Discard it')}
      {leftOver && (
        <div className="px-3 pb-3">
          <Callout>{leftOver}</Callout>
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

/** An upload that only the server or only this browser still has a part of. */
function describeLeftOver(job: ImportJob | undefined, server: UploadedServer | undefined): string | undefined {
  if (job) return `The upload of “${job.title}” is not complete. Unless another tab is at it, choose the folder again.`;
  if (!server) return undefined;
  return `The upload of “${server.title}” has expired, or the server has restarted. If its import was cut off, choose the folder again: the next one goes on from there, and doubles nothing.`;
}
