import { expect, it } from 'vitest';
import { createWorld } from '../../../mock-server/library/index.ts';
import { openTown } from '../../support/town.ts';

it('gives one world’s items no field of another’s types', async () => {
  const [first, second] = [await createWorld(), await createWorld()];
  first.item.register('crate', { name: 'Crate', contraband: true });
  second.item.register('crate', { name: 'Crate' });
  const [smuggled, plain] = [await first.item.instance('crate'), await second.item.instance('crate')];
  expect([smuggled.contraband, 'contraband' in plain]).toEqual([true, false]);

  // Without a setter, a getter from the other world would make this throw.
  plain.contraband = 'no';
  expect([plain.contraband, second.item.isItem(plain)]).toEqual(['no', true]);
});

it('shows a field on existing items as soon as their stored type has it', async () => {
  const { model, join } = await openTown();
  const bread = (await join('player')).has('bread');
  const stored = model.tables.itemType.get('bread');
  const seen = await model.transact('edit', () => {
    model.put('itemType', { ...stored, fields: { ...stored.fields, mouldy: true } });
    return bread.mouldy;
  });
  expect(seen).toBe(true);
});

it('hands two worlds no object in common that a plugin could change', async () => {
  const [first, second] = [await reachableFrom(await openTown()), await reachableFrom(await openTown())];
  const shared = [...first].filter(([object]) => second.has(object) && !Object.isFrozen(object));
  expect(first.size).toBeGreaterThan(500);
  expect(shared.map(([, path]) => path)).toEqual([]);
});

/** Every array and plain object that the library hands out, with the way to it. */
async function reachableFrom({ world }) {
  world.faction.register('plain', { name: 'Plain' });
  const types = Object.keys(world.inventory.types);
  const roots = {
    config: world.config,
    items: world.item.list,
    factions: world.faction.list,
    classes: world.class.list,
    commands: world.command.list,
    storage: world.inventory.getAllStorage(),
    places: world.place.getAll(),
    typeConfigs: types.map((typeID) => world.inventory.new(typeID).config),
    slots: (await world.inventory.instance('EquipmentInv')).getSlots(),
  };
  const paths = new Map();
  function visit(value, path) {
    if (typeof value !== 'object' || value === null || paths.has(value)) return;
    paths.set(value, path);
    for (const [key, inner] of Object.entries(value)) visit(inner, `${path}.${key}`);
  }
  visit(roots, 'world');
  return paths;
}
