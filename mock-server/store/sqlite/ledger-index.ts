import { keysOf, type LedgerQuery, spell } from '../ledger-keys.ts';
import type { LedgerRow } from '../store.ts';
import { readEntries, readIndexed, readListed } from './ledger-table.ts';
import type { Statements } from './statements.ts';

const MOST_ENTRIES_WAITING = 500;
/** Against a few entries that each changed very many records. */
const MOST_TEXT_WAITING = 100_000;

interface Keyed {
  seq: number;
  /** With a space on both sides of each. */
  keys: string;
}

const keyed = (row: LedgerRow): Keyed => ({ seq: row.seq, keys: ['', ...keysOf(row), ''].join(' ') });

/**
 * Finds ledger entries by their keys. Each write to the text index makes a segment that has to be merged, so the newest
 * entries wait in memory to be written together. After a restart they are read from the ledger again.
 */
export class LedgerIndex {
  readonly #sql: Statements;
  #waiting: Keyed[] | undefined;

  constructor(sql: Statements) {
    this.#sql = sql;
  }

  /** Call inside the transaction that appends the rows, before they are written, and `forget` if that fails. */
  add(rows: LedgerRow[]): void {
    const waiting = this.#unindexed();
    for (const row of rows) waiting.push(keyed(row));
    const textLength = waiting.reduce((sum, { keys }) => sum + keys.length, 0);
    if (waiting.length < MOST_ENTRIES_WAITING && textLength < MOST_TEXT_WAITING) return;

    this.#sql.run("UPDATE meta SET value = CAST(? AS INTEGER) WHERE key = 'indexedUpTo'", waiting.at(-1)?.seq ?? 0);
    const texts = Object.fromEntries(waiting.splice(0).map(({ seq, keys }) => [seq, keys]));
    const insert = 'INSERT INTO ledger_keys (rowid, keys) SELECT CAST(key AS INTEGER), value FROM json_each(?)';
    this.#sql.run(insert, JSON.stringify(texts));
  }

  forget(): void {
    this.#waiting = undefined;
  }

  search(query: LedgerQuery): LedgerRow[] {
    const words = query.keys?.map(spell) ?? [];
    if (words.length === 0) return readEntries(this.#sql, query);

    const recent = this.#unindexed().filter(({ keys }) => words.every((word) => keys.includes(` ${word} `)));
    const older = readIndexed(this.#sql, words, query);
    const newer = readListed(
      this.#sql,
      recent.map(({ seq }) => seq),
      query,
    );
    return (query.newestFirst ? [...newer, ...older] : [...older, ...newer]).slice(0, query.limit);
  }

  #unindexed(): Keyed[] {
    if (!this.#waiting) {
      const after = this.#sql.one<number>("SELECT value FROM meta WHERE key = 'indexedUpTo'");
      this.#waiting = readEntries(this.#sql, { after, limit: Number.MAX_SAFE_INTEGER }).map(keyed);
    }
    return this.#waiting;
  }
}
