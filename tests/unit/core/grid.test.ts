import { beforeEach, describe, expect, it } from 'vitest';
import { createWorld } from '../../../mock-server/library/index.ts';
import vectors from '../../vectors/grid-placement.json' with { type: 'json' };

let world;

beforeEach(async () => {
  world = await createWorld();
  world.item.register('plank', { width: 3, height: 1, weight: 1 });
  world.item.register('nail', { maxQuantity: 10, weight: 0.1 });
});

const grid = (data) => world.inventory.instance('GridInv', data);
const quantities = (inventory) => inventory.contents.map((item) => item.quantity);

describe('findFreePosition', () => {
  it.each(vectors.cases)('matches upstream in case %#', async ({ w, h, items, item, firstFree }) => {
    const inventory = await grid({ w, h });
    for (const [index, { x, y, w: width, h: height }] of items.entries()) {
      world.item.register(`block${index}`, { width, height });
      await inventory.add(`block${index}`, { x, y });
    }
    expect(inventory.findFreePosition({ width: item.w, height: item.h }) ?? null).toEqual(firstFree);
  });
});

describe('add', () => {
  it('tries the rotated shape only when the upright one fits nowhere', async () => {
    const inventory = await grid({ w: 4, h: 3 });
    for (let count = 0; count < 4; count++) await inventory.add('plank');
    expect(inventory.contents.map((item) => item.position)).toEqual([
      { x: 1, y: 1, rotated: false },
      { x: 1, y: 2, rotated: false },
      { x: 1, y: 3, rotated: false },
      { x: 4, y: 1, rotated: true },
    ]);
    await expect(inventory.add('plank')).rejects.toMatchObject({ code: 'noRoom' });
  });

  it('tops up stacks and then starts new ones', async () => {
    const inventory = await grid();
    await inventory.add('nail', { quantity: 7 });
    await inventory.add('nail', { quantity: 25 });
    expect(quantities(inventory)).toEqual([10, 10, 10, 2]);
  });

  it('tops up a stack when no cell is free', async () => {
    const inventory = await grid({ w: 1, h: 1 });
    await inventory.add('nail', { quantity: 3 });
    await inventory.add('nail', { quantity: 4 });
    expect(quantities(inventory)).toEqual([7]);
  });

  it('keeps stacks with different data apart', async () => {
    const inventory = await grid();
    await inventory.add('nail', { data: { rusty: true } });
    await inventory.add('nail');
    await inventory.add('nail', { data: { rusty: true } });
    expect(quantities(inventory)).toEqual([2, 1]);
  });

  it('adds all of a quantity or none of it', async () => {
    const inventory = await grid({ w: 2, h: 1 });
    await inventory.add('nail', { quantity: 5 });
    await expect(inventory.add('nail', { quantity: 16 })).rejects.toMatchObject({ code: 'noRoom' });
    expect(quantities(inventory)).toEqual([5]);
  });

  it.each([0, -1, 1.5, Number.NaN, Number.POSITIVE_INFINITY, 1e21])('refuses the quantity %s', async (quantity) => {
    await expect((await grid()).add('nail', { quantity })).rejects.toMatchObject({ code: 'badQuantity' });
  });

  it.each([
    { x: 0, y: 1 },
    { x: 5, y: 1 },
    { x: 1, y: 5 },
    { x: 1.5, y: 1 },
    { x: 1, y: 3, rotated: true },
  ])('refuses a plank at %j in the default 6 by 4 grid', async (position) => {
    await expect((await grid()).add('plank', position)).rejects.toMatchObject({ code: 'outOfBounds' });
  });

  it('allows a weight cap to be met exactly, whatever floating point makes of the sum', async () => {
    const inventory = await grid({ maxWeight: 0.3 });
    for (let count = 0; count < 3; count++) await inventory.add('nail');
    await expect(inventory.add('nail')).rejects.toThrow('Too heavy: 0.1 kg over the 0.3 kg limit.');
  });

  it.each([
    [{ amount: 5 }, /no option "amount"/],
    [{ quantity: '3' }, /quantity must be a number/],
    [{ x: 1 }, /both x and y/],
    [5, /Expected options/],
  ])('names the mistake in the options %j', async (options, message) => {
    await expect((await grid()).add('nail', options)).rejects.toThrow(message);
  });

  it('names an unregistered type', async () => {
    await expect((await grid()).add('unicorn')).rejects.toThrow('"unicorn" is not a registered item type');
  });
});

it.each([{ w: 0 }, { h: 1.5 }, { w: '4' }, { w: 65 }, { maxWeight: -1 }, { width: 2 }])(
  'refuses to make a grid of %j',
  async (data) => {
    await expect(grid(data)).rejects.toThrow(new RegExp(`not valid: ${Object.keys(data)[0]}:`));
  },
);

it('a locked container that shrinks spills to the ground where there is no lost and found', async () => {
  world.inventory.registerStorage('safe', { name: 'Safe', invType: 'GridInv', invData: { w: 2, h: 1 } });
  await world.place.create('bank', { name: 'Bank' });
  const safe = await world.place.spawnStorage('bank', 'safe', { password: 'swordfish' });
  await safe.add('nail', { quantity: 11 });
  const spilt = safe.getItemAt(2, 1);
  await safe.setData('w', 1);
  expect(spilt.inventory.name).toBe('Ground');
});
