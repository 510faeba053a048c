import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { DATABASE_LIMITS } from '../../../../src/porting/databases/limits.ts';
import { openDatabase } from '../../../../src/porting/databases/open.ts';
import { PortingError } from '../../../../src/porting/limits.ts';
import { readWhole, rowsOf } from '../../../support/databases.ts';

const open = (contents, options?) => openDatabase('game.sql', new Blob([contents]), options);
const read = (contents, options?) => readWhole(open(contents, options));
const latin1 = (text) => Buffer.from(text, 'latin1');

const USERS = 'CREATE TABLE `users` (`id` int(11) NOT NULL, `name` varchar(50), PRIMARY KEY (`id`));\n';
const DUMP = `${USERS}INSERT INTO users VALUES (1,'Zoë'),\n(2,'O\\'Neil');\n`;
const ROWS = [
  { id: 1, name: 'Zoë' },
  { id: 2, name: "O'Neil" },
];
const WHOLE = { tables: { users: ROWS }, problems: [] };

describe('each tool’s way of writing', () => {
  it.each(
    Object.entries({
      'mariadb-dump': String.raw`/*M!999999\- enable the sandbox mode */
-- Host: localhost    Database: it's mine
/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;
DROP TABLE IF EXISTS users; ${USERS} LOCK TABLES users WRITE;
/*!40000 ALTER TABLE users DISABLE KEYS */;
INSERT INTO users VALUES (1,'Zoë'),(2,'O\'Neil');
DELIMITER ;;
/*!50003 CREATE*/ /*!50017 DEFINER=root@localhost*/ /*!50003 TRIGGER t AFTER INSERT ON users FOR EACH ROW BEGIN
  SET @a = '*/;;'; INSERT INTO users VALUES (9, 'no'); END */;;
DELIMITER ;
/*!50001 CREATE TABLE named (name tinyint NOT NULL) ENGINE=MyISAM */;
/*!50001 DROP TABLE IF EXISTS named*/;
/*!40101 SET CHARACTER_SET_CLIENT=@OLD_CHARACTER_SET_CLIENT */;`,
      HeidiSQL: `CREATE DATABASE IF NOT EXISTS es /*!40100 DEFAULT CHARACTER SET utf8mb4 */;\r\nUSE \`es\`;\r
CREATE TABLE IF NOT EXISTS Users (ID int, Name text, CONSTRAINT fk FOREIGN KEY (ID) REFERENCES x (a, b));\r\nDELETE FROM users;\r
REPLACE INTO \`users\` (\`id\`, \`name\`) VALUES\r\n\t(1, 'Zoë'),\r\n\t(2, _binary 0x4F274E65696C);\r\n`,
      phpMyAdmin: `SET SQL_MODE = "NO_AUTO_VALUE_ON_ZERO";\nSTART TRANSACTION;\n${USERS}
INSERT IGNORE INTO users (name, id) VALUES\n('Zoë', 1),\n('O''Neil', 2);
DELIMITER $$\nCREATE PROCEDURE p() BEGIN TRUNCATE users; END$$\nDELIMITER ;
ALTER TABLE users ADD PRIMARY KEY (id), ADD KEY name (name);
ALTER TABLE users MODIFY id int(11) NOT NULL AUTO_INCREMENT, AUTO_INCREMENT=3;\nCOMMIT;`,
      Navicat: `/*\n Navicat's transfer; \n*/\n${USERS}BEGIN;\nINSERT INTO users VALUES ('1', 'Zoë');\nINSERT INTO users VALUES ('2', "O'Neil");\nCOMMIT;`,
      DBeaver: `${USERS}INSERT INTO es.users (id,name) VALUES\n\t (1,'Zoë'),\n\t (2,'O''Neil');
CREATE TRIGGER t AFTER INSERT ON users FOR EACH ROW BEGIN
  IF 1 THEN DELETE FROM users; END IF; CASE 1 WHEN 1 THEN DELETE FROM users; END CASE; DELETE FROM users; END;`,
      'a person': `# Mine's best\n${USERS}insert\ninto\n users value (1, /* it's, */ 'Zoë') -- so)\n
INSERT INTO users VALUES (2, 'O''Neil') ON DUPLICATE KEY UPDATE name = VALUES(name), id = (3);`,
      'a dump of data alone': "INSERT INTO users (id, name) VALUES (1, 'Zoë'), (2, 'O''Neil'),;",
    }),
  )('%s', async (_, dump) => {
    expect(await read(dump)).toEqual(WHOLE);
  });

  it('sqlite3, where a backslash is itself', async () => {
    const dump = String.raw`PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE IF NOT EXISTS "lia_chardata" ([char id] INTEGER, key VARCHAR(9), value, PRIMARY KEY (key));
INSERT INTO lia_chardata VALUES(1,'C:\','{"a":"\"b\""}');
INSERT INTO lia_chardata VALUES(2,replace(replace('é\r\nb','\r',char(13)),'\n',char(10)),X'4142');
INSERT INTO lia_chardata VALUES('nil',unistr('é\u000a\\n'),1.0e+2);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('a',1);
CREATE TRIGGER t AFTER INSERT ON lia_chardata BEGIN SELECT 1; DELETE FROM lia_chardata; END;
COMMIT;`;
    const lia_chardata = [
      { 'char id': 1, key: 'C:\\', value: '{"a":"\\"b\\""}' },
      { 'char id': 2, key: 'é\r\nb', value: 'AB' },
      { 'char id': 'nil', key: 'é\n\\n', value: 100 },
    ];
    expect(await read(dump)).toEqual({ tables: { lia_chardata }, problems: [] });
  });
});

it.each([
  ['bigint', '76561198000000001', '76561198000000001'],
  ['bigint', '-9007199254740993', '-9007199254740993'],
  ['bigint', "'9007199254740991'", 9007199254740991],
  ['double', '-1.5e-3', -0.0015],
  ['decimal(9,2)', '.50', 0.5],
  ['tinyint(1)', 'TRUE', 1],
  ['bit(8)', "b'101'", 5],
  ['bit(16)', String.raw`_binary '\n\0'`, 2560],
  ['varchar(9)', '007', '007'],
  ['text', "'NULL'", 'NULL'],
  ['text', 'null', null],
  ['text', String.raw`'\0\b\t\n\r\Z\\\"\q\%'`, '\0\b\t\n\r\x1a\\"q\\%'],
  ['text', `"a""b'c"`, `a"b'c`],
  ['text', "_utf8mb4'é' COLLATE utf8mb4_bin", 'é'],
  ['text', "N'é'", 'é'],
  ['blob', "UNHEX('C3A9')", 'é'],
  ['json', "CONVERT(X'5B5D' USING utf8mb4)", '[]'],
  ["text DEFAULT 'a,b)'", 'DEFAULT', 'a,b)'],
])('reads a %s written as %s', async (type, written, value) => {
  const dump = `CREATE TABLE t (v ${type}); INSERT INTO t VALUES (${written});`;
  expect(await read(dump)).toEqual({ tables: { t: [{ v: value }] }, problems: [] });
});

it('follows NO_BACKSLASH_ESCAPES on and off', async () => {
  const dump = String.raw`SET sql_mode = 'NO_BACKSLASH_ESCAPES'; INSERT INTO t (v) VALUES ('\');
SET sql_mode = @saved; INSERT INTO t (v) VALUES ('\'');`;
  expect((await read(dump)).tables.t).toEqual([{ v: '\\' }, { v: "'" }]);
});

it('gives the wanted columns that a table has, as often as it is asked', async () => {
  const database = await open(DUMP);
  expect([...database.tables]).toEqual([['users', ['id', 'name']]]);
  expect(await rowsOf(database, 'users', ['id', 'job'])).toEqual([{ id: 1 }, { id: 2 }]);
  expect(await rowsOf(database, 'users')).toEqual(ROWS);
  expect(await rowsOf(database, 'jobs', ['id'])).toEqual([]);
});

it('follows a table as it is altered, and fills in what an INSERT leaves out', async () => {
  const dump = `CREATE TABLE old (id int AUTO_INCREMENT, nick text, gone int);
INSERT INTO old VALUES (7, 'a', 0);
ALTER TABLE old ADD COLUMN job varchar(9) DEFAULT 'none' AFTER id, DROP COLUMN gone, ADD INDEX (job), CHANGE nick name text;
RENAME TABLE old TO users;
CREATE TABLE IF NOT EXISTS users (other int);
INSERT INTO users VALUES (NULL, 'police', 'b');
ALTER TABLE users ADD (grade int DEFAULT '1', seen timestamp DEFAULT current_timestamp());
INSERT INTO users (name) VALUES ('c');`;
  const users = [
    { id: 7, job: 'none', name: 'a', grade: 1, seen: null },
    { id: 8, job: 'police', name: 'b', grade: 1, seen: null },
    { id: 9, job: 'none', name: 'c', grade: 1, seen: null },
  ];
  expect(await read(dump)).toEqual({ tables: { users }, problems: [] });
});

describe('encodings and packing', () => {
  const utf16 = Buffer.from(`\uFEFF${DUMP}`, 'utf16le');
  const packed = gzipSync(strToU8(DUMP));
  it.each(
    Object.entries({
      'a byte order mark': `\uFEFF${DUMP}`,
      'UTF-16': utf16,
      'UTF-16 with no mark': utf16.subarray(2),
      'big-endian UTF-16': Buffer.from(utf16).swap16(),
      'latin1 that says so': latin1(`/*!40101 SET NAMES latin1 */;${DUMP}`),
      'UTF-8 that says it is latin1': `SET NAMES latin1;${DUMP}`,
      gzip: packed,
      'gzips joined': Buffer.concat([gzipSync(strToU8(DUMP.slice(0, 20))), gzipSync(strToU8(DUMP.slice(20)))]),
      'a zip': zipSync({ 'readme.txt': strToU8('Hi'), 'backup/game.sql': utf16, '__MACOSX/._game.sql': utf16 }),
      'a zip of a gzip': zipSync({ 'game.sql.gz': packed }),
    }),
  )('%s', async (_, contents) => {
    expect(await read(contents)).toEqual(WHOLE);
  });

  it('judges the encoding of each value and says so, unless it is told', async () => {
    const dump = latin1(
      "INSERT INTO t (v) VALUES ('\x93Caf\xe9\x94'), ('\xc8\xe2\xe0\xed'), ('\xc3\xa9'), ('\xd0\xaf\xd0');",
    );
    const { tables, problems } = await read(dump);
    expect(tables.t.map(({ v }) => v)).toEqual(['“Café”', 'Иван', 'é', 'Я\uFFFD']);
    expect(problems).toEqual([expect.stringContaining('windows-1252'), expect.stringContaining('windows-1251')]);
    const told = await read(dump, { codePage: 'windows-1250' });
    expect([told.tables.t[1].v, told.problems]).toEqual(['Čâŕí', []]);
  });

  it('warns of letters that PowerShell has garbled', async () => {
    const { problems } = await read(Buffer.from(`\uFEFF${DUMP.replace('ë', '├½')}`, 'utf16le'));
    expect(problems).toEqual([expect.stringContaining('--result-file')]);
  });

  it('reads what it can of a gzip that was cut short', async () => {
    const logs = Array.from({ length: 200 }, (_, id) => `INSERT INTO logs (id) VALUES (${id});`).join('');
    const { tables, problems } = await read(gzipSync(strToU8(DUMP + logs)).subarray(0, -100));
    expect(tables.users).toEqual(ROWS);
    expect(problems[0]).toContain('game.sql is damaged or cut short');
  });

  it('counts up to the size of the file', async () => {
    const reports = [];
    await read(DUMP, { onProgress: (...report) => reports.push(report) });
    expect(reports.at(-1)).toEqual([Buffer.byteLength(DUMP), Buffer.byteLength(DUMP)]);
  });
});

describe('what cannot be read is said', () => {
  it.each([
    ["INSERT INTO users VALUES (3,'Cu", 'cut short at line 4, in the rows of users'],
    ['CREATE TABLE jobs (name text, lab', 'cut short at line 4'],
    ['/* never closed\nINSERT INTO users VALUES (3, 4);', 'cut short at line 4'],
    ['SET @OLD_SQL_MODE=@@SQL_MODE;', 'lacks its closing lines'],
    ["mysqldump: Couldn't go on\n<br />", '2 lines of the dump are not SQL, and were passed over. The first is line 4'],
    ['INSERT INTO users VALUES (3), (4, 5, 6);', 'row of users at line 4 of the dump has more or fewer values'],
    ["INSERT INTO users VALUES (3, 'a';\n", 'rows of users break off at line 4'],
    ['INSERT INTO jobs VALUES (1);', 'does not name the columns of jobs'],
    ["UPDATE users SET name = 'x'; DELETE FROM users WHERE id = 1;", 'Line 4 of the dump changes users'],
    ['CREATE VIEW players AS SELECT 1;', 'players is a view'],
  ])('%s', async (ending, problem) => {
    expect(await read(DUMP + ending)).toEqual({ tables: WHOLE.tables, problems: [expect.stringContaining(problem)] });
  });

  it('reads on after a warning that was redirected into the file', async () => {
    expect(await read(`mysqldump: [Warning] Don't do that\n${DUMP}`)).toEqual({
      tables: WHOLE.tables,
      problems: ['Line 1 of the dump is not SQL, and was passed over.'],
    });
  });

  it('works out no expression', async () => {
    const { tables, problems } = await read(`${USERS}INSERT INTO users VALUES (1 + 1, CONCAT('a', ')'));`);
    expect(tables.users).toEqual([{ id: null, name: null }]);
    expect(problems).toEqual([expect.stringContaining('expression for id'), expect.stringContaining('for name')]);
  });

  it('takes the later of two dumps in one file', async () => {
    expect(await read(`${DUMP}DROP TABLE users;${DUMP}`)).toEqual({
      tables: WHOLE.tables,
      problems: [expect.stringContaining('starts users afresh')],
    });
  });

  it('chooses the game among several databases', async () => {
    const stashes = 'CREATE TABLE ox_inventory (name text);';
    const forum = `${USERS}INSERT INTO users VALUES (1, 'a'), (2, 'b'), (3, 'c');`;
    const dump = `USE forum;${forum}USE trial;${USERS}${stashes}USE live;${DUMP}${stashes}INSERT INTO forum.users VALUES (4, 'd');`;
    expect(await read(dump)).toEqual({
      tables: { users: ROWS, ox_inventory: [] },
      problems: [expect.stringContaining('live was read, and not trial, forum')],
    });
  });

  it('keeps the list of problems short', async () => {
    const { problems } = await read(DUMP + 'INSERT INTO users VALUES (;\n'.repeat(500));
    expect([problems.length, problems.at(-1)]).toEqual([51, 'There are more problems, which are not listed.']);
  });
});

describe('refusals', () => {
  const damagedZip = zipSync({ 'game.sql': strToU8(DUMP) }, { level: 0 }).with(60, 0);
  const manyColumns = Array.from({ length: 4097 }, (_, index) => `c${index} int`).join();
  it.each([
    ['is empty', ''],
    ['nor a SQL dump with any table', 'id,name\n1,Zoë\n'],
    ['does not name their columns', 'INSERT INTO users VALUES (1);'],
    ['PostgreSQL', '--\n-- PostgreSQL database dump\n'],
    ['Unpack it first', 'Rar!\x1a\x07'],
    ['is a web page', '<!DOCTYPE html>'],
    ['holds no SQL dump', zipSync({ 'a.txt': strToU8('a'), 'b.txt': strToU8('b') })],
    ['more than one database, such as a.sql and b.sql', zipSync({ 'a.sql': strToU8(DUMP), 'b.sql': strToU8(DUMP) })],
    ['damaged in the zip', damagedZip],
    ['more than 4,096 columns', `CREATE TABLE t (${manyColumns});`],
  ])('%s', async (cause, contents) => {
    const error = await open(contents).catch((thrown) => thrown);
    expect([error instanceof PortingError, error.message]).toEqual([true, expect.stringContaining(cause)]);
  });

  it('a quote that stays open past the longest row', async () => {
    const filler = new Blob([new Uint8Array(DATABASE_LIMITS.rowBytes)]);
    const dump = new Blob([`${DUMP}INSERT INTO users VALUES (3, '`, filler]);
    await expect(open(dump)).rejects.toThrow('at line 4 of the dump is longer than 64 MB');
  });
});
