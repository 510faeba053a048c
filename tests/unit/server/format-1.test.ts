import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { describe, expect, it, onTestFinished } from 'vitest';
import { verify } from '../../../mock-server/game/ledger/verifying.ts';
import { MIGRATIONS, readFormat } from '../../../mock-server/store/sqlite/migrations.ts';
import { openSqliteSnapshot, openSqliteStore } from '../../../mock-server/store/sqlite/sqlite-store.ts';
import { readLayoutFile } from '../../../src/core/layout/file.ts';
import { backupOf, rowsIn } from '../../support/backups.ts';
import { tempFolder } from '../../support/folders.ts';

// What only format 1 could hold: item rows and search keys behind the ledger, and times that step back.
const sample = (name) => join('tests/fixtures/formats/1', name);

function folderWith(name) {
  const data = tempFolder();
  copyFileSync(sample(name), join(data, 'world.db'));
  return data;
}

function opened(data) {
  const store = openSqliteStore(data);
  onTestFinished(() => store.close());
  return store;
}

function withDatabase(data, work) {
  const db = new Database(join(data, 'world.db'));
  try {
    return work(db);
  } finally {
    db.close();
  }
}

it.each(['killed.db', 'killed-packed.db'])(
  '%s has the move that was only in its ledger when its server was killed',
  async (name) => {
    const store = opened(folderWith(name));
    const [left, reached] = [await store.readItemsIn(1), await store.readItemsIn(2)];
    const history = await store.searchLedger({ keys: [['item', 1]], limit: 9 });
    expect([left, reached]).toMatchObject([[], [{ uniqueID: 'lantern', at: { x: 3, y: 2 } }]]);
    expect(history.map(({ type }) => type)).toEqual(['give', 'move']);
    expect(history[1].changes).toEqual([
      { entity: 'item', id: 1, before: history[0].changes[0].after, after: reached[0] },
    ]);
  },
);

describe.each(['world.db', 'killed.db', 'killed-packed.db', 'clock-set-back.db'])('%s', (name) => {
  it('is verified and backed up as it will be once migrated, without being changed', async () => {
    const data = folderWith(name);
    const snapshot = openSqliteSnapshot(data);
    expect([snapshot.findDamage(), (await verify(snapshot)).faults]).toEqual([[], []]);
    await snapshot.close();
    const unmigrated = rowsIn(await backupOf(data));
    expect(readFileSync(join(data, 'world.db')).equals(readFileSync(sample(name)))).toBe(true);

    expect((await verify(opened(data))).faults).toEqual([]);
    expect(rowsIn(await backupOf(data))).toEqual(unmigrated);
  });
});

it('verifying finds a wrong row in a database that has yet to be migrated', async () => {
  const data = folderWith('world.db');
  withDatabase(data, (db) => db.exec("UPDATE items SET body = json_set(body, '$.quantity', 99) WHERE id = 1"));
  const snapshot = openSqliteSnapshot(data);
  expect((await verify(snapshot)).faults).toEqual([expect.stringContaining('item 1')]);
  await snapshot.close();
});

it('keeps the hourly totals', async () => {
  const data = folderWith('world.db');
  const stored = withDatabase(data, (db) => db.prepare('SELECT * FROM turnover').raw().all());
  expect(stored.length).toBeGreaterThan(0);
  expect((await opened(data).readHourlyTotals(0)).map(Object.values)).toEqual(stored);
});

it('filters by time in a ledger whose clock was set back', async () => {
  // An entry a minute from noon. Before the 11th the clock went back an hour, and after the 30th the server was killed.
  const store = opened(folderWith('clock-set-back.db'));
  const minute = (count) => Date.UTC(2026, 0, 1, 12, count);
  const seqs = async (query) => (await store.searchLedger({ limit: 99, ...query })).map(({ seq }) => seq);
  const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

  expect(await seqs({ from: minute(0) })).toEqual(range(1, 10));
  expect(await seqs({ to: minute(-1) })).toEqual(range(11, 30));
  expect(await seqs({ from: minute(-32), to: minute(1), keys: [['item', 1]] })).toEqual([1, 2, 29, 30]);
});

it('stays in format 1 if its migration fails', () => {
  const data = folderWith('killed.db');
  withDatabase(data, (db) => db.exec("UPDATE ledger SET changes = '[{' WHERE seq = 2"));
  expect(() => openSqliteStore(data)).toThrow(/is damaged/);
  withDatabase(data, (db) => {
    expect(readFormat(db, 'world.db')).toBe(1);
    expect(db.prepare("SELECT name FROM sqlite_master WHERE name = 'turnover'").all()).toHaveLength(1);
  });
});

it('once migrated, is refused by a program that knows only format 1', async () => {
  const data = folderWith('world.db');
  await openSqliteStore(data).close();
  expect(() => withDatabase(data, (db) => readFormat(db, 'world.db', MIGRATIONS.slice(0, 1)))).toThrow(
    `has format ${MIGRATIONS.length}, and this Quartermaster reads up to format 1. Upgrade Quartermaster.`,
  );
});

it('its layout file opens', () => {
  const bytes = readFileSync(sample('layout.json'));
  expect(readLayoutFile(bytes)).toMatchObject({ value: JSON.parse(bytes) });
});
