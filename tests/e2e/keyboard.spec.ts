import { expect, test } from './fixtures.ts';

test('an item is found, picked up, rotated and carried across by keys, with each verdict announced', async ({
  playAs,
}) => {
  const maren = await playAs('player');
  await maren.press('ArrowRight');
  await expect(maren.announcer).toHaveText('Pockets: Crowbar, 100% condition, column 1, row 1');
  await maren.press('ArrowRight', 'ArrowRight');
  await expect(maren.announcer).toHaveText('Hand radio, column 4, row 1');

  await maren.press('Space');
  await expect(maren.announcer).toHaveText('Picked up Hand radio.');
  await maren.press(']', ']', ']', 'End');
  await expect(maren.announcer).toContainText('Not allowed. Only food or drink items go in here');
  await expect(maren.footprint).toHaveAttribute('data-drop', 'denied');

  await maren.press('Shift+Tab', 'End', 'PageDown', 'ArrowLeft', 'r');
  await expect(maren.announcer).toHaveText('Rotated. Move to Salvage crate, column 7, row 8');
  await maren.press('Space');
  await maren.expectStored('Salvage crate', 'radio', [{ x: 7, y: 8, rotated: true }]);
});

test('Tab reaches the slots, and Escape puts a held item back', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.page.getByRole('button', { name: 'Character sheet' }).focus();
  await maren.press('Tab', 'ArrowRight');
  await expect(maren.announcer).toHaveText('Oilskin coat, 74% condition, Body slot');
  await maren.press('Space', 'ArrowRight');
  await expect(maren.announcer).toContainText('does not go in the feet slot');
  await maren.press('Escape');
  await expect(maren.footprint).toHaveCount(0);
  await expect(maren.slot('body')).toContainText('Oilskin');
});

test('keys act on the item under the cursor, and a menu and a dialog hand the focus back', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.press('ArrowDown', 'ArrowRight', 'ArrowDown', 'Enter');
  await expect(maren.meter('Health')).toHaveAttribute('aria-valuenow', '78');

  await maren.press('s');
  await maren.dialog.getByRole('textbox', { name: 'Amount' }).fill('9+17');
  await expect(maren.dialog.getByRole('alert')).toHaveText('Choose a whole amount from 1 to 2.');
  await maren.dialog.getByRole('textbox', { name: 'Amount' }).fill('2');
  await maren.press('Enter');
  await maren.expectStored('Pockets', 'bandage', [{ quantity: 1 }, { quantity: 2 }]);

  await maren.press('m');
  await maren.page.getByRole('menuitem', { name: 'Pin' }).press('Enter');
  await expect(maren.grid('Pockets')).toBeFocused();
  await expect(maren.panel('Pockets').locator('[data-pinned]')).toHaveCount(1);
});

test('? opens the shortcut sheet', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.press('?');
  await expect(maren.dialog).toContainText('Pick up, or put down');
  await maren.press('Escape');
  await expect(maren.dialog).toHaveCount(0);
});

test('a mouse, the keyboard and the menu send the same action', async ({ playAs }) => {
  const maren = await playAs('player');
  const radio = maren.tile('Pockets', 'Radio');
  const ways = [
    () => radio.click({ modifiers: ['Control'] }),
    () => radio.click().then(() => maren.press('t')),
    () => maren.choose(radio, 'Move to Salvage crate'),
    async () => maren.drag(radio, await maren.cell('Salvage crate', 8, 1)),
    () => radio.click().then(() => maren.press('Space', ']', ']', 'End', 'Space')),
  ];
  for (const way of ways) {
    await way();
    await maren.expectStored('Pockets', 'radio', []);
    await maren.press('Control+z');
    await maren.expectStored('Pockets', 'radio', [{ x: 4 }]);
  }
  const [click, key, menu, drag, carry] = maren.sent
    .filter(({ type }) => type === 'move')
    .map(({ id: _, ...move }) => move);
  expect([key, menu, carry]).toEqual([click, click, drag]);
});
