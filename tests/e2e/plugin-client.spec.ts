import { expectNoViolation } from '../support/axe.ts';
import { folderWith, removeTempFolders } from '../support/folders.ts';
import { fingersOn, middleOf } from './fingers.ts';
import { test as base, expect, PHONE } from './fixtures.ts';
import { startImageHost } from './image-host.ts';

base.afterAll(removeTempFolders);

base.describe('the example plugin', () => {
  const test = base;
  test.use({ plugin: 'examples/smugglers' });
  const BARREL = 'Herring barrel';
  const hintIn = (screen) => screen.panel(BARREL).getByText(/^Hide anything/);

  test('draws its barrel, which gives each realm’s verdict and takes the mouse’s drops', async ({ playAs }) => {
    const maren = await playAs('player', { showsIcons: true });
    await maren.open(BARREL);
    await expect(maren.tile(BARREL, 'Signal flare').locator('.barrel-icon')).toHaveCSS('mask-image', /blob:/);
    await expectNoViolation(maren.page, 'the barrel');

    for (const [name, drop, verdict] of [
      ['Sardines', 'denied', 'That is not worth hiding.'],
      ['Revolver', 'denied', 'Customs have marked that one.'],
      ['Radio', 'allowed', 'Move to Herring barrel'],
    ]) {
      await maren.pickUp(maren.tile('Pockets', name));
      await maren.carryTo(hintIn(maren));
      await expect(maren.verdict).toHaveText(verdict);
      await expect(maren.panel(BARREL).locator('[data-drop]')).toHaveAttribute('data-drop', drop);
      await maren.page.mouse.up();
    }
    await maren.expectStored(BARREL, 'radio', [{ quantity: 1 }]);
    expect(maren.sent.filter(({ type }) => type === 'move')).toHaveLength(1);

    await maren.page.getByRole('button', { name: 'Knock' }).click();
    await expect(maren.messages).toContainText('It does not sound like herring.');
    await expect(maren.panel(BARREL)).toContainText('Worth 315 · 1 knock');

    await maren.tile(BARREL, 'Signal flare').click();
    await expect(maren.tile(BARREL, 'Signal flare')).toHaveAttribute('data-selected');
    await expect(maren.page.getByLabel('Details')).toContainText('Worth hiding in the herring barrel.');
    await maren.drag(maren.tile(BARREL, 'Signal flare'), await maren.cell('Pockets', 8, 5));
    await maren.choose(maren.tile('Pockets', 'Flare'), 'Send up');
    await expect(maren.messages).toContainText('Maren Voss sends up a flare.');
  });

  test('on a phone, a finger drags in and out, also while the barrel changes', async ({ playAs }) => {
    const maren = await playAs('player', PHONE);
    await maren.open(BARREL);
    const fingers = await fingersOn(maren);
    await fingers.hold(await middleOf(maren.tile('Pockets', 'Radio')));
    await fingers.moveTo(await middleOf(hintIn(maren)));
    await expect(maren.footprint).toHaveAttribute('data-drop', 'allowed');
    await fingers.up();
    await maren.expectStored(BARREL, 'radio', [{}]);

    await fingers.hold(await middleOf(maren.tile(BARREL, 'Hand radio')));
    await maren.page.getByRole('button', { name: 'Knock' }).evaluate((button) => button.click());
    await expect(maren.messages).toContainText('It does not sound like herring.');
    await fingers.moveTo(await maren.cell('Pockets', 4, 2));
    await fingers.up();
    await maren.expectStored('Pockets', 'radio', [{}]);
    await expect(maren.panel(BARREL)).toContainText('Worth 135 · 1 knock');
  });
});

const SERVER = `export default async function (world) {
  const { id } = world.place.getContainers('quay').find(({ name }) => name === 'Salvage crate');
  const crate = await world.inventory.loadByID(id);
  for (const [name, icon] of [['Badge', 'badge.png'], ['Seal', 'seal.svg']]) {
    world.item.register(name, { icon, weight: 0 });
    await crate.add(name);
  }
}`;

const clientFor = (host) => `import seal from './seal.svg';
export default function (world) {
  const downloaded = [];
  const element = (tag, id) => document.body.appendChild(Object.assign(document.createElement(tag), { id }));
  Object.assign(window, { world, downloaded, element, host: '${host.url}', atStart: world.webimage.get('logo.png') });
  world.hook.add('WebImageDownloaded', 'note', (name, path) => downloaded.push([name, path]));
  world.webimage.register('badge.png', '${host.url}/stall.png?width=21');
  world.webimage.register('seal.svg', seal);
}`;

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = await startImageHost();
    await use(host);
    host.close();
  },
  plugin: ({ host }, use) =>
    use(
      folderWith('gallery', {
        'package.json': '{ "type": "module" }',
        'server.js': SERVER,
        'client.js': clientFor(host),
        'seal.svg':
          '<svg xmlns="http://www.w3.org/2000/svg" width="33" height="9"><path fill="#a00" d="M0 0h9v9z"/></svg>',
      }),
    ),
});

const expectWidth = (image, width) => expect(image).toHaveJSProperty('naturalWidth', width);
const downloadsOf = (page, wanted) =>
  page.evaluate((name) => window.downloaded.filter(([each]) => each === name), wanted);

test('an icon that is a registered name reaches every player’s tile, which was drawn first @long', async ({
  playAs,
  host,
}) => {
  const players = [await playAs('player', { showsIcons: true }), await playAs('admin', { showsIcons: true })];
  for (const screen of players)
    await expect(screen.tile('Salvage crate', 'Badge').locator('[data-missing]')).toBeAttached();
  await expect.poll(() => host.stalled).toHaveLength(2);
  for (const answer of host.stalled) answer();

  for (const screen of players) {
    await expectWidth(screen.tile('Salvage crate', 'Badge').locator('img'), 21);
    await expectWidth(screen.tile('Salvage crate', 'Seal').locator('img'), 33);
    const names = () => screen.page.evaluate(() => window.downloaded.map(([name]) => name).sort());
    await expect.poll(names).toEqual(['badge.png', 'seal.svg']);
  }

  const [, { page, url }] = players;
  await page.goto(`${url}/admin/items?id=Badge`);
  await expectWidth(page.locator('.tile img').first(), 21);
});

test('the spec’s examples of register and get', async ({ playAs, host }) => {
  const { page, dialog } = await playAs('player');
  const register = (name, flags) =>
    page.evaluate(
      ([name, flags]) =>
        new Promise((resolve) => {
          const callback = (mat, fromCache, err) => {
            if (mat) window.world.webimage.setImage(window.element('div', 'panel'), mat);
            resolve([mat?.flags, fromCache, err]);
          };
          window.world.webimage.register(name, `${window.host}/logo.png`, callback, flags);
        }),
      [name, flags],
    );

  expect(await page.evaluate(() => window.world.webimage.get('logo.png'))).toBeUndefined();
  expect(await register('logo.png')).toEqual(['noclamp smooth', false, undefined]);
  await expect(page.locator('#panel')).toHaveCSS('background-image', /blob:/);
  expect(await downloadsOf(page, 'logo.png')).toEqual([['logo.png', expect.stringMatching(/.\/logo\.png$/)]]);
  await page.evaluate(() => window.world.webimage.setImage(window.element('img', 'myIcon'), 'logo.png'));
  await expectWidth(page.locator('#myIcon'), 10);

  host.width = 12;
  await register('logo.png');
  await expectWidth(page.locator('#myIcon'), 12);

  host.isDown = true;
  expect(await register('logo.png', 'noclamp')).toEqual(['noclamp', true, undefined]);
  await expect(page.locator('#panel').last()).toHaveCSS('image-rendering', 'pixelated');
  expect(await register('other.png')).toEqual([undefined, false, 'The host answered with status 503.']);
  expect(await downloadsOf(page, 'logo.png')).toHaveLength(2);

  // A later visit finds it at once, and can draw it.
  await page.reload();
  await page.waitForFunction(() => window.world);
  const alphaOfDrawing = await page.evaluate(async () => {
    const image = Object.assign(new Image(), { src: window.atStart });
    await image.decode();
    const surface = window.element('canvas').getContext('2d');
    surface.drawImage(image, 0, 0, 64, 64);
    return surface.getImageData(5, 5, 1, 1).data[3];
  });
  expect(alphaOfDrawing).toBe(255);

  await page.evaluate(() => window.world.command.send('lia_saved_images'));
  await expect(dialog).toContainText('logo.png');
  await page.evaluate(() => window.world.command.send('lia_wipewebimages'));
  await expect.poll(() => page.evaluate(() => window.world.webimage.get('logo.png'))).toBeUndefined();
});

test('the spec’s examples of Material and SetImage', async ({ playAs, host }) => {
  const { page } = await playAs('player');
  await page.evaluate(async () => {
    const { world, element, host } = window;
    element('img', 'direct').src = world.Material(`${host}/direct.png?width=14`);
    world.webimage.setImage(element('img', 'button'), `${host}/icon.png?width=15`);
    world.webimage.setImage(element('img', 'missing'), `${host}/404.png`, 'seal.svg');
    await new Promise((done) => world.webimage.register('logo_axis.png', `${host}/logo.png`, done));
  });
  await expectWidth(page.locator('#direct'), 14);
  await expectWidth(page.locator('#button'), 15);
  await expectWidth(page.locator('#missing'), 33);

  const materialOf = (key) => page.evaluate((key) => ({ ...window.world.Material(key), toString: null }), key);
  expect(await materialOf(`${host.url}/logo.png`)).toEqual(await materialOf('logo_axis.png'));
  expect(await materialOf('logo_axis.png')).toMatchObject({
    name: 'logo_axis.png',
    src: expect.stringMatching(/^blob:/),
  });
  const directly = () => materialOf(`${host.url}/direct.png?width=14`);
  await expect
    .poll(directly)
    .toMatchObject({ name: expect.stringMatching(/^\d+\.png$/), src: expect.stringMatching(/^blob:/) });
});

test('a panel in a plugin’s frame is dragged to and from, also by an image in a marked cell', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.page.evaluate(() => {
    const { world, element, host } = window;
    const crate = Object.values(world.gui).find(({ title }) => title === 'Salvage crate').inventory;
    const cell = document.createElement('div');
    Object.assign(cell.dataset, { x: 8, y: 7 });
    cell.style.cssText = 'width: 80px; height: 80px; margin: 20px';
    const drawing = document.createElement('div');
    drawing.append('A shelf', cell);
    drawing.redraw = () => {
      const item = crate.getItemAt(8, 7);
      const image = Object.assign(new Image(80, 80), { src: `${host}/logo.png` });
      image.dataset.itemId = item?.id;
      cell.replaceChildren(item ? image : '');
    };
    world.hook.add('CreateInventoryPanel', 'shelf', () => drawing);
    const frame = element('div', 'frame');
    frame.style.cssText = 'position: fixed; right: 20px; top: 200px; width: 300px';
    crate.show(frame);
  });
  const cell = maren.page.locator('#frame [data-x]');
  await maren.pickUp(maren.tile('Pockets', 'Radio'));
  await maren.carryTo(cell);
  await expect(maren.footprint).toHaveAttribute('data-drop', 'allowed');
  const [footprint, wanted] = [await maren.footprint.boundingBox(), await cell.boundingBox()];
  for (const side of Object.keys(wanted)) expect(footprint[side]).toBeCloseTo(wanted[side], 0);
  await maren.page.mouse.up();
  await maren.expectStored('Salvage crate', 'radio', [{ x: 8, y: 7 }]);

  await maren.drag(cell.locator('img'), await maren.cell('Pockets', 4, 2));
  await maren.expectStored('Pockets', 'radio', [{}]);
});
