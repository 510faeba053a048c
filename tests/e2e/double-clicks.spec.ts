import { expect, PHONE, test } from './fixtures.ts';

const SMALL_DESKTOP = { viewport: { width: 1280, height: 800 } };

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** A double click, with time between its halves for the page to do what the first one asks. */
async function clickTwice(locator, between) {
  const { mouse } = locator.page();
  await locator.click();
  await between();
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });
}

/** Taps that carry their own times, so that a slow machine cannot draw them apart. */
async function fingerOn(page) {
  const devtools = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  return async function tap(point, afterMs) {
    timestamp += afterMs / 1000;
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point], timestamp });
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp });
  };
}

test('a double click stays with what it began on', async ({ playAs }) => {
  const maren = await playAs('player', SMALL_DESKTOP);
  const button = (name) => maren.page.getByRole('button', { name, exact: true });
  await maren.open('General store');
  await maren.page.getByRole('button', { name: /^Buy .*water/i }).click();
  await button('Buy 1 for 11').dblclick();

  await clickTwice(button('Loadouts'), () => expect(maren.dialog).toBeVisible());
  await maren.dialog.getByRole('button', { name: 'Close' }).dblclick();
  await maren.tile('Pockets', 'Radio').click({ button: 'right' });
  await maren.page.getByRole('menu').getByText('Pin', { exact: true }).dblclick();

  await maren.tile('Pockets', 'Bandage').dblclick();
  await maren.expectStored('Pockets', 'bandage', [{ quantity: 3 }]);
  expect(maren.sent.map(({ type }) => type).slice(-3)).toEqual(['buy', 'pin', 'item']);
  await expect(maren.panel('Character')).toContainText('1,239');
});

test('a double tap does not press the sheet that it opens, and a quick tap on the next tile counts', async ({
  playAs,
}) => {
  const maren = await playAs('player', PHONE);
  const tap = await fingerOn(maren.page);
  const revolver = await middleOf(maren.tile('Pockets', 'Revolver'));
  const sentBefore = maren.sent.length;
  await tap(revolver, 0);
  await expect(maren.dialog).toBeVisible();
  await tap({ x: revolver.x + 6, y: revolver.y + 4 }, 200);
  await tap(await middleOf(maren.dialog.getByRole('button', { name: 'Select' })), 1000);
  await expect(maren.panel('Selection')).toContainText('1 selected');
  expect(maren.sent).toHaveLength(sentBefore);

  const [left, right] = [await maren.cell('Pockets', 3, 1), await maren.cell('Pockets', 4, 1)];
  await tap({ x: left.x + 10, y: left.y }, 1000);
  await tap({ x: right.x - 10, y: right.y }, 200);
  await expect(maren.panel('Selection')).toContainText('3 selected');
});

test('in the designer a double click saves once and goes back once, but undoes twice', async ({ openDesigner }) => {
  const ines = await openDesigner();
  await clickTwice(ines.button('Save draft'), () => expect(ines.messages).toContainText('Draft saved.'));
  for (const preset of ['Dungeon', 'City life']) {
    await ines.openPreset(preset);
    await ines.publishTo('Everyone');
  }
  await ines.button('Publish…').click();
  await clickTwice(ines.button('Go back to 1'), () => expect(ines.button('Go back to 2')).toBeVisible());
  await expect(ines.dialog.getByRole('log')).toContainText('“Dungeon” is live for everyone.');
  await ines.press('Escape');

  await ines.openPreset('Field kit');
  await ines.button('Undo').dblclick();
  await expect(ines.field('Layout name')).toHaveValue('Dungeon');
  const { drafts, versions } = await ines.read('/designer/layouts');
  expect(drafts).toMatchObject([{ version: 1 }]);
  expect(versions.map(({ layout }) => layout.name)).toEqual(['Dungeon', 'City life', 'Dungeon']);
});
