import { beforeEach, expect, it } from 'vitest';
import { openTown } from '../../support/town.ts';

const MAX_ITEMS = 10;

function CanAddItemIfNotAtCapacity(inventory, action) {
  if (action === 'add') return Object.keys(inventory.getItems()).length < MAX_ITEMS;
}

function AllowEverything() {
  return true;
}

let town;
let world;
let MyInventory;

beforeEach(async () => {
  town = await openTown();
  ({ world } = town);
  MyInventory = world.Inventory.extend('MyInventory');
});

async function fill(inventory) {
  for (let count = 0; count < MAX_ITEMS; count++) await inventory.add('radio');
  return inventory;
}

it('a rule on one instance binds that instance alone', async () => {
  const [limited, free] = [await world.Inventory.instance(), await world.Inventory.instance()];
  limited.addAccessRule(CanAddItemIfNotAtCapacity);
  expect(limited.canAccess('add', {})).toEqual([true]);
  await Promise.all([fill(limited), fill(free)]);
  expect([limited, free].map((each) => each.canAccess('add', {})[0])).toEqual([false, undefined]);
  expect(limited.canAccess('repl', {})[0]).toBeUndefined();
});

it('a rule goes last, or first with priority 1, and is removed by value', async () => {
  const inventory = await world.Inventory.instance();
  inventory.addAccessRule(CanAddItemIfNotAtCapacity);
  await fill(inventory);
  const mayAdd = () => inventory.canAccess('add', {})[0];

  inventory.addAccessRule(AllowEverything);
  expect(mayAdd()).toBe(false);
  inventory.removeAccessRule(AllowEverything);
  inventory.addAccessRule(AllowEverything, 1);
  inventory.removeAccessRule(() => true);
  expect(mayAdd()).toBe(true);
  inventory.removeAccessRule(AllowEverything);
  expect(mayAdd()).toBe(false);
});

it('the first add, which only makes the item and passes it up, adds one of a type', async () => {
  MyInventory.add = function (itemType) {
    return world.item.instance(itemType).then((item) => this.BaseClass.add(this, item));
  };
  MyInventory.register('mine');
  const inventory = await MyInventory.instance();
  const item = await inventory.add('radio');
  expect([item.uniqueID, item.invID]).toEqual(['radio', inventory.getID()]);
});

it('the finished class holds ten items, from code or from a player', async () => {
  MyInventory.configure = function () {
    this.addAccessRule(CanAddItemIfNotAtCapacity);
  };
  MyInventory.add = function (itemInstanceOrType) {
    if (world.item.isItem(itemInstanceOrType)) return this.BaseClass.add(this, itemInstanceOrType);
    const itemType = itemInstanceOrType;
    const itemTable = world.item.list[itemType];
    if (!itemTable) throw new Error(`${itemType} is not a valid item`);

    const [canAccess, reason] = this.canAccess('add', { item: itemTable });
    if (!canAccess) return Promise.resolve({ err: reason });
    return world.item.instance(itemType).then((item) => this.BaseClass.add(this, item));
  };
  MyInventory.register('mine');

  const inventory = await fill(await MyInventory.instance());
  expect(await inventory.add('radio')).toStrictEqual({ err: undefined });
  expect(() => inventory.add('unicorn')).toThrow('unicorn is not a valid item');

  const maren = await town.join('player');
  await inventory.show(maren.player);
  expect([await maren.move(maren.has('radio'), inventory), inventory.getItemCount()]).toEqual(['denied', MAX_ITEMS]);
  await inventory.remove(inventory.contents[0].getID());
  expect(await maren.move(maren.has('radio'), inventory)).toBe('ok');
});

it('add is asked with the item, and repl with each player', async () => {
  const [maren, tobias] = [await town.join('player'), await town.join('player2')];
  const inventory = await world.Inventory.instance();
  inventory.addAccessRule((_inventory, action, context) => {
    if (action === 'repl') return context.client === maren.player;
    if (action === 'add' && context.item.uniqueID === 'rum') return [false, 'No drink.'];
  });
  await expect(inventory.add('rum')).rejects.toThrow('No drink.');
  const apple = await inventory.add('apple');
  await town.settled();
  expect([maren, tobias].map(({ browser }) => browser.client.model.item(apple.id)?.uniqueID)).toEqual([
    'apple',
    undefined,
  ]);
});
