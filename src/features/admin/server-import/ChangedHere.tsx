import type { ReportSummary } from '../../../core/protocol/import-job.ts';
import { SegmentedControl } from '../../../ui/SegmentedControl.tsx';
import { Section } from '../parts/layout.tsx';

const CHOICES: [overwrite: boolean, label: string][] = [
  [false, 'Keep what is here'],
  [true, 'Take the game’s version'],
];

interface ChangedHereProps {
  report: ReportSummary;
  overwrite: boolean;
  disabled: boolean;
  onChange(overwrite: boolean): void;
}

/** Only where the choice would make a difference. */
export function ChangedHere({ report, overwrite, disabled, onChange }: ChangedHereProps) {
  if (!overwrite && !keepsAnything(report)) return null;
  return (
    <Section title="Changed here" lead="This world differs from the game in ways that the findings list.">
      <fieldset disabled={disabled} className="col-span-full min-w-0">
        <SegmentedControl
          label="What was changed here"
          choices={CHOICES}
          value={overwrite}
          onChange={(chosen) => chosen !== overwrite && onChange(chosen)}
        />
      </fieldset>
    </Section>
  );
}

function keepsAnything({ counts, findingCounts }: ReportSummary): boolean {
  const kinds = Object.values(counts);
  const sparesTheAbsent = findingCounts.goneFromGame !== undefined && counts.characters.removed === 0;
  return findingCounts.changedHere !== undefined || kinds.some(({ kept }) => kept > 0) || sparesTheAbsent;
}
