import { once } from 'node:events';
import { expect, it, vi } from 'vitest';
import { WebSocket } from 'ws';
import { Bot, connectAll } from '../../support/bot.js';
import { populate } from '../../support/crowd.js';
import { tempFolder } from '../../support/folders.ts';
import { httpClient } from '../../support/http.ts';
import { outcomeOf, serveTown } from '../../support/served-town.ts';

async function twoAtACrate() {
  const data = tempFolder();
  const members = await populate(data, { players: 2, sharingEvery: 1 });
  const town = await serveTown({ data });
  const bots = members.map((member) => new Bot(member));
  return { town, bots: await connectAll(bots, town.url) };
}

it('a client that stops reading is cut off, holds nobody up, and is up to date when it returns', async () => {
  const { town, bots } = await twoAtACrate();
  const [stalled, other] = bots;
  const online = town.game.online.get(stalled.member.id);
  stalled.socket.pause();
  while (online.connections.size > 0) {
    await online.player.notify('x'.repeat(500_000));
    expect((await other.shuttle()).ok).toBe(true);
  }
  const [compass] = other.member.compasses;
  if (other.items.get(compass).invID !== other.member.crate) await other.shuttle();

  stalled.socket.terminate();
  await stalled.closed;
  await stalled.connect(town.url);
  expect(stalled.items.get(compass)).toEqual(other.items.get(compass));
});

it('a socket that is opening as the server stops is turned away, so that it cannot keep the server running', async () => {
  const town = await serveTown();
  const { cookie } = await town.as('player');
  const socket = new WebSocket(`${town.url.replace('http', 'ws')}/api/socket`, { headers: { cookie } });
  const outcome = once(socket, 'open').then(
    () => 'opened',
    ({ message }) => message,
  );

  // The stop begins while the session is being checked, and the game is slow to close.
  const { game } = town;
  const [readSession, closeGame] = [game.store.readSession.bind(game.store), game.close.bind(game)];
  let stopped;
  vi.spyOn(game, 'close').mockImplementation(() => outcome.then(closeGame));
  vi.spyOn(game.store, 'readSession').mockImplementation((tokenHash) => {
    stopped ??= town.close();
    return readSession(tokenHash);
  });

  expect.soft(await outcome).toBe('Unexpected server response: 503');
  socket.terminate();
  await stopped;
});

it('input past a limit of size or nesting is refused, wherever it is sent', async () => {
  const { town, bots } = await twoAtACrate();
  const player = httpClient(town.url, { cookie: bots[0].member.cookie });
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  const event = (text) => town.server.post('/api/events/inventory:createInventory', text);
  const replies = [
    await player.post('/api/actions', { id: 'x'.repeat(70_000) }),
    await player.post('/api/actions', `{"id": "a", "type": "move", "item": ${nested(30_000)}}`),
    await player.post('/api/commands', { text: `/pm ${'"'.repeat(5000)}` }),
    await player.post('/api/commands', `{"command": "pm", "args": ${nested(30_000)}}`),
    await event(`{"args": ${nested(400_000)}}`),
    await event(`{"args": ["a", "b", 1, 1, 1, [{"name": "rope", "metadata": {"a": ${nested(400_000)}}}]]}`),
  ];
  expect(replies.map(outcomeOf)).toEqual(['tooLarge', ...Array(5).fill('badRequest')]);
  expect([town.logged, (await bots[0].shuttle()).ok]).toEqual([[], true]);
});
