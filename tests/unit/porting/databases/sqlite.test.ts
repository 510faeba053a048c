import { chmodSync, cpSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import Sqlite from 'libsql';
import { describe, expect, it } from 'vitest';
import { openDatabaseAt } from '../../../../mock-server/hosts/node/game-databases.ts';
import { openDatabase } from '../../../../src/porting/databases/open.ts';
import { PortingError } from '../../../../src/porting/limits.ts';
import { readWhole, rowsOf } from '../../../support/databases.ts';
import { tempFolder } from '../../../support/folders.ts';

const PAGE = 4096;
const COUNT = 3000;
const ITEMS = `CREATE TABLE ix_items (item_id INTEGER PRIMARY KEY, data TEXT);
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${COUNT})
INSERT INTO ix_items SELECT i, printf('%040d', i) FROM n;`;
const ALL_ITEMS = Array.from({ length: COUNT }, (_, index) => ({
  item_id: index + 1,
  data: String(index + 1).padStart(40, '0'),
}));

/** The game keeps its connection open. */
function runGame(sql) {
  const folder = tempFolder();
  const path = join(folder, 'sv.db');
  const game = new Sqlite(path);
  game.exec(`PRAGMA synchronous = OFF; ${sql}`);
  return { folder, path, game };
}

function rewritten(path, change) {
  const copy = join(tempFolder(), 'sv.db');
  writeFileSync(copy, change(readFileSync(path)));
  return copy;
}

function stateOf(folder) {
  const files = readdirSync(folder).map((name) => [
    name,
    statSync(join(folder, name)).mtimeMs,
    readFileSync(join(folder, name), 'base64'),
  ]);
  return [statSync(folder).mtimeMs, files];
}

const inBrowser = (path) => openDatabase('sv.db', new Blob([readFileSync(path)]));

describe.each([
  ['in Node', openDatabaseAt],
  ['in WebAssembly', inBrowser],
])('%s', (_, open) => {
  it('reads every kind of value, in the wanted columns', async () => {
    const { path } = runGame(`CREATE TABLE "Odd 'one" (_steamID, "A \`b", address);
INSERT INTO "Odd 'one" VALUES (76561198000000001, '{"a":"\\"é"}', 1), (-7, x'4142', 1), (1.5, NULL, 1), ('12', 'a' || char(0, 10), 1);`);
    const database = await open(path);
    expect([...database.tables]).toEqual([["odd 'one", ['_steamid', 'a `b', 'address']]]);
    expect(await rowsOf(database, "odd 'one", ['_steamid', 'a `b', 'missing'])).toEqual([
      { _steamid: '76561198000000001', 'a `b': '{"a":"\\"é"}' },
      { _steamid: -7, 'a `b': 'AB' },
      { _steamid: 1.5, 'a `b': null },
      { _steamid: '12', 'a `b': 'a\0\n' },
    ]);
    expect(await rowsOf(database, 'missing', ['id'])).toEqual([]);
    await database.close();
  });

  it('reads tables of many batches, with the farthest rowids or none', async () => {
    const { path } = runGame(`${ITEMS}
CREATE TABLE keyed (name TEXT PRIMARY KEY) WITHOUT ROWID; INSERT INTO keyed SELECT data FROM ix_items;
CREATE TABLE far (id INTEGER PRIMARY KEY); INSERT INTO far VALUES (-9223372036854775808), (0), (9223372036854775807);`);
    const keyed = ALL_ITEMS.map(({ data }) => ({ name: data }));
    const far = [{ id: '-9223372036854775808' }, { id: 0 }, { id: '9223372036854775807' }];
    expect(await readWhole(open(path))).toEqual({ tables: { ix_items: ALL_ITEMS, keyed, far }, problems: [] });
  });

  it('decodes text that is not UTF-8 beside text that is', async () => {
    const { path } = runGame("CREATE TABLE t (a, b); INSERT INTO t VALUES (CAST(x'436166e9' AS TEXT), 'Żółć')");
    expect(await readWhole(open(path))).toEqual({
      tables: { t: [{ a: 'Café', b: 'Żółć' }] },
      problems: [expect.stringContaining('in t is not Unicode')],
    });
  });

  it('reads a file that keeps its text in UTF-16', async () => {
    const { path } = runGame("PRAGMA encoding = 'UTF-16be'; CREATE TABLE t (a); INSERT INTO t VALUES ('Żółć')");
    expect((await readWhole(open(path))).tables).toEqual({ t: [{ a: 'Żółć' }] });
  });

  it('runs no view, virtual table or generated column', async () => {
    const { path } =
      runGame(`CREATE VIEW ix_items AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT i FROM n;
CREATE VIRTUAL TABLE ix_players USING dbstat; CREATE TABLE t (a, b AS (a + 1)); INSERT INTO t VALUES (1)`);
    const { tables, problems } = await readWhole(open(path));
    expect(tables).toEqual({ t: [{ a: 1 }] });
    expect(problems.toSorted()).toEqual([
      expect.stringMatching(/^ix_items is a view/),
      expect.stringMatching(/^ix_players is a view/),
    ]);
  });

  it.each([
    ['a damaged page', (bytes) => bytes.fill(0xff, 10 * PAGE, 11 * PAGE), COUNT],
    ['a page that says it holds one row', (bytes) => bytes.fill(Buffer.of(0, 1), 10 * PAGE + 3, 10 * PAGE + 5), COUNT],
    ['its last page missing', (bytes) => bytes.subarray(0, -PAGE), 1],
  ])('keeps the sound rows of a file with %s', async (_, damage, keptID) => {
    const { tables, problems } = await readWhole(open(rewritten(runGame(ITEMS).path, damage)));
    expect(problems).toEqual(['sv.db is damaged. Some rows of ix_items could not be read.']);
    expect(tables.ix_items).toContainEqual(ALL_ITEMS[keptID - 1]);
    expect(tables.ix_items.length).toBeGreaterThan(COUNT - 100);
    expect(tables.ix_items).toEqual([...new Set(tables.ix_items.map((row) => ALL_ITEMS[row.item_id - 1]))]);
  });

  it('says when a table’s definition is damaged', async () => {
    const damage = (bytes) => bytes.fill('?', bytes.indexOf('TABLE ix_items'), bytes.indexOf('ix_items (item_id'));
    expect(await readWhole(open(rewritten(runGame(`${ITEMS} CREATE TABLE t (a)`).path, damage)))).toEqual({
      tables: { t: [] },
      problems: ['sv.db is damaged. Some of its tables may be missing.'],
    });
  });

  it('refuses a file whose list of tables is gone', async () => {
    const error = await open(rewritten(runGame(ITEMS).path, (bytes) => bytes.fill(0xff, 100, PAGE))).catch(
      (thrown) => thrown,
    );
    expect([error instanceof PortingError, error.message]).toEqual([
      true,
      expect.stringContaining('damaged SQLite file'),
    ]);
  });

  it('reads a gzip of the file', async () => {
    expect((await readWhole(open(rewritten(runGame(ITEMS).path, gzipSync)))).tables.ix_items).toEqual(ALL_ITEMS);
  });
});

describe('a running game’s file', () => {
  async function expectReadUntouched(folder) {
    const before = stateOf(folder);
    expect(await readWhole(openDatabaseAt(join(folder, 'sv.db')))).toEqual({
      tables: { ix_items: ALL_ITEMS },
      problems: [],
    });
    expect(stateOf(folder)).toEqual(before);
  }

  it('is read with the committed rows of its log', async () => {
    const { folder, path, game } = runGame(`PRAGMA journal_mode = WAL; ${ITEMS} BEGIN; DELETE FROM ix_items`);
    await expectReadUntouched(folder);
    const link = join(tempFolder(), 'link.db');
    symlinkSync(path, link);
    expect((await readWhole(openDatabaseAt(link))).tables.ix_items).toHaveLength(COUNT);
    expect((await readWhole(inBrowser(path))).problems).toEqual([expect.stringContaining('-wal file')]);
    game.exec('COMMIT');
  });

  it('is read without a change that is half written, while it is locked and after a crash', async () => {
    const halfWritten = "PRAGMA cache_size = 2; BEGIN EXCLUSIVE; UPDATE ix_items SET data = 'half'";
    const { folder, path, game } = runGame(`${ITEMS} ${halfWritten}`);
    expect(readFileSync(path, 'latin1')).toContain('half');
    await expectReadUntouched(folder);

    const crashed = tempFolder();
    cpSync(folder, crashed, { recursive: true });
    for (const name of readdirSync(crashed)) chmodSync(join(crashed, name), 0o444);
    chmodSync(crashed, 0o555);
    await expectReadUntouched(crashed);
    chmodSync(crashed, 0o755);
    game.exec('COMMIT');
  });

  it('can be written by the game while it is read', async () => {
    const { path, game } = runGame(ITEMS);
    const database = await openDatabaseAt(path);
    let count = 0;
    for await (const batch of database.rows('ix_items', [])) {
      count += batch.length;
      game.exec('DELETE FROM ix_items');
    }
    expect(count).toBe(COUNT);
    await database.close();
  });
});

it('says what is wrong with a path', async () => {
  const folder = tempFolder();
  await expect(openDatabaseAt(folder)).rejects.toThrow('is a folder');
  await expect(openDatabaseAt(join(folder, 'sv.db'))).rejects.toThrow(`There is no ${join(folder, 'sv.db')}.`);
});
