import type { Patch } from '../../../src/core/state/changes.ts';
import { patchOf } from '../../../src/core/state/changes.ts';
import type { Entity, InventoryID, ItemRecord } from '../../../src/core/state/records.ts';
import type { ItemCount, ItemQuery } from '../store.ts';
import { ownerOf, PAGE_BYTES, serialOf } from '../store.ts';
import type { Statements } from './statements.ts';

// Items and inventories have a table each, for their indexes. Every other record is in one more.

const TABLES = { item: 'items', inventory: 'inventories' };

export function writeRecords(sql: Statements, patches: Patch[]): void {
  for (const { entity, id, after } of patches) {
    if (!after) {
      deleteRecord(sql, entity, id);
    } else if (entity === 'item') {
      writeItem(sql, after);
    } else if (entity === 'inventory') {
      sql.run('INSERT OR REPLACE INTO inventories VALUES (?, ?, ?)', id, ownerOf(after), JSON.stringify(after));
    } else {
      // An upsert keeps the rowid, which is the order that records are listed in.
      const upsert = 'INSERT INTO records VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET body = excluded.body';
      sql.run(upsert, entity, id, JSON.stringify(after));
    }
  }
}

/** An item never changes type. */
function writeItem(sql: Statements, item: ItemRecord): void {
  const upsert = `INSERT INTO items VALUES (?, ?, ?, ?, ?)
    ON CONFLICT DO UPDATE SET body = excluded.body, inventory = excluded.inventory, serial = excluded.serial`;
  sql.run(upsert, item.id, item.invID, item.uniqueID, serialOf(item) ?? null, JSON.stringify(item));
}

function deleteRecord(sql: Statements, entity: Entity, id: InventoryID): void {
  if (entity === 'item' || entity === 'inventory') sql.run(`DELETE FROM ${TABLES[entity]} WHERE id = ?`, id);
  else sql.run('DELETE FROM records WHERE entity = ? AND id = ?', entity, id);
}

export function readRecord<Row>(sql: Statements, entity: Entity, id: InventoryID): Row | undefined {
  if (entity === 'item' || entity === 'inventory')
    return sql.one(`SELECT body FROM ${TABLES[entity]} WHERE id = ?`, id);
  return sql.one('SELECT body FROM records WHERE entity = ? AND id = ?', entity, id);
}

export function* scanRecords(sql: Statements, limit: number): Generator<Patch[]> {
  const tables = [
    { columns: 'rowid, entity, id, body', from: 'records WHERE rowid > ? ORDER BY rowid LIMIT ?' },
    { columns: "id, 'inventory', id, body", from: 'inventories WHERE id > ? ORDER BY id LIMIT ?' },
    { columns: "id, 'item', id, body", from: 'items WHERE id > ? ORDER BY id LIMIT ?' },
  ];
  for (const table of tables) {
    const query = { ...table, sized: 'body', maxBytes: PAGE_BYTES };
    let after: InventoryID | undefined = Number.MIN_SAFE_INTEGER;
    while (after !== undefined) {
      const rows: [InventoryID, Entity, InventoryID, string][] = sql.rowsWithin(query, after, limit);
      yield rows.map(([, entity, id, body]) => patchOf(entity, id, JSON.parse(body)));
      after = rows.at(-1)?.[0];
    }
  }
}

export function findItems(sql: Statements, { uniqueID = '', serial, after = 0, limit }: ItemQuery): ItemRecord[] {
  const [column, value] = serial === undefined ? ['type', uniqueID] : ['serial', serial.toUpperCase()];
  return sql.bodies(`SELECT body FROM items WHERE ${column} = ? AND id > ? ORDER BY id LIMIT ?`, value, after, limit);
}

export function countItems(sql: Statements, uniqueID: string): ItemCount {
  const query = 'SELECT count(*), count(DISTINCT inventory) FROM items WHERE type = ?';
  const [[stacks, inventories]] = sql.rows(query, uniqueID) as [[number, number]];
  return { stacks, inventories };
}

/** Damage to the file, and rows whose indexed columns disagree with their record. */
export function findDamage(sql: Statements): string[] {
  const damage = sql
    .rows<[string]>('PRAGMA quick_check(20)')
    .flat()
    .filter((line) => line !== 'ok');
  const misfiled = sql.rows<[number]>(
    "SELECT id FROM main.items WHERE inventory <> body ->> 'invID' OR type <> body ->> 'uniqueID' LIMIT 20",
  );
  return [...damage, ...misfiled.map(([id]) => `item ${id} is filed under another inventory or type than its own`)];
}
