import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { backend } from '../../src/client/backend.ts';
import { openApp, playAs } from './app.ts';
import { byLabel, byRole } from './page.ts';

/** The player screen, on a socket whose line a test can take down and bring back. */
async function playOnBreakableLine() {
  const page = await openApp('player', '/characters');
  const { openSocket } = backend;
  const line = { isUp: true, cut() {} };
  backend.openSocket = (events) => {
    const socket = line.isUp ? openSocket(events) : { send() {}, close() {} };
    line.cut = () => events.onClose();
    if (!line.isUp) queueMicrotask(line.cut);
    return socket;
  };
  await page.load('/play');
  await page.grid('Salvage crate');
  return { page, line };
}

it('a move that is waiting for the connection is sent from the characters page', async () => {
  const { page: maren, line } = await playOnBreakableLine();
  const crate = maren.town.model.inventory(maren.town.idOf('Salvage crate'));
  line.isUp = false;
  line.cut();
  await maren.ctrlClick(maren.tile('Pockets', 'Radio'));
  await maren.chooseFromMenu('Your characters');
  await screen.findByText(/1 action waiting for the connection/);
  expect(crate.getItemCount('radio')).toBe(0);

  line.isUp = true;
  await expect.poll(() => crate.getItemCount('radio'), { timeout: 10_000 }).toBe(1);
  await expect.poll(() => screen.queryByText(/waiting for the connection/)).toBeNull();
});

it('a message sent while the player is on the characters page is there on their return, and so is undo', async () => {
  const maren = await playAs('player');
  await maren.ctrlClick(maren.tile('Pockets', 'Radio'));
  await maren.expectStored('Salvage crate', 'radio', [{}]);
  await maren.chooseFromMenu('Your characters');
  const back = await byRole('link', 'Back to the game');
  await maren.postAs('player2', '/commands', { text: '/pm Maren meet me at the Bell' });

  await maren.click(back);
  await expect.poll(maren.messages).toHaveTextContent('Tobias Quill tells you: meet me at the Bell');
  await maren.click(maren.button('Undo'));
  await maren.expectStored('Pockets', 'radio', [{}]);
});

it('the form for a new character keeps what was typed when the faction changes', async () => {
  const player = await openApp('player', '/characters');
  await player.click(player.button(/^New character/));
  await player.fill(byLabel('Name'), 'Bram Oake');
  await player.fill(byLabel('Description'), 'Tall and wet');
  await player.click(byRole('radio', 'hood'));
  await player.click(byRole('radio', /Salvors/));
  await player.click(player.button('Create and play'));
  await player.grid('Pockets');
  const { record } = player.town.model.player(1).getChar();
  expect(record).toMatchObject({ name: 'Bram Oake', desc: 'Tall and wet', icon: 'hood', faction: 'salvors' });
});

it('the front page leads a player who is signed in to their inventory', async () => {
  const maren = await openApp('player', '/');
  expect(await maren.grid('Pockets')).toBeVisible();
});
