import { describe, expect, it } from 'vitest';
import { quote } from '../../../mock-server/game/trade/shops.ts';
import { listingsOf } from '../../../src/client/shop-listings.ts';
import { describeTrade } from '../../../src/features/inventory/trade-text.ts';
import { maxQuantityOf } from '../../../src/features/trade/max-quantity.ts';
import { outcomeOf, serveTown } from '../../support/served-town.ts';
import { empty, openTown, snapshotOf } from '../../support/town.ts';

/** Maren at a shop with these terms. */
async function atShop(terms) {
  const town = await openTown();
  const maren = await town.join('player');
  await town.world.place.spawnShop('quay', { name: 'Stall', log: 'stall', ...terms });
  const { id: shop } = await maren.open('Stall');
  return {
    town,
    maren,
    shop,
    count: (uniqueID) => maren.pockets.getItemCount(uniqueID),
    buy: (uniqueID, quantity = 1, more = {}) => maren.act({ type: 'buy', shop, uniqueID, quantity, ...more }),
    sell: (item, more = {}) => maren.act({ type: 'sell', shop, item: item.id, ...more }),
    craft: (uniqueID, quantity = 1, more = {}) => maren.act({ type: 'craft', shop, uniqueID, quantity, ...more }),
    async expectRefused(attempt, code) {
      const before = [snapshotOf(town.model), town.model.tables.stock.all()];
      expect(await attempt()).toBe(code);
      expect([snapshotOf(town.model), town.model.tables.stock.all()]).toEqual(before);
    },
  };
}

async function fillPockets({ pockets, equipment }) {
  await empty(pockets);
  await empty(equipment);
  await pockets.add('pearls', { quantity: 40 });
}

describe('buying', () => {
  it('scenario 10: no odd quantity gives goods', async () => {
    const town = await serveTown();
    const maren = await town.as('player');
    await maren.character().giveMoney(-1250);
    const shop = await town.fire('openBuyInventory', 1, { items: [{ name: 'apple', price: 5 }] });
    const before = snapshotOf(town.game.model);
    for (const quantity of ['"9+17"', '1e21', 'NaN', '1e999', '""', 'null', '0', '-1', '0.5', '1']) {
      const reply = await maren.post(
        '/api/actions',
        `{"id":"q","type":"buy","shop":${shop},"uniqueID":"apple","quantity":${quantity}}`,
      );
      expect(outcomeOf(reply), quantity).toBe(quantity === '1' ? 'cannotAfford' : 'badRequest');
    }
    expect(snapshotOf(town.game.model)).toEqual(before);
  });

  it('scenario 11: each line trades one way', async () => {
    const { maren, buy, sell, expectRefused } = await atShop({
      buys: [{ uniqueID: 'pelt', price: 9 }],
      sells: [{ uniqueID: 'radio', price: 9 }],
    });
    await expectRefused(() => buy('pelt'), 'notListed');
    await expectRefused(() => sell(maren.has('radio')), 'notWanted');
  });

  it('adds the tax as it is now, and refuses a total that was not the one shown', async () => {
    const { town, maren, shop, buy, expectRefused } = await atShop({
      tax: true,
      sells: [{ uniqueID: 'apple', price: 15 }],
    });
    const shown = () =>
      maren.browser.client.preview({ type: 'buy', shop, uniqueID: 'apple', quantity: 2 }).effect.total;
    expect(shown()).toBe(34);
    town.world.config.taxRate = 1;
    await town.settled();
    await expectRefused(() => buy('apple', 2, { expect: { total: 34 } }), 'priceChanged');
    expect([shown(), await buy('apple', 2, { expect: { total: 60 } }), maren.character.money]).toEqual([
      60,
      'ok',
      1190,
    ]);
  });

  it('charges nothing without room, and puts no bag in a bag', async () => {
    const sells = ['satchel', 'compass', 'anchor'].map((uniqueID) => ({ uniqueID, price: 1, stock: 9 }));
    const { maren, buy, expectRefused } = await atShop({ sells });
    await expectRefused(() => buy('anchor'), 'tooHeavy');
    await fillPockets(maren);
    await expectRefused(() => buy('compass'), 'noRoom');
    await maren.equipment.add('rucksack');
    await expectRefused(() => buy('satchel'), 'noRoom');
    expect(await buy('compass')).toBe('ok');
  });

  it('puts the goods where they were dropped, and only on the buyer', async () => {
    const { maren, buy, shop, expectRefused } = await atShop({ sells: [{ uniqueID: 'cheese', price: 1 }] });
    const crate = await maren.open('Salvage crate');
    await expectRefused(() => buy('cheese', 1, { to: crate.id }), 'notYourPockets');
    await expectRefused(() => buy('cheese', 1, { x: 1, y: 1 }), 'blocked');
    await expectRefused(() => maren.move(maren.has('radio'), { id: shop }), 'notStorage');
    await buy('cheese', 7, { x: 8, y: 5 });
    expect(maren.pockets.getItemsByType('cheese')).toMatchObject([
      { quantity: 5, position: { x: 8, y: 5 } },
      { quantity: 2 },
    ]);
  });

  it('sells the last one once, and a sale back refills the stock', async () => {
    const { town, maren, shop, buy, sell } = await atShop({
      buyBack: 0.5,
      sells: [{ uniqueID: 'radio', price: 10, stock: 1 }],
    });
    const tobias = await town.join('player2');
    await tobias.open('Stall');
    const theirs = () => tobias.act({ type: 'buy', shop, uniqueID: 'radio', quantity: 1 });
    expect(await Promise.all([buy('radio'), theirs()])).toEqual(['ok', 'outOfStock']);
    expect(tobias.browser.client.preview({ type: 'buy', shop, uniqueID: 'radio', quantity: 1 }).ok).toBe(false);
    for (const radio of maren.pockets.getItemsByType('radio')) await sell(radio);
    expect([await theirs(), await theirs()]).toEqual(['ok', 'outOfStock']);
  });

  it('keeps a line, or a whole shop, for some factions', async () => {
    const { town, maren, buy, expectRefused } = await atShop({
      sells: [{ uniqueID: 'apple', price: 1, factions: ['salvors'] }],
    });
    const club = await town.world.place.spawnShop('quay', { name: 'Club', factions: ['salvors'] });
    await expectRefused(() => buy('apple'), 'membersOnly');
    await expectRefused(() => maren.act({ type: 'open', inventory: club.id }), 'membersOnly');
    await town.world.faction.transfer(maren.player, 'salvors');
    expect([await buy('apple'), await maren.act({ type: 'open', inventory: club.id })]).toEqual(['ok', 'ok']);
  });

  it('keeps a line, or a whole shop, for some classes', async () => {
    const { town, maren, buy, expectRefused } = await atShop({
      sells: [{ uniqueID: 'apple', price: 1, classes: ['doctor'] }],
    });
    const club = await town.world.place.spawnShop('quay', { name: 'Club', classes: ['doctor'] });
    await expectRefused(() => buy('apple'), 'membersOnly');
    await expectRefused(() => maren.act({ type: 'open', inventory: club.id }), 'membersOnly');
    await town.world.command.run(undefined, 'setclass', ['Maren', 'doctor']);
    expect([await buy('apple'), await maren.act({ type: 'open', inventory: club.id })]).toEqual(['ok', 'ok']);
  });

  it('lets nobody trade a closed line or open a closed shop', async () => {
    const { town, maren, shop, buy, sell, expectRefused } = await atShop({
      buyBack: 1,
      sells: [{ uniqueID: 'radio', price: 1, closed: true }],
      recipes: [{ uniqueID: 'apple', ingredients: [{ uniqueID: 'radio', quantity: 1 }], closed: true }],
    });
    const club = await town.world.place.spawnShop('quay', { name: 'Club', closed: true });
    await expectRefused(() => buy('radio'), 'closed');
    await expectRefused(() => sell(maren.pockets.getItemsByType('radio')[0]), 'closed');
    await expectRefused(() => maren.act({ type: 'craft', shop, uniqueID: 'apple', quantity: 1 }), 'closed');
    await expectRefused(() => maren.act({ type: 'open', inventory: club.id }), 'closed');
  });

  it('needs the shop open', async () => {
    const { maren, buy, expectRefused } = await atShop({ sells: [{ uniqueID: 'apple', price: 1 }] });
    await maren.act({ type: 'travel', place: 'bell' });
    await expectRefused(() => buy('apple'), 'noAccess');
  });

  it('gives no serial number twice, over a restart', async () => {
    const town = await serveTown();
    for (let round = 0; round < 2; round++) {
      const maren = await town.as('player');
      const shop = await town.fire('openBuyInventory', 1, { items: [{ name: 'pearls', price: 0, weapon: true }] });
      await maren.act({ type: 'buy', shop, uniqueID: 'pearls', quantity: 3 });
      await town.restart();
    }
    expect(new Set((await (await town.as('player')).items()).flatMap(({ data }) => data.serial ?? [])).size).toBe(6);
  });
});

describe('selling', () => {
  it('scenario 12: the button, the payout and the log agree', async () => {
    const { town, maren, shop, sell } = await atShop({ buyBack: 0.75, sells: [{ uniqueID: 'vase', price: 20 }] });
    town.world.item.register('vase', { price: 100, maxQuantity: 5 });
    const vases = await maren.pockets.add('vase', { quantity: 3 });
    await town.settled();
    const intent = { type: 'sell', shop, item: vases.id, quantity: 1 };
    expect(describeTrade(intent, maren.browser.client.preview(intent).effect)).toBe('Sell 1 for 15');
    await sell(vases, { quantity: 1 });
    const [{ trade }] = await town.store.searchLedger({ keys: [['log', 'stall']], limit: 9 });
    expect([maren.character.money, trade.total, vases.quantity]).toEqual([1265, 15, 2]);
  });

  it('pays the price that was quoted, even by a random function', async () => {
    const { town, maren } = await atShop({});
    let calls = 0;
    const priceMethod = (itemData, quantity) => itemData.rarity * quantity * ++calls;
    const { inventory: shop } = await town.world.events.openSellInventory(1, {
      items: [{ name: 'cheese', priceMethod }],
    });
    const cheese = await maren.pockets.add('cheese', { quantity: 2, data: { rarity: 5.25 } });
    const intent = { type: 'sell', shop, item: cheese.id, quantity: 2 };
    expect(maren.browser.client.preview(intent).refusal.code).toBe('pricePending');
    expect([
      await quote(town.game.kernel, maren.player, shop, cheese.id),
      await quote(town.game.kernel, maren.player, shop, cheese.id),
    ]).toEqual([{ total: 10 }, { total: 10 }]);
    expect(maren.browser.client.preview(intent).effect.total).toBe(10);
    await maren.act(intent);
    expect(maren.character.money).toBe(1260);
  });

  it.each([() => -1, () => Number.NaN, () => 1 / 0, () => '5', () => null.x, 'rarity * 50', '0 - quantity', '1 / 0'])(
    'refuses when the price is %s',
    async (priceMethod) => {
      const { town, maren, expectRefused } = await atShop({});
      const { inventory: shop } = await town.world.events.openSellInventory(1, {
        items: [{ name: 'radio', priceMethod }],
      });
      const intent = { type: 'sell', shop, item: maren.has('radio').id };
      await expectRefused(() => maren.act(intent), 'badPrice');
      await expect(quote(town.game.kernel, maren.player, shop, intent.item)).rejects.toMatchObject({
        code: 'badPrice',
      });
      expect(maren.browser.client.preview(intent).refusal.code).toBe('badPrice');
    },
  );

  it('takes only what is paid for', async () => {
    const buys = ['revolver', 'rucksack', 'permit', 'rope'].map((uniqueID) => ({ uniqueID, price: 1 }));
    const { maren, sell, count, expectRefused } = await atShop({ buys });
    const [rope] = (await maren.open('Salvage crate')).getItemsByType('rope');
    await expectRefused(() => sell(rope), 'notCarried');
    await expectRefused(() => sell(maren.has('rucksack')), 'notEmpty');
    await expectRefused(() => sell(maren.has('permit')), 'noGive');
    await expectRefused(() => sell(maren.has('revolver'), { quantity: 2 }), 'badQuantity');
    expect([await sell(maren.has('revolver')), count('pistol_rounds')]).toEqual(['ok', 26]);
  });
});

describe('crafting', () => {
  const bench = (more = {}) =>
    atShop({ recipes: [{ uniqueID: 'compass', ingredients: [{ uniqueID: 'steel', quantity: 2 }], ...more }] });

  it('needs one of a tool for any number of rounds, and keeps it', async () => {
    const ingredients = [
      { uniqueID: 'steel', quantity: 1 },
      { uniqueID: 'axe', quantity: 1, isTool: true },
    ];
    const { maren, craft, count, expectRefused } = await bench({ ingredients });
    await maren.pockets.add('steel', { quantity: 2 });
    await expectRefused(() => craft('compass', 2), 'missingIngredient');
    await maren.pockets.add('axe');
    expect([await craft('compass', 2), count('compass'), count('axe')]).toEqual(['ok', 2, 1]);
  });

  it('makes as many as the ingredients in pockets and bags allow, in one action', async () => {
    const { town, maren, shop, craft, count, expectRefused } = await bench();
    await maren.pockets.add('steel', { quantity: 2 });
    await maren.has('rucksack').getInv().add('steel', { quantity: 3 });
    const { client } = maren.browser;
    expect(maxQuantityOf(client, listingsOf(client.model, client.model.tables.shop.get(shop))[0])).toBe(2);
    await expectRefused(() => craft('compass', 3), 'missingIngredient');
    await craft('compass', 2);
    const steel = maren.pockets.everything.filter(({ uniqueID }) => uniqueID === 'steel');
    expect([steel.map(({ quantity }) => quantity), count('compass')]).toEqual([[1], 2]);
    expect(await town.store.searchLedger({ keys: [['type', 'craft']], limit: 9 })).toHaveLength(1);
  });

  it('keeps the ingredients if the product has no room', async () => {
    const recipes = [{ uniqueID: 'satchel', ingredients: [{ uniqueID: 'pearls', quantity: 1 }] }];
    const { maren, craft, expectRefused } = await atShop({ recipes });
    await fillPockets(maren);
    await maren.equipment.add('rucksack');
    await expectRefused(() => craft('satchel'), 'noRoom');
  });

  it('scenario 13: each round uses one whole recipe, whenever its materials came', async () => {
    const { town, maren, craft, count } = await bench({ duration: 1000 });
    const steel = await maren.pockets.add('steel', { quantity: 4 });
    await craft('compass', 2);
    await steel.consume(2);
    await town.clock.advance(900);
    expect([count('steel'), count('compass'), await craft('compass')]).toEqual([2, 0, 'alreadyCrafting']);
    await town.clock.advance(600);
    await maren.pockets.add('steel', { quantity: 3 });
    await town.clock.advance(5000);
    expect([count('steel'), count('compass'), maren.browser.state.job]).toEqual([1, 2, undefined]);
  });

  it('scenario 14: an ingredient is found wherever it was moved, and its old cell is left alone', async () => {
    const { town, maren, craft, count } = await bench({ duration: 1000 });
    const steel = await maren.pockets.add('steel', { quantity: 2, x: 7, y: 5 });
    await craft('compass');
    await maren.move(steel, maren.pockets, { x: 7, y: 1 });
    await maren.move(maren.has('revolver'), maren.pockets, { x: 7, y: 5 });
    await town.clock.advance(1000);
    expect(['steel', 'compass', 'revolver'].map(count)).toEqual([0, 1, 1]);
  });

  it.each([
    ['the steel is put away', async ({ maren }) => maren.move(maren.has('steel'), await maren.open('Salvage crate'))],
    ['it is cancelled', ({ maren, shop }) => maren.act({ type: 'cancelCraft', shop })],
    ['the bench is closed', ({ maren, shop }) => maren.act({ type: 'close', inventory: shop })],
    ['the crafter leaves', ({ maren }) => maren.act({ type: 'travel', place: 'bell' })],
    ['the crafter dies', ({ maren }) => maren.character.setHealth(0)],
  ])('stops, with nothing used, when %s', async (_when, interrupt) => {
    const scene = await bench({ duration: 1000 });
    const steel = await scene.maren.pockets.add('steel', { quantity: 2 });
    expect(await scene.craft('compass')).toBe('ok');
    await interrupt(scene);
    await scene.town.clock.advance(2000);
    expect([steel.exists, steel.quantity, scene.count('compass'), scene.maren.browser.state.job]).toEqual([
      true,
      2,
      0,
      undefined,
    ]);
  });
});
