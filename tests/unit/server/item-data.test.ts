import { expect, it } from 'vitest';
import { merge } from '../../../src/core/admin/merging.ts';
import { parseQuery } from '../../../src/core/search/query.ts';
import { dataOf, draftOf } from '../../../src/features/admin/form/data-draft.ts';
import { openConsole, warningsOf } from '../../support/console.ts';
import { find } from '../../support/town.ts';

async function withKnife() {
  const scene = await openConsole();
  const maren = await scene.town.as('player');
  const pockets = maren.character().getInv();
  const knife = await pockets.add('knife', { data: { condition: 80, maker: 'Oda' } });
  const edit = (was, now) => scene.admin.act({ type: 'adminSetData', item: knife.id, from: pockets.id, was, now });
  return { ...scene, maren, knife, edit };
}

it('an admin’s edit of an item’s data overrides its type, is in the ledger, and can be reverted', async () => {
  const { admin, knife, edit, lastSeq } = await withKnife();
  const own = { name: 'Old Faithful', desc: 'Hers.', icon: 'stiletto', weight: 2 };
  expect(await edit({ maker: 'Oda' }, own)).toBe('ok');
  expect(knife).toMatchObject(own);
  expect(knife.data).toEqual({ ...own, condition: 80 });

  const [{ summary }] = (await admin.read('/admin/ledger')).rows;
  expect(summary).toMatch(/^Gutting knife in .*: renamed to “Old Faithful”, maker cleared \(was Oda\)/);
  const { rows } = await admin.read('/admin/instances?uniqueID=knife');
  expect(rows.find(({ id }) => id === String(knife.id))).toMatchObject({ name: own.name, icon: own.icon });
  const finds = (text) => parseQuery(text).value(knife);
  expect([finds('faithful'), finds('knife')]).toEqual([true, false]);

  expect(await admin.revert(await lastSeq())).toBe('ok');
  expect(knife).toMatchObject({ name: 'Gutting knife', icon: 'bowie-knife', data: { maker: 'Oda' } });
});

it('an edit crosses with a change to another key, but not to the same one', async () => {
  const { knife, edit } = await withKnife();
  await knife.setData('condition', 79);
  await knife.setData('name', 'Theirs');
  expect([await edit({ condition: 80 }, { condition: 100 }), await edit({}, { name: 'Mine' })]).toEqual([
    'dataChanged',
    'dataChanged',
  ]);
  expect(await edit({}, { rarity: 2 })).toBe('ok');
  expect(knife.data).toEqual({ condition: 79, maker: 'Oda', name: 'Theirs', rarity: 2 });
});

it('an edit with a value that its key cannot have is refused', async () => {
  const { edit } = await withKnife();
  for (const now of [{ weight: -1 }, { weight: '2' }, { name: ' ' }, { icon: 3 }, { condition: 101 }, { ammo: -1 }]) {
    expect(await edit({}, now), JSON.stringify(now)).toBe('badRequest');
  }
});

it('the data form gives back exactly what it was given', () => {
  const texts = {
    digits: '12',
    word: 'true',
    steam: '76561198000000001',
    odd: '[a',
    lines: 'a\nb',
    quoted: '"a"',
    none: '',
  };
  const data = { ...texts, name: 7, count: 12, huge: 1e21, on: true, nothing: null, list: [1, { a: 2 }] };
  expect(dataOf(draftOf(data))).toEqual(data);
});

it('a trade of an item with a name of its own is logged under that name', async () => {
  const { admin, maren, idOf } = await withKnife();
  const [shop, bread] = [idOf('General store'), find(maren.character().getInv(), 'bread')];
  await bread.setData('name', 'Wedding loaf');
  await maren.act({ type: 'open', inventory: shop });
  expect(await maren.act({ type: 'sell', shop, item: bread.id, quantity: 1 })).toBe('ok');
  expect((await admin.read('/admin/ledger')).rows[0].summary).toContain('Wedding loaf');
});

it('deleting a type warns of the items whose actions give it', async () => {
  const { admin } = await openConsole();
  await admin.make('items', 'pip', { name: 'Pip' });
  await admin.edit('items', 'rope', {
    declaredActions: [{ key: 'a', label: 'A', gives: [{ uniqueID: 'pip', quantity: 1 }] }],
  });
  expect(warningsOf(await admin.remove('items', 'pip'))).toEqual([expect.stringContaining('Coil of rope')]);
});

it('two edits of one list of actions merge by key, down to single fields', () => {
  const [eat, cut] = [
    { key: 'eat', label: 'Eat', health: 1 },
    { key: 'cut', label: 'Cut' },
  ];
  const { fields } = merge('items', {
    base: { declaredActions: [eat, cut] },
    yours: { declaredActions: [cut, { ...eat, label: 'Devour' }] },
    theirs: { declaredActions: [{ ...eat, health: 5 }, cut] },
  });
  expect(fields.declaredActions).toEqual([cut, { key: 'eat', label: 'Devour', health: 5 }]);
});
