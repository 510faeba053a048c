import { describe, expect, it } from 'vitest';
import { startGame } from '../../support/fivem/stepped-game.ts';

const ADA = 'license:abc7';

const DRINKS = `
  local function register()
    exports.quartermaster:RegisterUsableItem('water', function(src, item)
      print(('drunk by %d from %s'):format(src, item.metadata.well))
    end, {
      label = 'Drink',
      health = 20,
      canUse = function(src, item)
        Wait(100)
        return item.metadata.well ~= 'swamp', 'That smells off.'
      end,
    })
  end
  AddEventHandler('onResourceStart', function(name)
    if name == 'quartermaster' or name == GetCurrentResourceName() then register() end
  end)`;

async function startWithDrinks(well = 'spring') {
  const game = await startGame();
  const ada = await game.join(7);
  game.startResource('drinks', DRINKS);
  const [, { slot }] = await game.call(`AddItem(7, 'water', 3, { well = '${well}' })`);
  const use = { type: 'item', item: slot, action: 'use' };
  const effects = () => game.printed.filter((line) => line.startsWith('drunk'));
  return { game, ada, use, effects };
}

describe('a usable item', () => {
  it('is declared in the catalogue, costs one, and has its effect once', async () => {
    const { game, ada, use, effects } = await startWithDrinks();
    expect((await game.read('/game/catalogue/water')).actions).toEqual([
      { key: 'use', label: 'Drink', consume: 1, health: 20, confirm: true },
    ]);
    expect(await ada.act(use)).toBe('ok');
    expect([effects(), await game.stored(ADA)]).toEqual([['drunk by 7 from spring'], ['water 2']]);
    expect(game.look(7).health).toBe(170);
  });

  it('costs nothing and does nothing if the script refuses, or has stopped', async () => {
    const { game, ada, use, effects } = await startWithDrinks('swamp');
    await ada.act(use);
    expect(game.requests.findLast(({ url }) => url.includes('/uses/')).text).toContain('That smells off.');

    await game.call(`SetMetadata(7, ${use.item}, { well = 'spring' })`);
    game.command('stop', 'drinks');
    await ada.act(use);
    expect([effects(), await game.stored(ADA)]).toEqual([[], ['water 3']]);
  });

  it('has no effect if the item goes while the script is deciding', async () => {
    const { game, ada, use, effects } = await startWithDrinks();
    await ada.http.post('/api/actions', { id: 'drink', ...use });
    await game.call("RemoveItem(7, 'water', 3)");
    await game.advance(1000);
    expect(game.requests.some(({ url, text }) => url.includes('/uses/') && text.includes('true'))).toBe(true);
    expect(effects()).toEqual([]);
  });

  it('has its effect once although replies are lost, and not again after a restart', async () => {
    const { game, ada, use, effects } = await startWithDrinks();
    let count = 0;
    game.network = () => (++count % 3 === 0 ? undefined : 'loseReply');
    await ada.act(use);
    await game.advance(10_000);
    game.network = () => undefined;
    await game.restartConnector();
    await game.advance(5000);
    expect([effects().length, await game.stored(ADA)]).toEqual([1, ['water 2']]);
  });

  it('has its effect after a restart that came between the cost and the news of it', async () => {
    const { game, ada, use, effects } = await startWithDrinks();
    const isAnswered = () => game.requests.some(({ url }) => url.includes('/uses/'));
    game.network = ({ url }) => (url.includes('/feed') && isAnswered() ? 'refuse' : undefined);
    await ada.act(use);
    expect([effects().length, await game.stored(ADA)]).toEqual([0, ['water 2']]);

    game.command('stop', 'quartermaster');
    game.network = () => undefined;
    await game.restartConnector();
    expect([effects().length, await game.stored(ADA)]).toEqual([1, ['water 2']]);
  });

  it('can be registered before its type exists, beside other actions and an admin’s changes', async () => {
    const game = await startGame();
    const smell = { key: 'smell', label: 'Sniff', consume: 0 };
    await game.run(`
      exports.quartermaster:RegisterUsableItem('soup', print)
      exports.quartermaster:RegisterUsableItem('soup', print, { action = 'smell', seconds = 2 })`);
    expect(game.printed.at(-1)).toContain('script cannot make soup usable');
    await game.call(
      "DefineItems({ { uniqueID = 'soup', actions = { { key = 'smell', label = 'Sniff', consume = 0 } } } })",
    );
    expect((await game.read('/game/catalogue/soup')).actions).toEqual([
      { ...smell, seconds: 2, confirm: true },
      { key: 'use', label: 'Use', consume: 1, confirm: true },
    ]);
  });
});

it('the feed is raised for other resources, with nothing skipped or repeated across restarts', async () => {
  const game = await startGame();
  await game.join(7);
  await game.run(`
    gains = {}
    AddEventHandler('quartermaster:itemGained', function(event)
      table.insert(gains, ('%s %s %d'):format(event.src or event.stash, event.uniqueID, event.quantity))
    end)
    TriggerEvent('inventory:setInventory', 'bin', 1, 0, 0, { { name = 'pelt' } })`);
  const give = (quantity) =>
    game.town.server.post('/api/game/transactions', {
      ops: [{ op: 'add', character: 1, uniqueID: 'water', quantity }],
    });

  game.command('stop', 'quartermaster');
  await give(2);
  await game.restartConnector();
  await game.restartQuartermaster();
  await give(3);
  await game.advance(1000);
  expect(await game.run('return gains')).toEqual([['bin pelt 1', '7 water 2', '7 water 3']]);
});
