import { describe, expect, it } from 'vitest';
import { startGame } from '../../support/fivem/stepped-game.ts';

const ADA = 'license:abc7';

async function startWithAda() {
  const game = await startGame();
  await game.join(7);
  return game;
}

describe('items', () => {
  it('are added, counted, searched for and removed, with ox_inventory’s arguments', async () => {
    const game = await startWithAda();
    const [, cold] = await game.call("AddItem(7, 'water', 2.0, 'cold', 3)");
    expect(cold).toEqual({ slot: expect.any(Number), name: 'water', count: 2, metadata: { type: 'cold' } });
    expect(await game.call("AddItem(7, 'WATER', 12)")).toMatchObject([true, [{ count: 10 }, { count: 2 }]]);

    expect(await game.call("GetItemCount(7, 'water')")).toEqual([14]);
    expect(await game.call("GetItemCount(7, 'water', 'cold')")).toEqual([2]);
    expect(await game.call("GetItemCount(7, 'water', {}, true)")).toEqual([12]);
    expect(await game.call("Search(7, 'count', { 'water', 'pelt' })")).toEqual([{ water: 14, pelt: 0 }]);
    const described = { ...cold, label: 'Water', weight: 1000 };
    expect(await game.call("Search(7, 'slots', 'water', { type = 'cold' })")).toEqual([[described]]);
    expect(await game.call(`GetSlot(7, ${cold.slot})`)).toEqual([described]);

    expect(await game.call(`RemoveItem(7, 'water', 1, nil, ${cold.slot})`)).toEqual([true]);
    expect(await game.call("RemoveItem(7, 'water', 11, {}, nil, false, true)")).toEqual([true]);
    expect(await game.call('GetInventoryItems(7)')).toMatchObject([[{ slot: cold.slot, count: 1 }, { count: 1 }]]);
    expect(await game.call("RemoveItem(7, 'water', 5, nil, nil, true)")).toEqual([true]);
    expect(await game.stored(ADA)).toEqual([]);
    expect((await game.town.ledger('transaction')).at(-1).note).toBe('RemoveItem from script');
  });

  it('refusals have ox_inventory’s words, and change nothing', async () => {
    const game = await startWithAda();
    const [, { slot }] = await game.call("AddItem(7, 'anvil', 1)");
    for (const [call, reason] of [
      ["AddItem(7, 'anvil', 1)", 'inventory_full'],
      ["CanCarryItem(7, 'anvil')", 'inventory_full'],
      ["AddItem(7, 'nothing', 1)", 'invalid_item'],
      ["AddItem(7, 'water', -1)", 'invalid_count'],
      ["AddItem(7, 'water', 0 / 0)", 'invalid_count'],
      ["AddItem(8, 'water', 1)", 'invalid_inventory'],
      ["AddItem('no such stash', 'water', 1)", 'invalid_inventory'],
      ["AddItem(nil, 'water', 1)", 'invalid_inventory'],
      ["RemoveItem(7, 'anvil', 2)", 'not_enough_items'],
      [`RemoveItem(7, 'water', 1, nil, ${slot})`, 'not_enough_items'],
      [`RemoveItem(7, nil, 1, nil, ${slot})`, 'invalid_item'],
      ['SetMetadata(7, 999, {})', 'no_item_in_slot'],
      ["Search(7, 'count')", 'invalid_item'],
      ['RemoveMoney(7, 1000000)', 'cannotAfford'],
      ['RemoveMoney(7, -5)', 'invalid_count'],
    ]) {
      expect(await game.call(call), call).toMatchObject([false, reason, { message: expect.any(String) }]);
    }
    expect(await game.call("CanCarryItem(7, 'water', 3)")).toEqual([true]);
    expect(await game.stored(ADA)).toEqual(['anvil 1']);
  });

  it('weights are grams where the export is ox_inventory’s, and kilograms where it is not', async () => {
    const game = await startWithAda();
    await game.call('Items()');
    await game.call("DefineItems({ { uniqueID = 'fish', name = 'Fish', desc = 'Wet.', weight = 1.25 } })");
    const fish = { name: 'fish', label: 'Fish', description: 'Wet.', weight: 1250, stack: false };
    expect(await game.call("Items('FISH')")).toEqual([fish]);
    expect(await game.call('Items()')).toMatchObject([{ fish, water: { weight: 500, stack: true } }]);
    expect(await game.call("Items('nothing')")).toEqual([]);

    const [, { slot }] = await game.call("AddItem(7, 'fish', 1, { weight = 3200, bait = 'worm' })");
    expect((await game.read('/game/items?character=1')).items[0].data.weight).toBe(4.45);
    await game.call(`SetMetadata(7, ${slot}, { weight = 2900 })`);
    expect(await game.call(`GetSlot(7, ${slot})`)).toEqual([
      { slot, name: 'fish', label: 'Fish', count: 1, weight: 4150, metadata: { weight: 2900 } },
    ]);
  });

  it('a stash with an awkward name and a character who is away can be reached', async () => {
    const game = await startWithAda();
    game.command('drop', 7);
    const [count] = await game.run(`
      local inventory, stash = exports.quartermaster, 'Büro #2 & co/?'
      TriggerEvent('inventory:createInventory', stash)
      inventory:AddItem(stash, 'water', 2)
      inventory:AddItem(stash, 'pelt', 3)
      inventory:ClearInventory(stash, 'pelt')
      inventory:AddItem({ externalID = '${ADA}' }, 'water', 1)
      return inventory:Search(stash, 2, { 'water', 'pelt' })`);
    expect([count, await game.stored(ADA)]).toEqual([{ water: 0, pelt: 3 }, ['water 1']]);
  });

  it('outside a coroutine, AddItem answers through its callback', async () => {
    const game = await startWithAda();
    game.startResource(
      'early',
      "exports.quartermaster:AddItem(7, 'water', 1, nil, nil, function(ok, item) print(('%s %s'):format(ok, item.name)) end)",
    );
    await game.settle();
    expect([game.printed.at(-1), await game.stored(ADA)]).toEqual(['true water', ['water 1']]);
  });
});

it('a transaction is all or nothing, and names the op that failed', async () => {
  const game = await startWithAda();
  await game.join(8);
  const [, start] = await game.call('AddMoney(8, 50)');
  await game.call("AddItem(7, 'pelt', 3)");
  const sale = (price, options) =>
    game.call(`Transaction({
      { op = 'move', from = 7, to = 8, uniqueID = 'pelt', quantity = 2 },
      { op = 'money', inv = 8, amount = -${price} },
      { op = 'money', inv = 7, amount = ${price} },
    }, { ${options} })`);

  expect(await sale(start + 1, '')).toMatchObject([false, 'cannotAfford', { op: 2, field: 'amount' }]);
  expect((await sale(30, 'dryRun = true'))[0]).toBe(true);
  expect(await game.stored(ADA)).toEqual(['pelt 3']);
  expect(await sale(30, "reason = 'Market'")).toMatchObject([true, [{}, { money: start - 30 }, {}]]);
  expect([await game.stored(ADA), await game.stored('license:abc8')]).toEqual([['pelt 1'], ['pelt 2']]);
  expect((await game.town.ledger('transaction')).at(-1).note).toBe('Market');
  expect(await game.call("Transaction({ { op = 'clear', inv = 7 }, { op = 'clear', inv = 9 } })")).toMatchObject([
    false,
    'invalid_inventory',
    { op: 2, field: 'inv' },
  ]);
});

describe('when the network fails', () => {
  /** Transactions meet these faults in turn, and then none. */
  function withFaults(game, ...faults) {
    game.network = ({ url }) => (url.endsWith('/transactions') ? faults.shift() : undefined);
  }
  const always = (fault) => Array(6).fill(fault);

  it('a call is sent again under one key, and happens once', async () => {
    const game = await startWithAda();
    withFaults(game, 'refuse', 'loseReply', { status: 502, text: 'Bad Gateway' }, 'loseRequest', 'loseReply');
    expect(await game.call("AddItem(7, 'water', 2)")).toMatchObject([true, { count: 2 }]);
    expect(await game.stored(ADA)).toEqual(['water 2']);
  });

  it('a call that never connected is unreachable', async () => {
    const game = await startWithAda();
    withFaults(game, ...always('refuse'));
    expect((await game.call("AddItem(7, 'water', 2)"))[1]).toBe('unreachable');
    await game.advance(30_000);
    expect(await game.stored(ADA)).toEqual([]);
  });

  it.each([
    ['every reply is lost', always('loseReply'), ['water 2']],
    ['every request is lost', always('loseRequest'), []],
    ['a reply is lost and then the server goes', ['loseReply', ...always('refuse').slice(1)], ['water 2']],
    [
      'a reply is lost and then the token is refused',
      ['loseReply', { status: 401, text: '{"error": {"code": "badToken", "message": "No."}}' }],
      ['water 2'],
    ],
  ])('the outcome is unknown if %s, and Retry settles it', async (_what, faults, meanwhile) => {
    const game = await startWithAda();
    withFaults(game, ...faults);
    const [isAdded, reason, { key }] = await game.call("AddItem(7, 'water', 2)");
    expect([isAdded, reason, await game.stored(ADA)]).toEqual([false, 'unknown', meanwhile]);
    expect(game.printed.at(-1)).toContain(key);

    await game.restartQuartermaster();
    for (const _time of [1, 2]) expect((await game.call(`Retry('${key}')`))[0]).toBe(true);
    expect(await game.stored(ADA)).toEqual(['water 2']);
  });

  it('a long outage fails calls at once, however many wait, and ends by itself', async () => {
    const game = await startWithAda();
    game.network = () => 'refuse';
    const calls = Array.from({ length: 300 }, () => game.begin("return exports.quartermaster:AddItem(7, 'water', 1)"));
    await game.advance(20_000);
    expect(new Set(calls.map((id) => game.results.get(id)[1]))).toEqual(new Set(['unreachable']));
    const before = game.now;
    expect(await game.call("GetItemCount(7, 'water')")).toMatchObject([0, 'unreachable', {}]);
    expect(game.now).toBe(before);

    game.network = () => undefined;
    await game.advance(3000);
    expect((await game.call("AddItem(7, 'water', 1)"))[0]).toBe(true);
    expect(await game.stored(ADA)).toEqual(['water 1']);
  });

  it('keys are new after a restart of the connector', async () => {
    const game = await startWithAda();
    await game.call("AddItem(7, 'water', 1)");
    await game.restartConnector();
    await game.call("AddItem(7, 'water', 1)");
    expect(await game.stored(ADA)).toEqual(['water 2']);
  });
});
