import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LuaError } from '../../../src/porting/lua/lexer.ts';
import { luaString, luaValue } from '../../../src/porting/lua/literals.ts';
import { parseLua } from '../../../src/porting/lua/parse.ts';
import { runLua } from '../../support/lua.ts';
import { readItem } from '../../support/schemas.ts';

const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'"\'\\\n\r\0]1-[=é\u2028', '--', ']]', '//') }),
);

it('any text, once escaped, is that text to another Lua and to our reader', async () => {
  const property = fc.asyncProperty(anyText, async (text) => {
    expect(runLua(`return ${luaString(text)}`)).toBe(text);
    expect((await readItem(`ITEM.motto = ${luaString(text)}`)).item.motto).toBe(text);
  });
  await fc.assert(property, { seed: 9, numRuns: 200 });
});

it('any table of data is written so that another Lua builds it again', () => {
  const key = anyText.filter((text) => !/^(\d+|__proto__)$/.test(text));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, anyText, fc.integer(), fc.boolean(), tie('list'), tie('table')),
    list: fc.array(tie('value'), { minLength: 1, maxLength: 4 }),
    table: fc.dictionary(fc.oneof(key, fc.constantFrom('end', 'nil', 'goto')), tie('value'), { maxKeys: 4 }),
  }));
  const property = fc.property(value, (data) => void expect(runLua(`return ${luaValue(data)}`)).toEqual(data));
  fc.assert(property, { seed: 9, numRuns: 200 });
});

it('works out an expression as another Lua does, whatever its operators and brackets', async () => {
  const joined = (left, operators, right) =>
    fc.tuple(left, fc.constantFrom(...operators), right).map((parts) => parts.join(' '));
  const { sum, truth } = fc.letrec((tie) => ({
    sum: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('1.0', '2.5', '3e1', '.5', '2^3^0', '-2^2', '7.0 % -3'),
      joined(tie('sum'), ['+', '-', '*'], tie('sum')),
      tie('sum').map((inner) => `- (${inner})`),
      fc.tuple(tie('truth'), tie('sum'), tie('sum')).map(([a, b, c]) => `((${a}) and ${b} or ${c})`),
    ),
    truth: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('true', 'false', '"a" < "b"', '#"ab" == 2', '"a" .. "b" ~= "ab"'),
      joined(tie('truth'), ['and', 'or'], tie('truth')),
      tie('truth').map((inner) => `not (${inner})`),
    ),
  }));
  const property = fc.asyncProperty(fc.oneof(sum, truth, joined(sum, ['<', '>=', '=='], sum)), async (code) => {
    const [ours, theirs] = [(await readItem(`ITEM.result = ${code}`)).item.result, runLua(`return ${code}`)];
    expect(String(ours)).toBe(String(theirs));
  });
  await fc.assert(property, { seed: 9, numRuns: 300 });
});

describe('the parser', () => {
  const WORDS = `local function end if then elseif else for in do while repeat until return break not and or nil
    a b 1 "s" [[s]] ( ) { } [ ] = == , ; . : .. + - # --c\n`.split(/ +|\n +/);
  const soup = (words) => fc.array(fc.constantFrom(...words), { maxLength: 9 }).map((parts) => parts.join(' '));
  const parses = (text) => {
    try {
      return Boolean(parseLua('f.lua', text));
    } catch (error) {
      if (!(error instanceof LuaError) || error.offset > text.length) throw error;
      return false;
    }
  };

  it('takes whatever another Lua takes', () => {
    const texts = fc.sample(soup(WORDS), { seed: 9, numRuns: 6000 });
    const verdicts = runLua(
      `local loads = {} for i, text in ipairs(${luaValue(texts)}) do loads[i] = load(text) ~= nil end return loads`,
    );
    const valid = texts.filter((_, index) => verdicts[index]);
    expect(valid.length).toBeGreaterThan(100);
    expect(valid.filter((text) => !parses(text))).toEqual([]);
  });

  it('answers any other text with a tree or a placed error', () => {
    const broken = soup([...WORDS, '"', "'", '[==[', '--[[', '/*', '\\', '0x', '1e', '::', '!', '&&', '\0', '…']);
    const verdicts = fc.sample(fc.oneof(broken, anyText), { seed: 9, numRuns: 5000 }).map(parses);
    expect(new Set(verdicts)).toEqual(new Set([true, false]));
  });

  it.each([
    ['brackets', `x = ${'('.repeat(100_000)}`],
    ['tables', `x = ${'{'.repeat(100_000)}`],
    ['blocks', 'do '.repeat(100_000)],
    ['operators', `x = ${'not '.repeat(100_000)}1`],
    ['members', `x = a${'.b'.repeat(100_000)}`],
  ])('refuses endless nesting of %s', (_, text) => {
    expect(() => parseLua('f.lua', text)).toThrow(/nested/);
  });
});

it('reads what Garry’s Mod adds to Lua', async () => {
  const { item, problems } = await readItem(`
    /* ITEM.name = "No" */
    local total = 0 // counted below
    for n = 1, 5 do
      if n != 2 && !(n == 3 || n == 4) then continue end
      total = total + n
    end
    ITEM.price = total
    ITEM.name = "a // b"`);
  expect([item.price, item.name, problems]).toEqual([9, 'a // b', []]);
});

describe('a value that only the game knows', () => {
  it.each([
    'ITEM.width = math.random(1, 3)',
    'ITEM.width = 2 if game.GetMap() == "x" then ITEM.width = 3 end',
    'ITEM.width = SomeGlobal or 2',
    'local size = 2 for _ in pairs(player.GetAll()) do size = size + 1 end ITEM.width = size',
  ])('is unknown, and gets no default: %s', async (lua) => {
    const { item, problems } = await readItem(lua);
    expect(item).not.toHaveProperty('width');
    expect(item.kept).toMatchObject([{ field: 'width', kind: 'unknown', line: 1 }]);
    expect(problems[0].message).toMatch(/width is unknown/);
  });
});

it.each([
  'while true do end',
  'local function again() return again() end again()',
  'local text = "x" for i = 1, 100 do text = text .. text end',
  'ITEM.name = string.rep("x", 1e12)',
  'local t = {} for i = 1, 60 do t = {t, t} end ITEM.tree = t',
])('stops at the budget: %s', async (lua) => {
  const { items, problems } = await readItem(`\n${lua}`);
  const [problem] = problems;
  expect(problem).toMatchObject({
    file: 'schema/items/sh_thing.lua',
    message: expect.stringMatching(/budget|deeply|unknown/),
  });
  expect(JSON.stringify(items).length).toBeLessThan(2000);
});
