import { describe, expect, it } from 'vitest';
import { outcomeOf, serveTown } from '../../support/served-town.ts';

/** Maren, with three cheeses, at a shop whose prices come from the game. */
async function atFence(data = { rarity: 2 }) {
  const town = await serveTown();
  const maren = await town.as('player');
  const pockets = maren.character().getInv();
  const cheese = await pockets.add('cheese', { quantity: 3, data });
  const open = () => town.fire('openSellInventory', 1, { items: [{ name: 'cheese', priceMethod: 'game' }] });
  const shop = await open();
  return {
    town,
    maren,
    pockets,
    cheese,
    shop,
    open,
    quote: async (quote, id = shop) =>
      outcomeOf(await town.server.post('/api/game/quotes', { shop: id, quotes: [{ uniqueID: 'cheese', ...quote }] })),
    sell: (quantity, more = {}) => maren.act({ type: 'sell', shop, item: cheese.id, quantity, ...more }),
  };
}

describe('a price from the game', () => {
  it('is awaited, and then paid for as many as are sold, rounded down', async () => {
    const { maren, cheese, shop, quote, sell } = await atFence();
    const ask = () => maren.post('/api/quotes', { shop, item: cheese.id, quantity: 2 });
    expect([await sell(1), outcomeOf(await ask())]).toEqual(['priceAwaited', 'priceAwaited']);
    expect(await quote({ data: { rarity: 2 }, totals: [100, 190.9, 270] })).toBe('ok');
    expect((await ask()).body.total).toBe(190);
    expect([await sell(2), await sell(1), maren.character().money]).toEqual(['ok', 'ok', 1250 + 290]);
  });

  it('holds for a part that is split off, and not once the data has changed', async () => {
    const { maren, pockets, cheese, quote, sell } = await atFence();
    await quote({ data: { rarity: 2 }, totals: [100] });
    await maren.act({ type: 'move', item: cheese.id, to: pockets.id, x: 8, y: 5, quantity: 1 });
    const part = pockets.getItemsByType('cheese').find((item) => item !== cheese);
    await cheese.setData('rarity', 1);
    expect([await sell(1), await sell(1, { item: part.id })]).toEqual(['priceAwaited', 'ok']);
  });

  it('finds an item whose data has been through Lua', async () => {
    const { quote, sell } = await atFence({ tags: {}, owner: null, ratio: 1 / 3, marks: [1, null, 3] });
    await quote({ data: { tags: [], ratio: 0.33333333333333, marks: { 1: 1, 3: 3 } }, totals: [5] });
    expect(await sell(1)).toBe('ok');
  });

  it.each([
    [[10], 'beyondQuote'],
    [[10, false], 'badPrice'],
    [[10, null], 'badPrice'],
    [[10, -1], 'badPrice'],
    [false, 'badPrice'],
    [{}, 'badPrice'],
  ])('with the totals %j refuses two as %s', async (totals, code) => {
    const { maren, cheese, quote, sell } = await atFence({});
    expect([await quote({ data: [], totals }), await sell(2)]).toEqual(['ok', code]);
    expect([cheese.quantity, maren.character().money]).toEqual([3, 1250]);
  });

  it('is replaced by a later one, at which a sale that was shown the first is refused', async () => {
    const { quote, sell } = await atFence({});
    await quote({ totals: [10] });
    await quote({ totals: [7] });
    expect(await sell(1, { expect: { total: 10 } })).toBe('priceChanged');
  });

  it('ends with the shop, and is taken for no other kind', async () => {
    const { town, open, quote, sell } = await atFence({});
    await quote({ totals: [10] });
    const reopened = await open();
    expect([await quote({ totals: [10] }), await sell(1, { shop: reopened })]).toEqual(['shopClosed', 'priceAwaited']);
    const stored = await town.world.place.spawnShop('quay', {
      name: 'Stall',
      buys: [{ uniqueID: 'cheese', priceMethod: 'game' }],
    });
    expect(await quote({ totals: [10] }, stored.id)).toBe('badRequest');
  });
});
