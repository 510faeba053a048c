import { fireEvent, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { openApp, playAs } from './app.ts';
import { byLabel, byRole, textOf } from './page.ts';
// The app loads this late. Loaded now, it is not compiled while a test waits for it.
import '../../src/features/admin/AdminPage.tsx';

it('a double click removes one row, and not also the one that takes its place', async () => {
  const admin = await openApp('admin', '/admin/shops');
  await admin.click(byRole('link', /General store/));
  const removers = () => screen.findAllByRole('button', { name: 'Remove the line' });
  const before = await removers();
  await admin.doubleClick(before[0]);
  expect(await removers()).toHaveLength(before.length - 1);
});

it('a double click on a hotbar key uses two, though the key counts down', async () => {
  const maren = await playAs('player');
  await maren.click(maren.tile('Pockets', 'Bandage'));
  (await maren.grid('Pockets')).focus();
  await maren.press('{Shift>}[Digit8]{/Shift}');
  await maren.doubleClick(maren.button(/^Key 8: Bandage/));
  await maren.expectStored('Pockets', 'bandage', [{ quantity: 2 }]);
});

it('Enter that is held down does not submit the dialog that it opens', async () => {
  const maren = await playAs('player');
  await maren.open('General store');
  (await maren.button('Buy Storm lantern')).focus();
  await maren.press('{Enter>4/}');
  expect(await maren.dialog()).toHaveTextContent('Buy 1 for 66');
  await maren.press('{Enter}');
  await maren.expectStored('Pockets', 'lantern', [{}]);
});

it('a second Enter before the answer does not run a command again', async () => {
  const maren = await playAs('player');
  await maren.press('/');
  const field = await byRole('combobox', 'Command');
  await maren.fill(field, 'dropmoney 50');
  fireEvent.keyDown(field, { key: 'Enter' });
  fireEvent.keyDown(field, { key: 'Enter' });
  await expect.poll(() => field).toHaveValue('');
  await maren.run('dropmoney 1');
  await expect.poll(() => textOf(maren.panel('Character'))).toContain('1,199');
});

it('Ctrl S saves on a Russian layout, and the Enter that ends a composition adds no word', async () => {
  const admin = await openApp('admin', '/admin/factions?id=wardens');
  await admin.fill(byLabel('Name'), 'Стража');
  const word = await byLabel('Add a map');
  await admin.fill(word, 'みなと');
  fireEvent.keyDown(word, { key: 'Enter', code: 'Enter', isComposing: true });
  expect(word).toHaveValue('みなと');
  await admin.fill(word, '');
  fireEvent.keyDown(word, { key: 'ы', code: 'KeyS', ctrlKey: true });
  await expect.poll(admin.messages).toHaveTextContent('Saved.');
});
