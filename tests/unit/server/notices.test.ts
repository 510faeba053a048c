import { beforeEach, expect, it } from 'vitest';
import { MAX_HELD_NOTICES } from '../../../mock-server/game/presence/notice-delivery.ts';
import { SILENCE_LIMIT_MS } from '../../../src/core/protocol/socket.ts';
import { openTown } from '../../support/town.ts';

let town;
let maren;
let tobias;

beforeEach(async () => {
  town = await openTown();
  [maren, tobias] = [await town.join('player'), await town.join('player2')];
});

const pm = (text) => town.world.command.run(maren.player, 'pm', ['Tobias', text]);

async function heardOnReturn() {
  tobias.browser.cut();
  await tobias.browser.connect();
  await town.settled();
  return tobias.browser.notices.splice(0).map(({ text }) => text);
}

it('a message reaches a player at the screen once', async () => {
  expect(await pm('hello')).toBe('To Tobias Quill: hello');
  await town.settled();
  expect(await heardOnReturn()).toEqual(['Maren Voss tells you: hello']);
});

it('whatever is said to a player who has just left waits for them, and a sender is told', async () => {
  tobias.browser.cut();
  await town.settled();
  expect(await pm('hello')).toContain('They are away, and will be shown it');
  await town.world.command.run(maren.player, 'givemoney', ['5', 'Tobias']);
  await tobias.player.notify('A long page', 'Not for later');
  await town.clock.advance(120_000);

  expect(await heardOnReturn()).toEqual(['Maren Voss tells you: hello', 'Maren Voss gave you 5.']);
  expect(await heardOnReturn()).toEqual([]);
});

it('a message that a dead line swallowed is sent again', async () => {
  tobias.browser.pause('down');
  await pm('hello');
  await town.clock.advance(2 * SILENCE_LIMIT_MS);
  expect(await heardOnReturn()).toEqual(['Maren Voss tells you: hello']);
});

it('other notices give way to private messages, which are refused when there are too many', async () => {
  tobias.browser.cut();
  await town.settled();
  await tobias.player.notify('Old news');
  for (let count = 0; count < MAX_HELD_NOTICES; count++) await pm(`${count}`);
  await tobias.player.notify('More news');
  await expect(pm('one more')).rejects.toThrow('Not sent. Tobias Quill is away');

  const heard = await heardOnReturn();
  expect([heard.length, heard[0]]).toEqual([MAX_HELD_NOTICES + 1, 'Maren Voss tells you: 0']);
  expect(heard.at(-1)).toContain('50 messages came while you were away');
});
