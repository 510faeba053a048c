import { useMemo, useState } from 'react';
import { Link } from 'wouter';
import type { Row } from '../../../core/protocol/admin.ts';
import type { PortedKind, PortingWorld } from '../../../core/protocol/porting.ts';
import { counted } from '../../../core/text/counted.ts';
import { wordMatcher } from '../../../core/text/fold.ts';
import type { ImportResult } from '../../../porting/jobs.ts';
import type { Reviewed } from '../../../porting/world/review.ts';
import { canBeTaken, review, STATUSES, type Status, takenOf } from '../../../porting/world/review.ts';
import { Button } from '../../../ui/Button.tsx';
import { SegmentedControl } from '../../../ui/SegmentedControl.tsx';
import { Tag } from '../../../ui/Tag.tsx';
import { useUnsentImages } from '../images/data.ts';
import { ListAndDetail } from '../lists/ListAndDetail.tsx';
import { ROW_CLASSES, RowContent } from '../lists/RowContent.tsx';
import { SearchAndFilter } from '../lists/SearchAndFilter.tsx';
import { VirtualRows } from '../lists/VirtualList.tsx';
import { useUrlParams } from '../url-params.ts';
import type { ImportOutcome } from './ApplyBar.tsx';
import { ApplyBar } from './ApplyBar.tsx';
import { CommandSignatures, ProblemList } from './findings.tsx';
import { ReviewedDetail } from './ReviewedDetail.tsx';

type View = 'definitions' | 'notes' | 'commands';

const TONES = { new: 'good', changed: 'accent', conflict: 'bad', same: 'plain' } as const;

/** What the admin has ticked or unticked, by each definition's key. */
export type Choices = ReadonlyMap<string, boolean>;

interface ReviewProps {
  choices: Choices;
  onChoose(choices: Choices): void;
  reading: ImportResult;
  world: PortingWorld;
  onDone(outcome: ImportOutcome): void;
}

/** What an import would do, and the admin's choice of it. */
export function Review({ reading, world, choices, onChoose, onDone }: ReviewProps) {
  const [view, setView] = useState<View>('definitions');
  const reviewed = useMemo(() => review(reading.source.id, reading.candidates, world), [reading, world]);
  const taken = useMemo(() => takenOf(reviewed, choices), [reviewed, choices]);
  const choose = (some: Reviewed[], isTaken: boolean) =>
    onChoose(new Map([...choices, ...some.map(({ key }) => [key, isTaken] as const)]));
  const { problems, commands, images } = reading;
  useUnsentImages(images);
  const broken = problems.filter(({ isFatal }) => isFatal).length;
  const views: [View, string][] = [
    ['definitions', `Definitions ${reviewed.length}`],
    ['notes', `Notes ${problems.length}`],
    ['commands', `Commands ${commands.length}`],
  ];

  return (
    <>
      <div className="flex shrink-0 flex-wrap items-center gap-x-3 gap-y-1 px-3 pt-3">
        <SegmentedControl label="Show" choices={views} value={view} onChange={setView} />
        {broken > 0 && <p className="text-bad">{counted(broken, 'file')} could not be read. See the notes.</p>}
      </div>
      {view === 'definitions' && <Definitions reviewed={reviewed} taken={taken} onChoose={choose} />}
      {view === 'notes' && <ProblemList problems={problems} />}
      {view === 'commands' && <CommandSignatures commands={commands} />}
      <ApplyBar reading={reading} world={world} reviewed={reviewed} taken={taken} onDone={onDone} />
    </>
  );
}

interface DefinitionsProps {
  reviewed: Reviewed[];
  taken: Set<Reviewed>;
  onChoose(some: Reviewed[], isTaken: boolean): void;
}

function Definitions({ reviewed, taken, onChoose }: DefinitionsProps) {
  const { params, hrefWith } = useUrlParams();
  const [query, setQuery] = useState('');
  const [status, setStatus] = useState('');
  const shown = useMemo(() => {
    const matches = wordMatcher(query);
    return reviewed.filter(
      (one) =>
        (!status || one.status === status) &&
        matches(`${one.key} ${String(one.fields.name)} ${one.definition.source?.file}`),
    );
  }, [reviewed, query, status]);
  const selected = reviewed.find(({ key }) => key === params.id);
  const counts = (Object.keys(STATUSES) as Status[]).map(
    (each) => [each, reviewed.filter((one) => one.status === each).length] as const,
  );

  return (
    <ListAndDetail
      title="Definitions"
      total={shown.length}
      isBusy={false}
      width="medium"
      hint={counts.map(([each, count]) => `${STATUSES[each]}: ${count.toLocaleString('en')}.`).join(' ')}
      detail={selected && <ReviewedDetail reviewed={selected} backHref={hrefWith({ id: undefined })} />}
      actions={
        <>
          <Button onClick={() => onChoose(shown, true)}>Take all</Button>
          <Button onClick={() => onChoose(shown, false)}>None</Button>
        </>
      }
      filters={
        <SearchAndFilter
          query={query}
          onQuery={setQuery}
          label="Status"
          filter={status}
          onFilter={setStatus}
          choices={counts.map(([each, count]) => [each, STATUSES[each], count])}
        />
      }
      list={
        <VirtualRows
          key={`${status} ${query}`}
          label="Definitions"
          entries={shown}
          empty={reviewed.length > 0 ? 'Nothing matches.' : 'It defines nothing that can be imported.'}
        >
          {(one) => (
            <>
              <label className="grid w-9 shrink-0 place-items-center">
                <input
                  type="checkbox"
                  aria-label={`Take ${String(one.fields.name)}`}
                  checked={taken.has(one)}
                  disabled={!canBeTaken(one)}
                  onChange={({ target }) => onChoose([one], target.checked)}
                  className="size-4 accent-accent"
                />
              </label>
              <Link data-row href={hrefWith({ id: one.key })} aria-current={one === selected} className={ROW_CLASSES}>
                <RowContent row={rowOf(one)}>
                  <Tag tone={TONES[one.status]}>{STATUSES[one.status]}</Tag>
                </RowContent>
              </Link>
            </>
          )}
        </VirtualRows>
      }
    />
  );
}

const KIND_ICONS: Partial<Record<PortedKind, string>> = { classes: 'person', storage: 'wooden-crate', shops: 'shop' };

function rowOf({ id, kind, fields, definition, current }: Reviewed): Row {
  const { name, icon, logo, category, color } = fields as Partial<Row> & { logo?: string };
  return {
    id,
    name: name ?? id,
    note: `${definition.kind} · ${id}`,
    icon: icon ?? logo ?? KIND_ICONS[kind],
    category,
    color: kind === 'factions' ? color : undefined,
    definedInCode: current?.definedInCode,
  };
}
