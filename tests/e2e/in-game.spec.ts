import { signedIn } from '../support/http.ts';
import { test as base, expect } from './fixtures.ts';
import { FramedScreen, SCENE, startGame } from './game-frame.ts';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  server: async ({}, use) => {
    const game = await startGame();
    await use(game);
    await game.stop();
  },
});

/** What a browser does to a third party's frame when it blocks its cookies. */
function blockStorage() {
  for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException('Access is denied for this document.', 'SecurityError');
      },
    });
  }
}

test('a link in another site’s frame leads to a screen that plays without cookies or storage', async ({
  newPage,
  server,
}) => {
  const page = await newPage({ showsIcons: true });
  await page.addInitScript(blockStorage);
  const addresses = [];
  page.on('request', (request) => addresses.push(request.url()));
  page.on('websocket', (socket) => addresses.push(socket.url()));
  const login = page.waitForResponse('**/api/login');
  const screen = new FramedScreen(page, server);
  await screen.frame(await server.linkFor('license:1'));
  await screen.expectHeard('ready');

  await screen.root.getByLabel('Name', { exact: true }).fill('Wren Ashby');
  await screen.root.getByRole('button', { name: /^Create/ }).click();
  await expect(screen.tile('Pockets', 'Rye loaf')).toBeVisible();
  await screen.iconsLoaded();
  expect(await screen.colourAt({ x: 2, y: 500 })).toEqual(SCENE);

  await server.restart(() => expect(screen.connection).toContainText('Reconnecting'));
  await expect(screen.connection).toHaveText('Connected');
  await screen.drag(screen.tile('Pockets', 'Rye loaf'), await screen.cell('Pockets', 7, 3));
  await screen.expectStored('Pockets', 'bread', [{ x: 7, y: 3 }]);

  const token = (await login).headers()['quartermaster-frame-session'];
  expect(token).toMatch(/^\w{64}/);
  expect(addresses.filter((address) => address.includes(token))).toEqual([]);
  expect(await page.context().cookies()).toEqual([]);
  await screen.expectHeard('ready');
});

test('Escape cancels one thing at a time, and then asks the game to close the screen', async ({ newPage, server }) => {
  const screen = new FramedScreen(await newPage(), server);
  await screen.frame(`${server.url}/enter?as=player`);
  await screen.expectHeard('ready');
  const radio = screen.tile('Pockets', 'Radio');
  const menu = screen.root.getByRole('menu');
  const search = screen.root.getByRole('combobox', { name: 'Search items' });

  await screen.tell('shown');
  await expect.poll(() => screen.page.evaluate(() => document.activeElement.tagName)).toBe('IFRAME');
  await screen.press('f', 'r', 'Escape', 'Escape');
  await expect(search).not.toBeFocused();

  await screen.pickUp(radio);
  await expect(screen.footprint).toBeVisible();
  await screen.press('Escape');
  await screen.page.mouse.up();
  await radio.click({ modifiers: ['Shift'] });
  await radio.click({ button: 'right' });
  await expect(menu).toBeVisible();
  await screen.press('Escape', 'h');
  await expect(screen.dialog).toBeVisible();
  await screen.press('Escape');
  await expect(screen.dialog).toBeHidden();
  await expect(radio).toHaveAttribute('data-selected');
  await screen.press('Escape');
  await expect(radio).not.toHaveAttribute('data-selected');
  await screen.press('Escape');
  await screen.expectHeard('ready', 'close');

  await screen.pickUp(radio);
  await expect(screen.footprint).toBeVisible();
  await screen.tell('hidden');
  await expect(screen.footprint).toBeHidden();
  await screen.page.mouse.up();
  await screen.root.getByRole('button', { name: 'Menu' }).click();
  await expect(menu).toContainText('Loadouts');
  await expect(menu).not.toContainText(/Account|Sign out|Your characters/);
  await screen.tell('hidden');
  await expect(menu).toBeHidden();
  await expect(
    screen.root.getByLabel('Travel').or(screen.root.getByRole('link')).filter({ visible: true }),
  ).toHaveCount(0);
  await screen.root.getByRole('button', { name: 'Back to the game' }).click();
  await screen.expectHeard('ready', 'close', 'close');
});

test('a frame keeps its session through a reload, and asks for a link when it has none @long', async ({
  newPage,
  server,
}) => {
  const screen = new FramedScreen(await newPage(), server);
  const link = await server.linkFor('license:1');
  await screen.frame(link);
  await screen.expectHeard('ready');
  await screen.page.frames()[1].evaluate(() => location.reload());
  await screen.expectHeard('ready', 'ready');
  await screen.frame(link);
  await screen.expectHeard('ready');

  await screen.frame(`${server.url}/enter#expired`);
  await screen.expectHeard('signedOut');
  await screen.setFrame(await server.linkFor('license:2'));
  await screen.expectHeard('signedOut', 'ready');

  const admin = await signedIn(server.url, 'admin');
  const { player } = (await server.api.post('/api/sign-in-links', { identity: 'license:2' })).body;
  await admin.request('DELETE', `/api/players/${player.id}/sessions`);
  await screen.expectHeard('signedOut', 'ready', 'signedOut');
});

test('no frame shows the console, by its address or by the router', async ({ newPage, server }) => {
  const screen = new FramedScreen(await newPage(), server);
  await screen.frame(`${server.url}/enter?as=admin`);
  await expect(screen.grid('Pockets')).toBeVisible();
  await screen.page.frames()[1].evaluate(() => history.pushState(null, '', '/admin'));
  await screen.root.getByRole('button', { name: 'Menu' }).click();
  await expect(screen.root.getByRole('menu')).not.toContainText(/Admin|Designer/);
  await expect(screen.grid('Pockets')).toBeVisible();

  await screen.setFrame(`${server.url}/admin`);
  await expect.poll(() => screen.page.frames()[1].url()).toBe('chrome-error://chromewebdata/');
});

test('a browser older than Chromium 102 is told so, and can still be closed', async ({ newPage, server }) => {
  const page = await newPage();
  await page.addInitScript(() => delete HTMLElement.prototype.inert);
  const screen = new FramedScreen(page, server);
  await screen.frame(await server.linkFor('license:1'));
  await screen.root.getByRole('heading', { name: 'This browser is too old for Quartermaster' }).click();
  await screen.press('Escape');
  await screen.expectHeard('close');
});

test('the frame follows the game as it gives the player a character, and takes them away @long', async ({
  newPage,
  server,
}) => {
  const screen = new FramedScreen(await newPage(), server);
  await screen.frame(await server.linkFor('license:1'));
  const menu = screen.root.getByRole('heading', { name: 'Your characters' });
  await expect(menu).toBeVisible();

  const { body } = await server.api.post('/api/game/characters', { identity: 'license:1', name: 'Wren Ashby' });
  await expect(screen.panel('Character')).toContainText('Wren Ashby');
  await server.api.request('DELETE', `/api/game/characters/${body.id}/play`);
  await expect(menu).toBeVisible();
  await screen.expectHeard('ready');
});
