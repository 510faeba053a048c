import { coalesce, type Patch } from '../../../src/core/state/changes.ts';
import type { LedgerRow } from '../store.ts';
import { indexEntries, searchLedger } from './ledger-table.ts';
import { writeRecords } from './record-tables.ts';
import type { Statements } from './statements.ts';

// Format 1 wrote item rows and search keys some commits after their ledger entries. So a database whose server was
// killed, or is still running, lacks them for the entries past `indexedUpTo`.

/** The last step of migrating from format 1, once the tables are those of today. */
export function catchUpWithLedger(sql: Statements): void {
  const entries = unindexedEntries(sql);
  writeRecords(sql, itemsLeftBy(entries));
  indexEntries(sql, entries);
  sql.run("DELETE FROM meta WHERE key = 'indexedUpTo'");
}

/**
 * Lets `verify` and `backup` read a file that they may not migrate. Temporary tables belong to the connection, and hide
 * the file's own. Searching the ledger by key or by time, which neither command does, still needs the migration.
 */
export function showAsFormat2(sql: Statements): void {
  sql.run('CREATE TEMP TABLE request_receipts (id, fingerprint, at, answer)');
  sql.run('CREATE TEMP TABLE newer_items (id INTEGER PRIMARY KEY, inventory, body)');
  for (const { entity, after } of itemsLeftBy(unindexedEntries(sql))) {
    if (entity === 'item' && after) {
      sql.run('INSERT INTO newer_items VALUES (?, ?, ?)', after.id, after.invID, JSON.stringify(after));
    }
  }
  // Rows were made and deleted at once, and so were their serial numbers changed.
  sql.run(`CREATE TEMP VIEW items AS
    SELECT id, type, serial, coalesce(newer.inventory, stored.inventory) AS inventory, coalesce(newer.body, stored.body) AS body
    FROM main.items stored LEFT JOIN newer_items newer USING (id)`);
}

function unindexedEntries(sql: Statements): LedgerRow[] {
  const after = sql.one<number>("SELECT value FROM meta WHERE key = 'indexedUpTo'");
  return searchLedger(sql, { after, limit: Number.MAX_SAFE_INTEGER });
}

function itemsLeftBy(entries: LedgerRow[]): Patch[] {
  return coalesce(entries.flatMap(({ changes }) => changes)).filter(({ entity }) => entity === 'item');
}
