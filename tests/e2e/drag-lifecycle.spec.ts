import { liveNodesOf } from '../support/page-weight.js';
import { expect, test } from './fixtures.ts';

const WARM_UP_DRAGS = 4;
const COUNTED_DRAGS = 12;

test('drags leave no nodes behind', async ({ playAs }) => {
  const maren = await playAs('player', { showsIcons: true });
  const { mouse } = maren.page;
  const [home, away] = [await maren.cell('Pockets', 4, 1), await maren.cell('Salvage crate', 8, 1)];
  async function nodesAfter(drags) {
    for (let done = 0; done < drags; done++) {
      const [from, to] = done % 2 === 0 ? [home, away] : [away, home];
      await maren.pickUp(from);
      await mouse.move(to.x, to.y);
      await mouse.up();
    }
    // Off the tile, so that no tooltip is counted.
    await mouse.move(1, 1);
    await maren.synced();
    await maren.iconsLoaded();
    return liveNodesOf(maren.page);
  }

  const before = await nodesAfter(WARM_UP_DRAGS);
  const after = await nodesAfter(COUNTED_DRAGS);
  expect(maren.sent.filter(({ type }) => type === 'move')).toHaveLength(WARM_UP_DRAGS + COUNTED_DRAGS);
  expect(after - before).toBeLessThan(COUNTED_DRAGS);
});

test('a flick that is over before the page can draw still drops', async ({ playAs }) => {
  const maren = await playAs('player');
  const [from, to] = [await maren.cell('Pockets', 4, 1), await maren.cell('Salvage crate', 8, 1)];
  await maren.page.mouse.move(from.x, from.y);
  await maren.page.mouse.down();
  await maren.page.evaluate(({ x, y }) => {
    for (const type of ['pointermove', 'pointerup'])
      window.dispatchEvent(new PointerEvent(type, { pointerId: 1, clientX: x, clientY: y }));
  }, to);
  await maren.expectStored('Salvage crate', 'radio', [{ x: 8, y: 1 }]);
  await expect(maren.page.locator('.ghost')).toHaveCount(0);
});

test('the ghost follows the pointer, and however a drag is cancelled the next one works', async ({ playAs }) => {
  const maren = await playAs('player');
  const { page } = maren;
  const ghost = page.locator('.ghost');
  const [from, to] = [await maren.cell('Pockets', 4, 1), await maren.cell('Salvage crate', 8, 1)];
  const cancellations = [
    () => maren.press('Escape'),
    () => page.evaluate(() => window.dispatchEvent(new Event('blur'))),
    () => page.evaluate(() => window.dispatchEvent(new PointerEvent('pointercancel', { pointerId: 1 }))),
  ];
  for (const cancel of cancellations) {
    await maren.pickUp(from);
    await maren.carryTo(to);
    expect(await ghost.boundingBox()).toMatchObject({ x: Math.round(to.x), y: Math.round(to.y) });
    await cancel();
    await expect(ghost).toHaveCount(0);
    await page.mouse.up();
  }

  await maren.drag(from, to);
  await maren.expectStored('Salvage crate', 'radio', [{ x: 8, y: 1 }]);
  expect(maren.sent.filter(({ type }) => type === 'move')).toHaveLength(1);
});

test("the admin's inspector halves, jumps and cancels by the player's carrying keys", async ({ openConsole }) => {
  const admin = await openConsole('inventories?q=maren');
  const pockets = 'Maren Voss: Pockets';
  await admin.link(/Maren Voss/).click();
  await admin.tile(pockets, 'Bandage').click();
  await admin.press('Space');
  await expect(admin.page.locator('.ghost')).toContainText('Bandage');
  await admin.press('Escape');
  await expect(admin.page.locator('.ghost')).toHaveCount(0);

  await admin.press('Space', 's', 'End');
  await expect(admin.footprint).toHaveAttribute('data-drop', 'allowed');
  await admin.press('Enter');
  await expect(admin.tile(pockets, 'Bandage')).toHaveText([/2$/, /2$/]);
});
