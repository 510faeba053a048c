import { describe, expect, it } from 'vitest';
import { serveTown } from '../../support/served-town.ts';

const OX_SLOT = {
  name: 'w',
  label: 'Widget',
  weight: 1500,
  slot: 7,
  count: 3,
  description: 'It turns.',
  metadata: [],
  stack: true,
  close: true,
};
const QB_SLOT = {
  name: 'w',
  label: 'Widget',
  weight: 500,
  slot: 7,
  amount: 3,
  description: 'It turns.',
  info: '',
  type: 'item',
  image: 'widget.png',
  unique: false,
  useable: true,
  shouldClose: true,
};

async function scene() {
  const town = await serveTown();
  const maren = await town.as('player');
  const send = async (name, ...args) => (await town.server.post(`/api/events/inventory:${name}`, { args })).body;
  return {
    town,
    maren,
    send,
    set: (...items) => send('setInventory', 'cart', 4, 0, 0, items),
    read: async (id) => (await town.server.get(`/api/inventories/${id}`)).body,
    codesOf: (reply) => reply.error?.code ?? reply.says?.warnings.map(({ code }) => code.replace('warning.', '')) ?? [],
  };
}

describe('an entry', () => {
  it.each([
    ['ox_inventory', OX_SLOT],
    ['QBCore', QB_SLOT],
  ])('that is a slot of %s is read in grams, into its slot, with no warning', async (_from, slot) => {
    const { town, set, read } = await scene();
    expect(await set(slot)).toEqual({ ok: true, inventory: expect.any(Number) });
    expect(town.world.item.get('w')).toMatchObject({ name: 'Widget', desc: 'It turns.', weight: 0.5 });
    expect(await read('cart')).toMatchObject({ weight: 1.5, items: [{ quantity: 3, x: 2, y: 2 }] });
    expect((await set(slot)).warnings).toBeUndefined();
  });

  it.each([
    [{ weight: 1500, count: 3, stack: true }, 0.5, true, ['readAsWholeStack']],
    [{ weight: 220, stack: true, close: true, consume: 1, client: { usetime: 2500 } }, 0.22, true, []],
    [{ weight: 8000, count: 0, stack: false }, 8, false, []],
    [{ weight: 1000, type: 'weapon', ammotype: 'AMMO_PISTOL', unique: true }, 1, false, []],
    [{ weight: 100, count: 2, slot: 1 }, 0.05, true, []],
    [{ weight: 100, amount: 2, slot: 1 }, 0.1, true, []],
    [{ weight: 2_000_000, count: 20_000, slot: 1, stack: true }, 0.1, true, []],
    [{ weight: 12, quantity: 3, stackable: true }, 12, true, []],
    [{ weight: 12, count: 3, stackable: false }, 12, false, []],
    [{ weight: 12 }, 12, false, []],
    [{ weight: 0.5, count: 3 }, 0.5, false, []],
    [{ weight: 12, count: 3 }, 12, false, ['readAsKilograms']],
    [{ weight: 12, quantity: 3, stack: true }, 12, true, ['readAsKilograms']],
    [{ weight: 0.5, amount: 3, unique: false }, 0.5, true, ['readAsKilograms']],
    [{ weight: 12, quantity: 1, slot: 'head', stack: 'high' }, 12, false, ['unknownKey']],
  ])('%j defines a type of %d kg', async (entry, weight, isStackable, codes) => {
    const { town, set, codesOf } = await scene();
    expect(codesOf(await set({ name: 'w', ...entry }))).toEqual(codes);
    expect(town.world.item.get('w')).toMatchObject({ weight, isStackable });
  });

  it('of ox_inventory with grams in its metadata weighs what it did there', async () => {
    const { town, set, read } = await scene();
    await set({ ...OX_SLOT, metadata: { weight: 100, label: 'Heavy' } });
    expect(town.world.item.get('w').weight).toBe(0.4);
    expect(await read('cart')).toMatchObject({ weight: 1.5, items: [{ data: { weight: 0.5, label: 'Heavy' } }] });
  });

  it('of ox_inventory that just met its limit there meets it here', async () => {
    const { send } = await scene();
    expect((await send('setInventory', 'cart', 4, 2, 0, [{ ...OX_SLOT, weight: 2000 }])).ok).toBe(true);
  });

  it('in grams points out a type that was stored from grams', async () => {
    const { set, codesOf } = await scene();
    await set({ name: 'w', weight: 1500, stackable: true });
    expect(codesOf(await set(OX_SLOT, { ...OX_SLOT, slot: 1 }))).toEqual(['storedInGrams']);
  });

  it.each([{ count: 0 }, { weight: 2_000_000 }])('in the events’ own shape is refused with %j', async (fault) => {
    const { set, codesOf } = await scene();
    expect(codesOf(await set({ name: 'w', ...fault }))).toBe('badRequest');
  });

  it.each([
    [{ ...OX_SLOT, weight: 500 }, { quantity: 1, stock: 3 }, []],
    [QB_SLOT, { quantity: 1, stock: 3 }, []],
    [{ name: 'w', weight: 0.5, amount: 3 }, { quantity: 3 }, ['readAsLot']],
  ])('in a shop weighs one, and gives its stock (%#)', async (entry, ware, codes) => {
    const { town, send, read, codesOf } = await scene();
    const reply = await send('openBuyInventory', 1, { items: [{ ...entry, price: 4 }] });
    expect([codesOf(reply), town.world.item.get('w').weight]).toEqual([codes, 0.5]);
    expect((await read(reply.inventory)).shop.sells).toMatchObject([ware]);
  });
});

describe('a reply warns', () => {
  it('of a name that is an inventory’s id, even one that is not in memory', async () => {
    const { town, send, codesOf } = await scene();
    const { inventory: id } = await send('createInventory', 'vault');
    await town.restart();
    expect(town.game.model.inventory(id)).toBeUndefined();
    const reply = await send('setInventory', id, 2, 0, 0, []);
    expect(reply.warnings).toEqual([expect.stringContaining(`invName: "${id}" was taken as a name`)]);
    expect(reply.inventory).not.toBe(id);
    await town.as('player');
    expect(codesOf(await send('openSecondaryInventory', String(id), 1))).toEqual(['nameIsID']);
    expect(codesOf(await send('fetchOpenInventory', id, 1))).toEqual(['nameIsID']);
    expect(codesOf(await send('createInventory', 987_654))).toEqual([]);
  });

  it('of unknown keys at each level, with what was likely meant', async () => {
    const { send } = await scene();
    const items = [{ name: 'axe', lable: 'Axe', recipe: { steel: { quantity: 1, tool: true } } }];
    expect((await send('openCraftInventory', 1, { inventory: [], items })).warnings).toEqual([
      'craftData: the key "inventory" was ignored. Did you mean "items"?',
      'craftData.items.0: the key "lable" was ignored. Did you mean "label"?',
      'craftData.items.0.recipe.steel: the key "tool" was ignored.',
    ]);
  });

  it('a plugin too', async () => {
    const { town } = await scene();
    const { warnings } = await town.world.events.TriggerEvent('inventory:openBuyInventory', 1, { itmes: [] });
    expect(warnings).toEqual(['buyData: the key "itmes" was ignored. Did you mean "items"?']);
  });

  it('of surplus arguments, but not of nils', async () => {
    const { send, codesOf } = await scene();
    expect(codesOf(await send('createInventory', 'a', 1, 1, false, null, null))).toEqual([]);
    expect(codesOf(await send('createInventory', 'b', 1, 1, false, null, 0))).toEqual(['surplusArguments']);
  });

  it('of a maxWeight that looks like grams, and keeps it', async () => {
    const { send, read, codesOf } = await scene();
    expect(codesOf(await send('createInventory', 'a', 1, 5000))).toEqual([]);
    expect(codesOf(await send('createInventory', 'b', 1, 100_000))).toEqual(['largeMaxWeight']);
    expect(codesOf(await send('setInventory', 'c', 2, 5000, 0, [OX_SLOT]))).toEqual(['largeMaxWeight']);
    expect((await read('b')).maxWeight).toBe(100_000);
  });

  it('once of one slip in many entries, and at most twenty times', async () => {
    const { set } = await scene();
    expect((await set(...Array(5).fill({ name: 'apple', quantiy: 2 }))).warnings).toHaveLength(1);
    const keys = Array.from({ length: 500 }, (_, index) => [`key${index}`, 1]);
    const { warnings } = await set({ name: 'apple', ...Object.fromEntries(keys) });
    expect([warnings.length, warnings.at(-1)]).toEqual([21, '480 more warnings are left out.']);
  });

  it('the same when the request is sent again', async () => {
    const { town } = await scene();
    const request = ['/api/events/inventory:createInventory', { args: [1] }, { 'Idempotency-Key': 'once' }];
    const { body } = await town.server.post(...request);
    expect([body.warnings.length, (await town.server.post(...request)).body]).toEqual([1, body]);
  });
});

it('events on a name of digits keep their order', async () => {
  const { town, read } = await scene();
  const { events } = town.world;
  await Promise.all([
    events.openSecondaryInventoryTemp(987_654, 1, true),
    events.setInventoryTemp(987_654, 2, 0, 0, [{ name: 'apple' }]),
  ]);
  expect((await read('987654?by=name')).items).toHaveLength(1);
});
