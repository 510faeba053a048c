import { findingKindName } from '../../../../src/core/messages/english/findings.ts';
import { say } from '../../../../src/core/messages/message.ts';
import type { ServerImportReport } from '../../../../src/core/protocol/import-job.ts';
import {
  COUNTED_KINDS,
  type CountedKind,
  OUTCOMES,
  type WorldImportReport,
} from '../../../../src/core/protocol/world-import.ts';
import { FINDING_KINDS } from '../../../../src/core/snapshot/findings.ts';
import { counted } from '../../../../src/core/text/counted.ts';
import { capitalised } from '../../../../src/core/text/formats.ts';
import { printable } from '../printable.ts';

const MOST_SHOWN_OF_A_KIND = 10;
/** A shop that Lua defines is among the definitions. */
const ROW_NAMES: Partial<Record<CountedKind, string>> = { items: 'stacks', shops: 'vendors' };

export function reportLines(report: ServerImportReport, folder: string, isOverwriting: boolean): string[] {
  const { title, counts, totals, images, isDryRun } = report;
  const countRows = COUNTED_KINDS.map((kind) => [
    ROW_NAMES[kind] ?? kind,
    ...OUTCOMES.map((outcome) => counts[kind][outcome]),
  ]);
  const imageRow = ['images', images.added, 0, images.found - images.added, 0, 0];
  const totalRows = (['stacks', 'items', 'money'] as const).map((total) => [
    total,
    totals.read[total],
    totals.placed[total],
    totals.kept[total],
  ]);
  const isAnyKept = 'changedHere' in report.findingCounts && !isOverwriting;
  return [
    `${title}.`,
    '',
    ...tableOf([['', ...OUTCOMES], ...countRows, imageRow]),
    '',
    ...tableOf([['', 'read', 'placed', 'changed here'], ...totalRows]),
    ...findingLines(report),
    '',
    ...(isAnyKept ? ['What was changed here is kept. Add --overwrite to take the game’s version instead.'] : []),
    isDryRun ? 'This was a dry run, and nothing is stored.' : `The world is in ${folder}`,
  ].map(printable);
}

function tableOf(rows: (string | number)[][]): string[] {
  const texts = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? cell.toLocaleString('en') : capitalised(cell))),
  );
  const widthOf = (column: number) => Math.max(...texts.map((row) => row[column]?.length ?? 0));
  const align = (text: string, column: number) =>
    column === 0 ? text.padEnd(widthOf(0)) : text.padStart(widthOf(column));
  return texts.map((row) => row.map(align).join('   '));
}

function findingLines({ findings, findingCounts }: WorldImportReport): string[] {
  if (findings.length === 0) return ['', 'Nothing was found wrong.'];
  return FINDING_KINDS.flatMap((kind) => {
    const count = findingCounts[kind];
    if (!count) return [];
    const shown = findings.filter((found) => found.kind === kind).slice(0, MOST_SHOWN_OF_A_KIND);
    const more =
      count > shown.length
        ? [`  And ${counted(count - shown.length, 'more', 'more')}. Add --json for a longer list.`]
        : [];
    return [
      '',
      `${say(findingKindName[kind]())}: ${count.toLocaleString('en')}`,
      ...shown.map(({ text }) => `  ${text}`),
      ...more,
    ];
  });
}
