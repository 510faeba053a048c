import type { ReactNode } from 'react';
import { useWrite } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import type { ImportJob, ImportRun } from '../../../core/protocol/import-job.ts';
import { Button } from '../../../ui/Button.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { toast } from '../../../ui/Toasts.tsx';
import { useUpload } from '../images/use-upload.ts';
import { Section } from '../parts/layout.tsx';
import { JobProgress } from '../porting/JobView.tsx';
import { ChangedHere } from './ChangedHere.tsx';
import { Findings } from './Findings.tsx';
import { ImportBar, ImportedBar } from './ImportBar.tsx';
import { jobPath, type RunChoice, startRun, type UploadedServer } from './requests.ts';
import { Counts, Totals } from './tables.tsx';

const READ_ELSEWHERE = 'Its definitions and pictures are in the browser that read it. Go on there, or start over here.';

interface RunViewProps {
  job: ImportJob;
  run: ImportRun;
  /** Undefined in a browser that did not read it. */
  server: UploadedServer | undefined;
  /** Controls for reading it another way. */
  options: ReactNode;
}

/** A preview or an import: its progress, why it stopped, or its report. */
export function RunView({ job, run, server, options }: RunViewProps) {
  const pictures = useUpload();
  const starting = useWrite('serverImport', {
    async mutationFn(choice: RunChoice) {
      if (!server) throw new Error(READ_ELSEWHERE);
      await pictures.run((upload) => startRun(server, choice, upload));
    },
  });
  const preview = (overwrite: boolean) => starting.mutate({ isDryRun: true, overwrite });
  const { report, overwrite } = run;

  if (run.state === 'running') return <Running job={job} run={run} />;
  if (!report) {
    return (
      <Placeholder className="flex-1">
        <h3 className="text-base font-semibold text-text">The {run.isDryRun ? 'preview' : 'import'} has stopped</h3>
        <p role="alert" className="max-w-lg text-bad wrap-anywhere empty:hidden">
          {starting.error?.message ?? run.problem}
        </p>
        <p className="max-w-md">
          {run.isDryRun
            ? 'Nothing has changed.'
            : 'What it had brought in stays. Importing again goes on from there, and doubles nothing.'}
        </p>
        <Button look="primary" disabled={starting.isPending} onClick={() => preview(overwrite)}>
          Preview again
        </Button>
      </Placeholder>
    );
  }

  return (
    <>
      <div className="relative grid min-h-0 flex-1 auto-rows-max grid-cols-1 gap-3 px-3 pb-3 max-lg:overflow-y-auto lg:grid-cols-[26rem_minmax(0,1fr)] lg:grid-rows-1">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may have nothing else by which the keyboard could scroll it */}
        <div tabIndex={0} className="grid auto-rows-max grid-cols-1 gap-3 -outline-offset-2 lg:overflow-y-auto">
          <Section title={report.isDryRun ? 'Recognised' : 'Imported'}>
            <div className="col-span-full -mt-2 wrap-anywhere">
              <p className="text-base">{job.title}</p>
              {server?.database && <p className="text-xs text-muted">Its players are read from {server.database}</p>}
            </div>
            {report.isDryRun && options && (
              <div className="col-span-full grid grid-cols-2 items-end gap-2">{options}</div>
            )}
          </Section>
          {report.isDryRun && (
            <ChangedHere report={report} overwrite={overwrite} disabled={starting.isPending} onChange={preview} />
          )}
          <Counts report={report} />
          <Totals report={report} />
        </div>
        <Findings key={`${job.id} ${run.number}`} jobID={job.id} runNumber={run.number} report={report} />
      </div>
      {report.isDryRun ? (
        <ImportBar
          report={report}
          overwrite={overwrite}
          sent={pictures.sent}
          problem={server ? starting.error?.message : READ_ELSEWHERE}
          disabled={!server || starting.isPending}
          onImport={() => starting.mutate({ isDryRun: false, overwrite })}
        />
      ) : (
        <ImportedBar report={report} />
      )}
    </>
  );
}

function Running({ job, run: { isDryRun, done, total } }: { job: ImportJob; run: ImportRun }) {
  const stopping = useWrite('serverImport', {
    mutationFn: () => write('POST', `${jobPath(job.id)}/stop`),
    onError: (error) => toast(error.message, 'error'),
  });
  const step = stopping.isPending ? 'Stopping' : isDryRun ? 'Trying it out' : 'Importing';
  return (
    <JobProgress step={step} done={done} total={total}>
      <p className="max-w-md text-xs wrap-anywhere">
        {job.title}. {isDryRun ? 'Nothing is stored yet.' : 'Players can play meanwhile.'} You can go to another page,
        and come back.
      </p>
      <Button disabled={stopping.isPending} onClick={() => stopping.mutate()}>
        Stop
      </Button>
    </JobProgress>
  );
}
