import { scriptBytesOf } from '../support/page-weight.js';
import { expect, test } from './fixtures.ts';

test.use({ plugin: 'tests/support/plugins/warehouse.js' });

async function inWarehouse(playAs, options) {
  const maren = await playAs('player', options);
  await maren.open('Warehouse');
  const tiles = maren.grid('Warehouse').locator('[data-item-id]');
  await expect(tiles.first()).toBeVisible();
  return Object.assign(maren, { tiles, scroller: maren.panel('Warehouse').locator('[data-scrolls]') });
}

test('a long grid draws only the rows in view, and scrolls while an item rests at its edge', async ({ playAs }) => {
  const maren = await inWarehouse(playAs);
  expect(await maren.tiles.count()).toBeLessThan(150);
  const box = await maren.scroller.boundingBox();
  await maren.pickUp(maren.tile('Pockets', 'Locket'));
  await maren.carryTo({ x: box.x + box.width - 40, y: box.y + box.height - 6 });
  await expect
    .poll(() => maren.scroller.evaluate((element) => element.scrollHeight - element.scrollTop - element.clientHeight))
    .toBeLessThan(2);

  await maren.page.mouse.up();
  await maren.expectStored('Warehouse', 'locket', [{ x: 8, y: 66 }]);
  expect(await maren.tiles.count()).toBeLessThan(150);
});

test('the keyboard cursor scrolls a long grid', async ({ playAs }) => {
  const maren = await inWarehouse(playAs);
  await maren.tiles.first().click();
  await maren.press(...Array(6).fill('PageDown'));
  await expect(maren.announcer).toContainText('column 1, row 50');
  await expect(maren.page.locator('[data-cursor]')).toBeInViewport({ ratio: 0.9 });
});

test('sweeping an item across a grid changes no other tile', async ({ playAs }) => {
  const maren = await inWarehouse(playAs, { showsIcons: true });
  await maren.iconsLoaded();
  await maren.page.evaluate(() => {
    window.touched = new Set();
    const note = ({ target }) => window.touched.add(target.closest?.('[data-item-id]')?.dataset.itemId);
    const everything = { subtree: true, attributes: true, childList: true, characterData: true };
    new MutationObserver((records) => records.forEach(note)).observe(document.querySelector('main'), everything);
  });
  const locket = await maren.tile('Pockets', 'Locket').getAttribute('data-item-id');
  await maren.pickUp(maren.tile('Pockets', 'Locket'));
  for (const [x, y] of [
    [1, 8],
    [8, 3],
    [2, 4],
    [5, 1],
  ])
    await maren.carryTo(await maren.cell('Warehouse', x, y));
  await maren.page.mouse.up();
  await maren.expectStored('Warehouse', 'locket', [{ x: 5, y: 1 }]);
  expect(await maren.page.evaluate(() => [...window.touched].filter(Boolean))).toEqual([locket]);
});

for (const [how, factor] of [
  ['scale', 0.5],
  ['scale', 1.5],
  ['zoom', 1.25],
]) {
  test(`with ${how} ${factor} and scrolling, the ghost, the footprint and the final cell agree`, async ({ playAs }) => {
    const maren = await playAs('player');
    await maren.travel('Gannet Point Light');
    const scroller = maren.panel('Oil store').locator('[data-scrolls]');
    const scrollRows = (rows) =>
      scroller.evaluate((element, by) => element.scrollBy(0, (element.scrollHeight / 24) * by), rows);
    await maren.panel('Oil store').getByRole('button', { name: 'Sort and pack' }).click();
    await maren.page
      .locator('main')
      .evaluate((main, style) => Object.assign(main.style, style), { [how]: factor, transformOrigin: '70% 0' });
    await scrollRows(3);

    const coat = maren.tile('Oil store', 'Oilskin').first();
    await coat.scrollIntoViewIfNeeded();
    const from = await coat.boundingBox();
    const cell = (await maren.grid('Oil store').boundingBox()).width / 8;
    await maren.pickUp({ x: from.x + from.width - cell / 2, y: from.y + from.height - cell / 2 });
    await scrollRows(24);
    await maren.carryTo(await maren.cell('Oil store', 6, 22));
    await expect(maren.footprint).toHaveAttribute('data-drop', 'allowed');

    const [ghost, footprint] = [
      await maren.page.locator('.ghost > .tile').boundingBox(),
      await maren.footprint.boundingBox(),
    ];
    for (const side of ['x', 'y', 'width', 'height']) expect(Math.abs(ghost[side] - footprint[side])).toBeLessThan(2);
    await maren.page.mouse.up();
    const [width, height] = [Math.round(from.width / cell), Math.round(from.height / cell)];
    await expect.poll(() => maren.sent.at(-1)).toMatchObject({ type: 'move', x: 7 - width, y: 23 - height });
  });
}

test('Shift released in another window does not halve the next drag', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.page.evaluate(() => {
    window.dispatchEvent(new KeyboardEvent('keydown', { key: 'Shift', shiftKey: true }));
    window.dispatchEvent(new Event('blur'));
  });
  await maren.drag(maren.tile('Pockets', '.38'), await maren.cell('Salvage crate', 8, 8));
  await maren.expectStored('Salvage crate', 'pistol_rounds', [{ quantity: 24 }]);
});

test('the player page loads at most 190 KB of gzipped JavaScript', async ({ playAs }) => {
  const bytes = await scriptBytesOf((await playAs('player', { showsIcons: true })).page);
  expect(bytes).toBeGreaterThan(60_000);
  expect(bytes).toBeLessThanOrEqual(190_000);
});
