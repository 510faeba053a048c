import { useMemo } from 'react';
import { useWrite } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import { NO_FRAMEWORK, type PortingWorld, type SourceSummary } from '../../../core/protocol/porting.ts';
import { counted } from '../../../core/text/counted.ts';
import { REPORT_FILE } from '../../../porting/report/markdown.ts';
import { worldKey } from '../../../porting/world/from-world.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { ConfirmButton } from '../../../ui/Confirm.tsx';
import { Fetched } from '../../../ui/Fetched.tsx';
import { SegmentedControl } from '../../../ui/SegmentedControl.tsx';
import { saveFile } from '../../../ui/save-file.ts';
import { Options } from '../form/fields.tsx';
import { DetailHeader } from '../parts/layout.tsx';
import { useUrlParams } from '../url-params.ts';
import { JobView } from './JobView.tsx';
import { ReportView } from './ReportView.tsx';
import { useJob } from './use-job.ts';
import { sourcePath, TARGET_CHOICES, targetNamed, usePortingWorld, useSource } from './world.ts';

const NO_SOURCE = 'none';

export function ExportPage() {
  return <Fetched query={usePortingWorld()}>{(world) => <Export world={world} />}</Fetched>;
}

function describeSource({ name, framework }: SourceSummary): string {
  return `${name}, with ${framework === NO_FRAMEWORK ? 'your edits and no code' : 'its code and your edits'}`;
}

function Export({ world }: { world: PortingWorld }) {
  const { params, adjust } = useUrlParams();
  const to = targetNamed(params.to);
  const summary =
    params.source === NO_SOURCE
      ? undefined
      : (world.sources.find(({ id }) => id === params.source) ?? world.sources[0]);
  const source = useSource(summary?.id);
  const withOthers = !summary || params.others !== undefined;
  const isReady = !summary || source.data !== undefined;
  const job = useMemo(
    () => (isReady ? { to, world, source: source.data, withOthers } : undefined),
    [isReady, to, world, source.data, withOthers],
  );
  const state = useJob('port', job);
  const { result } = state;
  const forget = useWrite('importedCode', { mutationFn: (id: string) => write('DELETE', sourcePath(id)) });
  const otherCount = world.definitions.filter(
    (definition) => !definition.definedInCode && !Object.hasOwn(summary?.applied ?? {}, worldKey(definition)),
  ).length;

  return (
    <>
      <DetailHeader title="Export" note="Checked by reading it back. It has not been run in the game.">
        <Button
          disabled={!result}
          onClick={() =>
            saveFile(REPORT_FILE, new Blob([result?.results.get(REPORT_FILE) ?? ''], { type: 'text/markdown' }))
          }
        >
          Report
        </Button>
        <Button
          look="primary"
          disabled={!result}
          onClick={() => result && saveFile(`${result.folderName}-${to}.zip`, new Blob([result.zip as BlobPart]))}
        >
          Download zip
        </Button>
      </DetailHeader>
      <div
        className={`flex shrink-0 flex-wrap items-center gap-x-4 gap-y-2 border-b border-line px-3 pb-3 ${params.id ? 'max-lg:hidden' : ''}`}
      >
        <SegmentedControl
          label="Export to"
          choices={TARGET_CHOICES}
          value={to}
          onChange={(target) => adjust({ to: target, id: undefined })}
        />
        {world.sources.length > 0 && (
          <select
            aria-label="What to export"
            value={summary?.id ?? NO_SOURCE}
            onChange={({ target }) => adjust({ source: target.value, id: undefined })}
            className="field w-auto max-w-full"
          >
            <Options
              choices={[
                ...world.sources.map((one): [string, string] => [one.id, describeSource(one)]),
                [NO_SOURCE, 'This world’s definitions, with no code'],
              ]}
            />
          </select>
        )}
        {summary && otherCount > 0 && (
          <Checkbox
            label={`Add this world’s ${counted(otherCount, 'other definition')}`}
            checked={withOthers}
            onChange={(isOn) => adjust({ others: isOn ? '' : undefined, id: undefined })}
          />
        )}
        {summary && summary.framework !== NO_FRAMEWORK && (
          <ConfirmButton
            label="Forget its code…"
            title={`Forget the code of ${summary.name}?`}
            verb="Forget"
            onConfirm={() => forget.mutateAsync(summary.id)}
          >
            <p className="text-muted">
              Its definitions stay. Exports will no longer hold its Lua. The ledger can revert this.
            </p>
          </ConfirmButton>
        )}
      </div>
      <JobView state={source.error ? { problem: source.error.message } : state}>
        {(porting) => <ReportView porting={porting} />}
      </JobView>
    </>
  );
}
