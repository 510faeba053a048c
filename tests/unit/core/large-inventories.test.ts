import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createWorld } from '../../../mock-server/library/index.ts';
import { Occupancy, overlaps } from '../../../src/core/inventory/grid-geometry.ts';

const SEEDED = { seed: 17, numRuns: 100 };
const upTo = (max) => fc.integer({ min: 1, max });

/** Every cell in turn, against every rectangle. */
function firstFreeByHand(grid, rects, size) {
  for (let x = 1; x + size.width - 1 <= grid.width; x++) {
    for (let y = 1; y + size.height - 1 <= grid.height; y++) {
      if (!rects.some((rect) => overlaps(rect, { x, y, ...size }))) return { x, y };
    }
  }
  return undefined;
}

it('a search that resumes finds what a fresh one would, as cells are taken and freed', () => {
  const size = fc.record({ width: upTo(3), height: upTo(3) });
  const steps = fc.array(fc.record({ size, frees: fc.option(fc.nat(), { freq: 2 }) }), { maxLength: 60, size: 'max' });
  const play = (grid, moves) => {
    const occupancy = new Occupancy(grid);
    const rects = [];
    for (const { size, frees } of moves) {
      const cell = occupancy.firstFree(size);
      expect(cell).toEqual(firstFreeByHand(grid, rects, size));
      if (cell) occupancy.take(rects[rects.push({ ...cell, ...size }) - 1]);
      if (frees !== null && rects.length > 0) occupancy.release(rects.splice(frees % rects.length, 1)[0]);
    }
  };
  fc.assert(fc.property(fc.record({ width: upTo(9), height: upTo(9) }), steps, play), SEEDED);
});

it('a large grid’s weight, room and open stacks follow its items, its size and their types', async () => {
  const world = await createWorld();
  world.item.register('brick', { weight: 0.1 });
  world.item.register('nail', { weight: 1 / 3, maxQuantity: 3 });
  const grid = await world.inventory.instance('GridInv', { w: 10, h: 10, maxWeight: 11 });
  await grid.add('brick', { quantity: 99 });
  await grid.add('nail');
  await grid.add('nail', { quantity: 2 });
  expect([grid.getWeight(), grid.findFreePosition({})]).toEqual([10.9, undefined]);

  const brick = grid.getItemAt(3, 4);
  await brick.setData('weight', 1e300);
  await grid.removeItem(brick.id);
  await expect(grid.add('brick', { quantity: 2 })).rejects.toMatchObject({ code: 'noRoom' });
  expect([grid.getWeight(), grid.findFreePosition({})]).toEqual([10.8, { x: 3, y: 4 }]);

  await grid.setData('h', 11);
  world.item.register('brick', { weight: 0.05 });
  world.item.register('nail', { weight: 1 / 3, maxQuantity: 4 });
  await grid.add('nail');
  expect([grid.getWeight(), grid.findFreePosition({})]).toEqual([6.233333, { x: 1, y: 11 }]);
  expect(grid.getItemsByType('nail').map(({ quantity }) => quantity)).toEqual([4]);
});
