import { fingersOn, middleOf } from './fingers.ts';
import { expect, PHONE, test } from './fixtures.ts';

const scrollOf = ({ page }) => page.locator('[data-parts~=pockets]').evaluate((column) => column.scrollTop);

test('a long press drags without scrolling, and a second finger rotates', async ({ playAs }) => {
  const maren = await playAs('player', PHONE);
  const fingers = await fingersOn(maren);
  await fingers.hold(await maren.cell('Pockets', 4, 1));
  await fingers.moveTo(await maren.cell('Salvage crate', 7, 3));
  await fingers.tapWithAnother(await middleOf(maren.page.getByRole('button', { name: 'Rotate' })));
  await expect(maren.verdict).toHaveText('Move to Salvage crate');
  await fingers.up();
  await maren.expectStored('Salvage crate', 'radio', [{ x: 7, y: 3, rotated: true }]);
  expect(await scrollOf(maren)).toBe(0);
});

test('dragging over the split button takes half, with one finger', async ({ playAs }) => {
  const maren = await playAs('player', PHONE);
  const fingers = await fingersOn(maren);
  await fingers.hold(await maren.cell('Pockets', 3, 5));
  await fingers.moveTo(await middleOf(maren.page.getByRole('button', { name: 'Take half' })));
  await fingers.moveTo(await maren.cell('Salvage crate', 8, 3));
  await fingers.up();
  await maren.expectStored('Salvage crate', 'pistol_rounds', [{ quantity: 12 }]);
});

test('a closed container’s row takes a drop, clear of the Rotate button', async ({ playAs }) => {
  const maren = await playAs('player', PHONE);
  const row = maren.page.getByRole('navigation').getByRole('button', { name: 'Salvage crate' });
  await row.tap();
  await expect(maren.grid('Salvage crate')).toHaveCount(0);
  const fingers = await fingersOn(maren);
  await fingers.hold(await maren.cell('Pockets', 4, 1));
  await fingers.moveTo(await middleOf(row));
  await expect(maren.verdict).toHaveText('Put in Salvage crate');
  await fingers.up();
  await expect(maren.tile('Salvage crate', 'Radio')).toBeAttached();
  await maren.expectStored('Salvage crate', 'radio', [{}]);
  await expect(maren.page.locator('.tile-name').first()).toHaveCSS('font-size', '11px');
});

test('a swipe that starts on an item scrolls', async ({ playAs }) => {
  const maren = await playAs('player', PHONE);
  const fingers = await fingersOn(maren);
  // Stopped, so that a slow machine cannot turn the swipe into a long press.
  await maren.page.clock.install();
  await maren.page.clock.pauseAt(Date.now() + 5000);
  const start = await maren.cell('Pockets', 1, 5);
  await fingers.down(start);
  await fingers.moveTo({ x: start.x, y: start.y - 150 });
  await maren.page.clock.runFor(1000);
  await expect(maren.page.locator('.ghost')).toHaveCount(0);
  await fingers.up();
  await expect.poll(() => scrollOf(maren)).toBeGreaterThan(100);
});

test('a tap opens the action sheet, from which several can be selected and moved', async ({ playAs }) => {
  const maren = await playAs('player', PHONE);
  await maren.tile('Pockets', 'Bandage').tap();
  // Away from the first tap, with which it would make a double tap.
  await maren.dialog.getByRole('button', { name: 'Use' }).tap({ position: { x: 135, y: 5 } });
  await maren.expectStored('Pockets', 'bandage', [{ quantity: 3 }]);

  await maren.tile('Pockets', 'Radio').tap();
  await maren.dialog.getByRole('button', { name: 'Select' }).tap();
  await maren.tile('Pockets', 'Crowbar').tap();
  await maren.panel('Selection').getByRole('button', { name: 'Move to Salvage crate' }).tap();
  await maren.expectStored('Salvage crate', 'crowbar', [{}]);
  await maren.expectStored('Salvage crate', 'radio', [{}]);
});
