import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { describe, expect, it } from 'vitest';
import { MemoryStore } from '../../../mock-server/store/memory.ts';
import { MIGRATIONS, migrate } from '../../../mock-server/store/sqlite/migrations.ts';
import { DATABASE_FILE, openSqliteStore } from '../../../mock-server/store/sqlite/sqlite-store.ts';
import { copyWhileOpen, tempFolder } from '../../support/folders.ts';
import { storeContract } from '../../support/store-contract.ts';

describe('the memory store', () => {
  storeContract(
    () => new MemoryStore(),
    (store) => store,
  );
});

describe('the SQLite store', () => {
  const folders = new WeakMap();
  function open(folder = tempFolder()) {
    const store = openSqliteStore(folder);
    folders.set(store, folder);
    return store;
  }
  storeContract(open, async (store) => {
    await store.close();
    return open(folders.get(store));
  });

  describe('after a crash', () => storeContract(open, (store) => open(copyWhileOpen(folders.get(store)))));

  it('finds entries across commits, after a failed commit and a restart too', async () => {
    const folder = tempFolder();
    let store = open(folder);
    const entries = (length) =>
      Array.from({ length }, (_, index) => ({ at: 1, playerID: index % 2, actionID: null, type: 'x', changes: [] }));
    const receipt = { playerID: 1, actionID: 'a', outcome: { ok: true, created: [] } };
    await store.commit({ entries: entries(2000), receipts: [], counters: {} });
    await store.commit({ entries: entries(4), receipts: [], counters: {} });
    const unstorable = { ...entries(1)[0], at: null };
    await expect(
      store.commit({ entries: [...entries(2000), unstorable], receipts: [receipt], counters: {} }),
    ).rejects.toThrow();

    for (let start = 0; start < 2; start++) {
      const seqs = async (query) =>
        (await store.searchLedger({ keys: [['actor', 1]], limit: 3, ...query })).map(({ seq }) => seq);
      expect([await seqs({ newestFirst: true }), await seqs({ after: 1996 })]).toEqual([
        [2004, 2002, 2000],
        [1998, 2000, 2002],
      ]);
      await store.close();
      store = open(folder);
    }
    await store.close();
  });

  it('does not take a key for a longer one that begins with it', async () => {
    const store = open(tempFolder());
    const entries = [1, 12].map((playerID) => ({ at: 1, playerID, actionID: null, type: 'x', changes: [] }));
    await store.commit({ entries, receipts: [], counters: {} });
    expect(await store.searchLedger({ keys: [['actor', 1]], limit: 3 })).toMatchObject([{ playerID: 1 }]);
    await store.close();
  });

  it('lets one store at a time use a folder', async () => {
    const folder = tempFolder();
    const first = open(folder);
    expect(() => open(folder)).toThrow(/Another Quartermaster is already using/);
    await first.close();
    await open(folder).close();
  });

  const withSql = (sql) => (file) => {
    const db = new Database(file);
    db.exec(sql);
    db.close();
  };

  it.each([
    [
      'a newer format',
      withSql(`CREATE TABLE future (x); PRAGMA application_id = ${0x514d5452}; PRAGMA user_version = 99`),
      /has format 99/,
    ],
    ['another program’s database', withSql('CREATE TABLE recipes (x)'), /not a Quartermaster database/],
    [
      'a file that is no database',
      (file) => writeFileSync(file, 'shopping list\n'.repeat(100)),
      /cannot be opened: .*not a database/,
    ],
  ])('refuses %s and leaves the folder untouched', (_, write, message) => {
    const folder = tempFolder();
    const file = join(folder, DATABASE_FILE);
    write(file);
    const before = readFileSync(file);
    expect(() => open(folder)).toThrow(message);
    expect([readdirSync(folder), readFileSync(file).equals(before)]).toEqual([[DATABASE_FILE], true]);
  });

  it('runs only the missing migrations, all or none', () => {
    const db = new Database(':memory:');
    const read = (sql) => db.prepare(sql).raw().all().flat();
    const addColour = "ALTER TABLE items ADD colour DEFAULT 'grey'";
    migrate(db, 'test');
    db.exec("INSERT INTO items (id, inventory, type, body) VALUES (1, 1, 'nail', '{}')");

    expect(() => migrate(db, 'test', [...MIGRATIONS, addColour, 'NOT SQL'])).toThrow();
    expect(read('PRAGMA user_version')).toEqual([MIGRATIONS.length]);
    migrate(db, 'test', [...MIGRATIONS, addColour]);
    expect([read('PRAGMA user_version'), read('SELECT colour FROM items')]).toEqual([
      [MIGRATIONS.length + 1],
      ['grey'],
    ]);
  });
});
