import { say } from '../../../src/core/messages/message.ts';
import { totalsOf } from '../../store/economy-totals.ts';
import type { LedgerQuery } from '../../store/ledger-keys.ts';
import { Names } from '../admin/names.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { lineOf } from './describing.ts';
import { withoutSecrets } from './feed.ts';
import { pagesOfLedger } from './reading.ts';

const ROWS_AT_ONCE = 500;
const HEADINGS = [
  'seq',
  'time (UTC)',
  'player id',
  'player',
  'type',
  'trade log',
  'money',
  'items in',
  'items out',
  'summary',
];

/** A text that a spreadsheet would run as a formula gets an apostrophe in front. Numbers stay numbers. */
export function csvCell(value: string | number | null | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  // After a semicolon too, since that is where a spreadsheet set to many European locales splits the line.
  const harmless = value.replace(/[\r\n\t]/g, ' ').replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return `"${harmless.replaceAll('"', '""')}"`;
}

/** The matching entries, oldest first, a page at a time. */
export async function* ledgerCsv(kernel: Kernel, query: Omit<LedgerQuery, 'limit'>): AsyncGenerator<string> {
  const line = (cells: Parameters<typeof csvCell>[0][]) => `${cells.map(csvCell).join(',')}\r\n`;
  // Excel reads a file as UTF-8 only if it starts with this mark.
  yield `\uFEFF${line(HEADINGS)}`;
  for await (const rows of pagesOfLedger(kernel.store, query, ROWS_AT_ONCE)) {
    const names = new Names(kernel);
    const lines = rows.map(async (row) => {
      const { seq, at, who, type, log, summary } = await lineOf(names, withoutSecrets(row));
      const { moneyIn, moneyOut, itemsIn, itemsOut } = totalsOf(row);
      const time = new Date(at).toISOString().replace('T', ' ').slice(0, 19);
      // Spreadsheets group by this column, so a token's name is there only where no player's is.
      const player = row.playerID === null ? who : say(names.player(row.playerID));
      return line([seq, time, row.playerID, player, type, log, moneyIn - moneyOut, itemsIn, itemsOut, summary]);
    });
    yield (await Promise.all(lines)).join('');
  }
}
