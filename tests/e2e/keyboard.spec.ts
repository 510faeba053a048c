import { expect, test } from './fixtures.ts';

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

test('a command keeps the letters that are typed while the console is on its way', async ({ playAs }) => {
  const { page } = await playAs('player');
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/api/commands', (route) => released.then(() => route.continue()));
  await page.keyboard.type('/give');
  release();
  const line = page.getByRole('combobox', { name: 'Command' });
  await expect(line).toBeFocused();
  await page.keyboard.type('money');
  await expect(line).toHaveValue('givemoney');
});
