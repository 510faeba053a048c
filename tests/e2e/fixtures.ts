import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { hostStaticBuild } from '../support/static-host.ts';
import { ConsoleScreen } from './console-screen.ts';
import { DesignerScreen } from './designer-screen.ts';
import { Screen } from './screen.ts';
import { serveInOwnProcess, serveInThisProcess } from './servers.ts';
import { tapWorker } from './worker-tap.ts';

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Leaves the bundled icons loading. Fetching, storing and drawing them in a new profile is a third of a short test. */
function holdBackIcons() {
  const { fetch } = window;
  window.fetch = (url, init) => (/\/icons\/[^/]+\.svg$/.test(url) ? new Promise(() => {}) : fetch(url, init));
}

export const test = base.extend({
  isStatic: [false, { option: true }],
  /** Lets the static build save itself for offline use, which most tests have no time for. */
  keepsFiles: [false, { option: true }],
  plugin: [undefined, { option: true }],
  demo: [true, { option: true }],
  serverEnv: [undefined, { option: true }],
  /** For a test that signals the server, reads what it prints or sets its environment. */
  ownProcess: [({ serverEnv }, use) => use(Boolean(serverEnv)), { option: true }],

  /** The built server on a fresh world, or a host of the static build. */
  server: async ({ isStatic, plugin, demo, serverEnv, ownProcess }, use) => {
    if (isStatic) {
      const host = await hostStaticBuild();
      await use(host);
      return host.stop();
    }

    const data = mkdtempSync(join(tmpdir(), 'quartermaster-'));
    const serve = ownProcess ? serveInOwnProcess : serveInThisProcess;
    const server = await serve({ data, demo, plugins: plugin ? [plugin] : [], env: serverEnv });
    await use(server);
    await server.stop();
    rmSync(data, { recursive: true, force: true });
  },

  /** Opens a page in a browser profile of its own, or for the static build a tab in the one profile. An uncaught error on it fails the test. */
  // It asks for the server, so that its pages are closed before that stops.
  newPage: async ({ browser, isStatic, keepsFiles, server: _server }, use) => {
    const contexts = [];
    const errors = [];
    await use(async ({ showsIcons = isStatic, ...options } = {}) => {
      if (!isStatic || contexts.length === 0) {
        contexts.push(browser.newContext({ serviceWorkers: keepsFiles ? 'allow' : 'block', ...options }));
      }
      const page = await (await contexts.at(-1)).newPage();
      if (isStatic) await page.addInitScript(tapWorker);
      if (!showsIcons) await page.addInitScript(holdBackIcons);
      page.on('pageerror', (error) => errors.push(error));
      return page;
    });
    await Promise.all(contexts.map(async (context) => (await context).close()));
    expect(errors).toEqual([]);
  },

  /** Opens the player screen as a persona. */
  playAs: async ({ newPage, server }, use) => {
    await use(async (persona, { prepare, ...options } = {}) => {
      const page = await newPage(options);
      const screen = new Screen(page, server.url);
      await screen.ready;
      await prepare?.(page);
      await page.goto(`${server.url}/?as=${persona}`);
      if (persona === 'admin') await page.getByRole('link', { name: 'Play', exact: true }).click();
      if (persona === 'designer') await page.getByRole('button', { name: 'Play', exact: true }).click();
      await expect(screen.grid('Salvage crate')).toBeVisible();
      await expect(screen.grid('Fish cooler')).toBeAttached();
      return screen;
    });
  },

  openDesigner: async ({ newPage, server }, use) => {
    await use(async (options) => {
      const designer = new DesignerScreen(await newPage(options), server.url);
      await designer.page.goto(`${server.url}/?as=designer`);
      await expect(designer.inPreview('Pockets')).toBeVisible();
      return designer;
    });
  },

  /** Follows a link into the admin console, signing in on the way. */
  openConsole: async ({ newPage, server }, use) => {
    await use(async (address, options) => {
      const page = await newPage(options);
      await page.goto(`${server.url}/admin/${address}`);
      await page.getByRole('button', { name: /Odile/ }).click();
      await expect(page.getByRole('heading', { name: 'Admin console' })).toBeVisible();
      return new ConsoleScreen(page, server.url);
    });
  },
});

export { expect };
