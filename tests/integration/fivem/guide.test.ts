import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { startGame } from '../../support/fivem/stepped-game.ts';

const blocks = [...readFileSync('docs/fivem.md', 'utf8').matchAll(/```lua\n(.*?)```/gs)].map(([, lua]) => lua);

it('the Lua in docs/fivem.md does what the page says', async () => {
  const game = await startGame();
  game.startResource('guide', blocks.join('\n'));
  const player = await game.join(3);
  const openedLast = async () => (await player.opened()).at(-1);
  const slotOf = async (name) => (await game.call(`Search(3, 'slots', '${name}')`))[0][0].slot;

  for (const command of ['water', 'water', 'refund']) await player.type(command);
  await player.act({ type: 'item', item: await slotOf('water'), action: 'use' });
  expect(game.netEvents.filter(({ name }) => name === 'drinks:sip')).toMatchObject([{ to: 3 }]);
  expect(await game.stored('license:abc3')).toEqual(['water 2']);

  await player.press('F2');
  expect(await player.act({ type: 'item', item: await slotOf('water'), action: 'drop' })).toBe('ok');
  expect(await game.stored('Ground -3,6')).toEqual(['water 2']);

  await player.type('locker');
  expect(await openedLast()).toMatchObject({ name: 'locker-12' });

  await game.call("AddItem(3, 'pelt', 2, { grade = 4 })");
  await player.type('furrier');
  await player.act({ type: 'sell', shop: (await openedLast()).id, item: await slotOf('pelt') });
  expect(await game.call('GetMoney(3)')).toEqual([163]);
  expect(game.printed.slice(1)).toEqual(['3: sell 2 pelt']);

  await game.restartQuartermaster();
  expect(await game.stored('Ground -3,6')).toEqual(['water 2']);
});

it.each([0, 1, 2, 10])('the drop does not outlast a screen that is closed after %i frames', async (frames) => {
  const game = await startGame();
  game.startResource('guide', blocks.join('\n'));
  const player = await game.join(3);
  game.command('press', 3, 'F2');
  for (let frame = 0; frame < frames; frame++) game.command('tick', 16);
  await player.post('close');
  expect([player.hasFocus(), await player.opened()]).toEqual([false, []]);

  await player.type('locker');
  expect([player.hasFocus(), await player.opened()]).toMatchObject([true, [{ name: 'locker-12' }]]);
  await player.post('close');
  await player.press('F2');
  expect([player.hasFocus(), await player.opened()]).toMatchObject([true, [{ name: 'Ground -3,6' }]]);
});
