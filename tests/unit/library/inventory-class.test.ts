import { beforeEach, describe, expect, it } from 'vitest';
import { GridInv, Inventory, Refused } from '../../../mock-server/library/index.ts';
import { find, openTown } from '../../support/town.ts';

let town;
let world;
let maren;

beforeEach(async () => {
  town = await openTown();
  ({ world } = town);
  maren = await town.join('player');
});

async function reloaded(inventory) {
  await inventory.destroy();
  return world.inventory.loadByID(inventory.id);
}

it('follows the access rules tutorial', async () => {
  const MAX_ITEMS = 10;
  function canAddItemIfNotAtCapacity(inventory, action) {
    if (action === 'add') return Object.keys(inventory.getItems()).length < MAX_ITEMS;
  }

  const MyInventory = world.Inventory.extend('MyInventory');
  MyInventory.prototype.configure = function () {
    this.addAccessRule(canAddItemIfNotAtCapacity);
  };
  MyInventory.prototype.add = async function (itemInstanceOrType) {
    if (world.item.isItem(itemInstanceOrType)) return this.BaseClass.add.call(this, itemInstanceOrType);
    const itemTable = world.item.list[itemInstanceOrType];
    if (!itemTable) throw new Error(`${itemInstanceOrType} is not a valid item`);

    const [canAccess, reason] = this.canAccess('add', { item: itemTable });
    if (!canAccess) return { err: reason };
    return this.BaseClass.add.call(this, await world.item.instance(itemInstanceOrType));
  };
  MyInventory.register('mine');

  const inventory = await MyInventory.instance();
  for (let count = 0; count < MAX_ITEMS; count++) await inventory.add('water');
  expect(await inventory.add('water')).toEqual({ err: undefined });

  const allowEverything = () => true;
  inventory.addAccessRule(allowEverything, 1);
  await inventory.add('water');
  inventory.removeAccessRule(allowEverything);
  await inventory.add('water');
  expect(inventory.getItemCount('water')).toBe(11);

  await inventory.show(maren.player);
  expect(await maren.move(maren.has('radio'), inventory)).toBe('denied');
});

describe('classes', () => {
  it('have a name, a base, a type id, equality and a string form', async () => {
    const Cool = world.GridInv.extend('CoolInventory', { temperature: () => 4 });
    Cool.register('cool');
    const inventory = await Cool.instance({ w: 2, h: 3 });
    expect([world.findMetaTable('CoolInventory'), world.inventory.types.cool]).toEqual([Cool, Cool]);
    expect([Cool.className, inventory.getType(), `${inventory}`]).toEqual([
      'CoolInventory',
      'cool',
      `CoolInventory[${inventory.getID()}]`,
    ]);
    expect([inventory.temperature(), Cool.BaseClass === world.GridInv.prototype]).toEqual([4, true]);
    expect([inventory instanceof GridInv, inventory instanceof Inventory]).toEqual([true, true]);
    expect([inventory.equals(await reloaded(inventory)), inventory.equals(maren.pockets)]).toEqual([true, false]);
  });

  it('reach each override in turn through BaseClass, with methods assigned as in Lua', async () => {
    const calls = [];
    const logging = (name) =>
      function (...args) {
        calls.push(name);
        return this.BaseClass.add(this, ...args);
      };
    const First = world.GridInv.extend('First', { add: logging('first') });
    const Second = First.extend('Second');
    Second.add = logging('second');
    Second.extend('Third').register('third');
    const { position } = await (await world.inventory.instance('third')).add('apple', { x: 2, y: 3 });
    expect([calls, position]).toMatchObject([['second', 'first'], { x: 2, y: 3 }]);
  });

  it('give an unstored object from new', async () => {
    const inventory = world.Inventory.new();
    expect([inventory.id, inventory.data, inventory.items]).toEqual([-1, {}, {}]);
    const changes = [];
    inventory.addDataProxy('foo', (...values) => changes.push(values));
    inventory.setData('foo', 'bar');
    expect([changes, world.Inventory.new().data]).toEqual([[[undefined, 'bar']], {}]);
    await expect(inventory.add('water')).rejects.toThrow(/not stored/);
  });

  it('say what is missing before they can be used', () => {
    expect(() => world.Inventory.extend('Loose').instance()).toThrow(/Loose is not registered/);
    expect(() => class Stray extends GridInv {}.register('stray')).toThrow(/Stray belongs to no world/);
    expect(() => world.Inventory.extend('Twin').register('GridInv')).toThrow(/already registered/);
  });

  it('let an overridden add decide players’ moves, merges included', async () => {
    class Picky extends world.GridInv {
      add(item, options) {
        if (item.quantity > 5) throw new Refused('A few at a time.');
        return super.add(item, options);
      }
    }
    Picky.register('picky');
    const inventory = await Picky.instance();
    await inventory.show(maren.player);
    const put = (quantity) => maren.move(maren.has('pistol_rounds'), inventory, { quantity });
    expect([await put(5), await put(6), inventory.getItemCount()]).toEqual(['ok', 'denied', 5]);
  });

  it('lose no item to an add that forgets to add it', async () => {
    world.Inventory.extend('Hole', { add: async () => {} }).register('hole');
    const hole = await world.inventory.instance('hole');
    await hole.show(maren.player);
    expect([await maren.move(maren.has('radio'), hole), maren.has('radio').invID]).toEqual([
      'denied',
      maren.pockets.id,
    ]);
  });

  it('run the lifecycle hooks', async () => {
    const calls = [];
    class Noisy extends world.GridInv {
      onInstanced() {
        calls.push(['instanced', this.getID()]);
      }
      onItemsLoaded(items) {
        calls.push(['items', Object.keys(items).map(Number)]);
      }
      onLoaded() {
        calls.push(['loaded', this.getData('foo')]);
      }
      onDataChanged(key, oldValue, newValue) {
        super.onDataChanged(key, oldValue, newValue);
        calls.push([key, oldValue, newValue]);
      }
    }
    Noisy.register('noisy');
    const inventory = await Noisy.instance({ foo: 123 });
    const { id } = await inventory.add('water');
    await inventory.setData('foo', 'bar');
    await (await reloaded(inventory)).loadItems();
    expect(calls).toEqual([
      ['instanced', inventory.id],
      ['foo', 123, 'bar'],
      ['items', [id]],
      ['loaded', 'bar'],
      ['items', [id]],
    ]);
  });
});

describe('data', () => {
  it('is copied, readable at once, and deleted by undefined', async () => {
    const initial = { tags: ['a'], gone: 1 };
    const inventory = await world.Inventory.instance(initial);
    initial.tags.push('b');
    const saved = inventory.setData('gone', undefined);
    expect([inventory.getData('gone', 'fallback'), inventory.getData('constructor')]).toEqual(['fallback', undefined]);
    await saved;
    expect((await reloaded(inventory)).data).toEqual({ tags: ['a'] });
  });

  it.each([[() => {}], [new Date()], [Number.NaN], [{ deep: [1n] }]])(
    'refuses %o, which could not be stored',
    async (value) => {
      await expect(maren.pockets.setData('key', value)).rejects.toThrow(/data\.key.* must be JSON data/);
    },
  );

  it('follows per-key options for storage and replication', async () => {
    const changes = [];
    const Safe = world.Inventory.extend('Safe', {
      configure(config) {
        config.data.combination = { noReplication: true };
        config.data.warmth = { notPersistent: true };
        this.addDataProxy('warmth', (...values) => changes.push(values));
      },
    });
    Safe.register('safe');
    const safe = await Safe.instance({ combination: 'left-right', label: 'A' });
    await safe.show(maren.player);
    await safe.setData('warmth', 30);
    await safe.setData('combination', 'right-left');
    await Promise.all([safe.sync(), safe.syncData('combination')]);

    expect(maren.browser.client.model.inventory(safe.id).data).toEqual({ label: 'A', warmth: 30 });
    expect(JSON.stringify(maren.browser.received)).not.toMatch(/left-right|right-left/);
    expect([(await reloaded(safe)).data, changes]).toEqual([
      { combination: 'right-left', label: 'A' },
      [[undefined, 30]],
    ]);
  });
});

describe('items', () => {
  it('are counted by quantity, and found inside bags', async () => {
    const inventory = await world.GridInv.instance();
    const bag = await inventory.add('satchel');
    const loose = await inventory.add('apple', { quantity: 3 });
    const packed = await bag.getInv().add('apple', { quantity: 2 });
    expect([inventory.getItemCount('apple'), inventory.hasItem('apple'), inventory.hasItem('rum')]).toEqual([
      5,
      true,
      false,
    ]);
    expect(inventory.getItemsByUniqueID('apple').map(({ id }) => id)).toEqual([packed.id, loose.id]);
    expect([inventory.getItems()[packed.id] === packed, inventory.getItems(true)[packed.id]]).toEqual([
      true,
      undefined,
    ]);
    expect(Object.keys(inventory.items).map(Number)).toEqual([bag.id, loose.id]);
  });

  it('go past the rules with addItem, and leave their old inventory', async () => {
    const inventory = await world.GridInv.instance({ maxWeight: 0 });
    const radio = maren.has('radio');
    await expect(inventory.add(radio)).rejects.toMatchObject({ code: 'tooHeavy' });
    await inventory.addItem(radio);
    expect([radio.invID, maren.has('radio')]).toEqual([inventory.id, undefined]);
  });

  it('are deleted by remove, detached by preserveItem, and safe in another inventory', async () => {
    const [radio, crowbar, water] = ['radio', 'crowbar', 'water'].map(maren.has);
    await maren.pockets.remove(radio.id);
    await maren.pockets.removeItem(crowbar.id, true);
    await maren.overflow.remove(water.id);
    const stored = await Promise.all([radio, crowbar, water].map(({ id }) => town.store.readItem(id)));
    expect(stored.map((record) => record?.invID)).toEqual([undefined, 0, maren.pockets.id]);
  });

  it('are removed by the keys of getItems, and a wrong argument is an error', async () => {
    await expect(maren.pockets.remove('radio')).rejects.toThrow(/Expected an item's id/);
    for (const id in maren.pockets.getItems()) await maren.pockets.remove(id);
    expect(maren.pockets.contents).toEqual([]);
  });

  it('go with a deleted inventory, down to the insides of its bags', async () => {
    const van = await maren.open('Fishmonger’s van');
    const inside = find(van, 'duffel').getInv();
    const apple = await inside.add('apple');
    await van.delete();
    const reads = [
      town.store.readInventory(van.id),
      town.store.readInventory(inside.id),
      town.store.readItem(apple.id),
    ];
    expect(await Promise.all(reads)).toEqual([undefined, undefined, undefined]);
    expect([maren.sees(van), maren.browser.state.containers.some(({ id }) => id === van.id)]).toEqual([false, false]);
  });

  it('leave memory and screens, but not storage, on destroy', async () => {
    const van = await maren.open('Fishmonger’s van');
    const fuel = find(van, 'fuel');
    await van.destroy();
    expect([world.item.getByID(fuel.id), maren.sees(van)]).toEqual([undefined, false]);
    await town.settled();
    expect((await maren.open('Fishmonger’s van')).hasItem('fuel')).toBe(true);
  });
});

describe('replication', () => {
  const lastPatches = () => maren.browser.received.at(-1).patches.map(({ entity, id }) => [entity, id]);

  it('sync shows an inventory to named players, to look at only', async () => {
    const tobias = await town.join('player2');
    const inventory = await world.GridInv.instance();
    const apple = await inventory.add('apple');
    await inventory.sync(maren.player);
    expect([maren.sees(inventory), tobias.sees(inventory)]).toEqual([true, false]);
    expect(await maren.move(apple, maren.pockets)).toBe('itemGone');
    await inventory.sync(world.player.getAll());
    expect(tobias.sees(inventory)).toBe(true);
  });

  it('syncData and syncItemAdded send that part again', async () => {
    await maren.pockets.syncData('w');
    expect(lastPatches()).toEqual([['inventory', maren.pockets.id]]);
    await maren.pockets.syncItemAdded(maren.has('radio'));
    expect(lastPatches()).toEqual([['item', maren.has('radio').id]]);
  });

  it('show opens a panel through the three hooks, in place of an earlier one', async () => {
    const calls = [];
    world.hook.add('CreateInventoryPanel', 'test', (inventory, parent) => ({
      title: `${inventory.name} for ${parent.name}`,
    }));
    world.hook.add('InventoryOpened', 'test', ({ title }) => calls.push(`opened ${title}`));
    world.hook.add('InventoryClosed', 'test', (_, inventory) => calls.push(`closed ${inventory.name}`));
    const gift = await world.GridInv.instance({ name: 'Gift' });
    await gift.show(maren.player);
    const panel = await world.inventory.show(gift, maren.player);
    expect(maren.browser.state.panels).toEqual([{ invID: gift.id, title: 'Gift for player' }]);
    expect([maren.player.gui[`inv${gift.id}`].title, gift.getRecipients()]).toEqual([panel.title, [maren.player]]);

    await panel.remove();
    expect(maren.sees(gift)).toBe(false);
    expect(calls).toEqual(['opened Gift for player', 'closed Gift', 'opened Gift for player', 'closed Gift']);
  });
});
