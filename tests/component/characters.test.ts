import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { playAs } from './app.ts';
import { byRole, textOf } from './page.ts';

it('a character is switched to, and deleted', async () => {
  const player = await playAs('player');
  const card = () => byRole('listitem', 'Bram Oake');
  await player.request('/characters', { body: { faction: 'salvors', name: 'Bram Oake' } });
  await player.chooseFromMenu('Your characters');
  await player.click(player.button('Play', card()));
  await expect.poll(() => player.panel('Character')).toHaveTextContent('Salvors’ Guild · Deckhand');
  await expect.poll(() => player.grid('Pockets')).not.toHaveTextContent('Locket');

  await player.press('i');
  await player.click(player.button('Join Diver'));
  await expect.poll(() => textOf(byRole('row', /Walk speed/, player.dialog()))).toBe('Walk speed170class');
  expect(await player.panel('Faction')).toHaveTextContent('Salvors’ Guild · Diver');
  await player.press('{Escape}');

  await player.chooseFromMenu('Your characters');
  await player.click(player.button(/^Delete/, card()));
  await player.click(player.button('Delete for good'));
  await expect.poll(() => screen.queryByRole('listitem', { name: 'Bram Oake' })).toBeNull();
  await player.click(player.button('Play'));
  await expect.poll(() => player.tile('Pockets', 'Locket')).toBeVisible();
});

it('a transfer opens the armoury to a player', async () => {
  const maren = await playAs('player');
  const { character } = await maren.read('/me');
  await maren.postAs('admin', '/admin/transfers', { character: character.id, kind: 'faction', uniqueID: 'wardens' });
  await expect.poll(() => maren.panel('Character')).toHaveTextContent('Harbour Wardens');
  await maren.open('Wardens’ armoury');
  await expect.poll(() => maren.tile('Wardens’ armoury', 'Carbine')).toBeInTheDocument();
});
