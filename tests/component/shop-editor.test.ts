import { screen, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { openApp } from './app.ts';
import { byLabel } from './page.ts';
// The app loads this late. Loaded now, it is not compiled while a test waits for it.
import '../../src/features/admin/AdminPage.tsx';

it.each([
  ['Sells', 'sells', 'Sell an item'],
  ['Buys', 'buys', 'Buy an item'],
])('a repeated line of %s is marked, until it has data of its own', async (title, list, addLabel) => {
  const admin = await openApp('admin', '/admin/shops?new');
  await admin.fill(byLabel('Name'), 'Chapel');
  const lines = () => screen.queryAllByRole('group', { name: 'water' });
  for (const count of [1, 2]) {
    await admin.pick(addLabel, 'Bottled water');
    await expect.poll(lines).toHaveLength(count);
  }
  await admin.click(admin.button('Create'));
  expect(await screen.findByText(`Not saved. Check ${title}.`)).toBeVisible();
  const [first, second] = lines();
  expect(first).not.toHaveTextContent('An earlier line');
  expect(second).toHaveTextContent('An earlier line');

  await admin.click(admin.button('Edit data', second));
  await admin.fill(byLabel('Name', admin.dialog()), 'Holy water');
  await admin.fill(byLabel('Weight of one'), '-1');
  await admin.click(admin.button('Done'));
  expect(await byLabel('Weight of one')).toBeInvalid();
  await admin.fill(byLabel('Weight of one'), '0.2');
  await admin.click(admin.button('Add a key'));
  await admin.fill(byLabel('Key'), 'rarity');
  await admin.fill(byLabel('Value'), '2');
  await admin.click(admin.button('Done'));
  expect(within(second).getByText('Holy water, Rarity 2, Weight 0.2 kg')).toBeVisible();

  await admin.click(admin.button('Create'));
  await screen.findByText('No unsaved changes');
  const id = new URLSearchParams(location.search).get('id');
  const { fields } = await admin.read(`/admin/definitions/shops?id=${id}`);
  expect(fields[list].map(({ data }) => data)).toEqual([undefined, { name: 'Holy water', weight: 0.2, rarity: 2 }]);
});
