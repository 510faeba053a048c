import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { countKeys } from '../../../mock-server/game/driving/lua-pages.ts';
import { readBackup } from '../../../mock-server/store/backup/reading.ts';
import { restoreFolder } from '../../../mock-server/store/sqlite/restoring.ts';
import { backupOf } from '../../support/backups.ts';
import { drivenTown } from '../../support/driven-town.ts';
import { tempFolder } from '../../support/folders.ts';
import { httpClient } from '../../support/http.ts';
import { serveTown } from '../../support/served-town.ts';

const brief = (events) =>
  events.map(({ type, character, stash, uniqueID, quantity }) =>
    [type, stash ?? character, uniqueID, quantity].filter((part) => part !== undefined).join(' '),
  );
const pay = (holder) => ({ op: 'money', ...holder, amount: 1 });

async function marenAtTheCrate() {
  const scene = await drivenTown();
  const { model } = scene.town.game;
  const maren = await scene.town.as('player');
  const idOf = (name) => model.tables.container.all().find((container) => container.name === name).id;
  const own = (uniqueID) =>
    model
      .character(1)
      .getInv()
      .everything.find((item) => item.uniqueID === uniqueID);
  const news = await scene.game.follow();
  await maren.act({ type: 'open', inventory: idOf('Salvage crate') });
  return { ...scene, maren, idOf, own, news, crate: idOf('Salvage crate'), pockets: maren.me.character.inventory };
}

describe('tells of', () => {
  it('what is opened and closed', async () => {
    const { town, maren, crate, news } = await marenAtTheCrate();
    const player = maren.me.player.id;
    expect(await news()).toEqual([
      {
        seq: expect.any(Number),
        at: town.clock.now(),
        cause: 'open',
        type: 'opened',
        player,
        character: 1,
        inventory: crate,
      },
    ]);
    const depot = await town.fire('openSecondaryInventory', 'depot', player);
    await town.fire('exitedInventory', player);
    expect(await news()).toMatchObject([
      { type: 'opened', inventory: depot, stash: 'depot' },
      { type: 'closed', inventory: crate },
      { type: 'closed', inventory: depot, stash: 'depot' },
    ]);
  });

  it('gains and losses, but not of rearranging or of a refusal', async () => {
    const { maren, crate, pockets, own, news } = await marenAtTheCrate();
    await news();
    const rounds = own('pistol_rounds').id;
    await maren.act({ type: 'move', item: rounds, to: pockets, quantity: 2 });
    await maren.act({ type: 'move', item: own('radio').id, to: own('rucksack').record.inner });
    expect(await maren.act({ type: 'move', item: rounds, to: crate, x: 99, y: 99 })).toBe('outOfBounds');
    expect(await news()).toEqual([]);
    await maren.act({ type: 'move', item: rounds, to: crate, quantity: 3 });
    expect(brief(await news())).toEqual(['itemLost 1 pistol_rounds 3']);
  });

  it('a worn bag’s contents leaving with it', async () => {
    const { game, rook, own, news } = await marenAtTheCrate();
    await news();
    const bag = own('rucksack');
    const goods = [bag, ...bag.getInv().contents].map(({ uniqueID, quantity }) => `${uniqueID} ${quantity}`);
    expect(goods.length).toBeGreaterThan(1);
    await game.transact({ op: 'move', from: { character: 1 }, to: rook, item: bag.id });
    const expected = goods.flatMap((each) => [`itemLost 1 ${each}`, `itemGained ${rook.character} ${each}`]);
    expect(brief(await news()).sort()).toEqual(['itemUnequipped 1 rucksack', ...expected].sort());
  });

  it('equipping and using', async () => {
    const { maren, own, news } = await marenAtTheCrate();
    await news();
    await maren.act({ type: 'item', item: own('revolver').id, action: 'equip' });
    expect(await news()).toMatchObject([
      { type: 'itemEquipped', uniqueID: 'revolver', slot: 'sidearm', item: own('revolver').id },
    ]);
    await maren.act({ type: 'item', item: own('bandage').id, action: 'use' });
    expect(await news()).toMatchObject([
      { type: 'itemUsed', character: 1, uniqueID: 'bandage', action: 'use', data: {} },
      { type: 'itemLost', quantity: 1 },
    ]);
  });

  it('a trade, with its goods and its money', async () => {
    const { maren, idOf, news } = await marenAtTheCrate();
    const shop = idOf('General store');
    await maren.act({ type: 'open', inventory: shop });
    await news();
    await maren.act({ type: 'buy', shop, uniqueID: 'bread', quantity: 1 });
    const [trade, ...others] = await news();
    expect(trade).toMatchObject({
      type: 'traded',
      character: 1,
      kind: 'buy',
      uniqueID: 'bread',
      shop: 'General store',
    });
    expect(others).toMatchObject([{ type: 'itemGained' }, { type: 'moneyChanged', amount: -trade.total }]);
  });

  it('a change of faction, and of the character who is played', async () => {
    const { game, created } = await drivenTown();
    const news = await game.follow();
    await game.put(`/characters/${created.id}`, { faction: 'wardens', class: 'sergeant' });
    await game.delete(`/characters/${created.id}/play`);
    expect(await news()).toMatchObject([
      {
        type: 'factionChanged',
        faction: 'wardens',
        class: 'sergeant',
        oldFaction: 'townsfolk',
        oldClass: created.class,
      },
      { type: 'characterChosen', player: created.player, character: null },
    ]);
  });
});

it('keeps a game’s own count right, through any transactions', async () => {
  const { game, rook, depot } = await drivenTown();
  const holders = [rook, depot, { character: 1 }];
  const counts = new Map();
  const tally = (map, { character, stash, uniqueID }, quantity) => {
    const key = `${character ?? stash} ${uniqueID}`;
    map.set(key, (map.get(key) ?? 0) + quantity);
    if (map.get(key) === 0) map.delete(key);
  };
  async function stored() {
    const map = new Map();
    for (const holder of holders) {
      const { items } = await game.get(`/items?${new URLSearchParams(holder)}`);
      for (const { uniqueID, quantity } of items) tally(map, { ...holder, uniqueID }, quantity);
    }
    return map;
  }
  for (const [key, count] of await stored()) counts.set(key, count);
  const news = await game.follow();

  const holder = fc.constantFrom(...holders);
  const goods = {
    uniqueID: fc.constantFrom('sardines', 'satchel', 'rucksack', 'rope'),
    quantity: fc.constantFrom(1, 1, 2, 14),
  };
  const op = fc.oneof(
    fc
      .tuple(holder, fc.record({ op: fc.constantFrom('add', 'add', 'remove'), ...goods }))
      .map(([a, b]) => ({ ...a, ...b })),
    fc.record({ op: fc.constant('move'), from: holder, to: holder, ...goods }),
  );
  let accepted = 0;
  for (const ops of fc.sample(fc.array(op, { minLength: 1, maxLength: 3 }), { seed: 19, numRuns: 150 })) {
    if ((await game.transact(ops)).ok) accepted++;
  }
  for (const event of await news()) {
    if (event.quantity) tally(counts, event, event.type === 'itemGained' ? event.quantity : -event.quantity);
  }
  expect(accepted).toBeGreaterThan(20);
  expect(counts).toEqual(await stored());
});

describe('a cursor', () => {
  it('neither skips nor repeats across pages and a restart, and each page stays readable', async () => {
    const { town, game } = await drivenTown();
    let { next } = await game.get('/feed');
    const data = (index) => ({ index, ...Object.fromEntries(Array.from({ length: 30 }, (_, key) => [`k${key}`, 1])) });
    const entries = Array.from({ length: 900 }, (_, index) => ({ name: 'chip', metadata: data(index) }));
    await town.fire('setInventory', 'vault', 200, 0, 0, entries);

    const seen = [];
    for (let pages = 0; seen.length < entries.length; pages++) {
      if (pages === 1) await town.restart();
      const page = await game.get(`/feed?after=${next}`);
      expect(page.events).not.toEqual([]);
      expect(countKeys(page)).toBeLessThan(15_000);
      seen.push(...page.events.map((event) => event.data.index));
      next = page.next;
    }
    expect(seen).toEqual(entries.map((_, index) => index));
    expect(await game.get(`/feed?after=${next}`)).toEqual({ events: [], next });
    expect((await game.get(`/feed?after=${next + 1}`)).error).toMatchObject({
      code: 'unknownCursor',
      params: { next },
    });
  });

  it('passes nothing that failed to be stored', async () => {
    const { town, game, rook } = await drivenTown();
    const news = await game.follow();
    vi.spyOn(town.game.store, 'commit').mockRejectedValueOnce(new Error('The disk is full'));
    expect((await game.transact(pay(rook))).error.code).toBe('storeFailed');
    expect(await news()).toEqual([]);
  });

  it('leads to the news of a restore, wherever it stood', async () => {
    const data = tempFolder();
    const { town, game, rook } = await drivenTown({ data });
    const backup = await backupOf(data);
    await game.transact(pay(rook));
    const { next } = await game.get('/feed');
    await town.close();

    await restoreFolder(data, await readBackup([backup]), true);
    const { server } = await serveTown({ data });
    await server.post('/api/game/transactions', { ops: [pay(rook)] });
    const { events } = (await server.get(`/api/game/feed?after=${next}`)).body;
    expect(events.map(({ type }) => type)).toEqual(['worldRestored', 'moneyChanged']);
  });
});

describe('a waiting reader', () => {
  async function waiting(clientOf = (town) => town.server) {
    const scene = await drivenTown();
    const { next } = await scene.game.get('/feed');
    const client = await clientOf(scene.town);
    const reads = vi.spyOn(scene.town.game.store, 'readEvents');
    const reply = client.get(`/api/game/feed?after=${next}&wait=20`);
    await vi.waitUntil(() => reads.mock.calls.length > 0, { interval: 2 });
    return { ...scene, next, reply };
  }

  it('is answered by the next event, with no time passing', async () => {
    const { game, rook, reply, next } = await waiting();
    await game.transact(pay(rook));
    expect((await reply).body).toMatchObject({ events: [{ type: 'moneyChanged' }], next: next + 1 });
  });

  it('gets its own cursor back when the time is up', async () => {
    const { town, reply, next } = await waiting();
    await town.clock.advance(20_000);
    expect((await reply).body).toEqual({ events: [], next });
  });

  it('does not hold up the server’s stopping', async () => {
    const { town, reply } = await waiting();
    const ended = reply.then(
      ({ body }) => body.events,
      () => [],
    );
    await town.close();
    expect([await ended, town.logged]).toEqual([[], []]);
  });

  it('is told nothing once its token has been revoked', async () => {
    let revoke;
    const { game, rook, reply } = await waiting(async (town) => {
      const admin = await town.as('admin');
      const { id, token } = (await admin.post('/api/tokens', { name: 'City' })).body;
      revoke = () => admin.request('DELETE', `/api/tokens/${id}`);
      return httpClient(town.url, { authorization: `Bearer ${token}` });
    });
    await revoke();
    await game.transact(pay(rook));
    expect((await reply).body.error.code).toBe('badToken');
  });
});
