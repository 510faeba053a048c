import { describe, expect, it } from 'vitest';
import { drivenTown } from '../../support/driven-town.ts';
import { httpClient } from '../../support/http.ts';
import { snapshotOf } from '../../support/town.ts';

async function stocked() {
  const scene = await drivenTown();
  const items = [
    { uniqueID: 'coin', name: 'Coin', weight: 0.01, maxQuantity: 10 },
    { uniqueID: 'brick', name: 'Brick', weight: 11 },
  ];
  await scene.game.post('/catalogue', { items });
  return scene;
}

const add = (holder, uniqueID, quantity, more) => ({ op: 'add', ...holder, uniqueID, quantity, ...more });
const remove = (holder, uniqueID, quantity, more) => ({ op: 'remove', ...holder, uniqueID, quantity, ...more });
const newestEntry = async ({ server }) => (await server.get('/api/ledger?order=newest&limit=1')).body.entries[0];

describe('add', () => {
  it('tops up stacks, and says what it added to each', async () => {
    const { game, rook } = await stocked();
    const { results } = await game.transact([
      add(rook, 'coin', 4),
      add(rook, 'COIN', '9.0'),
      add(rook, 'coin', 1, { data: { mint: 'A' } }),
    ]);
    const [[first], [toppedUp, second]] = results.map(({ items }) => items);
    expect([first.quantity, toppedUp, second.quantity]).toEqual([4, { ...first, quantity: 6 }, 3]);
    expect(await game.holdings(rook)).toEqual(['coin 10', 'coin 3', 'coin 1']);
  });

  it('adds none if some do not fit, unless the rest may overflow', async () => {
    const { game, rook } = await stocked();
    expect((await game.transact(add(rook, 'brick', 3))).error).toMatchObject({ code: 'tooHeavy', op: 0 });
    expect(await game.holdings(rook)).toEqual([]);
    await game.transact(add(rook, 'brick', 3, { overflow: true }));
    expect(await game.holdings(rook)).toEqual(['brick 1', 'brick 1', 'brick 1 in overflow']);
  });

  it('reaches a character who is not in memory', async () => {
    const { town, game, rook } = await stocked();
    await town.restart();
    await game.transact(add(rook, 'coin', 2));
    await town.restart();
    expect(await game.holdings(rook)).toEqual(['coin 2']);
  });
});

/** Rook with coins in the pockets, a bag and the overflow. */
async function withCoinsEverywhere() {
  const scene = await stocked();
  const { model } = scene.town.game;
  const character = model.character(scene.rook.character);
  const [bag] = (await scene.game.transact(add(scene.rook, 'satchel'))).results[0].items;
  await model.inventory(character.record.overflow).add('coin', { quantity: 5 });
  await model
    .item(bag.id)
    .getInv()
    .add('coin', { quantity: 3, data: { mint: 'B', year: 9 } });
  await character.getInv().add('coin', { quantity: 2 });
  return { ...scene, bag };
}

describe('remove', () => {
  it('takes from the pockets, then bags, then the overflow', async () => {
    const { game, rook } = await withCoinsEverywhere();
    expect((await game.get(`/items?character=${rook.character}&uniqueID=coin`)).count).toBe(10);
    const { results } = await game.transact(remove(rook, 'coin', 6));
    expect(results[0].items.map(({ quantity }) => quantity)).toEqual([2, 3, 1]);
    expect(await game.holdings(rook)).toEqual(['satchel 1', 'coin 4 in overflow']);
  });

  it('matches some of an item’s data', async () => {
    const { game, rook } = await withCoinsEverywhere();
    const { error } = await game.transact(remove(rook, 'coin', 4, { data: { mint: 'B' } }));
    expect(error).toMatchObject({
      code: 'notEnough',
      field: 'quantity',
      message: 'ops[0] (remove): quantity: Not enough Coin: 3 of 4.',
    });
    await game.transact([remove(rook, 'coin', 3, { data: { mint: 'B' } }), remove(rook, 'coin', 1, { data: [] })]);
    expect(await game.holdings(rook)).toEqual(['satchel 1', 'coin 5 in overflow', 'coin 1']);
  });

  it('takes an empty bag before a full one, and never a full one', async () => {
    const { game, rook } = await withCoinsEverywhere();
    expect(await game.transact([add(rook, 'satchel'), remove(rook, 'satchel')])).toMatchObject({ ok: true });
    expect((await game.transact(remove(rook, 'satchel'))).error.code).toBe('notEmpty');
  });
});

it('moves part of a stack onto another, and a bag with its contents', async () => {
  const { game, rook, depot, bag } = await withCoinsEverywhere();
  const move = (choice) => ({ op: 'move', from: rook, to: depot, ...choice });
  await game.transact([add(depot, 'coin', 9), move({ item: bag.id }), move({ uniqueID: 'coin', quantity: 4 })]);
  expect(await game.holdings(rook)).toEqual(['coin 3 in overflow']);
  expect((await game.holdings(depot)).sort()).toEqual(['coin 10', 'coin 3', 'coin 3 in bag', 'satchel 1']);
});

it('sets, deletes and replaces an item’s data', async () => {
  const { game, rook } = await stocked();
  const [{ id: item }] = (await game.transact(add(rook, 'brick', 1, { data: { a: 1, b: 2 } }))).results[0].items;
  const dataAfter = async (more) =>
    (await game.transact({ op: 'setData', ...rook, item, ...more })).results[0].items[0].data;
  expect(await dataAfter({ data: { a: null, c: 3 } })).toEqual({ b: 2, c: 3 });
  expect(await dataAfter({ data: [], replace: true })).toEqual({});
});

it('clears all but what is kept, and the bag that holds some', async () => {
  const { game, rook } = await withCoinsEverywhere();
  const { results } = await game.transact([
    add(rook, 'brick'),
    add(rook, 'satchel'),
    { op: 'clear', ...rook, keep: ['coin'] },
  ]);
  expect(results[2]).toEqual({ removed: 2 });
  expect((await game.transact({ op: 'clear', ...rook })).results).toEqual([{ removed: 11 }]);
  expect(await game.holdings(rook)).toEqual([]);
});

it('refuses bad input by op and field, and changes nothing', async () => {
  const { town, game, rook, depot, created } = await stocked();
  const marens = town.game.model.character(1).getInv().contents[0].id;
  const cases = [
    [{ op: 'give' }, 400, 'badRequest', 'op'],
    [{ op: 'constructor' }, 400, 'badRequest', 'op'],
    [7, 400, 'badRequest', undefined],
    [add(rook, 'coin', 0), 400, 'badRequest', 'quantity'],
    [add(rook, 'coin', 1.5), 400, 'badRequest', 'quantity'],
    [add(rook, 'coin', 1, { count: 2 }), 400, 'badRequest', 'count'],
    [add(rook, 'coin', 1, { data: 'x' }), 400, 'badRequest', 'data'],
    [add({}, 'coin'), 400, 'badRequest', 'character'],
    [add({ ...rook, ...depot }, 'coin'), 400, 'badRequest', 'character'],
    [add(depot, 'coin', 1, { overflow: true }), 400, 'badRequest', 'overflow'],
    [add({ character: 999 }, 'coin'), 404, 'unknownCharacter', 'character'],
    [add({ stash: 'nowhere' }, 'coin'), 404, 'unknownInventory', 'stash'],
    [add(rook, 'unobtainium'), 404, 'unknownItem', 'uniqueID'],
    [add(depot, 'coin', 500), 409, 'noRoom', undefined],
    [remove(rook, 'unobtainium'), 404, 'unknownItem', 'uniqueID'],
    [remove(rook, undefined), 400, 'badRequest', 'uniqueID'],
    [remove(rook, undefined, 1, { item: marens }), 409, 'itemGone', 'item'],
    [{ op: 'move', from: rook, to: rook, uniqueID: 'coin' }, 400, 'badRequest', 'to'],
    [{ op: 'move', from: rook, to: { stash: 'nowhere' }, uniqueID: 'coin' }, 404, 'unknownInventory', 'to.stash'],
    [{ op: 'clear', ...rook, keep: ['cion'] }, 404, 'unknownItem', 'keep.0'],
    [{ op: 'money', ...rook, amount: -created.money - 6 }, 409, 'cannotAfford', 'amount'],
    [{ op: 'money', ...rook, amount: 0.5 }, 400, 'badRequest', 'amount'],
  ];
  const before = [snapshotOf(town.game.model), await newestEntry(town), await game.get('/feed')];
  for (const [op, status, code, field] of cases) {
    for (const dryRun of [false, true]) {
      const ops = [add(rook, 'coin'), { op: 'money', ...rook, amount: 5 }, op];
      const { status: got, body } = await town.server.post('/api/game/transactions', { ops, dryRun });
      expect([got, body.error?.code, body.error?.op, body.error?.field], JSON.stringify(op)).toEqual([
        status,
        code,
        2,
        field,
      ]);
      expect(body.error.message).toMatch(/^ops\[2\]/);
    }
  }
  for (const ops of [[], Array(101).fill(add(rook, 'coin'))]) {
    expect((await game.transact(ops)).error).toMatchObject({ code: 'badRequest', field: 'ops' });
  }
  expect([snapshotOf(town.game.model), await newestEntry(town), await game.get('/feed')]).toEqual(before);
});

it('answers a dry run as the real one, and keeps nothing of it', async () => {
  const { town, game, rook, created } = await stocked();
  await game.transact(add(rook, 'coin', 9));
  const before = [snapshotOf(town.game.model), await newestEntry(town)];
  const ops = [add(rook, 'coin', 2), { op: 'money', ...rook, amount: 5 }];
  const dry = await game.transact(ops, { dryRun: true, reason: 'Only asking' });
  expect([snapshotOf(town.game.model), await newestEntry(town)]).toEqual(before);

  const [{ items }, money] = (await game.transact(ops)).results;
  expect(money).toEqual({ money: created.money + 5 });
  expect(dry).toEqual({ ok: true, dryRun: true, results: [{ items: [items[0], { ...items[1], id: null }] }, money] });
});

it('gives the last coin to one of many who race for it, and repeats nothing under one key', async () => {
  const { town, game, rook, depot } = await stocked();
  await game.transact(add(depot, 'coin', 1));
  const take = { op: 'move', from: depot, to: rook, uniqueID: 'coin' };
  const replies = await Promise.all(Array.from({ length: 8 }, () => game.transact(take)));
  expect(replies.filter(({ ok }) => ok)).toHaveLength(1);

  const pay = () => game.post('/transactions', { ops: [add(rook, 'coin', 2)] }, { 'Idempotency-Key': 'wage' });
  const [first, second] = await Promise.all([pay(), pay()]);
  await town.restart();
  expect([second, await pay()]).toEqual([first, first]);
  expect(await game.holdings(rook)).toEqual(['coin 3']);
});

it('is one ledger entry, which names the token and the reason, and can be reverted', async () => {
  const { town, game, rook } = await stocked();
  const admin = await town.as('admin');
  const { id, token } = (await admin.post('/api/tokens', { name: 'City' })).body;
  const script = httpClient(town.url, { authorization: `Bearer ${token}` });
  await script.post('/api/game/transactions', { ops: [add(rook, 'coin', 2)], reason: 'Fishing' });
  const entry = await newestEntry(town);
  expect(entry).toMatchObject({ type: 'transaction', token: { id, name: 'City' }, note: 'Fishing' });
  expect(await admin.read(`/admin/ledger/${entry.seq}`)).toMatchObject({
    who: 'Token City',
    summary: expect.stringMatching(/^Fishing: .*Coin/),
  });
  await admin.post(`/api/admin/ledger/${entry.seq}/revert`);
  expect(await game.holdings(rook)).toEqual([]);
});
