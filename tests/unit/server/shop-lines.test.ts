import { describe, expect, it } from 'vitest';
import { totalsOf } from '../../../mock-server/store/economy-totals.ts';
import { openConsole } from '../../support/console.ts';
import { empty, snapshotOf } from '../../support/town.ts';

const COMMON = { uniqueID: 'cheese', price: 10, stock: 3, data: { rarity: 1 } };
const RARE = { uniqueID: 'cheese', price: 50, stock: 2, data: { rarity: 3 } };

/** Maren at a stored shop with these terms, or with `event` at one that it opens. */
async function atShop(terms, event = undefined) {
  const { town, admin, model } = await openConsole();
  town.world.item.register('scrip', { name: 'Scrip', maxQuantity: 100, weight: 0 });
  const maren = await town.as('player');
  const opened = event && (await town.server.post(`/api/events/inventory:${event}`, { args: [1, terms] })).body;
  const shop = opened?.inventory ?? (await town.world.place.spawnShop('quay', { name: 'Stall', ...terms })).id;
  if (!event) await maren.act({ type: 'open', inventory: shop });
  const pockets = maren.character().getInv();
  const listed = async () => (await maren.read(`/inventories/${shop}`)).shop;
  return {
    town,
    admin,
    maren,
    shop,
    pockets,
    listed,
    warnings: opened?.warnings,
    lines: async () => (await listed()).sells.map(({ line }) => line),
    stocks: async () => (await listed()).sells.map(({ stock }) => stock),
    held: (uniqueID) => pockets.everything.filter((item) => item.uniqueID === uniqueID),
    edit: async (fields) => expect((await admin.edit('shops', shop, fields)).status).toBe(200),
    buy: (more = {}) => maren.act({ type: 'buy', shop, uniqueID: 'cheese', quantity: 1, ...more }),
    sell: (item, more = {}) => maren.act({ type: 'sell', shop, item: item.id, ...more }),
    async expectRefused(attempt, code) {
      const before = [snapshotOf(model), model.tables.stock.all()];
      expect(await attempt()).toBe(code);
      expect([snapshotOf(model), model.tables.stock.all()]).toEqual(before);
    },
  };
}

describe('one type on several lines', () => {
  it('sells the line that is named, or else the first, each from its own stock', async () => {
    const { maren, lines, stocks, held, buy } = await atShop({ sells: [COMMON, RARE] });
    const [, line] = await lines();
    expect([await buy(), await buy({ line, quantity: 2 }), await buy({ line })]).toEqual(['ok', 'ok', 'outOfStock']);
    expect(held('cheese').map(({ data, quantity }) => [data.rarity, quantity])).toEqual([
      [1, 1],
      [3, 2],
    ]);
    expect([maren.character().money, await stocks()]).toEqual([1250 - 110, [2, 0]]);
  });

  it('keeps a line’s name and stock when it is moved, and its stock when its data is changed', async () => {
    const { lines, stocks, edit, buy, expectRefused } = await atShop({ sells: [COMMON, RARE] });
    const [common, rare] = await lines();
    await buy({ line: rare });
    await edit({ sells: [RARE, COMMON] });
    expect([await lines(), await stocks()]).toEqual([
      [rare, common],
      [1, 3],
    ]);
    await edit({ sells: [COMMON, { ...RARE, data: { rarity: 2 } }] });
    expect(await stocks()).toEqual([3, 1]);
    await expectRefused(() => buy({ line: rare }), 'notListed');
    await buy({ quantity: 3 });
    await edit({ sells: [{ ...RARE, data: { rarity: 2 } }] });
    expect(await stocks()).toEqual([1]);
  });

  it('buys back at the price of the line that an item is like, into that line’s stock', async () => {
    const { maren, pockets, lines, stocks, held, buy, sell, listed } = await atShop({
      buyBack: 0.5,
      sells: [RARE, COMMON],
    });
    for (const line of await lines()) await buy({ line });
    await sell(held('cheese')[1]);
    expect([maren.character().money, await stocks()]).toEqual([1250 - 60 + 5, [1, 3]]);
    expect(await sell(await pockets.add('cheese'))).toBe('notWanted');
    expect((await listed()).buys).toEqual([
      { uniqueID: 'cheese', price: 25, data: { rarity: 3 } },
      { uniqueID: 'cheese', price: 5, data: { rarity: 1 } },
    ]);
  });

  it('pays by the line that fits an item most closely', async () => {
    const buys = [
      { uniqueID: 'cheese', price: 1 },
      { uniqueID: 'cheese', price: 20, data: { rarity: 3 } },
    ];
    const { maren, pockets, sell } = await atShop({ buys });
    await sell(await pockets.add('cheese', { data: { rarity: 3, age: 9 } }));
    await sell(await pockets.add('cheese', { data: { rarity: 2 } }));
    expect(maren.character().money).toBe(1250 + 21);
  });

  it('refuses two lines that nothing tells apart', async () => {
    await expect(atShop({ sells: [RARE, { ...RARE, price: 1 }] })).rejects.toThrow(/listed twice with the same data/);
  });
});

describe('an item as the currency', () => {
  const FOR_SCRIP = { uniqueID: 'cheese', price: 60, currency: 'scrip' };

  it('is taken from pockets and bags, or not at all, and is no money in the ledger', async () => {
    const { town, admin, maren, pockets, held, buy, expectRefused } = await atShop({ sells: [FOR_SCRIP] });
    await pockets.add('scrip', { quantity: 40 });
    await held('rucksack')[0].getInv().add('scrip', { quantity: 30 });
    const { next } = (await town.server.get('/api/game/feed')).body;
    await expectRefused(() => buy({ quantity: 2 }), 'cannotAfford');
    await expectRefused(() => buy({ x: 1, y: 1 }), 'blocked');
    await expectRefused(() => buy({ expect: { total: 60 } }), 'priceChanged');
    expect(await buy({ expect: { total: 60, currency: 'scrip' } })).toBe('ok');
    expect([held('scrip').map(({ quantity }) => quantity), maren.character().money]).toEqual([[10], 1250]);

    const { events } = (await town.server.get(`/api/game/feed?after=${next}`)).body;
    expect(events.find(({ type }) => type === 'traded')).toMatchObject({ total: 60, currency: 'scrip' });
    const [entry] = await town.ledger('buy');
    expect(entry.trade).toMatchObject({ total: 60, currency: 'scrip' });
    expect(totalsOf(entry)).toEqual({ moneyIn: 0, moneyOut: 0, itemsIn: 1, itemsOut: 60 });
    expect(JSON.stringify(await admin.read(`/admin/ledger/${entry.seq}`))).toContain('×1 for 60 Scrip at Stall');
  });

  it('needs room to be paid out, which the goods that are sold may leave', async () => {
    const { maren, pockets, held, sell, expectRefused } = await atShop({
      buys: [
        { uniqueID: 'pearls', price: 101, currency: 'scrip' },
        { uniqueID: 'pearls', price: 100, currency: 'scrip', data: { isSmall: true } },
        { uniqueID: 'pearls', price: 2_000_000, currency: 'scrip', data: { isHuge: true } },
      ],
    });
    await empty(pockets);
    await empty(pockets.world.inventory(pockets.record.equipment));
    const huge = await pockets.add('pearls', { data: { isHuge: true } });
    const small = await pockets.add('pearls', { data: { isSmall: true } });
    const plain = await pockets.add('pearls', { quantity: 38 });
    await expectRefused(() => sell(plain), 'noRoom');
    await expectRefused(() => sell(huge), 'noRoom');
    expect([await sell(small), held('scrip')[0].quantity, maren.character().money]).toEqual(['ok', 100, 1250]);
  });

  it('is what a ware is bought back in', async () => {
    const { pockets, held, sell } = await atShop({ buyBack: 0.5, sells: [FOR_SCRIP] });
    await sell(await pockets.add('cheese'));
    expect(held('scrip')).toMatchObject([{ quantity: 30 }]);
  });

  it('is given back by a revert', async () => {
    const { town, admin, pockets, held, buy } = await atShop({ sells: [FOR_SCRIP] });
    await pockets.add('scrip', { quantity: 60 });
    await buy();
    await admin.revert((await town.ledger('buy'))[0].seq);
    expect([held('scrip')[0].quantity, held('cheese')]).toEqual([60, []]);
  });
});

describe('an event’s table', () => {
  it('lists one type twice, in money and in an item that it adds to the catalogue', async () => {
    const items = [
      { name: 'cheese', price: 5, currency: 'money' },
      { name: 'cheese', price: 500, metadata: { isStolen: true } },
    ];
    const { pockets, warnings, lines, held, buy } = await atShop(
      { currency: 'black_money', items },
      'openBuyInventory',
    );
    expect(warnings).toEqual([expect.stringContaining('"black_money"')]);
    await pockets.add('black_money', { quantity: 20_000 });
    for (const line of await lines()) expect(await buy({ line })).toBe('ok');
    expect([held('black_money')[0].quantity, held('cheese').length]).toEqual([19_500, 2]);
  });

  it.each([
    [[{ metadata: { rarity: 3 } }], 'ok', 1],
    [[{ match: { rarity: 3 } }], 'notWanted', 0],
    [[{ metadata: { rarity: 3 } }, { metadata: { rarity: 2 } }], 'notWanted', 0],
    [[{ metadata: { rarity: 3 } }, { metadata: { rarity: 1 } }], 'ok', 0],
  ])('that buys %j answers a common one with %s', async (lines, outcome, warningCount) => {
    const items = lines.map((line) => ({ name: 'cheese', price: 5, ...line }));
    const { pockets, warnings = [], sell } = await atShop({ items }, 'openSellInventory');
    const cheese = await pockets.add('cheese', { data: { rarity: 1 } });
    expect([await sell(cheese), warnings.length]).toEqual([outcome, warningCount]);
  });
});
