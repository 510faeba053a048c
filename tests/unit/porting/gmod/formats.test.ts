import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { copyJson } from '../../../../src/core/data/json.ts';
import { decodeJson } from '../../../../src/porting/servers/gmod/formats/game-json.ts';
import { decodePon } from '../../../../src/porting/servers/gmod/formats/pon.ts';
import { decodeData } from '../../../../src/porting/servers/gmod/formats/stored-table.ts';
import { encodePon } from '../../../support/game-servers/pon.ts';

const SEEDED = { seed: 20, numRuns: 300 };
const awkwardText = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'ab;"\\\'{}[]~(é\n'), maxLength: 6 }),
  fc.constant('__proto__'),
);
const { table } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    awkwardText,
    fc.boolean(),
    fc.integer(),
    fc.integer().map((n) => n + 0.25),
    tie('table'),
  ),
  table: fc.oneof(
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(awkwardText, tie('value')), { minLength: 1, maxLength: 4 }).map(Object.fromEntries),
  ),
}));

describe('pON', () => {
  it.each([
    ["{X1f;x1f;0.5;-1.5;tf'a;~}", [31, -31, 0.5, -1.5, true, false, 'a']],
    ['{"a\\;b";v1,2.5,-3;a0,90,0;}', ['a;b', '[1 2.5 -3]', '{0 90 0}']],
    ["{'a;~X3;'c;'key;t}", { 1: 'a', 3: 'c', key: true }],
    ["{['name;'tin;}(2)[(3)(4)}~}", [{ name: 'tin' }, { name: 'tin' }, { name: 'tin' }]],
    ["{'1;'2;'3;'4;'5;'6;'7;'8;'9;(a)}", [...'1234567899']],
    ["['owner;E#'door;E12;'hp;nan;'max;-inf;}", { hp: 'nan', max: '-inf' }],
  ])('reads %s', (text, value) => {
    expect(decodePon(text)).toMatchObject({ isWhole: true });
    expect(decodePon(text).value).toEqual(value);
  });

  it('breaks a cycle, and says so', () => {
    expect(decodePon("['self;(1)'n;X1;}")).toEqual({ value: { n: 1 }, isWhole: false, reached: 17 });
  });

  it('does not spell out a table that doubles at each step', () => {
    const wide = Array.from({ length: 15 }, (_, level) => `{${`(${(level + 2).toString(16)})`.repeat(10)}}`);
    const text = `{{X1;}${wide.join('')}}`;
    const { value, isWhole } = decodePon(text);
    expect(isWhole).toBe(false);
    expect(JSON.stringify(value).length).toBeLessThan(text.length * 400);
  });

  it('gives nothing deeper than the world stores, by brackets or by references', () => {
    const chain = Array.from({ length: 60 }, (_, level) => `{(${(level + 2).toString(16)})}`);
    for (const text of ['{'.repeat(100_000), `{{}${chain.join('')}}`]) {
      const { value, isWhole } = decodePon(text);
      expect(isWhole).toBe(false);
      expect(copyJson(value, 'data')).toEqual(value);
    }
  });
});

describe("the game's JSON", () => {
  it.each([
    ['{"a":1.0,"b":{"c":[1,2],"d":"cut', { a: 1, b: { c: [1, 2] } }],
    ['{"a":true,"money":12', { a: true }],
    ['{"a":"\\u00e9\\n","b":true', { a: 'é\n', b: true }],
    ['{"a":1}{"b":2}', { a: 1 }],
    ['tin', {}],
    ['7', {}],
    ["['a;X1;'b;'cu", { a: 1 }],
  ])('keeps what is complete of %s, and the text', (text, data) => {
    expect(decodeData(text)).toEqual({ data: { ...data, unreadableText: text }, isWhole: false });
  });

  it.each([
    ['[]', {}],
    ['null', {}],
    ['["a","b"]', { 1: 'a', 2: 'b' }],
    [
      '{"hp":nan,"far":-inf,"big":1e999,"note":"two\nlines"}',
      { hp: 'nan', far: '-inf', big: '1e999', note: 'two\nlines' },
    ],
    ["['equip;t}", { equip: true }],
  ])('reads %s whole', (text, data) => {
    expect(decodeData(text)).toEqual({ data, isWhole: true });
  });

  it('stops at what is nested too deeply to store', () => {
    const { data, isWhole } = decodeData(`{"a":1,"b":${'['.repeat(50_000)}${']'.repeat(50_000)}}`);
    expect(isWhole).toBe(false);
    expect(copyJson(data, 'data')).toMatchObject({ a: 1 });
  });
});

describe.each([
  ['pON', encodePon, decodePon],
  ['JSON', JSON.stringify, decodeJson],
])('%s, fuzzed', (_, encode, decode) => {
  it('gives back what was written', () => {
    const check = (value) => {
      const decoded = decode(encode(value));
      expect([JSON.stringify(decoded.value), decoded.isWhole]).toEqual([JSON.stringify(value), true]);
    };
    fc.assert(fc.property(table, check), SEEDED);
  });

  it('never takes a cut-off text for whole', () => {
    const check = (value, at) => {
      const text = encode(value);
      expect(decode(text.slice(0, at % text.length)).isWhole).toBe(false);
    };
    fc.assert(fc.property(table, fc.nat(), check), SEEDED);
  });

  it('makes storable data of any damage', () => {
    const noise = fc.string({ unit: fc.constantFrom(...'{}[]~()\'";:,\\Xxtfvan?E#019.-e'), maxLength: 8 });
    const check = (value, at, inserted) => {
      const text = encode(value);
      const { data } = decodeData(text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + 1));
      expect(JSON.stringify(copyJson(data, 'data'))).toBe(JSON.stringify(data));
    };
    fc.assert(fc.property(table, fc.nat(), noise, check), { ...SEEDED, numRuns: 1500 });
  });

  it('keeps __proto__ as data, whole or cut off', () => {
    const text = encode(JSON.parse('{"__proto__":{"isAdmin":true},"z":"end"}'));
    for (const { data } of [decodeData(text), decodeData(text.slice(0, -3))]) {
      expect(Object.getOwnPropertyDescriptor(data, '__proto__')?.value).toEqual({ isAdmin: true });
      expect(data.isAdmin).toBeUndefined();
    }
  });
});
