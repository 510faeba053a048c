import type { Change } from '../../../src/core/state/changes.ts';
import type { LedgerRow } from '../store.ts';
import { LateItems } from './late-items.ts';
import { LedgerIndex } from './ledger-index.ts';
import { lastSeq, readEntries } from './ledger-table.ts';
import type { Statements } from './statements.ts';

/**
 * These bound the pause for catching up, and what a start after a crash has to read. A server with time to spare makes
 * small commits, so it reaches `commits` first and pauses briefly.
 */
export const BACKLOG_LIMITS = { commits: 20, entries: 2000, items: 2000, changes: 10_000 };

/**
 * What follows from the newest ledger entries and has yet to be written: their search keys, and the rows of the items
 * that they changed. Written together, these share pages. Nothing here can be lost, since it is read from the ledger.
 */
export class Backlog {
  readonly index: LedgerIndex;
  readonly items: LateItems;
  readonly #sql: Statements;
  #commits = 0;
  #entries = 0;
  #changes = 0;

  constructor(sql: Statements) {
    this.#sql = sql;
    this.index = new LedgerIndex(sql);
    this.items = new LateItems(sql);
    const after = sql.one<number>("SELECT value FROM meta WHERE key = 'indexedUpTo'");
    this.add(readEntries(sql, { after, limit: Number.MAX_SAFE_INTEGER }));
  }

  get isEmpty(): boolean {
    return this.#entries === 0;
  }

  get isFull(): boolean {
    const { commits, entries, items, changes } = BACKLOG_LIMITS;
    return (
      this.#commits >= commits || this.#entries >= entries || this.items.count >= items || this.#changes >= changes
    );
  }

  /** Returns the changes that cannot wait. If their transaction fails, this backlog is wrong: make a new one. */
  add(rows: LedgerRow[]): Change[] {
    const urgent: Change[] = [];
    if (rows.length > 0) this.#commits++;
    for (const row of rows) {
      this.index.add(row);
      this.#entries++;
      this.#changes += row.changes.length;
      for (const change of row.changes) if (!this.items.hold(change)) urgent.push(change);
    }
    return urgent;
  }

  /** Call inside a transaction, once the entries are in the ledger. */
  write(): void {
    this.index.write();
    this.items.write();
    markCaughtUp(this.#sql);
    this.#commits = 0;
    this.#entries = 0;
    this.#changes = 0;
  }
}

export function markCaughtUp(sql: Statements): void {
  sql.run("UPDATE meta SET value = CAST(? AS INTEGER) WHERE key = 'indexedUpTo'", lastSeq(sql));
}
