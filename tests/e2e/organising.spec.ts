import { expect, test } from './fixtures.ts';

const selected = ({ page }) => page.locator('[data-selected]');
const sentTypes = ({ sent }) => sent.map(({ type }) => type).filter((type) => type !== 'open');

test('a box and Shift-clicks select several, which drag as one action and keep their places', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.drag(await maren.cell('Pockets', 6, 2), await maren.cell('Pockets', 4, 1));
  await expect(selected(maren)).toHaveText([/Radio/, /Permit/, /Locket/]);
  await maren.tile('Pockets', 'Permit').click({ modifiers: ['Shift'] });
  await expect(maren.panel('Selection')).toContainText('2 selected');

  await maren.pickUp(maren.tile('Pockets', 'Radio'));
  await maren.carryTo(await maren.cell('Salvage crate', 7, 5));
  await expect(maren.verdict).toHaveText('Move 2 items to Salvage crate');
  await expect(maren.footprint).toHaveCount(2);
  await maren.page.mouse.up();
  await maren.expectStored('Salvage crate', 'locket', [{ x: 8, y: 6 }]);
  expect(sentTypes(maren)).toEqual(['moveMany']);
});

test('sorting leaves a pinned item, and is undone and redone as one move @core', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.choose(maren.tile('Salvage crate', 'Spyglass'), 'Pin');
  await maren.panel('Salvage crate').getByRole('button', { name: 'Sort and pack' }).click();
  await maren.expectStored('Salvage crate', 'anchor', [{ x: 1, y: 1 }]);
  await maren.expectStored('Salvage crate', 'spyglass', [{ x: 1, y: 7, pinned: true }]);

  await maren.press('Control+z');
  await maren.expectStored('Salvage crate', 'anchor', [{ x: 3, y: 3 }]);
  await maren.page.getByRole('button', { name: 'Redo' }).click();
  await maren.expectStored('Salvage crate', 'anchor', [{ x: 1, y: 1 }]);
});

test('the hotbar is filled by a drag, works by number, and survives a reload', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.drag(maren.tile('Pockets', 'Bandage'), maren.page.getByRole('button', { name: 'Key 2: empty' }));
  await expect.poll(() => sentTypes(maren)).toEqual(['hotbar']);
  await maren.synced();
  await maren.page.reload();
  await expect(maren.page.getByRole('button', { name: 'Key 2: Bandage, 4 carried' })).toBeVisible();
  await maren.press('2');
  await expect(maren.meter('Health')).toHaveAttribute('aria-valuenow', '78');
  await expect(maren.page.getByRole('button', { name: 'Key 2: Bandage, 3 carried' })).toBeVisible();
});
