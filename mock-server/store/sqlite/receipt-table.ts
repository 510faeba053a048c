import type { Outcome } from '../../../src/core/protocol/socket.ts';
import type { ReceiptRow } from '../backup/archive.ts';
import { encodeText, type Statements } from './statements.ts';

export function addReceipts(sql: Statements, receipts: ReceiptRow[]): void {
  for (const { playerID, actionID, outcome, seq } of receipts) {
    sql.run('INSERT INTO receipts VALUES (?, ?, ?, ?)', playerID, encodeText(actionID), JSON.stringify(outcome), seq);
  }
}

export function readReceipt(sql: Statements, playerID: number, actionID: string): Outcome | undefined {
  return sql.one('SELECT outcome FROM receipts WHERE player = ? AND action_id = ?', playerID, encodeText(actionID));
}

export function* scanReceipts(sql: Statements, limit: number): Generator<ReceiptRow[]> {
  const query = 'SELECT * FROM receipts WHERE (action_id, player) > (?2, ?1) ORDER BY action_id, player LIMIT ?3';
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
