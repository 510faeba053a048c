import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { signIn, signOut } from '../../src/client/identity.ts';
import { openApp } from './app.ts';
import { byLabel, byRole, textOf } from './page.ts';
// The app loads this late. Loaded now, it is not compiled while a test waits for it.
import '../../src/features/admin/AdminPage.tsx';

const openConsole = (address) => openApp('admin', `/admin/${address}`);

it('a fault that only the server can find is shown beside its field', async () => {
  const admin = await openConsole('factions?id=wardens');
  await admin.fill(await screen.findByLabelText('Index'), '1');
  await admin.click(admin.button('Save'));
  await expect.poll(() => byLabel('Index')).toHaveAccessibleDescription('1 belongs to "townsfolk"');
});

it('a faction is built with its controls, and stored in the spec’s fields', async () => {
  const admin = await openConsole('factions?new');
  await admin.fill(byLabel('Health'), 'lots');
  await admin.click(admin.button('Create'));
  await expect.poll(() => byLabel('Name')).toHaveAccessibleDescription('Required');
  await expect.poll(() => byLabel('Name')).toHaveFocus();
  await expect.poll(() => byLabel('Health')).toHaveAccessibleDescription(/Enter a number/);

  const typed = {
    Name: 'Civil Protection',
    Health: '150',
    Colour: '#102030',
    'Name template': 'CP-{1000-9999}',
    'Main menu position': '1 2 3',
  };
  for (const [label, text] of Object.entries(typed)) await admin.fill(byLabel(label), text);
  await expect.poll(() => byLabel('Name template')).toHaveAccessibleDescription(/CP-\d{4}/);
  await admin.select(byLabel('Limit'), 'share');
  await admin.fill(byLabel('At most'), '');
  await expect.poll(() => byLabel('At most')).toHaveAccessibleDescription(/above 0 and below 100/);
  await admin.fill(byLabel('At most'), '10');
  await expect.poll(() => byLabel('At most')).toHaveAccessibleDescription(/1 of \d+ online now, and would be 6 of 64/);
  await admin.select(byLabel('Run speed is'), 'factor');
  await admin.fill(byLabel('Run speed'), '1.2');
  await expect.poll(() => byLabel('Run speed')).toHaveAccessibleDescription(/Comes to 480/);

  await addWord(admin, 'Add a group', 'male');
  await admin.click(admin.button('Add a model'));
  await admin.fill(byLabel('Path'), 'models/police.mdl');
  await admin.fill(byLabel('Bodygroups'), '1, 2');
  await addWord(admin, 'Add an NPC class', 'npc_zombie');
  await admin.select(byLabel('How npc_zombie feels'), 'Hates you');
  await addWord(admin, 'Add a map', 'rp_city');
  await admin.fill(byLabel('Angle'), '0 90 0');
  await admin.select(byLabel('Grant a command'), '/checkmoney');
  await admin.pick('Add an item', 'anchor');
  await admin.pick('Add an item', 'Can of diesel');
  expect(await screen.findByText(/1 item would wait in the overflow/)).toBeVisible();
  await admin.fill(byLabel('Add a weapon class'), 'weapon_smg1');
  await admin.press('{Control>}s{/Control}');
  expect(await screen.findByText('No unsaved changes')).toBeVisible();

  await expect.poll(() => location.href).toMatch(/id=civil_protection/);
  expect((await admin.read('/admin/definitions/factions?id=civil_protection')).fields).toEqual({
    name: 'Civil Protection',
    index: 6,
    health: 150,
    color: { r: 16, g: 32, b: 48 },
    NameTemplate: 'CP-{1000-9999}',
    mainMenuPosition: { x: 1, y: 2, z: 3 },
    limit: 0.1,
    runSpeed: 1.2,
    runSpeedMultiplier: true,
    models: { male: [['models/police.mdl', 0, [1, 2]]] },
    NPCRelations: { npc_zombie: 1 },
    spawns: { rp_city: [{ position: { x: 0, y: 0, z: 0 }, angle: { p: 0, y: 90, r: 0 } }] },
    commands: ['checkmoney'],
    items: ['anchor', 'fuel'],
    weapons: ['weapon_smg1'],
  });
});

async function addWord(admin, label, word) {
  await admin.fill(byLabel(label), word);
  await admin.press('{Enter}');
}

/** Opens a picker, and searches it for one row. */
it('a character is transferred from a faction’s roster', async () => {
  const admin = await openConsole('factions?id=wardens&tab=roster');
  await admin.pick('Transfer in', 'Maren Voss');
  await admin.click(admin.button('Transfer', byRole('dialog', 'Transfer Maren Voss')));
  await expect.poll(() => byRole('list', 'Members')).toHaveTextContent('Maren Voss');
});

it('a token is shown once, works, and stops when it is revoked', async () => {
  const admin = await openConsole('tokens');
  await admin.click(admin.button('New token'));
  await admin.fill(byLabel('Name'), 'FiveM');
  await admin.click(admin.button('Create', admin.dialog()));
  const headers = { authorization: `Bearer ${(await byLabel('The new token')).value}` };
  const status = async () => (await admin.request('/ledger', { headers })).status;
  expect(await status()).toBe(200);
  await admin.dialogClosed();
  await admin.click(admin.button('Revoke'));
  await admin.click(admin.button('Revoke', admin.dialog()));
  await expect.poll(status).toBe(401);
  await expect.poll(() => screen.queryByLabelText('The new token')).toBeNull();
});

it('an invitation link leaves the screen when the role is changed, or when it is revoked', async () => {
  const admin = await openConsole('accounts');
  await admin.click(admin.button('Invite'));
  await admin.select(byLabel('Invite someone as'), 'admin');
  await admin.click(admin.button('Make an invitation link'));
  expect(await screen.findByText('It makes one admin account, and expires in seven days.')).toBeVisible();
  await admin.select(byLabel('Invite someone as'), 'user');
  await expect.poll(() => screen.queryByLabelText('Invitation link')).toBeNull();

  await admin.click(admin.button('Make an invitation link'));
  await byLabel('Invitation link');
  await admin.click(admin.button('Revoke', screen.getByText('A new user').closest('li')));
  await expect.poll(() => screen.queryByLabelText('Invitation link')).toBeNull();
});

it('an unsaved draft waits for its own account, and is not shown to the next', async () => {
  const admin = await openConsole('items?id=rope');
  await admin.request('/admin/definitions/accounts', {
    method: 'PUT',
    body: { id: '2', base: { role: 'user', whitelists: [] }, fields: { role: 'admin', whitelists: [] } },
  });
  await admin.fill(byLabel('Name'), 'Unsaved rope');
  const nameShownTo = async (demo) => {
    await signOut();
    await signIn('/login', { demo });
    await admin.load('/admin/items?id=rope');
    return (await byLabel('Name')).value;
  };
  expect([await nameShownTo('player2'), await nameShownTo('admin')]).toEqual(['Coil of rope', 'Unsaved rope']);
});

it('new storage starts with passwords off, and stored storage keeps them on', async () => {
  const admin = await openConsole('storage?new');
  expect(await byLabel('Players may set a password')).not.toBeChecked();
  await admin.load('/admin/storage?id=models/saltmarrow/salvage_crate.mdl');
  expect(await byLabel('Players may set a password')).toBeChecked();
});

it('a player is turned away', async () => {
  await openApp('player', '/admin/items');
  await expect.poll(() => textOf(byRole('heading'))).toBe('The console is for admins.');
});

it('a new icon does not keep the turn and size of the old one', async () => {
  const admin = await openConsole('items?id=carbine');
  await expect.poll(() => byLabel('Turn the icon')).toHaveValue('43');
  await admin.fill(byLabel('Icon'), 'poster.png');
  await admin.press('{Control>}s{/Control}');
  expect(await screen.findByText('Saved.')).toBeVisible();
  const { fields } = await admin.read('/admin/definitions/items?id=carbine');
  expect([fields.icon, fields.iconAngle, fields.iconScale]).toEqual(['poster.png', undefined, undefined]);
  expect(await byLabel('Turn the icon')).toHaveValue('');
});
