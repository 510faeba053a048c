import { expect, it } from 'vitest';
import { openSqliteSnapshot } from '../../../mock-server/store/sqlite/sqlite-store.ts';
import { Bot, connectAll } from '../../support/bot.js';
import { populate } from '../../support/crowd.js';
import { IS_LONG_RUN, SCALE, SEED, seededPicker, serveFolder, verifyFolder } from '../../support/faults.ts';
import { tempFolder } from '../../support/folders.ts';

const PLAYERS = 16;
const KILLS = Math.max(3, SCALE);
const REPLIES_BEFORE_A_KILL = [150, 230, 310, 470, 640];
/** With tax, and what the store pays back. The ledger's own figures are not trusted. */
const BANDAGE = { uniqueID: 'bandage', bought: 22, sold: 10 };

/** Players who move, split, give, buy and sell, and remember every answer. */
class Market {
  answered = [];
  #unanswered = new Map();
  #lastID = 0;

  constructor(members, pick) {
    this.bots = members.map((member) => new Bot(member));
    this.pick = pick;
  }

  /** Plays until `stop`, which is called with actions still in flight. */
  async play(url, replies, stop) {
    const goal = this.answered.length + replies;
    let stopping;
    const keepActing = async (bot) => {
      while (bot.isConnected) {
        await this.#send(bot, { id: `a${++this.#lastID}`, ...this.#choose(bot) });
        if (this.answered.length >= goal) stopping ??= stop();
      }
    };
    await this.resume(url);
    await Promise.all(this.bots.map(keepActing));
    return stopping;
  }

  /** As a browser does: whatever went unanswered is sent again under its old id. */
  async resume(url) {
    await connectAll(this.bots, url);
    await Promise.all(this.bots.map((bot) => bot.act({ type: 'open', inventory: bot.member.shop })));
    await Promise.all([...this.#unanswered].map(([action, bot]) => this.#send(bot, action)));
  }

  async #send(bot, action) {
    this.#unanswered.set(action, bot);
    const reply = await bot.act(action);
    if (!reply || reply.refusal?.code === 'storeFailed') return;
    this.#unanswered.delete(action);
    this.answered.push({ player: bot.member.id, action, ok: reply.ok });
  }

  #choose({ member: { id, pockets, crate, shop }, items, offers }) {
    const { pick } = this;
    const seen = [...items.values()];
    const item = pick(seen)?.id ?? 0;
    const bandage = pick(seen.filter(({ uniqueID, invID }) => uniqueID === BANDAGE.uniqueID && invID === pockets));
    const offer = [...offers.values()].find(({ receiverID }) => receiverID === id);
    if (offer) return { type: 'accept', offer: offer.id };
    return pick([
      { type: 'move', item, to: crate },
      { type: 'move', item, to: pockets },
      { type: 'move', item, to: pick([pockets, crate]), x: pick([1, 3, 6, 8]), y: pick([1, 2, 4, 5]), quantity: 1 },
      { type: 'give', item, to: pick(this.bots).member.id },
      { type: 'buy', shop, uniqueID: BANDAGE.uniqueID, quantity: 1 },
      { type: 'sell', shop, item: bandage?.id ?? 0, quantity: 1 },
    ]);
  }
}

/** Units of each item type, all money, and how often each action is in the ledger. */
async function takeStock(data) {
  const store = openSqliteSnapshot(data);
  const [goods, entries] = [{ money: 0 }, new Map()];
  const count = (name, amount) => Object.assign(goods, { [name]: (goods[name] ?? 0) + amount });
  for await (const patches of store.scanRecords(1000)) {
    for (const { entity, after } of patches) {
      if (entity === 'character') count('money', after.money);
      if (entity === 'item') count(after.uniqueID, after.quantity);
      // Dropping rounds on a revolver loads it.
      if (entity === 'item' && after.uniqueID === 'revolver') count('pistol_rounds', after.data.ammo ?? 0);
    }
  }
  for (const { actionID } of await store.searchLedger({ limit: 1_000_000 }))
    entries.set(actionID, (entries.get(actionID) ?? 0) + 1);
  return { store, goods, entries };
}

async function openMarket() {
  const data = tempFolder();
  const market = new Market(await populate(data, { players: PLAYERS, sharingEvery: 1 }), seededPicker(SEED));
  const start = await takeStock(data);
  await start.store.close();

  async function expectNothingLostOrDoubled() {
    const last = await serveFolder(data);
    await market.resume(last.url);
    await last.stop();

    const { store, goods, entries } = await takeStock(data);
    const receipts = await Promise.all(
      market.answered.map(({ player, action }) => store.readReceipt(player, action.id)),
    );
    await store.close();
    expect(receipts.map((receipt) => receipt?.ok)).toEqual(market.answered.map(({ ok }) => ok));

    const timesLogged = ({ action }) => entries.get(action.id) ?? 0;
    const done = (type) => market.answered.filter(({ ok, action }) => ok && action.type === type);
    const trades = ['buy', 'sell', 'accept'].map(done);
    expect(market.answered.filter((one) => timesLogged(one) > Number(one.ok))).toEqual([]);
    expect(trades.map((list) => [...new Set(list.map(timesLogged))])).toEqual([[1], [1], [1]]);
    const [bought, sold] = trades.map(({ length }) => length);
    expect(goods).toEqual({
      ...start.goods,
      bandage: start.goods.bandage + bought - sold,
      money: start.goods.money - bought * BANDAGE.bought + sold * BANDAGE.sold,
    });
    expect(verifyFolder(data)).toBe('sound');
  }
  return { data, market, expectNothingLostOrDoubled };
}

it(`killed ${KILLS} times amid moves and trades, it has every answered action once`, async () => {
  const { data, market, expectNothingLostOrDoubled } = await openMarket();
  for (let kill = 0; kill < KILLS; kill++) {
    const server = await serveFolder(data);
    const delay = market.pick([0, 1, 2, 3, 5, 8]);
    const killSoon = () => new Promise((resolve) => setTimeout(resolve, delay)).then(() => server.stop('SIGKILL'));
    await market.play(server.url, market.pick(REPLIES_BEFORE_A_KILL), killSoon);
    if (IS_LONG_RUN) expect(verifyFolder(data)).toBe('sound');
  }
  await expectNothingLostOrDoubled();
});

it('connections that are cut mid-action, and then SIGTERM, lose and double nothing', async () => {
  const { data, market, expectNothingLostOrDoubled } = await openMarket();
  const server = await serveFolder(data);
  const cutAll = () => market.bots.map(({ socket }) => socket.terminate());
  for (let cut = 0; cut < Math.max(4, SCALE); cut++) await market.play(server.url, 100, cutAll);
  expect(await market.play(server.url, 100, () => server.stop('SIGTERM'))).toBe(0);
  expect(server.output()).not.toMatch(/fail|error/i);
  await expectNothingLostOrDoubled();
});
