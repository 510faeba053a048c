import { describe, expect, it } from 'vitest';
import { startGame } from '../../support/fivem/stepped-game.ts';
import { tempFolder } from '../../support/folders.ts';

async function startWithPlayer() {
  const game = await startGame();
  await game.join(1);
  game.printed.length = 0;
  return game;
}

it('an unknown option is refused, and nothing is done', async () => {
  const game = await startWithPlayer();
  const before = await game.call('GetMoney(1)');
  for (const [call, named] of [
    ["Transaction({ { op = 'money', inv = 1, amount = 5 } }, { dryrun = true })", '"dryrun"'],
    ["Transaction({ { op = 'money', inv = 1, amount = 5 } }, true)", 'dryRun'],
    ["AddMoney({ character = 1, owner = 'x' }, 5)", '"owner"'],
  ]) {
    expect((await game.call(call)).slice(0, 2)).toEqual([false, 'badRequest']);
    expect(game.printed.at(-1)).toContain(named);
  }
  expect(await game.call('GetMoney(1)')).toEqual(before);

  for (const [options, named] of [
    ['{ canuse = print }', '"canuse"'],
    ['{ canUse = true }', 'canUse has to be a function'],
    ['print', 'a table of options'],
  ]) {
    game.begin(`pcall(function() exports.quartermaster:RegisterUsableItem('water', print, ${options}) end)`);
    await game.advance(100);
    expect(game.errors.splice(0)).toEqual([expect.stringContaining(named)]);
  }
  expect((await game.read('/game/catalogue/water')).actions).toEqual([]);
});

it('counts and slots may be strings, and AddItem gives the amount added', async () => {
  const game = await startWithPlayer();
  const [, { slot }] = await game.call("AddItem(1, 'water', '2')");
  expect(await game.call("AddItem(1, 'water', 3)")).toMatchObject([true, { slot, count: 3 }]);
  expect(await game.call(`RemoveItem(1, 'water', '1', nil, '${slot}', true)`)).toEqual([true]);
  expect(await game.call(`GetSlot(1, '${slot}')`)).toMatchObject([{ count: 4 }]);
  expect((await game.call("AddItem(1, 'water', 'two')"))[1]).toBe('invalid_count');
  expect(game.printed).toEqual(['AddItem from script: Expected a number of at least 1, and got "two".']);
});

it('money is whole, and may be none', async () => {
  const game = await startWithPlayer();
  const [, money] = await game.call("AddMoney(1, '10')");
  expect((await game.call('AddMoney(1, 10.5)'))[1]).toBe('invalid_count');
  expect(await game.call('RemoveMoney(1, 0)')).toEqual([true, money]);
  expect(await game.call('RemoveMoney(1, 4.0)')).toEqual([true, money - 4]);
  expect((await game.call('RemoveMoney(2, 0)'))[1]).toBe('invalid_inventory');
});

it('a player’s id as a string is a stash, and that is said once', async () => {
  const game = await startWithPlayer();
  for (const inv of ["'2'", "{ stash = '1' }"]) await game.call(`GetItemCount(${inv}, 'water')`);
  expect(game.printed).toEqual([]);
  for (const _time of [1, 2]) expect((await game.call("GetItemCount('1', 'water')"))[1]).toBe('invalid_inventory');
  expect(game.printed).toEqual([expect.stringMatching(/^script passed the string "1".*tonumber/)]);
});

describe('DefineItems', () => {
  const define = (weight) => `DefineItems({ { uniqueID = 'fish', name = 'Fish', weight = ${weight} } })`;
  const linesOf = (game) => game.printed.filter((line) => line.startsWith('DefineItems from script'));

  it.each([
    ['Quartermaster is down at the start', () => 'refuse'],
    ['only these requests fail', ({ url }) => (url.endsWith('/catalogue') ? 'refuse' : undefined)],
  ])('is sent again, in order, if %s', async (_when, network) => {
    const game = await startGame({ before: (game) => Object.assign(game, { network }) });
    for (const weight of [1, 2]) expect((await game.call(define(weight)))[1]).toBe('unreachable');
    await game.advance(30_000);
    expect(linesOf(game)).toEqual(Array(2).fill(expect.stringContaining('will be sent again')));

    game.network = () => undefined;
    await game.advance(10_000);
    expect(await game.read('/game/catalogue/fish')).toMatchObject({ weight: 2 });
  });

  it('is sent again to another world, and not over an edit in the same one', async () => {
    const game = await startGame();
    await game.call(define(1));
    await game.town.server.post('/api/game/catalogue', { items: [{ uniqueID: 'fish', weight: 3 }] });
    game.network = () => 'refuse';
    await game.advance(20_000);
    game.network = () => undefined;
    await game.advance(5000);
    expect(await game.read('/game/catalogue/fish')).toMatchObject({ weight: 3 });

    await game.restartQuartermaster({ data: tempFolder() });
    game.network = () => 'refuse';
    await game.advance(4000);
    game.network = () => undefined;
    await game.advance(10_000);
    expect(await game.read('/game/catalogue/fish')).toMatchObject({ weight: 1 });
  });

  it('prints a refusal once, and the warnings of a reply', async () => {
    const game = await startGame();
    expect((await game.call(define("'heavy'")))[0]).toBe(false);
    const text = JSON.stringify({ created: ['fish'], changed: [], warnings: ['That looks like grams.'] });
    game.network = ({ url }) => (url.endsWith('/catalogue') ? { status: 200, text } : undefined);
    expect((await game.call(define(1500)))[0]).toBe(true);
    expect(linesOf(game)).toEqual([
      expect.stringMatching(/failed: .*weight/),
      'DefineItems from script: That looks like grams.',
    ]);
  });
});
