import { beforeEach, describe, expect, it } from 'vitest';
import { openTown } from '../../support/town.ts';

let town;
let maren;
let src;
let events;

beforeEach(async () => {
  town = await openTown();
  ({ events } = town.world);
  maren = await town.join('player');
  src = maren.player.id;
  await maren.pockets.setData('maxWeight', 100);
});

/** Resolves to the inventory that the event is about. */
async function TriggerEvent(name, ...args) {
  const { inventory, warnings } = await events.TriggerEvent(name, ...args);
  expect(warnings).toBeUndefined();
  await town.settled();
  return town.model.inventory(inventory);
}

async function restart() {
  await town.close();
  town = await openTown({ store: town.store });
  ({ events } = town.world);
  maren = await town.join('player');
}

const shapeOf = (inventory) => [inventory.getHeight(), inventory.getMaxWeight(), inventory.getItemCount('apple')];
const apples = (quantity) => ({ 0: { name: 'apple', quantity } });

it('handlers hear a player open their inventory, leave it and drop out', async () => {
  const heard = [];
  events.AddEventHandler('inventory:exitedInventory', (id, playerDropped) => heard.push([id, playerDropped]));
  events.AddEventHandler('inventory:fetchOpenInventory', (nearestDropInv) => heard.push(nearestDropInv));
  const drop = await TriggerEvent('inventory:createSecondaryInventoryTemp', 'drop-1', 2, 50, 0, {});
  await TriggerEvent('inventory:fetchOpenInventory', 'drop-1', src);
  expect(maren.sees(drop)).toBe(true);
  await TriggerEvent('inventory:exitedInventory', src, false);
  expect(maren.sees(drop)).toBe(false);
  maren.browser.cut();
  await town.settled();
  expect(heard).toEqual(['drop-1', [src, false], [src, true]]);
});

it('a persistent inventory is made, set, opened after a restart, and cleared', async () => {
  expect(shapeOf(await TriggerEvent('inventory:createInventory', 'stash', 4, 50, false))).toEqual([4, 50, 0]);
  await TriggerEvent('inventory:setInventory', 'stash', 3, 40, 0, apples(2));
  await restart();
  const stash = await TriggerEvent('inventory:openSecondaryInventory', 'stash', src, false);
  expect([shapeOf(stash), maren.sees(stash)]).toEqual([[3, 40, 2], true]);
  await TriggerEvent('inventory:createInventory', 'stash', 3, 40, true);
  expect(stash.getItemCount()).toBe(0);
  expect(shapeOf(await TriggerEvent('inventory:openSecondaryInventory', 'new', src, true, 2, 9))).toEqual([2, 9, 0]);
});

it('a temporary inventory is made, set and opened, and is gone after a restart', async () => {
  const made = await TriggerEvent('inventory:createSecondaryInventoryTemp', 'bin', 2, 20, 0, apples(1));
  expect(shapeOf(made)).toEqual([2, 20, 1]);
  await TriggerEvent('inventory:setInventoryTemp', 'bin', 3, 30, 0, apples(3));
  const open = () => TriggerEvent('inventory:openSecondaryInventoryTemp', 'bin', src, true, 1, 10, 0, apples(2));
  expect([shapeOf(await open()), maren.sees(made)]).toEqual([[3, 30, 3], true]);
  await restart();
  expect(shapeOf(await open())).toEqual([1, 10, 2]);
});

it('openPlayerInventory shows one player another’s', async () => {
  const tobias = await town.join('player2');
  await TriggerEvent('inventory:openPlayerInventory', src, tobias.player.id);
  expect([maren.sees(tobias.pockets), tobias.sees(maren.pockets)]).toEqual([true, false]);
});

describe('shops', () => {
  const table = { weight: 0.0, max_weight: 0.0, rows: 10 };
  const pistol = { name: 'pistol', label: 'Pistol', quantity: 1, weight: 12 };
  const logOfLastTrade = async () => (await town.store.searchLedger({ newestFirst: true, limit: 1 }))[0].log;

  it('buying adds the tax, a serial number and a line in the log', async () => {
    await maren.character.giveMoney(2000 - maren.character.money);
    const items = { 0: { ...pistol, weapon: true, stackable: false, price: 1000 } };
    const buyData = { ...table, name: 'buy', log: 'buy-log', tax: true, items };
    const shop = await TriggerEvent('inventory:openBuyInventory', src, buyData);
    expect(await maren.act({ type: 'buy', shop: shop.id, uniqueID: 'pistol', quantity: 1 })).toBe('ok');
    const serials = maren.pockets.getItemsByType('pistol').flatMap((item) => item.getData('serial') ?? []);
    expect([maren.character.money, serials.length, await logOfLastTrade()]).toEqual([900, 1, 'buy-log']);
  });

  it('selling pays the price, or what priceMethod makes of the item’s data', async () => {
    const pelt = {
      name: 'animalpelt',
      label: 'Animal Pelt',
      quantity: 1,
      weight: 5,
      stackable: false,
      price: '50 + VAR',
      priceMethod: (itemData, quantity) => itemData.rarity * 50 * quantity,
      desc: 'Rare ones fetch more.',
    };
    const items = { 0: { ...pistol, stackable: false, price: 1000 }, 1: pelt };
    const shop = await TriggerEvent('inventory:openSellInventory', src, {
      ...table,
      name: 'sell',
      log: 'sell-log',
      items,
    });
    async function earnedFor(uniqueID, data) {
      const { money } = maren.character;
      const item = await maren.pockets.add(uniqueID, { data });
      await maren.act({ type: 'sell', shop: shop.id, item: item.id, quantity: 1 });
      return maren.character.money - money;
    }
    expect([await earnedFor('pistol'), await earnedFor('animalpelt', { rarity: 3 })]).toEqual([1000, 150]);
    expect(await logOfLastTrade()).toBe('sell-log');
  });

  describe('crafting', () => {
    const recipe = {
      aluminum: { label: 'Aluminum', quantity: 3 },
      steel: { label: 'Steel', quantity: 1 },
      plastic: { label: 'Plastic', quantity: 2 },
      rubber: { label: 'Rubber', quantity: 1 },
    };
    const openBench = () =>
      TriggerEvent('inventory:openCraftInventory', src, {
        ...table,
        name: 'craft',
        items: { 0: { ...pistol, recipe } },
      });

    it('defines the ingredients that nobody has registered, from their labels', async () => {
      const { item } = town.world;
      const steel = item.get('steel');
      expect(item.get('aluminum')).toBeUndefined();
      const bench = await openBench();
      expect([item.get('aluminum').name, item.get('steel') === steel]).toEqual(['Aluminum', true]);

      const craft = () => maren.act({ type: 'craft', shop: bench.id, uniqueID: 'pistol', quantity: 1 });
      expect(await craft()).toBe('missingIngredient');
      const pistols = maren.pockets.getItemCount('pistol');
      for (const [uniqueID, { quantity }] of Object.entries(recipe)) await maren.pockets.add(uniqueID, { quantity });
      expect([await craft(), maren.pockets.getItemCount('pistol') - pistols]).toEqual(['ok', 1]);
      expect(Object.keys(recipe).filter((uniqueID) => maren.pockets.hasItem(uniqueID))).toEqual([]);
    });

    it('leaves an ingredient’s weight and stacking to the first entry that names it', async () => {
      await openBench();
      const stock = (weight) => ({ 0: { name: 'rubber', quantity: 5, weight, stackable: true } });
      await TriggerEvent('inventory:setInventory', 'store', 2, 0, 0, stock(0.2));
      await TriggerEvent('inventory:setInventory', 'store', 2, 0, 0, stock(9));
      expect(town.world.item.get('rubber')).toMatchObject({ name: 'Rubber', weight: 0.2, isStackable: true });
    });
  });
});
