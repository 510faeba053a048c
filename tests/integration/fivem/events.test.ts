import { describe, expect, it } from 'vitest';
import { EVENTS } from '../../../mock-server/game/events/definitions.ts';
import { startGame } from '../../support/fivem/stepped-game.ts';

/** The ids are not Quartermaster's, which start at 1. */
async function startWithPlayers() {
  const game = await startGame();
  const [ada, bo] = [await game.join(41, { name: 'Ada' }), await game.join(42, { name: 'Bo' })];
  game.printed.length = 0;
  return { game, ada, bo };
}

const namesOpenTo = async (player) => (await player.opened()).map(({ name }) => name);

describe('stashes', () => {
  it('events in a row, and an export after them, take effect in that order', async () => {
    const { game, ada } = await startWithPlayers();
    const [isAdded] = await game.run(`
      TriggerEvent('inventory:createInventory', 'locker', 4, 50.0, false)
      TriggerEvent('inventory:setInventory', 'locker', 4, 50.0, nil, {
        ['0'] = { name = 'copper', label = 'Copper', quantity = 6, weight = 0.2, stackable = true },
      })
      TriggerEvent('inventory:openSecondaryInventory', 'locker', '41')
      return exports.quartermaster:AddItem(42, 'copper', 1)`);
    await game.advance(100);
    expect([isAdded, game.printed]).toEqual([true, []]);
    expect([await game.stored('locker'), await namesOpenTo(ada), ada.hasFocus()]).toEqual([
      ['copper 6'],
      ['locker'],
      true,
    ]);
  });

  it('temporary ones are made, set and opened, and the server can close them', async () => {
    const { game, ada, bo } = await startWithPlayers();
    await game.run(`
      TriggerEvent('inventory:createSecondaryInventoryTemp', 'bin', 2, 0, 0, {})
      TriggerEvent('inventory:setInventoryTemp', 'bin', 2, 0, 0, { { name = 'water', quantity = 3 } })
      TriggerEvent('inventory:openSecondaryInventoryTemp', 'bin', 41)
      TriggerEvent('inventory:openSecondaryInventoryTemp', 'sack', 42, true, nil, nil, nil, { { name = 'pelt' } })
      TriggerEvent('inventory:fetchOpenInventory', 'bin', 42)
      TriggerEvent('inventory:exitedInventory', 41, false)`);
    expect([await game.stored('bin'), await game.stored('sack')]).toEqual([['water 3'], ['pelt 1']]);
    expect([await namesOpenTo(ada), ada.hasFocus()]).toEqual([[], false]);
    expect([await namesOpenTo(bo), bo.hasFocus()]).toEqual([['sack', 'bin'], true]);
  });

  it('one player searches another', async () => {
    const { game, ada, bo } = await startWithPlayers();
    await game.run("TriggerEvent('inventory:openPlayerInventory', 41, 42)");
    expect((await ada.opened()).map(({ id }) => id)).toContain((await bo.me()).character.inventory);
    expect([ada.hasFocus(), bo.hasFocus()]).toEqual([true, false]);
  });

  it('refusals and warnings are printed with the resource that caused them', async () => {
    const { game, ada } = await startWithPlayers();
    await game.run(`
      TriggerEvent('inventory:openSecondaryInventory', 'nowhere', 41)
      TriggerEvent('inventory:openPlayerInventory', 41, 99)
      TriggerEvent('inventory:openPlayerInventory', 41)
      TriggerEvent('inventory:openBuyInventory', nil, {})
      TriggerEvent('inventory:setInventory', 'odd', 1, 1, 1, { { name = 'water', metadata = { n = 0 / 0 } } })`);
    expect(game.printed.sort()).toEqual([
      'inventory:openBuyInventory from script failed: Player nil is not here, or has no character.',
      'inventory:openPlayerInventory from script failed: Player 99 is not here, or has no character.',
      'inventory:openPlayerInventory from script failed: Player nil is not here, or has no character.',
      expect.stringMatching(/^inventory:openSecondaryInventory from script failed: .*nowhere/),
      expect.stringMatching(/^inventory:setInventory from script failed: It cannot be written as JSON/),
    ]);
    expect(ada.hasFocus()).toBe(false);

    await game.run("TriggerEvent('inventory:openBuyInventory', 41, { name = 'Kiosk', itmes = {} })");
    expect(game.printed.at(-1)).toMatch(/^inventory:openBuyInventory from script: .*itmes/);
  });

  it('an opening waits for a screen to come back after Quartermaster restarts, and holds up nobody else', async () => {
    const { game, ada } = await startWithPlayers();
    await game.restartQuartermaster();
    await game.run("TriggerEvent('inventory:openSecondaryInventory', 'locker', 41, true)");
    expect((await game.call("AddItem(42, 'water', 1)"))[0]).toBe(true);
    await game.advance(2000);
    await ada.me();
    await game.advance(1000);
    expect([await namesOpenTo(ada), ada.hasFocus(), game.printed]).toEqual([['locker'], true, []]);
  });
});

describe('a client', () => {
  it('cannot raise ten of the events, nor name a stash or a player in the other two', async () => {
    const { game, ada, bo } = await startWithPlayers();
    await game.run(`
      TriggerEvent('inventory:openSecondaryInventory', 'vault', 42, true)
      heard = {}
      AddEventHandler('inventory:exitedInventory', function(...) table.insert(heard, { 'exited', ... }) end)
      AddEventHandler('inventory:fetchOpenInventory', function(drop, src) table.insert(heard, { drop or 'none', src }) end)`);
    const before = game.requests.length;
    for (const name of Object.keys(EVENTS)) {
      await game.run(
        `TriggerServerEvent('inventory:${name}', ${name === 'exitedInventory' ? '42, true' : "'vault', 41"})`,
        41,
      );
    }
    const raised = game.requests.slice(before).flatMap(({ url }) => url.split('inventory:').slice(1));
    expect(raised).toEqual(['exitedInventory', 'fetchOpenInventory']);
    expect([await namesOpenTo(ada), await namesOpenTo(bo)]).toEqual([[], ['vault']]);

    await bo.drop();
    expect(await game.run('return heard')).toEqual([
      [
        ['exited', 41, false],
        ['none', 41],
        ['exited', 42, true],
      ],
    ]);
  });
});

describe('shops', () => {
  const FURRIER = `
    TriggerEvent('inventory:openSellInventory', 41, {
      name = 'furrier', weight = 0.0, max_weight = 0.0, rows = 6, log = 'furs',
      items = {
        ['0'] = { name = 'water', label = 'Water', quantity = 1, price = 3 },
        ['1'] = {
          name = 'PELT', label = 'Pelt', quantity = 1, price = '20 and up',
          priceMethod = function(itemData, quantity) return itemData.grade * 20 * quantity - quantity ^ 2 end,
        },
      },
    })`;

  async function sell(game, player, search, quantity) {
    const [[{ slot }]] = await game.call(`Search(41, 'slots', ${search})`);
    const [[{ id: shop }], [before]] = [await player.opened(), await game.call('GetMoney(41)')];
    const outcome = await player.act({ type: 'sell', shop, item: slot, quantity });
    return outcome === 'ok' ? (await game.call('GetMoney(41)'))[0] - before : outcome;
  }

  it('a player buys and crafts', async () => {
    const { game, ada } = await startWithPlayers();
    await game.run(`
      exports.quartermaster:AddMoney(41, 500)
      TriggerEvent('inventory:openBuyInventory', 41, {
        name = 'smith', tax = true, items = { ['0'] = { name = 'iron', label = 'Iron', stackable = true, price = 100 } },
      })
      TriggerEvent('inventory:openCraftInventory', 41, {
        name = 'forge', items = { ['0'] = { name = 'knife', recipe = { iron = { label = 'Iron', quantity = 2 } } } },
      })`);
    const [smith, forge] = await ada.opened();
    expect(await ada.act({ type: 'buy', shop: smith.id, uniqueID: 'iron', quantity: 3 })).toBe('ok');
    expect(await ada.act({ type: 'craft', shop: forge.id, uniqueID: 'knife', quantity: 1 })).toBe('ok');
    expect(await game.stored('license:abc41')).toEqual(['iron 1', 'knife 1']);
  });

  it('a priceMethod function prices each quantity, and what is gained while the shop is open', async () => {
    const { game, ada } = await startWithPlayers();
    await game.run(`exports.quartermaster:AddItem(41, 'pelt', 4, { grade = 2 }) ${FURRIER}`);
    expect(await sell(game, ada, "'pelt'", 3)).toBe(111);

    await game.call("AddItem(41, 'pelt', 7, { grade = 2 })");
    expect(await sell(game, ada, "'pelt'", 8)).toBe(256);
    const [, { slot }] = await game.call("AddItem(41, 'pelt', 2, { grade = 5 })");
    expect(await sell(game, ada, "'pelt', { grade = 5 }", 1)).toBe(99);
    await game.call(`SetMetadata(41, ${slot}, { grade = 9 })`);
    expect(await sell(game, ada, "'pelt', { grade = 9 }", 1)).toBe(179);

    await ada.post('close');
    const before = game.requests.length;
    await game.call("AddItem(41, 'pelt', 1, { grade = 1 })");
    expect(game.requests.slice(before).filter(({ url }) => /quotes|items/.test(url))).toEqual([]);
  });

  it('of several lines for one type, the one that fits an item best prices it', async () => {
    const { game, ada } = await startWithPlayers();
    await game.run(`
      exports.quartermaster:AddItem(41, 'pelt', 1, { kind = 'fox' })
      exports.quartermaster:AddItem(41, 'pelt', 1, { kind = 'hare' })
      exports.quartermaster:AddItem(41, 'water', 1)
      TriggerEvent('inventory:openSellInventory', 41, { items = {
        { name = 'pelt', priceMethod = function() return 5 end },
        { name = 'pelt', match = { kind = 'fox' }, priceMethod = function() return 50 end },
        { name = 'water', metadata = { well = 'spring' }, priceMethod = function() return 2 end },
      } })`);
    expect(await sell(game, ada, "'pelt', { kind = 'fox' }", 1)).toBe(50);
    expect(await sell(game, ada, "'pelt'", 1)).toBe(5);
    expect(await sell(game, ada, "'water'", 1)).toBe(2);
  });

  it('a priceMethod that fails for one item is reported once, and the rest still sell', async () => {
    const { game, ada } = await startWithPlayers();
    await game.run(
      "exports.quartermaster:AddItem(41, 'pelt', 5) exports.quartermaster:AddItem(41, 'pelt', 1, { grade = 1 })",
    );
    game.begin(FURRIER);
    await game.settle();
    expect(game.errors.splice(0)).toEqual([expect.stringContaining("field 'grade'")]);
    expect(game.printed).toEqual([expect.stringContaining('The priceMethod of pelt failed')]);
    expect(await sell(game, ada, "'pelt'", 1)).toBe('badPrice');
    expect(await sell(game, ada, "'pelt', { grade = 1 }", 1)).toBe(19);
  });
});
