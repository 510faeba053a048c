import { DEFAULT_LAYOUT } from '../../src/core/layout/presets.ts';
import { signedIn } from '../support/http.ts';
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

  await maren.open('General store');
  // A press on an empty cell, like the one under this entry, clears the selection.
  await maren.panel('Salvage crate').getByRole('button', { name: 'More' }).click();
  await maren.page.getByRole('menu').getByText('Select all').dblclick();
  await expect(maren.panel('Selection')).toBeVisible();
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

test('in the designer a double click saves once and goes back once, but undoes twice', async ({
  openDesigner,
  server,
}) => {
  // Enough to fill the dialog, so that one more moves the next row's button under the pointer.
  const publisher = await signedIn(server.url, 'designer');
  for (let number = 1; number <= 13; number++) {
    await publisher.post('/api/designer/versions', {
      faction: null,
      layout: { ...DEFAULT_LAYOUT, name: `No. ${number}` },
    });
  }
  const ines = await openDesigner();
  const saved = () => ines.read('/designer/layouts');
  await ines.press('Control+s');
  await expect(ines.button('Save as new')).toBeVisible();
  await clickTwice(ines.button('Save draft'), () => expect.poll(saved).toMatchObject({ drafts: [{ version: 2 }] }));

  await ines.button('Publish…').click();
  await clickTwice(ines.button('Go back to 12'), () => expect(ines.button('Go back to 13')).toBeVisible());
  await expect(ines.dialog.getByRole('log')).toContainText('“No. 12” is live for everyone.');
  await ines.press('Escape');

  for (const preset of ['Dungeon', 'City life']) await ines.openPreset(preset);
  await ines.button('Undo').dblclick();
  await expect(ines.field('Layout name')).toHaveValue('No. 13');
  const { drafts, versions } = await saved();
  expect(drafts).toMatchObject([{ version: 2 }]);
  expect(versions[0]).toMatchObject({ number: 14, layout: { name: 'No. 12' } });
});
