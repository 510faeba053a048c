import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { playAs } from './app.ts';
import { byLabel, byRole, textOf } from './page.ts';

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

it('a half-made character waits through a visit to the game, and is gone once it is made', async () => {
  const player = await playAs('player');
  await player.chooseFromMenu('Your characters');
  await player.click(player.button(/New character/));
  await player.fill(byLabel('Name'), 'Ivo Lark');
  await player.fill(byLabel('Description'), 'Smells of tar.');
  await player.click(byRole('link', 'Back to the game'));
  await player.chooseFromMenu('Your characters');
  expect([(await byLabel('Name')).value, (await byLabel('Description')).value]).toEqual(['Ivo Lark', 'Smells of tar.']);

  await player.click(player.button('Create and play'));
  await player.chooseFromMenu('Your characters');
  expect(await byRole('listitem', 'Ivo Lark')).toBeVisible();
});
