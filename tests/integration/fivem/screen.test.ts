import { expect, it } from 'vitest';
import { startGame } from '../../support/fivem/stepped-game.ts';

it('the key opens the screen, and its page closes it along with what was open', async () => {
  const game = await startGame();
  const player = await game.join(1);
  await player.press('F2');
  expect(player.hasFocus()).toBe(true);
  await game.run("TriggerEvent('inventory:openSecondaryInventory', 'vault', 1, true)");
  await player.post('close');
  expect([player.hasFocus(), await player.opened()]).toEqual([false, []]);
});

it('the answer to a key press or a close does not undo the next one', async () => {
  const game = await startGame();
  const player = await game.join(1);
  game.command('press', 1, 'F2');
  await player.post('close');
  expect(player.hasFocus()).toBe(false);

  await player.press('F2');
  game.command('post', 1, 'close');
  await player.press('F2');
  expect(player.hasFocus()).toBe(true);
});

it('a page that does not load never gets the focus, and is given new links ever more slowly', async () => {
  const game = await startGame();
  const player = await game.join(1, { isBroken: true });
  await player.press('F2');
  await game.run("TriggerEvent('inventory:openSecondaryInventory', 'vault', 1, true)");
  await game.advance(50_000);
  expect(game.look(1)).toMatchObject({ hasFocus: false, notifications: ['Your inventory is not available just now.'] });
  expect(game.printed.at(-1)).toContain('The screen of player 1 has not loaded.');
  expect(player.links).toHaveLength(3);

  player.isBroken = false;
  await game.advance(60_000);
  expect(player.hasFocus()).toBe(false);
  await player.press('F2');
  expect(player.hasFocus()).toBe(true);
});

it('a page that is lost gives the focus back, and gets a new link', async () => {
  const game = await startGame();
  const player = await game.join(1);
  await player.press('F2');
  await player.post('lost');
  expect(player.hasFocus()).toBe(false);
  await game.advance(3000);
  expect(new Set(player.links).size).toBe(2);
});

it('a stash that was left during an outage is closed after it', async () => {
  const game = await startGame();
  const player = await game.join(1);
  await game.run("TriggerEvent('inventory:openSecondaryInventory', 'vault', 1, true)");
  game.network = () => 'refuse';
  await player.post('close');
  await game.advance(20_000);
  expect([player.hasFocus(), await player.opened()]).toMatchObject([false, [{ name: 'vault' }]]);
  game.network = () => undefined;
  await game.advance(10_000);
  expect(await player.opened()).toEqual([]);
});

it('a client that repeats itself makes few requests, and its last exit still counts', async () => {
  const game = await startGame();
  const player = await game.join(1);
  await game.run("TriggerEvent('inventory:openSecondaryInventory', 'vault', 1, true)");
  const before = game.requests.length;
  await game.run(
    `for _ = 1, 200 do
      TriggerServerEvent('quartermaster:screen:requestLink')
      TriggerServerEvent('inventory:fetchOpenInventory')
    end
    TriggerServerEvent('inventory:exitedInventory')`,
    1,
  );
  await game.advance(1000);
  expect(game.requests.length - before).toBeLessThan(15);
  expect(await player.opened()).toEqual([]);
});
