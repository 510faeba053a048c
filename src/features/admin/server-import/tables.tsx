import { CircleAlert, CircleCheck } from 'lucide-react';
import type { ReportSummary } from '../../../core/protocol/import-job.ts';
import { COUNTED_KINDS, type CountedKind, OUTCOMES } from '../../../core/protocol/world-import.ts';
import { capitalised } from '../../../core/text/formats.ts';
import { Section } from '../parts/layout.tsx';

const KIND_NAMES: Record<CountedKind, string> = {
  definitions: 'Definitions',
  accounts: 'Accounts',
  characters: 'Characters',
  storage: 'Storage',
  shops: 'Vendors',
  items: 'Stacks',
};

const TOTALS = ['stacks', 'items', 'money'] as const;

type NumberRow = [name: string, ...amounts: number[]];

export function Counts({ report: { counts, images, isDryRun } }: { report: ReportSummary }) {
  const rows = COUNTED_KINDS.map(
    (kind): NumberRow => [KIND_NAMES[kind], ...OUTCOMES.map((outcome) => counts[kind][outcome])],
  );
  return (
    <Section title={isDryRun ? 'What it would change' : 'What it changed'}>
      <NumberTable
        headings={OUTCOMES.map(capitalised)}
        rows={[...rows, ['Pictures', images.added, 0, images.found - images.added, 0, 0]]}
      />
    </Section>
  );
}

export function Totals({ report: { totals } }: { report: ReportSummary }) {
  const { read, placed, kept } = totals;
  const isAnyKept = TOTALS.some((total) => kept[total] !== 0);
  const isBalanced = TOTALS.every((total) => read[total] === placed[total] + kept[total]);
  const sides = isAnyKept ? [read, placed, kept] : [read, placed];
  const Icon = isBalanced ? CircleCheck : CircleAlert;
  return (
    <Section title="Totals">
      <NumberTable
        headings={['Read', 'Placed', 'Changed here'].slice(0, sides.length)}
        rows={TOTALS.map((total) => [capitalised(total), ...sides.map((side) => side[total])])}
      />
      <p className={`col-span-full flex items-center gap-2 text-xs ${isBalanced ? 'text-good' : 'text-bad'}`}>
        <Icon size={14} className="shrink-0" aria-hidden />
        {isBalanced
          ? 'All that was read is accounted for.'
          : 'The totals differ. See what the findings say is left out.'}
      </p>
    </Section>
  );
}

function NumberTable({ headings, rows }: { headings: string[]; rows: NumberRow[] }) {
  return (
    <table className="col-span-full -mt-1 text-right tabular-nums max-sm:text-xs">
      <thead className="text-xs text-muted">
        <tr className="*:pb-1 *:pl-1.5 *:font-normal">
          <td />
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...amounts]) => (
          <tr key={name} className="border-t border-line *:py-1">
            <th scope="row" className="text-left font-normal">
              {name}
            </th>
            {headings.map((heading, index) => (
              <td key={heading} className={`pl-1.5 ${amounts[index] ? '' : 'text-muted'}`}>
                {amounts[index]?.toLocaleString('en')}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
