import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openDump } from '../../../../src/porting/databases/dump/dump.ts';
import { Problems } from '../../../../src/porting/databases/problems.ts';
import { PortingError } from '../../../../src/porting/limits.ts';
import { readWhole } from '../../../support/databases.ts';

const RUNS = { numRuns: 250 * Number(process.env.FAULTS_SCALE ?? 1), seed: Number(process.env.FAULTS_SEED ?? 1) };

function read(contents, windowBytes?) {
  const buffer = Buffer.from(contents);
  const bytes = { size: buffer.length, read: async (start, end) => buffer.subarray(start, end), close: async () => {} };
  return readWhole(openDump('fuzz.sql', bytes, new Problems(), { windowBytes }));
}

async function outcomeOf(contents, windowBytes?) {
  try {
    return await read(contents, windowBytes);
  } catch (error) {
    if (error instanceof PortingError) return error.message;
    throw error;
  }
}

const ESCAPES = { '\0': '\\0', '\n': '\\n', '\r': '\\r', '\\': '\\\\', "'": "\\'", '"': '\\"' };
const hex = (text) => Buffer.from(text).toString('hex');
const QUOTINGS = [
  (text) => `'${[...text].map((letter) => ESCAPES[letter] ?? letter).join('')}'`,
  (text) => `'${text.replaceAll('\\', '\\\\').replaceAll("'", "''")}'`,
  (text) => `_utf8mb4 "${text.replaceAll('\\', '\\\\').replaceAll('"', '""')}"`,
  (text) => `X'${hex(text)}'`,
  (text) => `_binary 0x${hex(text)}`,
];

const awkward = fc.constantFrom(...`'"\`\\;,()#\n\r\0%é😀\uFFFD\uFEFF`, '--', '/*', '*/', '/*!', "');", 'DELIMITER ');
const text = fc.string({ unit: fc.oneof(awkward, fc.string({ maxLength: 4 })), maxLength: 12 });
const cell = fc.oneof(
  fc.constant({ value: null, sql: 'NULL' }),
  fc.tuple(text, fc.constantFrom(...QUOTINGS)).map(([value, quote]) => ({ value, sql: quote(value) })),
  fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((number) => ({ value: number + 0, sql: String(number) })),
  fc.bigInt(2n ** 53n, 2n ** 64n).map((number) => ({ value: String(number), sql: String(number) })),
);
const insert = fc.record({
  table: fc.constantFrom('one', 'two'),
  verb: fc.constantFrom('INSERT INTO', 'insert ignore into', 'REPLACE'),
  columns: fc.constantFrom('', '(`a`, b)'),
  gap: fc.constantFrom(' ', '\r\n', " /* '; */ ", ' -- ");\n', ' # `\n'),
  delimiter: fc.constantFrom(';', ';;', '$$', '//'),
  rows: fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 }),
});
const DEFINITIONS = 'CREATE TABLE one (a blob, b blob); CREATE TABLE two (a blob, b blob);\n';

const written = fc.array(insert, { maxLength: 5 }).map((inserts) => {
  const tables = { one: [], two: [] };
  let sql = DEFINITIONS;
  for (const { table, verb, columns, gap, delimiter, rows } of inserts) {
    const values = rows.map(([a, b]) => `(${a.sql}${gap},${gap}${b.sql})`).join(`,${gap}`);
    sql += `DELIMITER ${delimiter}\n${[verb, table, columns, 'VALUES', values].join(gap)}${delimiter}${gap}`;
    tables[table].push(...rows.map(([a, b]) => ({ a: a.value, b: b.value })));
  }
  return { bytes: Buffer.from(sql), tables };
});
const windowBytes = fc.integer({ min: 1, max: 200 });

it('reads back the rows that were written, wherever its windows end', async () => {
  const property = fc.asyncProperty(written, windowBytes, async ({ bytes, tables }, size) => {
    expect(await read(bytes, size)).toEqual({ tables, problems: [] });
  });
  await fc.assert(property, RUNS);
});

it('gives only whole rows of a dump that is cut anywhere', async () => {
  const property = fc.asyncProperty(written, fc.nat(), windowBytes, async ({ bytes, tables }, cut, size) => {
    const length = DEFINITIONS.length + (cut % (bytes.length - DEFINITIONS.length + 1));
    for (const [table, rows] of Object.entries((await read(bytes.subarray(0, length), size)).tables)) {
      expect(rows).toEqual(tables[table].slice(0, rows.length));
    }
  });
  await fc.assert(property, RUNS);
});

const FRAGMENTS =
  `INSERT INTO one|VALUES|CREATE|TABLE|one|two|a|ALTER TABLE one|ADD|DROP|CHANGE|MODIFY|RENAME|TO|COLUMN|AFTER|FIRST|KEY|
DEFAULT|int|bit|AUTO_INCREMENT|TRIGGER|VIEW|BEGIN|END|CASE|IF|USE|SET|NAMES|latin1|sql_mode=|PRAGMA;|DELETE FROM|TRUNCATE|UPDATE|LOAD|
INSERT INTO one VALUES (|replace(|char(|unistr(|CAST(|0x|0b|X|b|1e|.|-|1|(|(|)|)|,|,|;|;|[|]|__proto__|constructor`.split(
    /\|\n?/,
  );

it('ends on any jumble, throws nothing but a PortingError, and makes the same of it in any windows', async () => {
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...FRAGMENTS).map((fragment) => Buffer.from(`${fragment} `)) },
    { weight: 2, arbitrary: awkward.map((letters) => Buffer.from(letters)) },
    { weight: 1, arbitrary: fc.uint8Array({ maxLength: 3 }) },
  );
  const splices = fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.array(piece, { maxLength: 12 })), { maxLength: 6 });
  const property = fc.asyncProperty(written, splices, windowBytes, async ({ bytes }, edits, size) => {
    let jumble = bytes;
    for (const [place, removed, pieces] of edits) {
      const at = place % 2 ? place % (jumble.length + 1) : jumble.length;
      jumble = Buffer.concat([jumble.subarray(0, at), ...pieces, jumble.subarray(at + removed)]);
    }
    expect(await outcomeOf(jumble, size)).toEqual(await outcomeOf(jumble));
  });
  await fc.assert(property, RUNS);
});
