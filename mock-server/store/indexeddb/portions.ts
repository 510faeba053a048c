import type { TurnoverRow } from '../../../src/core/protocol/admin.ts';
import type { Patch } from '../../../src/core/state/changes.ts';
import { patchOf } from '../../../src/core/state/changes.ts';
import type { Portion, WorldHeader } from '../backup/archive.ts';
import { keysOf } from '../ledger-keys.ts';
import { ownerOf, serialOf } from '../store.ts';
import { sumTurnover } from '../turnover.ts';
import type { WorldDatabase, Writing } from './database.ts';
import { TABLE_NAMES, writeDurably } from './database.ts';

export async function writePortion(writing: Writing, { records, entries, receipts }: Portion): Promise<void> {
  await Promise.all([
    ...records.map((record) => writePatch(writing, record)),
    ...entries.map((row) =>
      writing.objectStore('ledger').add({ row, keys: [...new Set(keysOf(row))].map((key) => [key, row.seq]) }),
    ),
    ...sumTurnover(entries).map((sum) => addToTurnover(writing, sum)),
    ...receipts.map((receipt) => writing.objectStore('receipts').add(receipt)),
  ]);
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

async function addToTurnover(writing: Writing, sum: TurnoverRow): Promise<void> {
  const turnover = writing.objectStore('turnover');
  const old = await turnover.get([sum.at, sum.type]);
  for (const key of ['moneyIn', 'moneyOut', 'itemsIn', 'itemsOut'] as const) sum[key] += old?.[key] ?? 0;
  await turnover.put(sum);
}

/** Swaps the stored world for a backup's, or for an empty one, in one transaction. */
export async function replaceWorld(db: WorldDatabase, header: WorldHeader, portions: Portion[]): Promise<void> {
  await writeDurably(db, async (writing) => {
    await Promise.all(TABLE_NAMES.map((name) => writing.objectStore(name).clear()));
    await writing.objectStore('meta').put(header, 'world');
    for (const portion of portions) await writePortion(writing, portion);
  });
}
