// A real Chromium 102, from Debian's python3-pyqt6.qtwebengine, driven through its debugging port on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { chromium, expect, selectors } from '@playwright/test';

// Not the first on the PATH, which may not see Debian's packages.
const PYTHON = '/usr/bin/python3';

export function hasChromium102() {
  const script = 'from PyQt6.QtWebEngineCore import qWebEngineChromiumVersion as v; print(v())';
  return spawnSync(PYTHON, ['-c', script], { encoding: 'utf8' }).stdout?.startsWith('102.') ?? false;
}

/** Playwright's own scripts need this method. They run in a world of their own, so the page still goes without. */
function supplyPlaywright() {
  if (!window.isPagesWorld) {
    Element.prototype.checkVisibility ??= function () {
      return getComputedStyle(this).display === 'contents' || this.getClientRects().length > 0;
    };
  }
  return { query: () => null, queryAll: () => [] };
}

let isSupplied = false;

export async function openChromium102(flags = []) {
  if (!isSupplied) await selectors.register('chromium102', supplyPlaywright, { contentScript: true });
  isSupplied = true;

  const address = `127.0.0.1:${await freePort()}`;
  const env = {
    ...process.env,
    QTWEBENGINE_REMOTE_DEBUGGING: address,
    QTWEBENGINE_CHROMIUM_FLAGS: ['--no-sandbox', '--disable-gpu', '--disable-background-networking', ...flags].join(
      ' ',
    ),
  };
  const command = ['-a', '-s', '-screen 0 1920x1080x24', PYTHON, 'tests/support/chromium-102.py'];
  const view = spawn('xvfb-run', command, { env, stdio: ['pipe', 'ignore', 'ignore'] });
  const exited = once(view, 'exit');
  const countPages = async () => (await (await fetch(`http://${address}/json`)).json()).length;
  await expect.poll(() => countPages().catch(() => 0), { timeout: 60_000 }).toBe(1);

  const browser = await chromium.connectOverCDP(`http://${address}`, { noDefaults: true });
  const [page] = browser.contexts()[0].pages();
  await page.addInitScript(() => Object.assign(window, { isPagesWorld: true }));
  return {
    page,
    async close() {
      await browser.close();
      view.stdin.end();
      await exited;
    },
  };
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
