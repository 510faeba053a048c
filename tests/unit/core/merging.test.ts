import { expect, it } from 'vitest';
import { merge } from '../../../src/core/admin/merging.ts';

const limit = (max) => ({ kind: 'maxItems', max });
const TAKE = { kind: 'takeOnly' };
const OWNER = { kind: 'owner' };
const [TEA, COCOA] = [{ data: { name: 'Tea' } }, { data: { name: 'Cocoa' } }];
const ware = (uniqueID, price, more = {}) => ({ uniqueID, price, ...more });

it.each([
  [
    'two fields of one object',
    [{ invData: { w: 4, h: 4 } }, { invData: { w: 6, h: 4 } }, { invData: { w: 4, h: 5, maxWeight: 9 } }],
    { invData: { w: 6, h: 5, maxWeight: 9 } },
  ],
  [
    'an edited rule and an added one',
    [{ rules: [limit(1)] }, { rules: [limit(2)] }, { rules: [TAKE, limit(1)] }],
    { rules: [TAKE, limit(2)] },
  ],
  ['a first rule from each', [{}, { rules: [TAKE] }, { rules: [OWNER] }], { rules: [OWNER, TAKE] }],
  [
    'two fields of a line that has moved up',
    [
      { sells: [ware('rope', 1), ware('bread', 2)] },
      { sells: [ware('rope', 1), ware('bread', 3)] },
      { sells: [ware('bread', 2, { stock: 5 })] },
    ],
    { sells: [ware('bread', 3, { stock: 5 })] },
  ],
  [
    'one of a type’s lines, while an earlier one is removed',
    [
      { sells: [ware('cup', 3, TEA), ware('cup', 5, COCOA)] },
      { sells: [ware('cup', 3, TEA), ware('cup', 6, COCOA)] },
      { sells: [ware('cup', 5, COCOA)] },
    ],
    { sells: [ware('cup', 6, COCOA)] },
  ],
  [
    'a new order and an edit',
    [{ rules: [limit(1), TAKE] }, { rules: [limit(2), TAKE] }, { rules: [TAKE, limit(1)] }],
    { rules: [TAKE, limit(2)] },
  ],
  [
    'a repeated entry and a removal',
    [{ items: ['rope', 'bread'] }, { items: ['rope', 'rope', 'bread'] }, { items: ['rope'] }],
    { items: ['rope', 'rope'] },
  ],
  ['a cleared field and a set one', [{ desc: 'Old' }, {}, { desc: 'Old', icon: 'key' }], { icon: 'key' }],
])('keeps both edits of %s', (_name, [base, yours, theirs], expected) => {
  const { fields, differences } = merge('storage', { base, yours, theirs });
  expect(fields).toEqual(expected);
  expect(differences.filter(({ changedBy }) => changedBy === 'both')).toEqual([]);

  for (const [side, version] of Object.entries({ yours, theirs })) {
    const allOneSide = new Map(differences.map(({ id }) => [id, side]));
    expect(merge('storage', { base, yours, theirs }, allOneSide).fields, side).toEqual(version);
  }
});

it.each([
  ['a colour', [{ color: { r: 0, g: 0, b: 0 } }, { color: { r: 9, g: 0, b: 0 } }, { color: { r: 0, g: 9, b: 0 } }]],
  ['a position', [{ position: [0, 0, 0] }, { position: [1, 0, 0] }, { position: [0, 0, 2] }]],
  ['a rule that the other removed', [{ rules: [limit(1)] }, { rules: [limit(2)] }, { rules: [] }]],
])('makes one choice of two edits to %s', (_name, [base, yours, theirs]) => {
  const { fields, differences } = merge('faction', { base, yours, theirs });
  expect(differences).toMatchObject([{ changedBy: 'both', kept: 'yours' }]);
  expect(fields).toEqual(yours);
});
