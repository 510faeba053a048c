// Gives the "player" persona a long grid of WAREHOUSE_ITEMS one-cell items. Its first row is left free.
const COLUMNS = 8;
const TYPES = [
  'bandage',
  'sardines',
  'cheese',
  'apple',
  'compass',
  'nails',
  'wire',
  'battery',
  'coins',
  'pills',
  'shells',
];

export default async function warehouse(world) {
  const count = Number(process.env.WAREHOUSE_ITEMS ?? 500);
  world.inventory.registerStorage('warehouse', {
    name: 'Warehouse',
    invType: 'GridInv',
    invData: { w: COLUMNS, h: Math.max(16, Math.ceil(count / COLUMNS) + 3) },
  });
  const grid = await world.place.spawnStorage('quay', 'warehouse');
  const cellOf = (index) => ({ x: (index % COLUMNS) + 1, y: Math.floor(index / COLUMNS) + 2 });
  await Promise.all(Array.from({ length: count }, (_, index) => grid.add(TYPES[index % TYPES.length], cellOf(index))));
}
