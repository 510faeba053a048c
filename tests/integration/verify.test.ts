import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import Database from 'libsql';
import { describe, expect, it } from 'vitest';
import { openSqliteStore } from '../../mock-server/store/sqlite/sqlite-store.ts';
import { CLI } from '../support/cli.js';
import { openConsole } from '../support/console.ts';
import { tempFolder } from '../support/folders.ts';
import { find } from '../support/town.ts';

describe('quartermaster verify', () => {
  const verify = (data) => spawnSync(process.execPath, [CLI, 'verify', '--data', data], { encoding: 'utf8' });

  it('passes on a world that is being served, and names a folder that holds none', async () => {
    const data = tempFolder();
    const { town, idOf } = await openConsole({ data });
    const maren = await town.as('player');
    const [crate, locket] = [idOf('Salvage crate'), find(maren.character().getInv(), 'locket')];
    await maren.act({ type: 'open', inventory: crate });
    expect(await maren.act({ type: 'move', item: locket.id, to: crate })).toBe('ok');
    expect(verify(data)).toMatchObject({ status: 0, stdout: expect.stringContaining('They agree.') });
    const empty = tempFolder();
    expect(verify(empty)).toMatchObject({ status: 1, stderr: expect.stringContaining(empty) });
  });

  it.each([
    ["UPDATE items SET body = json_set(body, '$.quantity', 99) WHERE id = 1", 'item 1 is not as the ledger left it'],
    ['DELETE FROM items WHERE id = 1', 'item 1 is in the ledger, but not stored'],
    [
      "INSERT INTO items SELECT 9999, inventory, type, serial, json_set(body, '$.id', 9999) FROM items WHERE id = 1",
      'item 9999 is stored, but not in the ledger',
    ],
    ['UPDATE items SET inventory = 3 WHERE id = 1', 'item 1 is filed under another inventory'],
    ['DELETE FROM ledger WHERE seq = 1', 'The ledger has a gap'],
  ])('fails after %s', async (tampering, fault) => {
    const data = tempFolder();
    await (await openConsole({ data })).town.close();
    const db = new Database(join(data, 'world.db'));
    db.exec(tampering);
    db.close();
    expect(verify(data)).toMatchObject({ status: 1, stderr: expect.stringContaining(fault) });
  });
});

it('verify and backup read a ledger that is larger than their memory', async () => {
  const data = tempFolder();
  const store = openSqliteStore(data);
  for (let id = 1; id <= 400; id++) {
    const after = {
      id,
      uniqueID: 'book',
      invID: 0,
      quantity: 1,
      at: {},
      data: { text: `${id} `.padEnd(200_000, 'x') },
    };
    const changes = [{ entity: 'item', id, before: null, after }];
    await store.commit({
      entries: [{ at: id, playerID: null, actionID: null, type: 'write', changes }],
      receipts: [],
      counters: {},
    });
  }
  await store.close();
  const inSmallHeap = (...args) =>
    spawnSync(process.execPath, ['--max-old-space-size=48', CLI, ...args, '--data', data]);
  expect([inSmallHeap('verify').status, inSmallHeap('backup', join(data, 'backup')).status]).toEqual([0, 0]);
});
