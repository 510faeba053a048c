import { execFileSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { removeTempFolders, tempFolder } from '../support/folders.ts';
import { guidePlugin } from '../support/guide-plugin.ts';
import { hostStaticBuild } from '../support/static-host.ts';
import { expect, test } from './fixtures.ts';
import { Screen } from './screen.ts';

test.afterAll(removeTempFolders);

/** The guide's plugin, made when its test starts. `change` may edit the folder. */
function useGuidePlugin(change = () => {}) {
  test.use({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    plugin: ({}, use) => {
      const folder = guidePlugin();
      change(folder);
      return use(folder);
    },
  });
}

async function holdOverBox(screen, name) {
  await screen.page.mouse.up();
  await screen.pickUp(screen.tile('Pockets', name));
  await screen.carryTo(await screen.cell('Tithe box', 2, 1));
}

async function expectGuideVerdicts(screen) {
  await screen.open('Tithe box');
  await holdOverBox(screen, 'Rye loaf');
  await expect(screen.footprint).toHaveAttribute('data-drop', 'denied');
  await expect(screen.verdict).toHaveText('The saint expects better.');
  await holdOverBox(screen, 'Radio');
  await expect(screen.footprint).toHaveAttribute('data-drop', 'denied');
  await expect(screen.verdict).toHaveText('The saint knows where you got that.');
  await holdOverBox(screen, 'Revolver');
  await expect(screen.footprint).toHaveAttribute('data-drop', 'allowed');
  await screen.page.mouse.up();
  await expect(screen.tile('Tithe box', 'Revolver')).toBeVisible();
}

test.describe('the guide’s plugin', () => {
  useGuidePlugin();

  test('decides in the browser what it shares, and asks the server for the rest', async ({ playAs }) => {
    const asked = [];
    const downloads = [];
    const prepare = (page) => {
      page.on('response', (reply) => reply.url().includes('/plugins/') && downloads.push(reply.text()));
      const hear = ({ payload }) => JSON.parse(payload).type === 'ask' && asked.push(JSON.parse(payload).action.item);
      page.on('websocket', (socket) => socket.on('framesent', hear));
    };
    const maren = await playAs('player', { prepare });
    const idOf = async (name) => Number(await maren.tile('Pockets', name).getAttribute('data-item-id'));
    const serverDecides = [await idOf('Radio'), await idOf('Revolver')];
    await expectGuideVerdicts(maren);
    await maren.expectStored('Tithe box', 'revolver', [{ quantity: 1 }]);

    expect([...new Set(asked)]).toEqual(serverDecides);
    expect(maren.sent.filter(({ type }) => type === 'move')).toHaveLength(1);
    const sent = (await Promise.all(downloads)).join('');
    expect([sent.includes('expects better'), sent.includes('where you got that')]).toEqual([true, false]);
    await maren.tile('Pockets', 'Radio').click();
    await expect(maren.page.getByText('Fit for the tithe box').first()).toBeVisible();
  });

  test('runs in the designer’s preview, without its server.js', async ({ openDesigner }) => {
    const designer = await openDesigner();
    await designer.page.getByLabel('Storage', { exact: true }).selectOption({ label: 'Tithe box' });
    const box = designer.inPreview('Tithe box');
    await expect(box.locator('[data-item-id]')).toHaveCount(3);

    await designer.button('Try it').click();
    const { x, y } = await designer.middleOf(box.locator('[data-item-id]').first());
    await designer.page.mouse.click(x, y);
    await expect(designer.preview.getByText('Fit for the tithe box').first()).toBeAttached();
    await expect(box).not.toContainText('Has server rules');
  });

  test.describe('when the server restarts with other code', () => {
    test.use({ ownProcess: true });

    test('has its pages reload', async ({ playAs, server, plugin }) => {
      const maren = await playAs('player');
      await server.stop();
      appendFileSync(join(plugin, 'client.js'), `document.documentElement.dataset.edition = '2';`);
      await server.start();
      await expect
        .poll(() => maren.page.evaluate(() => document.documentElement.dataset.edition).catch(() => {}))
        .toBe('2');
    });
  });
});

test.describe('a shared.js that fails in browsers', () => {
  useGuidePlugin((folder) => appendFileSync(join(folder, 'shared.js'), 'process.version;'));

  test('is named, and the server gives its verdicts', async ({ playAs }) => {
    const maren = await playAs('player');
    await expect(maren.page.getByText(/tithes.*process is not defined/s).first()).toBeVisible();
    await expectGuideVerdicts(maren);
  });
});

test('without plugins, no code for them is downloaded', async ({ playAs }) => {
  const scripts = [];
  await playAs('player', { prepare: (page) => page.on('request', (request) => scripts.push(request.url())) });
  const names = scripts.flatMap((url) => url.match(/([^/-]+)-[^/]+\.js$/)?.[1] ?? []);
  expect(names.sort()).toEqual(['check', 'index']);
});

test('the static build takes a plugin, and runs it offline @long', async ({ browser }) => {
  const site = tempFolder();
  execFileSync(process.execPath, ['scripts/build-static.js', '--plugin', guidePlugin(), '--out', site]);
  const host = await hostStaticBuild(site);
  const context = await browser.newContext();
  const page = await context.newPage();
  await page.goto(`${host.url}/?as=player`);
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.close();
  host.stop();

  const maren = new Screen(await context.newPage(), host.url);
  await maren.page.goto(`${host.url}/?as=player`);
  await expectGuideVerdicts(maren);
  await context.close();
});
