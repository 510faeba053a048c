import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { spawnServer } from '../support/cli.js';
import { ConsoleScreen } from './console-screen.ts';
import { Screen } from './screen.ts';

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const test = base.extend({
  plugin: [undefined, { option: true }],
  demo: [true, { option: true }],
  serverEnv: [{}, { option: true }],

  /** The built server on a fresh world. It can be stopped and started again on the same port. */
  server: async ({ plugin, demo, serverEnv }, use) => {
    const data = mkdtempSync(join(tmpdir(), 'quartermaster-'));
    const flags = [...(demo ? ['--demo'] : []), '--data', data, ...(plugin ? ['--plugin', plugin] : [])];
    let running = await spawnServer([...flags, '--port', '0'], serverEnv);
    const { url } = running;
    await use({
      url,
      output: () => running.output(),
      stop: (signal) => running.stop(signal),
      async start() {
        running = await spawnServer([...flags, '--port', new URL(url).port], serverEnv);
      },
    });
    await running.stop();
    rmSync(data, { recursive: true, force: true });
  },

  /** Opens a page in a browser profile of its own. An uncaught error on it fails the test. */
  newPage: async ({ browser }, use) => {
    const contexts = [];
    const errors = [];
    await use(async (options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      const page = await context.newPage();
      page.on('pageerror', (error) => errors.push(error));
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(errors).toEqual([]);
  },

  /** Opens the player screen as a persona. */
  playAs: async ({ newPage, server }, use) => {
    await use(async (persona, { prepare, ...options } = {}) => {
      const page = await newPage(options);
      const screen = new Screen(page, server.url);
      await prepare?.(page);
      await page.goto(`${server.url}/?as=${persona}`);
      if (persona === 'admin') await page.getByRole('link', { name: 'Play', exact: true }).click();
      await expect(screen.grid('Salvage crate')).toBeVisible();
      await expect(screen.grid('Fish cooler')).toBeAttached();
      return screen;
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
