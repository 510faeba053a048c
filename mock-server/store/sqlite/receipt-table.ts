import type { Outcome } from '../../../src/core/protocol/socket.ts';
import type { FiledReceipt } from '../backup/archive.ts';
import { encodeText, type Statements } from './statements.ts';

export function addReceipts(sql: Statements, receipts: FiledReceipt[]): void {
  sql.runForRows(
    'INSERT INTO receipts VALUES ROWS',
    receipts.map(({ playerID, actionID, outcome, seq }) => [
      playerID,
      encodeText(actionID),
      JSON.stringify(outcome),
      seq,
    ]),
  );
}

const PLAIN_SUCCESS: Outcome = { ok: true, created: [] };

/** Once their entries are in the ledger. Most can be copied from there, which costs far less than handing them to the driver. */
export function addReceiptsOfCommit(sql: Statements, receipts: FiledReceipt[]): void {
  const plain: number[] = [];
  const others: FiledReceipt[] = [];
  for (const receipt of receipts) {
    const { outcome, seq } = receipt;
    if (seq !== null && outcome.ok && outcome.created.length === 0) plain.push(seq);
    else others.push(receipt);
  }
  const copy =
    'INSERT INTO receipts SELECT player, action_id, ?, seq FROM json_each(?) CROSS JOIN ledger ON seq = value';
  if (plain.length > 0) sql.run(copy, JSON.stringify(PLAIN_SUCCESS), JSON.stringify(plain));
  addReceipts(sql, others);
}

interface Question {
  key: [playerID: number, actionID: string];
  resolve(outcome: Outcome | undefined): void;
  reject(error: unknown): void;
}

/** Answers all that is asked in one turn of the event loop with one query, since each query locks the file. */
export class ReceiptReader {
  readonly #sql: Statements;
  readonly #questions: Question[] = [];

  constructor(sql: Statements) {
    this.#sql = sql;
  }

  read(playerID: number, actionID: string): Promise<Outcome | undefined> {
    if (this.#questions.length === 0) setImmediate(() => this.#answerAll());
    return new Promise((resolve, reject) =>
      this.#questions.push({ key: [playerID, encodeText(actionID)], resolve, reject }),
    );
  }

  #answerAll(): void {
    const questions = this.#questions.splice(0);
    const query = `SELECT json_group_object(CAST(key AS TEXT), json(outcome)) FROM json_each(?)
      CROSS JOIN receipts ON player = value ->> 0 AND action_id = value ->> 1`;
    try {
      const found = this.#sql.one<Record<number, Outcome>>(query, JSON.stringify(questions.map(({ key }) => key)));
      for (const [index, { resolve }] of questions.entries()) resolve(found?.[index]);
    } catch (error) {
      for (const { reject } of questions) reject(error);
    }
  }
}

export function* scanReceipts(sql: Statements, limit: number): Generator<FiledReceipt[]> {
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
