import { patchOf } from '../../../src/core/state/changes.ts';
import type { ItemRecord } from '../../../src/core/state/records.ts';
import type { LedgerRow } from '../store.ts';
import { indexEntries, searchLedger } from './ledger-table.ts';
import { writeRecords } from './record-tables.ts';
import type { Statements } from './statements.ts';

// Format 1 wrote item rows and search keys some commits after their ledger entries. So a database whose server was
// killed, or is still running, lacks them for the entries past `indexedUpTo`.

/** The last step of migrating from format 1, once the tables are those of today. */
export function catchUpWithLedger(sql: Statements): void {
  const entries = unindexedEntries(sql);
  const patches = lateItems(entries).map((item) => patchOf('item', item.id, item));
  writeRecords(sql, patches);
  indexEntries(sql, entries);
  sql.run("DELETE FROM meta WHERE key = 'indexedUpTo'");
}

/**
 * Lets `verify` and `backup` read a file that they may not migrate. Temporary tables belong to the connection, and hide
 * the file's own. Hourly totals and searches by key or time, which neither command needs, wait for the migration.
 */
export function showAsFormat2(sql: Statements): void {
  sql.run('CREATE TEMP TABLE request_receipts (id, fingerprint, at, answer)');
  sql.run('CREATE TEMP TABLE newer_items (id INTEGER PRIMARY KEY, inventory, body)');
  for (const item of lateItems(unindexedEntries(sql))) {
    sql.run('INSERT INTO newer_items VALUES (?, ?, ?)', item.id, item.invID, JSON.stringify(item));
  }
  sql.run(`CREATE TEMP VIEW items AS
    SELECT id, type, serial,
      coalesce(newer.inventory, stored.inventory) AS inventory,
      coalesce(newer.body, stored.body) AS body
    FROM main.items stored LEFT JOIN newer_items newer USING (id)`);
}

function unindexedEntries(sql: Statements): LedgerRow[] {
  const after = sql.one<number>("SELECT value FROM meta WHERE key = 'indexedUpTo'");
  return searchLedger(sql, { after, limit: Number.MAX_SAFE_INTEGER });
}

/** The items whose rows may be out of date. A row was made, deleted or given a new serial number at once. */
function lateItems(entries: LedgerRow[]): ItemRecord[] {
  const late = new Map<number, ItemRecord>();
  for (const { entity, id, before, after } of entries.flatMap(({ changes }) => changes)) {
    if (entity !== 'item') continue;
    if (before && after) late.set(id, after);
    else late.delete(id);
  }
  return [...late.values()];
}
