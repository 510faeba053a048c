import fc from 'fast-check';
import { beforeEach, expect, it } from 'vitest';
import { parseQuery } from '../../../src/core/search/query.ts';
import { suggest } from '../../../src/core/search/suggestions.ts';
import { openTown } from '../../support/town.ts';

let items;

beforeEach(async () => {
  const { world, join } = await openTown();
  const maren = await join('player');
  world.item.register('creme', { name: 'Crème BRÛLÉE', category: 'Fine Food', weight: 0.2 });
  world.item.register('smor', { name: 'Smørrebrød', weight: 0.2 });
  for (const uniqueID of ['creme', 'smor']) await maren.pockets.add(uniqueID);
  items = maren.pockets.everything;
});

it.each([
  ['RADIO', 'radio'],
  ['creme brulee', 'creme'],
  ['brülèe', 'creme'],
  ['smorrebrod', 'smor'],
  ["mother's", 'locket'],
  ['"hand radio"', 'radio'],
  ['“radio hand”', ''],
  ['first-aid', 'medkit'],
  ['cat:weapon', 'knife revolver'],
  ['cat:"fine food"', 'creme'],
  ['is:weapon', 'knife revolver'],
  ['is:equipped', 'knife oilskin rucksack'],
  ['is:damaged -is:equipped', 'revolver'],
  ['in:rucksack not apple', 'lantern matches'],
  ['weight>2', 'crowbar rucksack water'],
  ['weight >= 2,3kg', 'crowbar rucksack'],
  ['weight:>2 and size=3', 'crowbar'],
  ['condition<60', 'revolver'],
  ['quantity:24', 'pistol_rounds'],
  ['radio or cat:weapon is:loaded', 'radio revolver'],
  ['(radio or cat:weapon) -is:loaded', 'knife radio'],
  ['cat:food -(apple or rye or fine', 'sardines'],
  ['radio or', 'radio'],
  ['.*', ''],
])('%s finds "%s"', (query, expected) => {
  const found = items.filter(parseQuery(query).value).map(({ uniqueID }) => uniqueID);
  expect(found.sort().join(' ')).toBe(expected);
});

it.each([
  ['weight>heavy', /Give a number/],
  ['value>1,000', /with a point/],
  ['colour:red', /no filter "colour"/],
  ['constructor:x', /no filter "constructor"/],
  ['cat>3', /Write "cat:"/],
  ['radio)', /closes nothing/],
  ['('.repeat(201), /200 characters/],
])('%s is refused', (query, message) => {
  expect(parseQuery(query).problem).toMatch(message);
});

it('gives a predicate or a problem for anything typed', () => {
  const piece = fc.constantFrom(
    '(',
    ')',
    '-',
    'not ',
    'or ',
    'and ',
    '"',
    ' ',
    'is:',
    'weight',
    '>',
    '=',
    '2',
    ':',
    'é',
    'ﷺ',
  );
  const property = fc.property(fc.string({ unit: piece, maxLength: 60 }), (query) => {
    const parsed = parseQuery(query);
    expect('problem' in parsed ? typeof parsed.problem : typeof parsed.value(items[0])).toMatch(/string|boolean/);
  });
  fc.assert(property, { seed: 4, numRuns: 3000 });
});

it.each([
  ['radio or -is:da', 'radio or -is:damaged '],
  ['cat:fi', 'cat:"Fine Food" '],
  ['wei', 'weight>'],
  ['brul', '"Crème BRÛLÉE" '],
])('completes %s', (typed, completed) => {
  expect(suggest(typed, items)[0].query).toBe(completed);
});
