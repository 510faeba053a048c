import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { playAs } from './app.ts';
import { byLabel, byRole, textOf } from './page.ts';

it('a lock opens to the password from the book, and a player can set their own', async () => {
  const maren = await playAs('player');
  await maren.doubleClick(maren.tile('Pockets', 'Tides'));
  await expect.poll(maren.dialog).toHaveTextContent('1887');
  await maren.press('{Escape}');

  await maren.travel('The Drowned Bell');
  await maren.open('Landlady’s strongbox');
  await maren.fill(byLabel('Password', maren.dialog()), '1887');
  await maren.press('{Enter}');
  await expect.poll(() => maren.tile('Landlady’s strongbox', 'Gold bar')).toBeVisible();

  await maren.chooseForPanel('Coat pegs', 'Password…');
  await maren.fill(byLabel(/^New password/, maren.dialog()), 'mine');
  await maren.click(maren.button('Lock', maren.dialog()));
  await maren.dialogClosed();
  await maren.click(maren.button('Close', maren.panel('Coat pegs')));
  await maren.open('Coat pegs');
  await maren.fill(byLabel('Password', maren.dialog()), 'yours');
  await maren.press('{Enter}');
  await expect.poll(() => textOf(byRole('alert', undefined, maren.dialog()))).toBe('Wrong password.');
  await expect.poll(() => screen.queryByRole('region', { name: 'Coat pegs' })).toBeNull();
});
