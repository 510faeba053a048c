import { screen, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { openApp, playAs } from './app.ts';
import { byLabel, byRole, textsOf } from './page.ts';
// The app loads this late. Loaded now, it is not compiled while a test waits for it.
import '../../src/features/admin/AdminPage.tsx';

it('slots are edited, reordered, removed and added, starting from the default ones', async () => {
  const admin = await openApp('admin', '/admin/settings');
  const slot = (name) => byRole('listitem', name);
  await admin.fill(byLabel('Name', slot('Feet')), 'Boots');
  await admin.click(admin.button('Move up', slot('Body')));
  await admin.click(admin.button('Remove the slot', slot('Melee')));
  await admin.fill(byLabel('Add a slot by name'), 'Sidearm');
  await admin.press('{Enter}');
  await admin.click(admin.button('Save'));
  await expect.poll(admin.dialog).toHaveTextContent(/the pockets or the overflow: Melee\./);
  await admin.click(admin.button('Save anyway'));
  expect(await screen.findByText('No unsaved changes')).toBeVisible();

  const slots = admin.town.world.config.equipmentSlots;
  expect(slots.map(({ id }) => id)).toEqual(['body', 'head', 'feet', 'back', 'primary', 'sidearm', 'sidearm_2']);
  expect([slots[2].name, slots[6].accepts]).toEqual(['Boots', 'sidearm']);
});

it('a setting that a plugin has assigned is shown as it is, and cannot be edited', async () => {
  const plugin = ({ config }) =>
    Object.assign(config, { gameDecidesAccess: true, equipmentSlots: [{ id: 'ring', name: 'Ring' }] });
  await openApp('admin', '/admin/settings', { plugin });
  const controls = [await screen.findByLabelText(/^The game decides/), await byLabel('ID', byRole('listitem', 'Ring'))];
  expect(controls[0]).toBeChecked();
  expect(controls[1]).toHaveValue('ring');
  for (const control of controls) expect(control).toBeDisabled();
});

it('a kit is previewed in the pockets that are being typed', async () => {
  const admin = await openApp('admin', '/admin/factions?id=wardens');
  expect(await screen.findByText(/Everything fits/)).toBeVisible();
  await admin.fill(byLabel('Pocket width'), '1');
  await admin.fill(byLabel('Pocket height'), '1');
  expect(await screen.findByText(/would wait in the overflow/)).toBeVisible();
});

it('the screen offers nothing that the settings rule out', async () => {
  const maren = await playAs('player');
  const { config, events } = maren.town.world;
  async function menuOfRevolver() {
    await maren.user.pointer({ keys: '[MouseRight]', target: await maren.tile('Pockets', 'Revolver') });
    const labels = within(await byRole('menu'))
      .getAllByRole('menuitem')
      .map(({ textContent }) => textContent);
    await maren.press('{Escape}');
    return ['Equip', 'Give', 'Drop'].filter((command) => labels.some((label) => label.startsWith(command)));
  }
  expect(await menuOfRevolver()).toEqual(['Equip', 'Give', 'Drop']);

  Object.assign(config, { gameDecidesAccess: true, equipmentSlots: [] });
  const areas = () => [...document.querySelectorAll('[data-parts]')].map(({ dataset }) => dataset.parts).join(' ');
  await expect.poll(areas).not.toMatch(/places|opened/);
  expect([textsOf('[data-slot]'), await menuOfRevolver()]).toEqual([[], []]);

  await events.createInventory('Alley');
  await events.fetchOpenInventory('Alley', 1);
  expect(await maren.panel('Alley')).toBeVisible();
  expect(await menuOfRevolver()).toEqual(['Give', 'Drop']);
});
