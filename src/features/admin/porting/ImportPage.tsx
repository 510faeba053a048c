import { useState } from 'react';
import { Link } from 'wouter';
import { usePrivilege } from '../../../client/identity.ts';
import { useKeptState } from '../../../client/kept-state.ts';
import { SAMPLE_CRATE } from '../../../core/protocol/porting.ts';
import { counted } from '../../../core/text/counted.ts';
import type { ImportResult, JOBS, PickedFile } from '../../../porting/jobs.ts';
import type { Framework } from '../../../porting/schema.ts';
import { FRAMEWORK_TITLES } from '../../../porting/schema.ts';
import { Button } from '../../../ui/Button.tsx';
import { Fetched } from '../../../ui/Fetched.tsx';
import { SelectField } from '../../../ui/Form.tsx';
import { useWarnOnClose } from '../../../ui/use-warn-on-close.ts';
import { Options } from '../form/fields.tsx';
import { DetailHeader, LINK_CLASSES } from '../parts/layout.tsx';
import { adminHref } from '../url-params.ts';
import type { ImportOutcome } from './ApplyBar.tsx';
import { DropArea } from './DropArea.tsx';
import { JobView } from './JobView.tsx';
import { type Choices, Review } from './Review.tsx';
import { EncodingField, LanguageField } from './reading-fields.tsx';
import { useJob } from './use-job.ts';
import { usePortingWorld } from './world.ts';

const NO_CHOICES: Choices = new Map();

type ReadJob = Parameters<typeof JOBS.read>[0];

export function ImportPage() {
  const [job, setJob] = useKeptState<ReadJob>('import');
  const [choices = NO_CHOICES, setChoices] = useKeptState<Choices>('import choices');
  const [outcome, setOutcome] = useState<ImportOutcome>();
  const state = useJob('read', job);
  const world = usePortingWorld();
  const mayUpload = usePrivilege('manageImages');

  // A reload would lose the files, and with them the choices.
  useWarnOnClose(job !== undefined && choices.size > 0);

  function start(files: PickedFile[]) {
    setOutcome(undefined);
    setChoices(undefined);
    setJob({ files, options: {}, withoutArt: !mayUpload });
  }

  function finish(done: ImportOutcome) {
    setJob(undefined);
    setOutcome(done);
  }

  const { result } = state;
  return (
    <>
      <DetailHeader
        title={result ? `Import ${result.name}` : 'Import Lua'}
        note={result && `${FRAMEWORK_TITLES[result.framework]}. ${result.evidence}`}
      >
        {job && <Button onClick={() => setJob(undefined)}>{result || state.problem ? 'Start over' : 'Cancel'}</Button>}
      </DetailHeader>
      {outcome && <Done outcome={outcome} />}
      {!job && <DropArea onPick={start} />}
      {job && (result || state.problem) && <ReadingOptions job={job} reading={result} onChange={setJob} />}
      {job && (
        <JobView state={state}>
          {(reading) => (
            <Fetched query={world}>
              {(loaded) => (
                <Review reading={reading} world={loaded} choices={choices} onChoose={setChoices} onDone={finish} />
              )}
            </Fetched>
          )}
        </JobView>
      )}
    </>
  );
}

function ReadingOptions({
  job,
  reading,
  onChange,
}: {
  job: ReadJob;
  reading: ImportResult | undefined;
  onChange(job: ReadJob): void;
}) {
  const { options, codePage } = job;
  const hasLegacyText = codePage !== undefined || reading?.problems.some(({ isCodePageJudged }) => isCodePageJudged);
  return (
    <div className="grid shrink-0 grid-cols-[repeat(auto-fill,minmax(11rem,1fr))] gap-2 border-b border-line px-3 pb-3 sm:grid-cols-[repeat(3,12rem)]">
      <SelectField
        label="Framework"
        value={options.framework ?? ''}
        onChange={({ target }) =>
          onChange({ ...job, options: { ...options, framework: (target.value as Framework) || undefined } })
        }
      >
        <Options
          choices={[
            ['', reading && !options.framework ? `${FRAMEWORK_TITLES[reading.framework]} (detected)` : 'Detect it'],
            ...Object.entries(FRAMEWORK_TITLES),
          ]}
        />
      </SelectField>
      <LanguageField
        languages={reading?.languages ?? []}
        value={options.language}
        onChange={(language) => onChange({ ...job, options: { ...options, language } })}
      />
      {hasLegacyText && (
        <EncodingField value={codePage} onChange={(chosen) => onChange({ ...job, codePage: chosen })} />
      )}
    </div>
  );
}

function Done({ outcome: { name, count, images, hasSamples } }: { outcome: ImportOutcome }) {
  const links = [
    ...(hasSamples ? [['/play', `Try them in “${SAMPLE_CRATE}”`]] : []),
    [adminHref('items'), 'Edit items'],
    [adminHref('factions'), 'Edit factions'],
    [adminHref('export'), 'Export it, ported'],
    [adminHref('ledger', { type: 'import' }), 'Revert it in the ledger'],
  ];
  return (
    <div role="status" className="card mx-3 mb-3 grid gap-2 border-good p-3.5">
      <p className="font-medium wrap-anywhere">
        Imported {counted(count, 'definition')}
        {images > 0 && ` and ${counted(images, 'picture')}`} from {name}.
      </p>
      <p className="flex flex-wrap gap-x-4 gap-y-2">
        {links.map(([href = '', text]) => (
          <Link key={href} href={href} className={LINK_CLASSES}>
            {text}
          </Link>
        ))}
      </p>
    </div>
  );
}
