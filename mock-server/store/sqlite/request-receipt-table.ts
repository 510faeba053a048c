import type { RequestReceipt } from '../store.ts';
import type { Statements } from './statements.ts';

type Columns = [id: string, fingerprint: string, at: number, answer: string];

export function writeRequestReceipts(sql: Statements, requests: RequestReceipt[]): void {
  for (const { id, fingerprint, at, answer } of requests) {
    sql.run('INSERT OR REPLACE INTO request_receipts VALUES (?, ?, ?, ?)', id, fingerprint, at, JSON.stringify(answer));
  }
}

export function readRequestReceipt(sql: Statements, id: string): RequestReceipt | undefined {
  const [row] = sql.rows<Columns>('SELECT * FROM request_receipts WHERE id = ?', id);
  return row && receiptOf(sql, row);
}

export function* scanRequestReceipts(sql: Statements, limit: number): Generator<RequestReceipt[]> {
  let after: string | undefined = '';
  while (after !== undefined) {
    const rows: Columns[] = sql.rows('SELECT * FROM request_receipts WHERE id > ? ORDER BY id LIMIT ?', after, limit);
    yield rows.map((row) => receiptOf(sql, row));
    after = rows.at(-1)?.[0];
  }
}

function receiptOf(sql: Statements, [id, fingerprint, at, answer]: Columns): RequestReceipt {
  return { id, fingerprint, at, answer: sql.reading(() => JSON.parse(answer)) };
}
