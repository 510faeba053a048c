import { keysOf, type LedgerQuery, spell } from '../ledger-keys.ts';
import type { LedgerRow } from '../store.ts';
import { readEntries, readIndexed, readListed } from './ledger-table.ts';
import type { Statements } from './statements.ts';

/** An entry's keys have a space on both sides of each. */
type Keyed = [seq: number, keys: string];

/**
 * Finds ledger entries by their keys. Each write to the text index makes a segment that has to be merged, so entries
 * wait in memory to be written together.
 */
export class LedgerIndex {
  readonly #sql: Statements;
  readonly #waiting: Keyed[] = [];

  constructor(sql: Statements) {
    this.#sql = sql;
  }

  add(row: LedgerRow): void {
    this.#waiting.push([row.seq, ` ${keysOf(row).join(' ')} `]);
  }

  write(): void {
    // Keys need no escaping.
    const members = this.#waiting.splice(0).map(([seq, keys]) => `"${seq}":"${keys}"`);
    const insert = 'INSERT INTO ledger_keys (rowid, keys) SELECT CAST(key AS INTEGER), value FROM json_each(?)';
    this.#sql.run(insert, `{${members.join()}}`);
  }

  search(query: LedgerQuery): LedgerRow[] {
    const words = query.keys?.map(([kind, value]) => spell(kind, value)) ?? [];
    if (words.length === 0) return readEntries(this.#sql, query);

    const recent = this.#waiting.filter(([, keys]) => words.every((word) => keys.includes(` ${word} `)));
    const older = readIndexed(this.#sql, words, query);
    const newer = readListed(
      this.#sql,
      recent.map(([seq]) => seq),
      query,
    );
    return (query.newestFirst ? [...newer, ...older] : [...older, ...newer]).slice(0, query.limit);
  }
}
