import fc from 'fast-check';
import { expect, it } from 'vitest';
import { say } from '../../../src/core/messages/message.ts';
import { dataNamesIn, parseFormula } from '../../../src/core/trade/formula.ts';

const VARIABLES = new Map(Object.entries({ rarity: 3, quantity: 2, grade: 'fine' }));
const resultOf = (text) => {
  const parsed = parseFormula(text);
  return parsed.problem ? say(parsed.problem) : parsed.value((name) => VARIABLES.get(name));
};

it.each([
  ['rarity * 50 * quantity', 300],
  ['itemData.rarity + 2 * -quantity', -1],
  ['math.floor(10 / rarity) + max(1, 2 ** 3) % 5', 6],
  ['grade == "fine" && rarity >= 3 ? 9 : 1', 9],
  ['(missing ?? 1) * 5', 5],
  ['missing * 5', Number.NaN],
  ['missing > 2 ? 9 : 1', Number.NaN],
  ['constructor', Number.NaN],
])('%s is %s', (text, result) => {
  expect(resultOf(text)).toBe(result);
});

it.each([
  ['2 ^ 3', /"\^" is none of/],
  ['eval("1")', /"eval" is none of the functions/],
  ['constructor("x")', /none of the functions/],
  ['rarity.constructor', /expected a name/],
  ['50 +', /Expected expression after \+/],
  ['1; 2', /one expression/],
  ['', /one expression/],
  ['('.repeat(501), /at most 500/],
])('%s is refused', (text, problem) => {
  expect(resultOf(text)).toMatch(problem);
});

it('any text gives a number or a problem', () => {
  const pieces = fc.constantFrom(
    ...'1 .5 1e9 rarity itemData . max ( ) [ ] , + - * ** ? : ?? " \\ this null'.split(' '),
    ' ',
  );
  const isAnswered = (parts) => ['number', 'string'].includes(typeof resultOf(parts.join('')));
  fc.assert(fc.property(fc.array(pieces, { maxLength: 12 }), isAnswered), { seed: 20261220, numRuns: 5000 });
});

it('lists the names that have to come from an item’s data', () => {
  expect(dataNamesIn('rarity ? floor(itemData.size) * quantity : quantty')).toEqual(['rarity', 'size', 'quantty']);
});
