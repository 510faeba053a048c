import { onTestFinished, vi } from 'vitest';
import { installPlugin } from '../../mock-server/library/plugin-loading.ts';
import { openApp } from './app.ts';
import { bySelector } from './page.ts';
// The app loads this late. Loaded now, it is not compiled while a test waits for it.
import '../../src/features/plugins/running-plugins.ts';

let lastPartID = 0;

/** A module whose default export is the function, so that the page imports it as it does a bundle. */
function moduleOf(part) {
  const key = `pluginPart${++lastPartID}`;
  globalThis[key] = part;
  onTestFinished(() => delete globalThis[key]);
  return { script: `data:text/javascript,export default globalThis.${key}` };
}

/**
 * Maren's screen, on a server with the plugin "tester", which is given as `{ shared, server, client }` functions.
 * `page.world` is what its client.js got. `prepare` runs before the screen connects.
 */
export async function playWithPlugin({ shared = undefined, server = undefined, client = undefined }, prepare) {
  const page = await openApp('player', '/nowhere');
  const keepWorld = (world) => {
    page.world = world;
    return client?.(world);
  };
  await installPlugin(page.town.game, page.town.world, {
    name: 'tester',
    locations: [],
    browser: { name: 'tester', shared: shared && moduleOf(shared), client: moduleOf(keepWorld) },
    shared: shared && (async () => shared),
    server: server && (async () => server),
  });
  await prepare?.(page);
  await page.load('/play');
  // Not `page.grid`, which holds on to a panel that the plugin may yet move.
  for (const name of ['Salvage crate', 'Fish cooler']) await bySelector(`[aria-label="${name}"] [data-surface]`);
  return page;
}

/** For a test in which a plugin is meant to fail. */
export function silenceFailures() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
}
