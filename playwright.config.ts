import { defineConfig } from '@playwright/test';
import { ensureChromium, QUIET_FLAGS } from './scripts/lib/chromium.js';

// Chromium draws its own toolbar as web pages, for each profile, which costs a quarter of a short test.
const NO_TOOLBAR =
  '--disable-features=InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton,SpareRendererForSitePerProcess,PaintHolding,HttpsUpgrades';

// Emulating a graphics card is slower than drawing without one.
const NO_GPU = ['--disable-gpu', '--disable-software-rasterizer'];

export default defineConfig<{ isStatic: boolean }>({
  testDir: 'tests/e2e',
  fullyParallel: true,
  // One more than the cores of a small machine, since a test spends some of its time waiting.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  // The server is tested as it was built.
  build: { external: ['**/dist/**'] },
  projects: [
    // npm test
    { name: 'server', testIgnore: 'static.spec.ts', grepInvert: /@light|@long/ },
    { name: 'static', testMatch: 'static.spec.ts', use: { isStatic: true } },
    // npm run test:full
    { name: 'light-theme', grep: /@light/ },
    { name: 'long', grep: /@long/ },
    { name: 'static-repeats', grep: /@core/, use: { isStatic: true } },
  ],
  use: {
    actionTimeout: 20_000,
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: await ensureChromium(), args: [...QUIET_FLAGS, NO_TOOLBAR, ...NO_GPU] },
  },
});
