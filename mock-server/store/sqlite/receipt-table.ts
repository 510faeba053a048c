import type { FiledReceipt } from '../backup/archive.ts';
import { encodeText, type Statements } from './statements.ts';

export function addReceipt(sql: Statements, { playerID, actionID, outcome, seq }: FiledReceipt): void {
  sql.run('INSERT INTO receipts VALUES (?, ?, ?, ?)', playerID, encodeText(actionID), JSON.stringify(outcome), seq);
}

export function* scanReceipts(sql: Statements, limit: number): Generator<FiledReceipt[]> {
  const query = 'SELECT * FROM receipts WHERE (player, action_id) > (?, ?) ORDER BY player, action_id LIMIT ?';
  let last: [number, string, ...unknown[]] | undefined = [Number.MIN_SAFE_INTEGER, ''];
  while (last) {
    const rows: [number, string, string, number | null][] = sql.rows(query, last[0], last[1], limit);
    yield rows.map(([playerID, actionID, outcome, seq]) => ({
      playerID,
      actionID: JSON.parse(actionID),
      outcome: JSON.parse(outcome),
      seq,
    }));
    last = rows.at(-1);
  }
}
