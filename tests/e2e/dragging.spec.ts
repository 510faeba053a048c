import { expect, PHONE, test } from './fixtures.ts';

test('a newcomer signs in with one click and moves an item into a container @core', async ({ page, server }) => {
  await page.goto(`${server.url}/play`);
  await page.getByRole('button', { name: /Maren Voss/ }).click();
  const crate = page.getByRole('region', { name: 'Salvage crate' });
  await page
    .getByText('Radio', { exact: true })
    .dragTo(crate.locator('[data-inventory-id]'), { targetPosition: { x: 390, y: 20 }, steps: 4 });
  await expect(crate.getByText('Radio', { exact: true })).toBeVisible();
});

test('the footprint snaps under the grabbed cell, and the item lands there', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.pickUp(await maren.cell('Pockets', 3, 2));
  await maren.carryTo(await maren.cell('Salvage crate', 8, 8));
  await expect(maren.footprint).toHaveAttribute('data-drop', 'allowed');
  await expect(maren.verdict).toHaveText('Move to Salvage crate');
  const footprint = await maren.footprint.boundingBox();

  await maren.page.mouse.up();
  expect(await maren.tile('Salvage crate', 'First aid').boundingBox()).toEqual(footprint);
  await maren.expectStored('Salvage crate', 'medkit', [{ x: 7, y: 7 }]);
  await expect(maren.panel('Pockets').getByRole('meter')).toHaveAttribute('aria-valuetext', '14.1 / 30 kg');
});

test('a denial gives its reason before the drop, without asking the server @core', async ({ playAs }) => {
  const maren = await playAs('player');
  const sentBefore = maren.sent.length;
  const requests = [];
  maren.page.on('request', (request) => request.url().includes('/api/') && requests.push(request.url()));

  await maren.pickUp(maren.tile('Pockets', 'Radio'));
  await maren.carryTo(await maren.cell('Fish cooler', 7, 1));
  await expect(maren.footprint).toHaveAttribute('data-drop', 'denied');
  await expect(maren.verdict).toHaveText('Only food or drink items go in here.');
  await maren.page.mouse.up();
  await expect(maren.messages).toContainText('Only food or drink');
  await expect(maren.tile('Pockets', 'Radio')).toBeVisible();

  await maren.pickUp(maren.tile('Salvage crate', 'Anchor'));
  await maren.carryTo(await maren.cell('Pockets', 6, 3));
  await expect(maren.verdict).toHaveText(/^Too heavy: 9\.\d+ kg over the 30 kg limit\.$/);
  expect([maren.sent.length, requests]).toEqual([sentBefore, []]);
});

test('R rotates, and Esc cancels', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.pickUp(maren.tile('Pockets', 'Crowbar'));
  await maren.carryTo(await maren.cell('Pockets', 6, 5));
  await expect(maren.verdict).toHaveText('It would stick out of the grid.');
  await maren.page.keyboard.press('r');
  await expect(maren.footprint).toHaveAttribute('data-drop', 'allowed');
  await maren.page.mouse.up();
  await maren.expectStored('Pockets', 'crowbar', [{ x: 6, y: 5, rotated: true }]);

  const sentBefore = maren.sent.length;
  await maren.pickUp(maren.tile('Pockets', 'Crowbar'));
  await maren.carryTo(await maren.cell('Pockets', 6, 4));
  await maren.page.keyboard.press('Escape');
  await expect(maren.footprint).toHaveCount(0);
  await maren.page.mouse.up();
  await maren.expectStored('Pockets', 'crowbar', [{ x: 6, y: 5 }]);
  expect(maren.sent).toHaveLength(sentBefore);
});

test('Shift-drag halves a stack, and a drop on a match merges @core', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.page.keyboard.down('Shift');
  await maren.drag(maren.tile('Pockets', 'Bandage'), await maren.cell('Pockets', 8, 1));
  await maren.page.keyboard.up('Shift');
  await maren.expectStored('Pockets', 'bandage', [{ quantity: 2 }, { quantity: 2, x: 8, y: 1 }]);

  await maren.pickUp(await maren.cell('Pockets', 8, 1));
  await maren.carryTo(maren.tile('Salvage crate', 'Bandage'));
  await expect(maren.verdict).toHaveText('Add 2 to the stack');
  await maren.page.mouse.up();
  await expect(maren.tile('Salvage crate', 'Bandage')).toContainText('7');
  await maren.expectStored('Pockets', 'bandage', [{ quantity: 2 }]);
});

test('two items swap', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.pickUp(maren.tile('Pockets', 'First aid'));
  await maren.carryTo(maren.tile('Salvage crate', 'Rope'));
  await expect(maren.verdict).toHaveText('Swap with Coil of rope');
  await maren.page.mouse.up();
  await maren.expectStored('Pockets', 'rope', [{ x: 2, y: 1 }]);
});

test('hovering shows a tooltip', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.tile('Pockets', 'Revolver').hover();
  await expect(maren.page.getByRole('tooltip')).toContainText(/Harbour revolver.*Condition58%/);
});

test('the page fits a phone, a laptop and an ultrawide without scrolling sideways', async ({ playAs }) => {
  const { page } = await playAs('player', PHONE);
  for (const [width, height] of [
    [390, 844],
    [800, 1100],
    [1280, 720],
    [3440, 1440],
  ]) {
    await page.setViewportSize({ width, height });
    const overflowing = () =>
      page.evaluate(
        () =>
          [document.documentElement, ...document.querySelectorAll('[data-scrolls]')].filter(
            (box) => box.scrollWidth > box.clientWidth,
          ).length,
      );
    await expect.poll(overflowing).toBe(0);
  }
});

test('a drop on a locked container’s row asks for its password', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.travel('The Drowned Bell');
  const row = await maren.page.getByRole('button', { name: /^Landlady’s strongbox/ }).boundingBox();
  await maren.drag(maren.tile('Pockets', 'Crowbar'), { x: row.x + row.width / 2, y: row.y + row.height / 2 });
  await expect(maren.dialog.getByLabel('Password')).toBeVisible();
});
