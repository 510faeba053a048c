import { test as base, expect } from './fixtures.ts';
import { startImageHost } from './image-host.ts';

const test = base.extend({
  plugin: 'tests/support/plugins/posters.js',
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = await startImageHost();
    await use(host);
    host.close();
  },
  serverEnv: ({ host }, use) => use({ IMAGE_HOST: host.url }),
});

const widthsOf = (maren, name) => () =>
  maren
    .tile('Cargo sling', name)
    .locator('img')
    .evaluateAll((images) => images.map((image) => image.naturalWidth));

async function atTheSling(playAs, options) {
  const maren = await playAs('player', { showsIcons: true, ...options });
  await maren.open('Cargo sling');
  await expect.poll(widthsOf(maren, 'Poster')).toEqual(Array(5).fill(10));
  return maren;
}

async function tryURL(maren, url, name = '') {
  await maren.dialog.getByRole('textbox', { name: 'Image URL' }).fill(url);
  await maren.dialog.getByRole('textbox', { name: 'Save as' }).fill(name);
  await maren.dialog.getByRole('button', { name: 'Load' }).click();
}

const countOf = (host, path) => host.requests.filter((requested) => requested === path).length;

test('five tiles cost one request, and a warm reload requests no icon at all', async ({ playAs, host }) => {
  const maren = await atTheSling(playAs);
  await expect(maren.tile('Cargo sling', 'Poster').locator('img').first()).toHaveCSS('image-rendering', 'pixelated');
  await maren.iconsLoaded();
  await maren.chooseFromMenu('Saved images');
  await expect(maren.dialog.getByRole('listitem').first()).toBeVisible();
  await expect(maren.dialog.getByText('in memory')).toHaveCount(0);
  await maren.dialog.getByRole('button', { name: /^Bundled icons/ }).click();
  await expect(maren.dialog.getByText('in memory')).toHaveCount(0);
  await maren.page.waitForLoadState('networkidle');

  const requested = [];
  maren.page.on(
    'request',
    (request) => /^http.*(\/icons\/|poster)/.test(request.url()) && requested.push(request.url()),
  );
  await maren.page.reload();
  await expect.poll(widthsOf(maren, 'Poster')).toEqual(Array(5).fill(10));
  await expect(maren.tile('Pockets', 'Crowbar').locator('.game-icon')).toHaveCSS('mask-image', /blob:/);
  expect([requested, countOf(host, '/poster.png')]).toEqual([[], 1]);
});

test('a broken image shows the backup, and one without CORS shows uncached @long', async ({ playAs, host }) => {
  const maren = await atTheSling(playAs);
  await expect(maren.tile('Cargo sling', 'Torn').locator('.game-icon')).toHaveCSS('mask-image', /blob:/);
  await expect.poll(widthsOf(maren, 'Stamp')).toEqual([10]);
  await maren.chooseFromMenu('Saved images');
  await expect(maren.dialog.locator(`li[title^="${host.url}"]`)).toHaveText([/^poster\.png\d+\.png\d+ B$/]);

  await tryURL(maren, `${host.url}/page.png`);
  await expect(maren.dialog.getByRole('status')).toHaveText('The file is not an image.');
});

test('replacing an image, and wiping the cache, update every tile on screen @long', async ({ playAs, host }) => {
  const maren = await atTheSling(playAs);
  await maren.chooseFromMenu('Saved images');
  await tryURL(maren, `${host.url}/badge.png`, 'badge.png');
  await expect.poll(widthsOf(maren, 'Badge')).toEqual([10]);

  host.width = 20;
  await tryURL(maren, `${host.url}/poster.png`);
  await expect.poll(widthsOf(maren, 'Poster')).toEqual(Array(5).fill(20));

  host.width = 30;
  await maren.dialog.getByRole('button', { name: 'Wipe all' }).click();
  await expect.poll(widthsOf(maren, 'Poster')).toEqual(Array(5).fill(30));
  await expect.poll(widthsOf(maren, 'Badge')).toEqual([30]);
  expect(countOf(host, '/poster.png')).toBe(3);
  await expect(maren.dialog.getByText(/^Wiped \d+ images, /)).toBeVisible();
});

test('web images are listed apart from bundled icons, and both are found by name', async ({ playAs }) => {
  const maren = await atTheSling(playAs);
  await maren.chooseFromMenu('Saved images');
  const listed = maren.dialog.getByRole('listitem');
  await expect(listed).toHaveText([/^poster\.png/]);
  await maren.dialog.getByRole('searchbox').fill('crowb');
  await expect(listed).toHaveCount(0);
  await maren.dialog.getByRole('button', { name: 'Bundled icons (1)' }).click();
  await expect(listed).toHaveText([/^crowbar\d/]);
});

test('a failed icon keeps its name where names are hidden, and is tried again on screen', async ({ playAs, host }) => {
  host.isDown = true;
  const maren = await playAs('player', { showsIcons: true, prepare: (page) => page.clock.install() });
  await maren.open('Cargo sling');
  const poster = maren.tile('Cargo sling', 'Poster').first();
  await expect(poster.locator('.game-icon')).toBeVisible();
  await maren.panel('Cargo sling').evaluate((panel) => panel.style.setProperty('--show-name', 'none'));
  await expect(poster.locator('.tile-name')).toBeVisible();

  host.isDown = false;
  await maren.page.clock.fastForward(31_000);
  await expect.poll(widthsOf(maren, 'Poster')).toEqual(Array(5).fill(10));
  await expect(poster.locator('.tile-name')).toBeHidden();
});

test('an object URL is released when its last tile goes', async ({ playAs }) => {
  const maren = await atTheSling(playAs);
  const src = await maren.tile('Cargo sling', 'Poster').locator('img').first().getAttribute('src');
  await maren.page.evaluate(() => {
    const revoke = URL.revokeObjectURL;
    window.revoked = [];
    URL.revokeObjectURL = (url) => revoke(window.revoked[window.revoked.push(url) - 1]);
  });
  await maren.panel('Cargo sling').getByRole('button', { name: 'Close' }).click();
  await expect.poll(() => maren.page.evaluate(() => window.revoked)).toContain(src);
});

test('the app shows its icons without IndexedDB', async ({ playAs }) => {
  const prepare = (page) => page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  const maren = await atTheSling(playAs, { prepare });
  await maren.chooseFromMenu('Saved images');
  await expect(maren.dialog.getByRole('listitem').first()).toContainText('in memory');
});
