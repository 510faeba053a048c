import { once } from 'node:events';
import { createServer } from 'node:net';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { openDatabaseAt } from '../../mock-server/hosts/node/game-databases.ts';
import { openDatabase } from '../../src/porting/databases/open.ts';
import { PortingError } from '../../src/porting/limits.ts';
import { readWhole, rowsOf } from '../support/databases.ts';
import { freePort, startMariaDB, whyNoMariaDB } from '../support/mariadb.ts';

const AWKWARD = 'It\'s "so"; -- /* ), (\\ \\" \r\n\t\0\x1a 50% _ Żółć 😀';
const INVENTORY = JSON.stringify([{ name: 'note', slot: 1, metadata: { text: AWKWARD } }]);
const LOGS = 20_000;
const text = (value) => `CONVERT(0x${Buffer.from(value).toString('hex')} USING utf8mb4)`;

const GAME = `
CREATE TABLE Players (
  id INT PRIMARY KEY, steamID BIGINT UNSIGNED, \`key\` VARCHAR(80) COMMENT 'a, b); c', town VARCHAR(20) CHARACTER SET latin1,
  inventory JSON, bank DECIMAL(12, 2) DEFAULT 5, heading DOUBLE, isDead BIT(1), flags BIT(16), photo BLOB,
  seen TIMESTAMP NULL, born DATE, sex ENUM('m', 'f'), phone VARCHAR(9), address VARCHAR(20), KEY (town), CHECK (id > 0)
);
SET time_zone = '+02:00';
INSERT INTO Players VALUES
  (1, 76561198000000001, ${text(AWKWARD)}, 'Orléans', ${text(INVENTORY)}, -12.5, 1.5e-20, 1, 10076, 'a''b', '2024-05-06 09:08:09', '1990-01-02', 'f', '0123', '192.0.2.1'),
  (2, 7, '', NULL, NULL, DEFAULT, NULL, 0, NULL, '', NULL, NULL, NULL, 'NULL', NULL);
CREATE TABLE logs (id INT PRIMARY KEY, line TEXT);
INSERT INTO logs SELECT seq, CONCAT('INSERT INTO Players VALUES (', seq, ');') FROM seq_1_to_${LOGS};
CREATE TABLE nothing (id INT);
CREATE VIEW rich AS SELECT id FROM Players WHERE bank > 0;
DELIMITER //
CREATE TRIGGER noted AFTER DELETE ON Players FOR EACH ROW BEGIN INSERT INTO nothing VALUES (1); INSERT INTO nothing VALUES (2); END//
CREATE PROCEDURE wipe() BEGIN SELECT ';;'; DELETE FROM Players; DROP TABLE logs; END//
`;

const NO_ONE = {
  town: null,
  inventory: null,
  heading: null,
  flags: null,
  seen: null,
  born: null,
  sex: null,
  address: null,
};
const EXPECTED = {
  players: [
    {
      id: 1,
      steamid: '76561198000000001',
      key: AWKWARD,
      town: 'Orléans',
      inventory: INVENTORY,
      bank: -12.5,
      heading: 1.5e-20,
      isdead: 1,
      flags: 10076,
      photo: "a'b",
      seen: '2024-05-06 07:08:09',
      born: '1990-01-02',
      sex: 'f',
      phone: '0123',
      address: '192.0.2.1',
    },
    { ...NO_ONE, id: 2, steamid: 7, key: '', bank: 5, isdead: 0, photo: '', phone: 'NULL' },
  ],
  logs: Array.from({ length: LOGS }, (_, index) => ({
    id: index + 1,
    line: `INSERT INTO Players VALUES (${index + 1});`,
  })),
  nothing: [],
};

let mariadb;
let url;

beforeAll(async () => {
  if (whyNoMariaDB) return;
  mariadb = await startMariaDB();
  url = mariadb.createDatabase('game', GAME);
  mariadb.createDatabase('forum', 'CREATE TABLE posts (id INT); INSERT INTO posts VALUES (1)');
});
beforeEach(({ skip }) => skip(Boolean(whyNoMariaDB), whyNoMariaDB));
afterEach(() => vi.unstubAllEnvs());
afterAll(() => mariadb?.stop());

const readDump = (bytes) => readWhole(openDatabase('game.sql', new Blob([bytes])));

describe('what mariadb-dump writes', () => {
  it.each([
    '--routines --events',
    '--skip-extended-insert --complete-insert',
    '--hex-blob --replace',
    '--compact --insert-ignore',
    '--skip-opt --single-transaction --no-autocommit',
    '--compatible=ansi',
    '--databases --add-drop-database --add-drop-trigger --net-buffer-length=4096',
  ])('reads back equal with %s', async (flags) => {
    expect(await readDump(mariadb.dump(...flags.split(' '), 'game'))).toEqual({ tables: EXPECTED, problems: [] });
  });

  it('reads back equal from a gzip', async () => {
    expect(await readDump(gzipSync(mariadb.dump('game')))).toEqual({ tables: EXPECTED, problems: [] });
  });

  it('gives the game out of all the databases', async () => {
    const { tables, problems } = await readDump(mariadb.dump('--all-databases'));
    expect(tables).toEqual(EXPECTED);
    expect(problems).toEqual([expect.stringContaining('game was read, and not forum.')]);
  });

  it.each([
    ['latin1', 'Orléans €'],
    ['cp1250', 'Żółć'],
    ['cp1251', 'Я'],
    ['sjis', '表ソ'],
  ])('decodes --default-character-set=%s', async (characterSet, name) => {
    mariadb.createDatabase(
      `in_${characterSet}`,
      `CREATE TABLE users (name TEXT); INSERT INTO users VALUES (${text(name)})`,
    );
    const dump = mariadb.dump(`--default-character-set=${characterSet}`, `in_${characterSet}`);
    expect(await readDump(dump)).toEqual({ tables: { users: [{ name }] }, problems: [] });
  });

  it('needs the names of the columns', async () => {
    await expect(readDump(mariadb.dump('--no-create-info', 'game'))).rejects.toThrow('does not name their columns');
    const { tables } = await readDump(mariadb.dump('--no-create-info', '--complete-insert', 'game'));
    expect(tables.logs).toEqual(EXPECTED.logs);
  });
});

describe('a live server', () => {
  it('gives the same rows to a user who may only select', async () => {
    expect(await readWhole(openDatabaseAt(url))).toEqual({ tables: EXPECTED, problems: [] });
  });

  it('is asked for the wanted columns only, in a transaction that cannot write', async () => {
    mariadb.run("SET GLOBAL log_output = 'TABLE', general_log = 1");
    const database = await openDatabaseAt(url);
    expect(await rowsOf(database, 'players', ['id', 'no such column'])).toEqual([{ id: 1 }, { id: 2 }]);
    expect(await rowsOf(database, 'no such table', ['id'])).toEqual([]);
    expect(mariadb.run('SELECT DISTINCT trx_is_read_only FROM information_schema.innodb_trx')).toBe('1\n');
    await database.close();
    const asked = mariadb.run(
      "SET GLOBAL general_log = 0; SELECT argument FROM mysql.general_log WHERE user_host LIKE 'reader%'",
    );
    expect(asked.split('\n').filter((query) => query.includes('Players'))).toEqual([
      'SELECT `id` FROM `Players` USE INDEX ()',
    ]);
  });

  it('is read as it was when it was opened', async () => {
    const tables = 'CREATE TABLE a (item INT); CREATE TABLE b (item INT); INSERT INTO a VALUES (1)';
    const database = await openDatabaseAt(mariadb.createDatabase('moving', tables));
    expect(await rowsOf(database, 'a')).toEqual([{ item: 1 }]);
    mariadb.run('DELETE FROM a; INSERT INTO b VALUES (1)', 'moving');
    expect((await readWhole(database)).tables).toEqual({ a: [{ item: 1 }], b: [] });
  });

  it('lets a reading be left, or another be made in the middle of it', async () => {
    const database = await openDatabaseAt(url);
    for await (const batch of database.rows('logs', ['id'])) {
      expect(batch.length).toBeLessThan(LOGS);
      break;
    }
    let count = 0;
    for await (const batch of database.rows('logs', ['line'])) {
      count += batch.length;
      expect(await rowsOf(database, 'players', ['id'])).toHaveLength(2);
    }
    expect(count).toBe(LOGS);
    await database.close();
  });

  it('fails, and does not end early, when the connection is lost', async () => {
    const large = "CREATE TABLE logs (line TEXT); INSERT INTO logs SELECT REPEAT('x', 2000) FROM seq_1_to_15000";
    const database = await openDatabaseAt(mariadb.createDatabase('large', large));
    const reading = async () => {
      for await (const _ of database.rows('logs', ['line'])) mariadb.run('KILL USER reader');
    };
    await expect(reading()).rejects.toThrow(PortingError);
    await expect(rowsOf(database, 'logs')).rejects.toThrow('/large cannot be read');
    await database.close();
  });

  it('takes a password as it is written, percent-encoded, or from MYSQL_PWD', async () => {
    const password = 'p@ss:w/o#r?d%41&;';
    mariadb.run(`CREATE USER owner IDENTIFIED BY '${password}'; GRANT SELECT ON forum.* TO owner`);
    const place = `127.0.0.1:${mariadb.port}/forum`;
    const opens = async (address) =>
      expect((await readWhole(openDatabaseAt(address))).tables).toEqual({ posts: [{ id: 1 }] });
    await opens(`set mysql_connection_string "mysql://owner:${password}@${place}?charset=utf8mb4"`);
    await opens(`mariadb://owner:${encodeURIComponent(password)}@${place}`);
    vi.stubEnv('MYSQL_PWD', password);
    await opens(`mysql://owner@localhost/forum?socketPath=${mariadb.socket}`);
    await opens(`server=127.0.0.1;port=${mariadb.port};userid=owner;database=forum`);
  });

  it('says why it cannot be read, without the password', async () => {
    const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
    await once(silent, 'listening');
    const at = (port) => `127.0.0.1:${port}`;
    const faults = [
      [`reader:wrong-secret@${at(mariadb.port)}/game`, 'the user or the password was refused'],
      [`reader:only-select@${at(mariadb.port)}/mysql`, 'the user may not read that database'],
      [`root@${at(mariadb.port)}/nowhere`, 'the server has no such database'],
      [`reader:only-select@${at(mariadb.port)}/game?ssl=true`, 'secure connection'],
      [`reader:only-select@${at(await freePort())}/game`, 'the connection was refused'],
      [`reader:only-select@${at(silent.address().port)}/game?connectTimeout=50`, 'did not answer in time'],
    ];
    for (const [address, cause] of faults) {
      const error = await openDatabaseAt(`mysql://${address}`).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(PortingError);
      expect(error.message).toContain(cause);
      expect(error.stack).not.toMatch(/wrong-secret|only-select/);
    }
    silent.close();
  });
});
