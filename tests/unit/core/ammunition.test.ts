import { expect, it } from 'vitest';
import { empty, openTown } from '../../support/town.ts';

/** Maren with a gun that holds 18, and stacks of [uniqueID, quantity, data]. */
async function armed(loaded, ...stacks) {
  const town = await openTown();
  const box = { base: 'ammo', calibre: '9mm', maxQuantity: 5 };
  town.world.item.register('box', { ...box, boxSize: 30, weight: 0.3 });
  town.world.item.register('clip', { ...box, boxSize: 7, weight: 0.07 });
  town.world.item.register('shells', { ...box, calibre: 'buckshot', boxSize: 7 });
  town.world.item.register('gun', { base: 'weapon', ammoType: 'box', clipSize: 18, weight: 1 });
  const maren = await town.join('player');
  await empty(maren.pockets);
  await empty(maren.equipment);
  const gun = await maren.pockets.add('gun', { data: { ammo: loaded } });
  for (const [uniqueID, quantity, data] of stacks) await maren.pockets.add(uniqueID, { quantity, data });
  const left = () =>
    maren.pockets.contents
      .flatMap(({ uniqueID, quantity, data }) =>
        uniqueID === 'gun' ? [] : `${quantity} ${uniqueID} ${data.rounds ?? 'full'}`,
      )
      .sort();
  return { maren, gun, left };
}

it.each([
  ['opens a box', 0, [['box', 1]], 18, ['1 box 12']],
  ['opens one box of a stack', 10, [['box', 3]], 18, ['1 box 22', '2 box full']],
  [
    'empties the opened box first',
    0,
    [
      ['box', 1],
      ['box', 1, { rounds: 4 }],
    ],
    18,
    ['1 box 16'],
  ],
  [
    'takes any item of the calibre',
    0,
    [
      ['clip', 3],
      ['shells', 1],
    ],
    18,
    ['1 clip 3', '1 shells full'],
  ],
  ['counts the game’s -1 as empty', -1, [['clip', 1]], 7, []],
])('reloading %s', async (_what, loaded, stacks, rounds, expected) => {
  const { maren, gun, left } = await armed(loaded, ...stacks);
  const weight = maren.pockets.getWeight();
  expect(await maren.use(gun, 'reload')).toBe('ok');
  expect([gun.data.ammo, left(), maren.pockets.getWeight()]).toEqual([rounds, expected, weight]);
});

it('unloading packs the rounds into boxes', async () => {
  const { maren, gun, left } = await armed(35);
  expect(await maren.use(gun, 'unload')).toBe('ok');
  expect(left()).toEqual(['1 box 5', '1 box full']);
});
