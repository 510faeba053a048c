import { expect, test } from './fixtures.ts';

test('a faction is built with its controls, and stored in the spec’s fields', async ({ openConsole }) => {
  const admin = await openConsole('factions?new');
  const { page } = admin;
  await admin.field('Health').fill('lots');
  await admin.button('Create').click();
  await expect(admin.field('Name')).toHaveAccessibleDescription('Required');
  await expect(admin.field('Name')).toBeFocused();
  await expect(admin.field('Health')).toHaveAccessibleDescription(/Enter a number/);

  const typed = {
    Name: 'Civil Protection',
    Health: '150',
    Colour: '#102030',
    'Name template': 'CP-{1000-9999}',
    'Main menu position': '1 2 3',
  };
  for (const [label, text] of Object.entries(typed)) await admin.field(label).fill(text);
  await expect(admin.field('Name template')).toHaveAccessibleDescription(/CP-\d{4}/);
  await admin.field('Limit').selectOption('share');
  await admin.field('At most').fill('');
  await expect(admin.field('At most')).toHaveAccessibleDescription(/above 0 and below 100/);
  await admin.field('At most').fill('10');
  await expect(admin.field('At most')).toHaveAccessibleDescription(/1 of \d+ online now, and would be 6 of 64/);
  await admin.field('Run speed is').selectOption('factor');
  await admin.field('Run speed').fill('1.2');
  await expect(admin.field('Run speed')).toHaveAccessibleDescription(/Comes to 480/);

  await admin.addWord('Add a group', 'male');
  await admin.button('Add a model').click();
  await admin.field('Path').fill('models/police.mdl');
  await admin.field('Bodygroups').fill('1, 2');
  await admin.addWord('Add an NPC class', 'npc_zombie');
  await admin.field('How npc_zombie feels').selectOption('Hates you');
  await admin.addWord('Add a map', 'rp_city');
  await admin.field('Angle').fill('0 90 0');
  await admin.field('Grant a command').selectOption('/checkmoney');
  await admin.pick(admin.button('Add an item'), 'anchor');
  await admin.pick(admin.button('Add an item'), 'Can of diesel');
  await expect(page.getByText('1 item would wait in the overflow')).toBeVisible();
  await admin.field('Add a weapon class').fill('weapon_smg1');
  await admin.save();

  await expect(page).toHaveURL(/id=civil_protection/);
  expect(await admin.stored('factions', 'civil_protection')).toEqual({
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

test('a class shows what it inherits, is reset, duplicated and deleted @core', async ({ openConsole }) => {
  const admin = await openConsole('classes?id=diver');
  await expect(admin.field('Jump power')).toHaveAttribute('placeholder', '190');
  await admin.button('Reset Salary, which overrides 35').click();
  await admin.save();
  const { index, pay, ...diver } = await admin.stored('classes', 'diver');
  expect(pay).toBeUndefined();

  await admin.button('Duplicate').click();
  await expect(admin.field('Unique ID')).toHaveValue('diver_copy');
  await admin.save();
  expect(await admin.stored('classes', 'diver_copy')).toEqual({ ...diver, name: 'Diver copy', index: 9 });

  await admin.link('Diver Salvors’ Guild').click();
  await admin.button('Delete').click();
  await admin.dialog.getByLabel('Its members move to').selectOption('Diver copy');
  await admin.confirm('Delete');
  await expect(admin.dialog).toContainText('1 character will move to Diver copy.');
  await admin.confirm('Delete anyway');
  await expect(admin.link(/^Diver/)).toHaveCount(1);
});

test('two admins get a conflict with both versions, and unsaved work is guarded @core', async ({ openConsole }) => {
  const [first, second] = await Promise.all([openConsole('items?id=rope'), openConsole('items?id=rope')]);
  await second.field('Price').fill('22');
  await first.field('Price').fill('11');
  await first.field('Short name').fill('Line');
  await first.save();

  await second.visit('Places');
  await second.confirm('Go on editing');
  await second.visit('Places');
  await second.confirm('Leave, and keep them in this tab');
  await second.page.goBack();
  const asked = [];
  second.page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.accept());
  await second.page.reload();
  expect(asked).toEqual(['beforeunload']);
  await expect(second.field('Price')).toHaveValue('22');

  await second.button('Save').click();
  await expect(second.dialog.getByRole('group', { name: 'price' })).toHaveText(/yours22theirs11/);
  expect(await first.stored('items', 'rope')).toMatchObject({ price: 11 });
  await second.confirm('Save these choices');
  await second.expectSaved();
  expect(await first.stored('items', 'rope')).toMatchObject({ price: 22, shortName: 'Line' });
});

test.describe('with a plugin’s 5,000 item types', () => {
  test.use({ plugin: 'tests/support/plugins/long-catalogue.js' });

  test('the list is paged and drawn in part, works by keyboard, and marks code', async ({ openConsole }) => {
    const admin = await openConsole('items?filter=part');
    const list = admin.page.getByRole('list', { name: 'Items' });
    await expect(admin.panel('Items')).toContainText('5,000');
    await list.evaluate((element) => element.parentElement.scrollTo(0, element.offsetHeight));
    await expect(admin.link(/^Part 101 /)).toBeAttached();
    expect(await list.getByRole('link').count()).toBeLessThan(40);

    await admin.press('/');
    await admin.page.keyboard.type('4999');
    await expect(list.getByRole('link')).toHaveText([/^Part 4999/]);
    await admin.press('ArrowDown', 'Enter');
    await expect(admin.page.getByText('Defined in code, so it cannot be changed here.')).toBeVisible();
    await expect(admin.field('Name')).toBeDisabled();
  });
});

test('a token is shown once, works, and stops when it is revoked', async ({ openConsole, server }) => {
  const admin = await openConsole('tokens');
  await admin.button('New token').click();
  await admin.field('Name').fill('FiveM');
  await admin.confirm('Create');
  const headers = { authorization: `Bearer ${await admin.field('The new token').inputValue()}` };
  const status = async () => (await fetch(`${server.url}/api/ledger`, { headers })).status;
  expect(await status()).toBe(200);
  await admin.button('Revoke').click();
  await admin.confirm('Revoke');
  await expect.poll(status).toBe(401);
});

test('a player is turned away', async ({ playAs }) => {
  const { page, url } = await playAs('player');
  await page.goto(`${url}/admin/items`);
  await expect(page.getByRole('heading')).toHaveText('The console is for admins.');
});
