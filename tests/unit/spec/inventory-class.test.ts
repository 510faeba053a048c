import { beforeEach, describe, expect, it } from 'vitest';
import { serveTown } from '../../support/served-town.ts';
import { openTown } from '../../support/town.ts';

describe('the class', () => {
  let town;
  let world;
  let printed;
  const print = (...values) => void printed.push(values.join(' '));

  beforeEach(async () => {
    town = await openTown();
    ({ world } = town);
    printed = [];
  });

  it('onDataChanged gets the old and the new value', async () => {
    const Inventory = world.Inventory.extend('Inventory');
    Inventory.onDataChanged = function (key, oldValue, newValue) {
      this.BaseClass.onDataChanged(this, key, oldValue, newValue);
      if (key === 'foo') print(`Foo changed from ${oldValue} to ${newValue}`);
    };
    Inventory.register('test');
    await Inventory.instance({ foo: 123 }).then((inventory) => inventory.setData('foo', 'bar'));
    expect(printed).toEqual(['Foo changed from 123 to bar']);
  });

  it('onInstanced and onLoaded run on the instance', async () => {
    const Inventory = world.Inventory.extend('Noisy');
    Inventory.onInstanced = function () {
      print('made', this.getID());
    };
    Inventory.onLoaded = function () {
      print('back', this.getID());
    };
    Inventory.register('noisy');
    const inventory = await Inventory.instance();
    await inventory.destroy();
    const again = await world.inventory.loadByID(inventory.id);
    expect(printed).toEqual([`made ${inventory.id}`, `back ${inventory.id}`]);
    expect([again.equals(inventory), `${again}`]).toEqual([true, `Noisy[${inventory.id}]`]);
  });

  it('add takes the item that the six-argument item.instance hands to its callback', async () => {
    world.item.register('someitem', {});
    const inventory = await world.Inventory.instance();
    const added = await new Promise((resolve) => {
      world.item.instance(0, 'someitem', undefined, undefined, undefined, (item) => resolve(inventory.add(item)));
    });
    expect(await town.store.readItem(added.id)).toMatchObject({ uniqueID: 'someitem', invID: inventory.id });
  });

  it('item.instance puts the item in the inventory and the cell that it names, or makes nothing', async () => {
    const grid = await world.GridInv.instance();
    await grid.destroy();
    const item = await world.item.instance(grid.id, 'apple', { name: 'Mine' }, 3, 2, print);
    expect([item.invID, item.name, item.position]).toMatchObject([grid.id, 'Mine', { x: 3, y: 2 }]);
    expect((await world.item.instance(null, 'apple', null, null, null)).invID).toBe(0);

    const itemCount = town.model.tables.item.all().length;
    await expect(world.item.instance(grid.id, 'radio', null, 9, 9, print)).rejects.toMatchObject({
      code: 'outOfBounds',
    });
    await expect(world.item.instance(99_999, 'radio', null, 1, 1, print)).rejects.toMatchObject({
      code: 'unavailable',
    });
    world.command.add('undone', { onRun: () => world.item.instance(0, 'radio', null, null, null, print) && 'No.' });
    await expect(world.command.run(undefined, 'undone')).rejects.toThrow('No.');
    expect([town.model.tables.item.all().length, printed]).toEqual([itemCount, [`${item}`]]);
  });

  it('addDataProxy works on an object from new', () => {
    const inventory = world.Inventory.new();
    inventory.addDataProxy('foo', (oldValue, newValue) => print(`from ${oldValue} to ${newValue}`));
    inventory.setData('foo', 'bar');
    expect(printed).toEqual(['from undefined to bar']);
  });

  it('canAccess gives a rule’s answer and reason', async () => {
    world.item.register('light', { weight: 2 });
    world.item.register('heavy', { weight: 7 });
    const [item1, item2] = [await world.item.instance('light'), await world.item.instance('heavy')];
    const inventory = await world.Inventory.instance();
    function CanNotAddHeavyItems(_inventory, action, context) {
      if (action !== 'add') return;
      if ((context.item.weight ?? 1) > 5) return [false, 'tooHeavy'];
      return true;
    }
    inventory.addAccessRule(CanNotAddHeavyItems);
    expect(inventory.canAccess('add', { item: item1 })).toEqual([true]);
    expect(inventory.canAccess('add', { item: item2 })).toEqual([false, 'tooHeavy']);
  });

  it('configure can shut everyone out', async () => {
    const UselessInventory = world.Inventory.extend('UselessInventory');
    UselessInventory.configure = function () {
      this.addAccessRule(() => false);
    };
    UselessInventory.register('useless');
    const { player } = await town.join('player');
    const inventory = await UselessInventory.instance();
    await expect(inventory.add('apple')).rejects.toMatchObject({ code: 'denied' });
    await expect(inventory.show(player)).rejects.toMatchObject({ code: 'noAccess' });
  });

  it('extend gives a class that can be found, made with new, and registered afterwards', async () => {
    const NewInventory = world.Inventory.extend('NewInventory');
    expect(world.findMetaTable('NewInventory')).toBe(NewInventory);
    const early = NewInventory.new();
    expect([early instanceof NewInventory, `${early}`, early.data, early.items]).toEqual([
      true,
      'NewInventory[-1]',
      {},
      {},
    ]);

    NewInventory.configure = function () {
      this.addAccessRule(() => false);
    };
    NewInventory.register('cool');
    expect((await world.inventory.instance('cool')).getType()).toBe('cool');
    expect(NewInventory.extend('Child').extend('Grandchild').new().canAccess('add')).toEqual([false]);
    expect(world.GridInv.extend('Shelf').new().getSize()).toEqual({ width: 6, height: 4 });
  });

  it('setData is read back by getData on both sides', async () => {
    const { pockets, browser } = await town.join('player');
    expect(pockets.getData('foo', 'foo not set')).toBe('foo not set');
    pockets.setData('foo', 'bar');
    pockets.setData('baz', 123);
    await town.settled();
    for (const inventory of [pockets, browser.client.model.inventory(pockets.id)]) {
      expect([inventory.getData('foo', 'foo not set'), inventory.getData('baz')]).toEqual(['bar', 123]);
    }
  });

  it('instance takes initial data, getItemCount counts, and removeItem deletes', async () => {
    const inventory = await world.findMetaTable('GridInv').instance({ w: 2, h: 3 });
    expect([inventory.getData('w', 'unknown width'), inventory.getData('h', 'unknown height')]).toEqual([2, 3]);
    const item = await inventory.add('water');
    expect(inventory.getItemCount('water')).toBe(1);
    await inventory.removeItem(item.getID());
    expect([inventory.getItemCount('water'), await town.store.readItem(item.id)]).toEqual([0, undefined]);
  });

  it('getRecipients are those whose browsers hold the inventory', async () => {
    const [maren, tobias] = [await town.join('player'), await town.join('player2')];
    const id = maren.pockets.getID();
    expect(maren.pockets.getRecipients().map((player) => player.id)).toEqual([maren.player.id]);
    expect([maren, tobias].map(({ browser }) => browser.client.model.inventory(id)?.id)).toEqual([id, undefined]);
  });
});

it('sync lets the players whom it names read the inventory, until a rule denies it', async () => {
  const town = await serveTown();
  const [maren, tobias] = [await town.as('player'), await town.as('player2')];
  const inventory = await town.world.GridInv.instance();
  const apple = await inventory.add('apple');
  const statuses = () =>
    Promise.all([maren, tobias].map(async (each) => (await each.get(`/api/inventories/${inventory.id}`)).status));

  await inventory.sync([maren.player()]);
  expect(await statuses()).toEqual([200, 403]);
  expect(await maren.items(inventory.id)).toMatchObject([{ id: apple.id }]);
  expect(await maren.act({ type: 'move', item: apple.id, to: maren.me.character.inventory })).toBe('itemGone');

  await inventory.sync(town.world.player.getAll());
  expect(await statuses()).toEqual([200, 200]);
  inventory.addAccessRule((_inventory, _action, { client }) => (client === maren.player() ? false : undefined));
  expect(await statuses()).toEqual([403, 200]);
});
