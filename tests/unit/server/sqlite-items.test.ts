import { join } from 'node:path';
import fc from 'fast-check';
import Database from 'libsql';
import { expect, it } from 'vitest';
import { MemoryStore } from '../../../mock-server/store/memory.ts';
import { DATABASE_FILE, openSqliteSnapshot, openSqliteStore } from '../../../mock-server/store/sqlite/sqlite-store.ts';
import { copyWhileOpen, tempFolder } from '../../support/folders.ts';

const IDS = [1, 2, 3, 4];
const INVENTORIES = [0, 1, 2, 'vault'];
const SERIALS = ['a', 'b'];

const itemOf = (id, { invID = 1, x = 1, serial = 'a' } = {}) => ({
  id,
  uniqueID: id % 2 ? 'nail' : 'gun',
  invID,
  quantity: 1,
  at: { x, y: 1 },
  data: { serial },
});
const changeOf = (before, after) => ({ entity: 'item', id: (after ?? before).id, before, after });
const entryOf = (...changes) => ({ at: 1, playerID: 1, actionID: null, type: 'move', changes });
const batchOf = (entries) => ({ entries, receipts: [], counters: {} });

async function answersOf(store) {
  const scanned = [];
  for await (const page of store.scanRecords(3)) scanned.push(...page);
  return Promise.all([
    scanned.sort((a, b) => a.id - b.id),
    ...IDS.flatMap((id) => [store.readItem(id), store.readRecord('item', id)]),
    ...IDS.map((id) => store.searchLedger({ keys: [['item', id]], limit: 99 })),
    ...INVENTORIES.map((id) => store.readItemsIn(id)),
    ...SERIALS.map((serial) => store.findItems({ serial, limit: 9 })),
    ...['nail', 'gun'].flatMap((uniqueID) => [store.findItems({ uniqueID, limit: 9 }), store.countItems(uniqueID)]),
  ]);
}

function rowOfFirstItem(folder) {
  const db = new Database(join(folder, DATABASE_FILE));
  const [[inventory, body]] = db.prepare('SELECT inventory, body FROM items WHERE id = 1').raw().all();
  db.close();
  return [inventory, JSON.parse(body)];
}

it('answers as the memory store does, through failed commits, crashes, restarts and snapshots', async () => {
  const state = fc.record({
    invID: fc.constantFrom(...INVENTORIES),
    x: fc.integer({ min: 1, max: 9 }),
    serial: fc.constantFrom('a', 'a', 'a', ...SERIALS),
  });
  const step = fc.record({
    edits: fc.array(fc.tuple(fc.constantFrom(...IDS), fc.option(state, { freq: 6 })), { minLength: 1, maxLength: 5 }),
    event: fc.constantFrom('none', 'none', 'none', 'failure', 'crash', 'restart'),
  });

  const play = async (steps) => {
    const expected = new MemoryStore();
    let folder = tempFolder();
    let store = openSqliteStore(folder);
    let items = new Map();
    for (const { edits, event } of steps) {
      const edited = new Map(items);
      const entries = edits.flatMap(([id, fields]) => {
        const [before, after] = [edited.get(id) ?? null, fields && itemOf(id, fields)];
        edited.set(id, after);
        return before || after ? entryOf(changeOf(before, after)) : [];
      });
      if (event === 'failure') {
        await expect(store.commit(batchOf([...entries, { ...entryOf(), at: null }]))).rejects.toThrow();
      } else {
        for (const each of [store, expected]) await each.commit(batchOf(entries));
        items = edited;
      }
      if (event === 'crash') folder = copyWhileOpen(folder);
      if (event === 'crash' || event === 'restart') {
        await store.close();
        store = openSqliteStore(folder);
      }

      const snapshot = openSqliteSnapshot(folder);
      for (const each of [store, snapshot]) expect(await answersOf(each)).toEqual(await answersOf(expected));
      expect(snapshot.findDamage()).toEqual([]);
      await snapshot.close();
    }
    await store.close();
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 12 }), play), { seed: 21, numRuns: 20 });
});

it('writes a moved item’s row in the commit that moves it', async () => {
  const folder = tempFolder();
  const store = openSqliteStore(folder);
  const moved = itemOf(1, { invID: 'vault' });
  await store.commit(batchOf([entryOf(changeOf(null, itemOf(1)))]));
  expect(rowOfFirstItem(folder)).toEqual([1, itemOf(1)]);
  await store.commit(batchOf([entryOf(changeOf(itemOf(1), moved))]));
  expect(rowOfFirstItem(folder)).toEqual(['vault', moved]);
  await store.close();
});
