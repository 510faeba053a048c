import { readFile } from 'node:fs/promises';
import { expect, test } from './fixtures.ts';

test('a new rule changes a player’s verdict at once, is explained, and can be reverted @core', async ({
  playAs,
  openConsole,
}) => {
  const [maren, admin] = await Promise.all([playAs('player'), openConsole('storage?q=salvage')]);
  await admin.link(/Salvage crate/).click();
  await admin.field('Add a rule').selectOption('Take only');
  await admin.field('Add a rule').selectOption('None of these items');
  await admin.pick(admin.button('Add an item'), 'Hand radio');
  await admin.page.getByRole('listitem', { name: 'None of these items' }).getByLabel('Move up').click();
  await admin.page.getByRole('listitem', { name: 'Take only' }).getByLabel('Remove the rule').click();
  await expect(admin.page.locator('[data-preview]')).toContainText('No Hand radio');

  await maren.pickUp(maren.tile('Pockets', 'Radio'));
  await maren.carryTo(await maren.cell('Salvage crate', 8, 6));
  await expect(maren.footprint).toHaveAttribute('data-drop', 'allowed');
  await admin.save();
  await expect(maren.verdict).toHaveText('Hand radio is not allowed in here.');

  await admin.visit('Rule explainer');
  await admin.pick(admin.field('Inventory'), 'Salvage crate');
  await admin.pick(admin.field('Character'), 'Maren Voss');
  await admin.pick(admin.field('Item'), 'Hand radio');
  await expect(admin.panel('Answer').getByRole('listitem').filter({ hasText: 'Decided' })).toContainText(
    'No Hand radio',
  );

  await admin.visit('Ledger');
  await admin.link(/Changed storage Salvage crate/).click();
  await admin.button('Revert').click();
  await admin.confirm('Revert');
  await expect(maren.footprint).toHaveAttribute('data-drop', 'allowed');
  await maren.page.mouse.up();
  await maren.expectStored('Salvage crate', 'radio', [{ x: 8, y: 6 }]);

  await admin.pick(admin.field('Player'), 'Maren Voss');
  const [download] = await Promise.all([admin.page.waitForEvent('download'), admin.link('Export CSV').click()]);
  expect((await readFile(await download.path(), 'utf8')).trim().split('\r\n').slice(1)).toEqual([
    expect.stringContaining('Hand radio from Maren'),
  ]);
});

test('a smaller crate first says what it displaces, and a spawned trunk appears', async ({ playAs, openConsole }) => {
  const [maren, admin] = await Promise.all([
    playAs('player'),
    openConsole('storage?id=models/saltmarrow/salvage_crate.mdl'),
  ]);
  await admin.field('Height').fill('2');
  await expect(admin.page.getByText('8 × 2, which is 16 cells.')).toBeVisible();
  await admin.button('Save').click();
  await expect(admin.dialog).toContainText(/\d+ stacks will move to the ground/);
  await expect(maren.grid('Salvage crate')).toHaveAccessibleName(/8 by 8/);
  await admin.confirm('Save anyway');
  await expect(maren.grid('Salvage crate')).toHaveAccessibleName(/8 by 2/);

  await admin.field('Filter').selectOption('Trunks only');
  await admin.button('New storage').click();
  await admin.field('Name').fill('Hearse');
  await admin.field('Model or vehicle class').fill('Prop_Vehicle_Hearse');
  await admin.save();
  await admin.link('In the world').click();
  await admin.button('Spawn one').click();
  await admin.confirm('Spawn');
  await maren.open('Hearse');
  await expect(maren.grid('Hearse')).toHaveAccessibleName(/10 by 2/);
});

test('a new item goes on sale, and a player keeps it after its type is deleted', async ({ playAs, openConsole }) => {
  const [maren, admin] = await Promise.all([playAs('player'), openConsole('items?new')]);
  await admin.field('Name').fill('Smoked <b>eel</b>');
  await admin.field('Price').fill('40');
  await admin.button('Browse for the icon').click();
  await admin.dialog.getByRole('searchbox').fill('eel');
  await admin.dialog.getByRole('button', { name: 'eel', exact: true }).click();
  await admin.save();
  expect(await admin.stored('items', 'smoked_b_eel_b')).toEqual({ name: 'Smoked <b>eel</b>', price: 40, icon: 'eel' });

  await maren.open('General store');
  await admin.visit('Shops and recipes');
  await admin.link(/General store/).click();
  await admin.pick(admin.button('Sell an item'), 'Smoked');
  await expect(admin.panel('Sells')).toContainText('Smoked');
  await admin.save();
  await maren.tile('General store', 'Smoked <b>eel</b>').click({ modifiers: ['Control'] });
  await expect(maren.panel('Character')).toContainText('1,206');

  await admin.visit('Items');
  await admin.search('smoked eel');
  await admin.link(/Smoked/).click();
  await admin.button('Delete').click();
  await admin.confirm('Delete');
  await admin.confirm('Delete anyway');
  await expect(maren.tile('Pockets', 'Unknown')).toBeVisible();
  await expect(maren.panel('General store').getByRole('button', { name: /^Buy (Unknown|Smoked)/ })).toHaveCount(0);
});

test('the lost and found is in view on a laptop, and ledger lines are whole on a phone', async ({ openConsole }) => {
  const admin = await openConsole('inventories?q=maren', { viewport: { width: 1280, height: 800 } });
  await admin.link(/Maren Voss/).click();
  await expect(admin.tile('Catalogue', 'Apple')).toBeVisible();
  await expect(admin.panel('Lost and found')).toBeInViewport({ ratio: 1 });

  await admin.tile('Maren Voss: Pockets', 'Revolver').click();
  await admin.button('Confiscate').click();
  await expect(admin.panel('Lost and found')).toContainText(/revolver/i);
  await admin.visit('Ledger');
  await admin.page.setViewportSize({ width: 390, height: 844 });
  const line = admin.page.getByText(/to Lost and found$/);
  const hiddenPixels = (text) => text.scrollWidth - text.clientWidth + text.scrollHeight - text.clientHeight;
  expect(await line.evaluate(hiddenPixels)).toBe(0);
});

test('an admin gives and confiscates, by drag and by keyboard @core', async ({ playAs, openConsole }) => {
  const [maren, admin] = await Promise.all([playAs('player'), openConsole('inventories?q=maren')]);
  const pockets = 'Maren Voss: Pockets';
  await admin.link(/Maren Voss/).click();
  await admin.field('How many').fill('2');
  await expect(admin.tile('Catalogue', 'Apple')).toContainText('×2');
  await admin.pickUp(admin.tile('Catalogue', 'Apple'));
  await admin.carryTo(await admin.cell(pockets, 8, 1));
  await expect(admin.verdict).toHaveText('Give 2 to Pockets');
  await admin.page.mouse.up();
  await maren.expectStored('Pockets', 'apple', [{ quantity: 2, x: 8, y: 1 }]);

  await admin.drag(admin.tile(pockets, 'Revolver'), admin.panel('Lost and found').getByRole('application'));
  await expect(maren.tile('Pockets', 'Revolver')).toHaveCount(0);

  await admin.panel('Lost and found').getByRole('application').focus();
  await admin.press('ArrowUp', 'Space', ']', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Space');
  await expect(maren.tile('Pockets', 'Revolver')).toBeVisible();

  await maren.drag(maren.tile('Pockets', 'Locket'), await maren.cell('Salvage crate', 8, 8));
  await expect(admin.tile(pockets, 'Locket')).toHaveCount(0);
  await admin.tile(pockets, 'Revolver').click();
  await admin.panel('Chosen item').getByRole('link', { name: 'History' }).click();
  await expect(admin.page.getByRole('list', { name: 'Entries' }).getByRole('link')).toHaveText([
    /from Lost and found/,
    /to Lost and found/,
    /Set up the world/,
  ]);
});
