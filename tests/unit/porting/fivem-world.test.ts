import { expect, it } from 'vitest';
import { JOBS } from '../../../src/porting/jobs.ts';
import { importRequest, review, takenOf } from '../../../src/porting/world/review.ts';
import { openConsole } from '../../support/console.ts';
import { outcomeOf } from '../../support/served-town.ts';
import { empty } from '../../support/town.ts';

const FILES = {
  'ox_inventory/data/items.lua': `return {
    money = { label = 'Money' }, black_money = { label = 'Dirty money' }, pick = { label = 'Pick' }, minnow = { label = 'Minnow' },
  }`,
  'ox_inventory/data/shops.lua': `return {
    Fence = { name = 'Fence', inventory = {
      { name = 'pick', price = 30 }, { name = 'minnow', price = 2, currency = 'black_money' } } },
    Armoury = { name = 'Armoury', groups = { lspd = 0, absent = 0 }, inventory = {
      { name = 'pick' }, { name = 'minnow', grade = 1 }, { name = 'black_money', license = 'weapon' } } },
  }`,
  'ox_inventory/data/crafting.lua':
    "return { { name = 'Forge', items = { { name = 'pick', ingredients = { money = 25 } } } } }",
  'qbx_core/shared/jobs.lua':
    "return { lspd = { label = 'LSPD', grades = { [0] = { name = 'Cadet' }, [1] = { name = 'Chief' } } } }",
};

/** Maren, with empty pockets and that much money, in a town that has imported the files. */
async function inImportedTown(money) {
  const { town, admin, idOf } = await openConsole();
  const files = Object.entries(FILES).map(([path, text]) => ({ path, file: new Blob([text]) }));
  const { source, candidates } = await JOBS.read({ files, options: {} }, () => {});
  const world = await admin.read('/admin/porting');
  const reviewed = review(source.id, candidates, world);
  const request = importRequest({ source, reviewed, taken: takenOf(reviewed, new Map()), placeID: 'quay', world });
  expect(outcomeOf(await admin.post('/api/admin/imports', request))).toBe('ok');

  const maren = await town.as('player');
  const pockets = maren.character().getInv();
  await empty(pockets);
  await maren.character().giveMoney(money - maren.character().money);
  return {
    town,
    maren,
    pockets,
    wealth: () => [maren.character().money, pockets.getItemCount('money')],
    open: (name) => maren.act({ type: 'open', inventory: idOf(name) }),
    order: (type, name, uniqueID) => maren.act({ type, shop: idOf(name), uniqueID, quantity: 1 }),
  };
}

it('ox_inventory’s money is spent or pocketed, and none is made or lost', async () => {
  const { maren, pockets, wealth, open, order } = await inImportedTown(10);
  const cash = await pockets.add('money', { quantity: 19 });
  await open('Fence');
  expect([await order('buy', 'Fence', 'pick'), wealth()]).toEqual(['cannotAfford', [10, 19]]);

  await pockets.add('money', { quantity: 41 });
  expect([await order('buy', 'Fence', 'pick'), wealth()]).toEqual(['ok', [0, 40]]);
  expect([await maren.act({ type: 'item', item: cash.id, action: 'cashIn' }), wealth()]).toEqual(['ok', [40, 0]]);

  await pockets.add('money', { quantity: 5 });
  await open('Forge');
  expect([await order('craft', 'Forge', 'pick'), wealth()]).toEqual(['ok', [20, 0]]);
  expect([await order('craft', 'Forge', 'pick'), wealth()]).toEqual(['missingIngredient', [20, 0]]);
});

it('dirty money pays for its lines, and is no cash', async () => {
  const { maren, pockets, wealth, open, order } = await inImportedTown(100);
  const dirty = await pockets.add('black_money', { quantity: 3 });
  await open('Fence');
  expect([await order('buy', 'Fence', 'minnow'), await order('buy', 'Fence', 'minnow')]).toEqual([
    'ok',
    'cannotAfford',
  ]);
  expect(await maren.act({ type: 'item', item: dirty.id, action: 'cashIn' })).toBe('notApplicable');
  expect([dirty.quantity, wealth()]).toEqual([1, [100, 0]]);
});

it('an armoury is for its job, and its lines for their grades', async () => {
  const { town, maren, open, order } = await inImportedTown(0);
  const orders = () => Promise.all(['pick', 'minnow', 'black_money'].map((item) => order('buy', 'Armoury', item)));
  expect(await open('Armoury')).toBe('membersOnly');

  const promote = (grade) =>
    town.server.request('PUT', `/api/game/characters/${maren.character().id}`, { faction: 'lspd', class: grade });
  await promote('lspd_0');
  expect([await open('Armoury'), await orders()]).toEqual(['ok', ['ok', 'membersOnly', 'closed']]);
  await promote('lspd_1');
  expect([await open('Armoury'), await orders()]).toEqual(['ok', ['ok', 'ok', 'closed']]);
});
