import { readFile } from 'node:fs/promises';
import { expectNoViolation } from '../support/axe.ts';
import { signedIn } from '../support/http.ts';
import { DesignerScreen } from './designer-screen.ts';
import { expect, test } from './fixtures.ts';
import { startImageHost } from './image-host.ts';

const DEFAULT_PAGE = 'rgb(12, 15, 19)';

test('a published layout changes a player’s screen, for everyone or one faction, and can be taken back @core', async ({
  openDesigner,
  playAs,
}) => {
  const [ines, maren] = await Promise.all([openDesigner(), playAs('player', { showsIcons: true })]);
  const body = maren.page.locator('body');
  const leftOf = async (panel) => (await maren.panel(panel).boundingBox())?.x;

  await ines.openPreset('Dungeon');
  await ines.publishTo('Harbour Wardens');
  await ines.openPreset('City life');
  await expect(body).toHaveCSS('background-color', DEFAULT_PAGE);
  await ines.publishTo('Everyone');
  await expect(body).toHaveCSS('background-color', 'rgb(10, 16, 32)');
  await expect(maren.tile('Pockets', 'First aid').getByText('1.2 kg')).toBeVisible();
  await expect(maren.page.getByRole('complementary', { name: 'Details' })).toHaveCount(0);
  await maren.drag(maren.tile('Pockets', 'Radio'), await maren.cell('Salvage crate', 8, 1));
  await maren.expectStored('Salvage crate', 'radio', [{ x: 8, y: 1 }]);

  await ines.openPreset('Field kit');
  await ines.publishTo('Townsfolk');
  await expect(maren.panel('Pockets')).toHaveCSS('border-radius', '0px');
  await ines.openPreset('Dungeon');
  await ines.publishTo('Townsfolk');
  await expect.poll(async () => (await leftOf('Pockets')) > (await leftOf('Salvage crate'))).toBe(true);
  await expect(maren.tile('Pockets', 'Crowbar').getByText('Crowbar')).toBeHidden();

  await ines.button('Publish…').click();
  await ines.dialog.getByLabel('Publish to').selectOption('Townsfolk');
  await ines.confirm('Go back to 1');
  await expect(maren.panel('Pockets')).toHaveCSS('border-radius', '0px');
  await ines.confirm('Use everyone’s layout');
  await expect(body).toHaveCSS('background-color', 'rgb(10, 16, 32)');
});

test('the preview drags by the live rules, and changes no live data', async ({ openDesigner, server }) => {
  const ines = await openDesigner();
  const admin = await signedIn(server.url, 'admin');
  const ledger = async () => (await admin.get('/api/ledger?limit=1000')).body.entries;
  const before = await ledger();
  const liveCalls = [];
  ines.page.on('request', (request) => request.method() !== 'GET' && liveCalls.push(request.url()));
  ines.page.on('websocket', (socket) => liveCalls.push(socket.url()));

  await ines.button('Try it').click();
  await ines.field('Storage').selectOption({ label: 'Wardens’ armoury' });
  await expect(ines.warnings).toContainText('Wardens’ armoury stays shut in this preview.');
  await ines.field('Storage').selectOption('Fish cooler');
  await ines.field('Faction').selectOption('Harbour Wardens');
  await ines.field('Contents').selectOption('Starting kit');
  await expect(ines.inPreview('Character')).toContainText('Harbour Wardens');
  const cooler = ines.inPreview('Fish cooler').getByRole('application');
  await expect(cooler.locator('[data-item-id]')).toHaveCount(0);
  const tile = ines
    .inPreview('Pockets')
    .locator('[data-item-id]')
    .filter({ hasNotText: /permit/i })
    .first();
  await ines.pickUp(await ines.middleOf(tile));
  await ines.carryTo(cooler);
  await expect(ines.preview.locator('[data-verdict]')).toHaveText('Only food or drink items go in here.');
  await ines.page.mouse.up();

  await ines.field('Storage').selectOption('A trial size…');
  await ines.field('Columns').fill('5');
  const trial = ines.inPreview('Trial, 5 × 6').getByRole('application');
  await expect(trial).toBeVisible();
  await ines.drag(await ines.middleOf(tile), await ines.middleOf(trial));
  await expect(trial.locator('[data-item-id]')).toHaveCount(1);

  await ines.preview.getByRole('button', { name: 'Commands' }).press('Enter');
  await ines.preview.getByRole('combobox', { name: 'Command' }).fill('/dropmoney 50');
  await ines.press('Enter');
  await expect(ines.inPreview('Character')).toContainText('1,200');
  expect([liveCalls, await ledger()]).toEqual([[], before]);
});

test('the preview’s theme is its own, and signing out of it starts it over', async ({ openDesigner }) => {
  const ines = await openDesigner();
  const chooseInPreview = async (command) => {
    await ines.preview.getByRole('button', { name: 'Menu' }).press('Enter');
    await ines.preview.getByRole('menuitem', { name: command }).press('Enter');
  };
  await ines.button('Try it').click();
  await chooseInPreview('Use the light theme');
  await expect(ines.button('Light')).toHaveAttribute('aria-pressed', 'true');
  expect(await ines.page.evaluate(() => localStorage.getItem('quartermaster:theme'))).toBeNull();

  await chooseInPreview('Sign out');
  await expect(ines.preview.getByRole('log')).toContainText('it has started over');
  await expect(ines.inPreview('Pockets')).toBeVisible();
});

test('a picture says which hosts’ icons it lacks', async ({ openDesigner, server }) => {
  const host = await startImageHost();
  const admin = await signedIn(server.url, 'admin');
  const { fields: base } = (await admin.get('/api/admin/definitions/items?id=radio')).body;
  const fields = { ...base, icon: `${host.url}/nocors.png` };
  await admin.request('PUT', '/api/admin/definitions/items', { id: 'radio', base, fields, confirmed: true });

  const ines = await openDesigner();
  await expect(ines.preview.locator('img[src*=nocors]').first()).toBeAttached();
  await ines.button('Share…').click();
  await ines.dialog.getByRole('button', { name: 'Save a PNG' }).click();
  await expect(ines.dialog.getByRole('alert')).toContainText(`lacks the icons from ${new URL(host.url).host}.`);
  host.close();
});

test('areas are dragged, resized and restacked, by pointer and keyboard, with warnings and undo', async ({
  openDesigner,
}) => {
  const ines = await openDesigner();
  await ines.drag(await ines.spot(90, 20), await ines.spot(79.7, 20.4));
  await ines.expectFrame('details', 'left 72, top 0, width 18, height 100');
  await expect(ines.warnings).toContainText('“Shop, Container” overlaps “Details”');
  await ines.button('Publish…').click();
  await expect(ines.dialog).toContainText('Players could not use this layout');
  await expect(ines.dialog.getByRole('button', { name: /^Publish to/ })).toHaveCount(0);
  await ines.press('Escape', 'Control+z');
  await expect(ines.warnings).toContainText('Nothing to warn about');

  await ines.drag(await ines.spot(49, 15), await ines.spot(56, 15));
  await ines.expectFrame('container', 'left 56, top 0, width 26, height 100');
  await expect(ines.warnings).toContainText('Nothing to warn about');

  await ines.drag(await ines.spot(90, 99.6), await ines.spot(90, 60));
  await ines.drag(await ines.middleOf(ines.page.locator('[data-chip=hotbar]')), await ines.spot(90, 80));
  await ines.expectFrame('hotbar', 'left 82, top 60, width 18, height 40');
  await expect(ines.preview.locator('[data-parts=hotbar]')).toBeAttached();

  await ines.area('hotbar').getByRole('button').focus();
  await ines.press('Shift+ArrowUp', 'Shift+ArrowUp', 'ArrowDown');
  await ines.expectFrame('hotbar', 'left 82, top 61, width 18, height 38');
  await ines.field('Width %').fill('30');
  await expect(ines.warnings).toContainText('“Hotbar” leaves the screen');
  await ines.field('Place of Hotbar').selectOption('Hidden');
  await expect(ines.inPreview('Hotbar')).toHaveCount(0);
  await ines.press('Control+z', 'Control+Shift+z');
  await expect(ines.area('hotbar')).toHaveCount(0);

  await ines.field('Quiet text').fill('#666666');
  await expect(ines.warnings).toContainText('“Quiet text” on “Buttons and menus” has a contrast of 2.7');
  await expectNoViolation(ines.page, 'the designer');

  // The warning's figure is worked out, so it has to be what the browser draws.
  await ines.button('Phone').click();
  await ines.field('Panel gap').fill('24');
  const cells = ines.inPreview('Pockets').locator('[data-inventory-id]');
  await expect(cells).toHaveCSS('width', `${8 * 40}px`);
  await ines.field('Font size').fill('18');
  await expect(cells).toHaveCSS('width', `${8 * 39}px`);
  await expect(ines.warnings).toContainText('Container cells are 39 px wide');
});

test('a layout travels as a draft, a file, a link and a picture @long', async ({ openDesigner, newPage }) => {
  const ines = await openDesigner({ showsIcons: true });
  const saved = async (name) => {
    const [download] = await Promise.all([
      ines.page.waitForEvent('download'),
      ines.dialog.getByRole('button', { name }).click(),
    ]);
    return readFile(await download.path());
  };
  await ines.field('Layout name').fill('<b>Night</b>');
  await ines.field('Accent').fill('88ccff');
  await ines.press('Control+s');
  await expect(ines.messages).toContainText('Draft saved.');
  await ines.button('Phone').click();
  await ines.button('Share…').click();
  const [json, png] = [await saved('Export JSON'), await saved('Save a PNG')];
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 390, 844]);
  expect(png.length).toBeGreaterThan(30_000);
  const link = await ines.field('Link').inputValue();
  await ines.page.close();

  const odile = new DesignerScreen(await newPage(), ines.url);
  await odile.page.goto(link);
  await odile.page.getByRole('button', { name: /Odile/ }).click();
  await expect(odile.field('Accent')).toHaveValue('#88ccff');

  await odile.button('Open…').click();
  await expect(odile.button('Open <b>Night</b>')).toBeVisible();
  const importText = (text) =>
    odile.dialog
      .locator('[type=file]')
      .setInputFiles({ name: 'night.json', mimeType: 'application/json', buffer: Buffer.from(text) });
  await importText(json.toString().replace('#88ccff', 'red; } body { display: none'));
  await expect(odile.dialog.getByRole('alert')).toContainText('theme.dark.accent: expected a colour');
  await importText(json.toString().replace('#88ccff', '#ffcc88'));
  await expect(odile.field('Accent')).toHaveValue('#ffcc88');
});

test('the preview shows the in-game form, with a scene behind it @long', async ({ openDesigner }) => {
  const { page, preview } = await openDesigner();
  await expect(preview.getByRole('list', { name: 'Travel' })).toBeVisible();
  await page.getByText('In game', { exact: true }).click();
  await page.getByText('Try it', { exact: true }).click();
  await expect(preview.getByRole('region', { name: 'Pockets' })).toBeVisible();
  await expect(preview.getByRole('list', { name: 'Travel' })).toBeHidden();
  await expect(preview.locator('body')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  await expect(page.locator('.stand-in-scene iframe')).toHaveCSS('color-scheme', 'light');
  await expect(preview.locator('html')).toHaveCSS('color-scheme', 'light');
});
