import type { HourlyTotals } from '../../../src/core/protocol/admin.ts';
import type { Patch } from '../../../src/core/state/changes.ts';
import { patchOf } from '../../../src/core/state/changes.ts';
import type { StoredRows, WorldHeader } from '../backup/archive.ts';
import { sumByHour } from '../economy-totals.ts';
import { keysOf } from '../ledger-keys.ts';
import { type ImageFile, ownerOf, serialOf } from '../store.ts';
import type { WorldDatabase, Writing } from './database.ts';
import { TABLE_NAMES, writeDurably } from './database.ts';

export async function writeRows(writing: Writing, rows: StoredRows): Promise<void> {
  const { records, entries, receipts, requests, imageFiles = [] } = rows;
  await Promise.all([
    ...records.map((record) => writePatch(writing, record)),
    ...entries.map((row) =>
      writing.objectStore('ledger').add({ row, keys: [...new Set(keysOf(row))].map((key) => [key, row.seq]) }),
    ),
    ...sumByHour(entries).map((sum) => addToHourlyTotals(writing, sum)),
    ...receipts.map((receipt) => writing.objectStore('receipts').add(receipt)),
    ...requests.map((request) => writing.objectStore('requestReceipts').put(request)),
    writeImageFiles(writing, imageFiles),
  ]);
}

export function writeImageFiles(writing: Writing, files: ImageFile[]): Promise<unknown> {
  // Copied, since a view would be stored with the whole of its buffer.
  return Promise.all(files.map(({ id, bytes }) => writing.objectStore('imageFiles').put({ id, bytes: bytes.slice() })));
}

async function writePatch(writing: Writing, patch: Patch): Promise<unknown> {
  const { entity, id, after } = patch;
  if (entity === 'item') {
    const items = writing.objectStore('items');
    return after ? items.put({ record: after, serial: serialOf(after) }) : items.delete(id);
  }
  if (entity === 'inventory') {
    const inventories = writing.objectStore('inventories');
    return after ? inventories.put({ record: after, owner: ownerOf(after) }) : inventories.delete(id);
  }
  const records = writing.objectStore('records');
  const key = await records.index('identity').getKey([entity, id]);
  if (after) return records.put(patchOf(entity, id, after), key);
  return key !== undefined && records.delete(key);
}

async function addToHourlyTotals(writing: Writing, sum: HourlyTotals): Promise<void> {
  const totals = writing.objectStore('hourlyTotals');
  const old = await totals.get([sum.at, sum.type]);
  for (const key of ['moneyIn', 'moneyOut', 'itemsIn', 'itemsOut'] as const) sum[key] += old?.[key] ?? 0;
  await totals.put(sum);
}

/** Swaps the stored world for a backup's, or for an empty one, in one transaction. */
export async function replaceWorld(db: WorldDatabase, header: WorldHeader, pages: StoredRows[]): Promise<void> {
  await writeDurably(db, async (writing) => {
    await Promise.all(TABLE_NAMES.map((name) => writing.objectStore(name).clear()));
    await writing.objectStore('meta').put(header, 'world');
    for (const page of pages) await writeRows(writing, page);
  });
}
