import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { openApp } from './app.ts';
import { byRole } from './page.ts';
// The app loads this late. Loaded now, it is not compiled while a test waits for it.
import '../../src/features/admin/AdminPage.tsx';

it('taking a member off the whitelist says that they stay playable, and offers a transfer', async () => {
  const admin = await openApp('admin', '/play');
  const change = { character: 1, kind: 'faction', uniqueID: 'wardens' };
  await admin.request('/admin/transfers', { body: change });
  await admin.request('/admin/whitelists', { body: { ...change, isListed: true } });
  await admin.load('/admin/factions?id=wardens&tab=whitelist');
  await admin.click(admin.button('Remove Maren Voss'));
  await screen.findByText('Maren Voss stays in this faction, and can still be played.');
  const { rows } = await admin.read('/admin/characters?kind=faction&uniqueID=wardens');
  expect(rows.find(({ id }) => id === '1').lacksWhitelist.faction).toBe(true);

  await admin.click(admin.button('Transfer Maren Voss'));
  await admin.select(byRole('combobox', 'To'), 'townsfolk');
  await admin.click(admin.button('Transfer', admin.dialog()));
  await expect.poll(() => screen.queryByText(/stays in this faction/)).toBeNull();
  expect(admin.town.model.character(1).record.faction).toBe('townsfolk');
});
