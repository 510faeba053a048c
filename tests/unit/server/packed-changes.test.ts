import { join } from 'node:path';
import fc from 'fast-check';
import Database from 'libsql';
import { expect, it } from 'vitest';
import { DATABASE_FILE, openSqliteStore } from '../../../mock-server/store/sqlite/sqlite-store.ts';
import { tempFolder } from '../../support/folders.ts';

const NAIL = { id: 1, uniqueID: 'nail', invID: 1, quantity: 1, at: { x: 1, y: 1 }, data: {} };

function commitChange(store, actionID, before, after) {
  const changes = [{ entity: 'item', id: 1, before, after }];
  return store.commit({
    entries: [{ at: 1, playerID: 1, actionID, type: 'move', changes }],
    receipts: [{ playerID: 1, actionID, outcome: { ok: true, created: [] } }],
    counters: {},
  });
}

it('gives back an item’s change whole, whichever fields it changed, gained or lost', async () => {
  const fields = fc.record(
    {
      invID: fc.constantFrom(1, 'vault'),
      quantity: fc.constantFrom(1, 2),
      at: fc.constantFrom(NAIL.at, { x: 2, y: 1, rotated: true }, { slot: 'head' }),
      data: fc.constantFrom(NAIL.data, { was: 1 }, { worn: null }, { text: 'long '.repeat(99) }),
      log: fc.constantFrom(undefined, [], [...Array(128).keys()], [...Array(300).keys()], Array(200).fill([1])),
      inner: fc.constantFrom(undefined, 7, 8),
      pinnedIn: fc.constantFrom(undefined, 0, 1),
    },
    { requiredKeys: [] },
  );
  const item = fields.map((some) => ({ ...NAIL, ...some }));
  const pairs = [[null, NAIL], ...fc.sample(fc.tuple(item, item), { seed: 24, numRuns: 300 }), [NAIL, null]];

  const store = openSqliteStore(tempFolder());
  for (const [index, [before, after]] of pairs.entries()) {
    const actionID = `action-${index}`;
    await commitChange(store, actionID, before, after);
    const expected = JSON.parse(JSON.stringify([{ entity: 'item', id: 1, before, after }]));
    const [newest] = await store.searchLedger({ newestFirst: true, limit: 1 });
    expect(newest.changes).toStrictEqual(expected);
    expect(await store.readChangesOf(1, actionID)).toStrictEqual(expected);
  }
  await store.close();
});

it('spells a moved item out once', async () => {
  const folder = tempFolder();
  const store = openSqliteStore(folder);
  const moved = { ...NAIL, at: { x: 2, y: 1 } };
  await commitChange(store, 'move', NAIL, moved);
  await store.close();

  const db = new Database(join(folder, DATABASE_FILE));
  const [stored] = db.prepare('SELECT changes FROM ledger').raw().get();
  db.close();
  expect(JSON.parse(stored)).toEqual([{ entity: 'item', now: moved, was: { at: NAIL.at } }]);
});
