import { test as base, expect } from '@playwright/test';
import { signedIn } from '../support/http.ts';
import { hasChromium102, openChromium102 } from './chromium-102.ts';
import { FramedScreen, SCENE, startGame } from './game-frame.ts';

const test = base.extend({
  flags: [[], { option: true }],
  plugins: [[], { option: true }],

  game: async ({ plugins }, use) => {
    const game = await startGame({ plugins });
    await use(game);
    await game.stop();
  },

  /** The game's page in Chromium 102. An uncaught error on it fails the test. */
  old: async ({ game, flags }, use) => {
    const { page, close } = await openChromium102(flags);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(new FramedScreen(page, game));
    await close();
    expect(errors).toEqual([]);
  },
});

// One browser at a time, since each draws without a graphics card.
test.describe.configure({ mode: 'default', timeout: 240_000 });

test.beforeAll(() => {
  const reason = 'Chromium 102 comes from Debian 12’s python3-pyqt6.qtwebengine.';
  const isInstalled = hasChromium102();
  test.skip(!isInstalled && !process.env.REQUIRE_CHROMIUM_102, reason);
  expect(isInstalled, reason).toBe(true);
});

async function enter(screen) {
  await screen.frame(`${screen.url}/enter?as=player`);
  await screen.expectHeard('ready');
  await expect(screen.grid('Fish cooler')).toBeAttached();
  await screen.iconsLoaded();
}

/** As they are in the current browser, which runs headless. */
function hideScrollbars() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('::-webkit-scrollbar { display: none } * { scrollbar-gutter: auto }');
  document.adoptedStyleSheets = [sheet];
}

/** The share of two screenshots that differs in colour, in blocks large enough to hide how text is smoothed. */
function differenceOf(page, pngs) {
  async function compare(encoded) {
    const blocksOf = async (text) => {
      const blob = new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]);
      const small = await createImageBitmap(blob, { resizeWidth: 144, resizeHeight: 90, resizeQuality: 'high' });
      const canvas = new OffscreenCanvas(144, 90).getContext('2d');
      canvas.drawImage(small, 0, 0);
      return canvas.getImageData(0, 0, 144, 90).data;
    };
    const [first, second] = await Promise.all(encoded.map(blocksOf));
    return first.filter((value, index) => Math.abs(value - second[index]) > 24).length / first.length;
  }
  return page.evaluate(
    compare,
    pngs.map((png) => png.toString('base64')),
  );
}

for (const [name, flags] of [
  ['as it comes', []],
  ['with unfinished features on, as in FiveM', ['--enable-experimental-web-platform-features']],
]) {
  test.describe(`Chromium 102, ${name} @long`, () => {
    test.use({ flags: [flags, { scope: 'test' }] });

    test('looks as a current browser does', async ({ old, page, game }, testInfo) => {
      const current = new FramedScreen(page, game);
      const screens = [old, current];
      async function expectAlike(state) {
        const pngs = [];
        for (const [index, { page }] of screens.entries()) {
          pngs.push(await page.screenshot({ path: testInfo.outputPath(`${state}-${index ? 'current' : '102'}.png`) }));
        }
        const difference = await differenceOf(page, pngs);
        expect(difference, state).toBeLessThan(0.002);
      }

      for (const screen of screens) {
        await enter(screen);
        await screen.root.locator('html').evaluate(hideScrollbars);
      }
      await expectAlike('grids');
      expect(await old.colourAt({ x: 2, y: 500 })).toEqual(SCENE);

      await current.open('General store');
      for (const screen of screens) {
        await screen.pickUp(screen.tile('General store', 'Storm lantern'));
        await screen.carryTo(await screen.cell('Pockets', 1, 2));
        await expect(screen.verdict).toHaveText('Crowbar is in the way.');
        await screen.iconsLoaded();
      }
      await expectAlike('shop');
    });

    test('drags, opens menus, searches, buys and sells', async ({ old }) => {
      await enter(old);
      await old.pickUp(old.tile('Pockets', 'Radio'));
      await old.press('r');
      await old.carryTo(await old.cell('Salvage crate', 8, 8));
      await old.carryTo(await old.cell('Salvage crate', 7, 7));
      await old.page.mouse.up();
      await old.expectStored('Salvage crate', 'radio', [{ rotated: true }]);

      const crowbar = old.tile('Pockets', 'Crowbar');
      await crowbar.hover();
      const tooltip = await old.root.getByRole('tooltip').boundingBox();
      expect(tooltip.x).toBeGreaterThan((await crowbar.boundingBox()).x);

      await old.choose(crowbar, 'Move to Salvage crate');
      await old.expectStored('Pockets', 'crowbar', []);
      await old.press('/');
      await expect(old.dialog.getByRole('combobox', { name: 'Command' })).toBeFocused();
      await old.press('Escape');
      await expect(old.dialog).toBeHidden();

      await old.root.getByRole('combobox', { name: 'Search items' }).fill('cat:medical');
      await expect(old.tile('Pockets', 'Permit')).toHaveCSS('opacity', '0.18');
      await expect(old.tile('Pockets', 'Bandage')).toHaveCSS('opacity', '1');
      await old.press('Escape', 'Escape');

      await old.open('General store');
      await old.drag(old.tile('General store', 'Storm lantern'), await old.cell('Pockets', 8, 5));
      await old.expectStored('Pockets', 'lantern', [{ x: 8, y: 4 }]);
      await old.drag(old.tile('Pockets', 'Bandage'), old.grid('General store'));
      await old.expectStored('Pockets', 'bandage', []);
      await old.panel('Pockets').getByRole('button', { name: 'Sort and pack' }).click();
      await expect(old.announcer).toHaveText('Sort Pockets.');

      await old.press('Escape');
      await old.expectHeard('ready', 'close');
    });
  });
}

test('in Chromium 102 a new player makes a character, and the console says that it needs a newer browser @long', async ({
  old,
  game,
}) => {
  await old.frame(await game.linkFor('license:1'));
  await old.expectHeard('ready');
  await expect(old.root.locator('label .game-icon')).toHaveCount(13);
  await old.root.getByLabel('Name', { exact: true }).fill('Wren Ashby');
  await old.root.getByRole('button', { name: 'Create and play' }).click();
  await expect(old.tile('Pockets', 'Rye loaf')).toBeVisible();

  for (const persona of ['admin', 'designer']) {
    await old.page.goto(`${game.url}/?as=${persona}`);
    await expect(old.page.getByRole('heading')).toContainText('This browser is too old for this page');
  }
});

test.describe('in Chromium 102 @long', () => {
  test.use({ plugins: [['examples/smugglers'], { scope: 'test' }] });

  test('a plugin draws its panel with its styles and icons, and takes a drop', async ({ old }, testInfo) => {
    await enter(old);
    await old.open('Herring barrel');
    const icon = old.tile('Herring barrel', 'Signal flare').locator('.barrel-icon');
    await expect(icon).toHaveCSS('-webkit-mask-image', /blob:/);
    // A nested rule.
    await expect(icon).toHaveCSS('color', 'rgb(227, 173, 82)');
    await old.drag(old.tile('Pockets', 'Radio'), old.panel('Herring barrel').getByText(/^Hide anything/));
    await old.expectStored('Herring barrel', 'radio', [{ quantity: 1 }]);
    await old.page.screenshot({ path: testInfo.outputPath('plugin.png') });
  });

  test('a timed action shows its progress, a long grid scrolls, and a shop charges in an item', async ({
    old,
    game,
  }, testInfo) => {
    const post = async (path, body) => expect((await game.api.post(`/api${path}`, body)).body.error).toBeUndefined();
    const actions = [{ key: 'tune', label: 'Tune', seconds: 600 }];
    await post('/game/catalogue', { items: [{ uniqueID: 'radio', actions }] });
    await enter(old);
    const { player } = (await signedIn(game.url, 'player')).me;

    await post('/events/inventory:openSecondaryInventoryTemp', { args: ['Cellar', player.id, true, 60] });
    const scroller = old.panel('Cellar').locator('[data-scrolls]');
    await expect.poll(() => scroller.evaluate((box) => box.scrollHeight / box.clientHeight)).toBeGreaterThan(4);

    const items = [{ name: 'rope', price: 3, currency: 'bandage' }];
    await post('/events/inventory:openBuyInventory', { args: [player.id, { name: 'Barter', items }] });
    await old.panel('Barter').getByRole('button', { name: /^Buy/ }).click();
    await old.dialog.getByRole('button', { name: /^Buy/ }).click();
    await old.expectStored('Pockets', 'bandage', [{ quantity: 1 }]);

    await old.choose(old.tile('Pockets', 'Radio'), 'Tune');
    await expect(old.root.getByRole('meter', { name: 'Progress' })).toBeVisible();
    await old.page.screenshot({ path: testInfo.outputPath('timed.png') });
    await old.press('q');
    await expect(old.root.getByRole('meter', { name: 'Progress' })).toBeHidden();
  });
});
