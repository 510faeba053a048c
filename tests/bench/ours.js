import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { spawnServer } from '../support/cli.js';
import { scriptBytesOf } from '../support/page-weight.js';

const PLUGIN = fileURLToPath(new URL('../support/plugins/warehouse.js', import.meta.url));

/** The real app on the real server, with the pockets, a bag and a grid of `size` items open. */
export async function openOurs(page, size) {
  const data = mkdtempSync(join(tmpdir(), 'quartermaster-'));
  const server = await spawnServer(['--demo', '--port', '0', '--data', data, '--plugin', PLUGIN], {
    WAREHOUSE_ITEMS: size,
  });
  const panel = (name) => page.getByRole('region', { name, exact: true });

  await page.goto(`${server.url}/?as=player`);
  await panel('Salvage crate').locator('[data-inventory-id]').waitFor();
  const scriptBytes = await scriptBytesOf(page);
  for (const name of ['Salvage crate', 'Fish cooler', 'Warehouse']) {
    await page.getByRole('navigation').getByRole('button', { name }).click();
  }
  const grid = await panel('Warehouse').locator('[data-inventory-id]').boundingBox();
  const tile = await panel('Pockets').locator('[data-item-id]', { hasText: 'Locket' }).boundingBox();
  const cell = grid.width / 8;

  return {
    scriptBytes,
    ends: [
      { x: tile.x + cell / 2, y: tile.y + cell / 2 },
      { x: grid.x + 6.5 * cell, y: grid.y + cell / 2 },
    ],
    async isMoved() {
      const { character } = await (await page.request.get(`${server.url}/api/me`)).json();
      const { items } = await (await page.request.get(`${server.url}/api/inventories/${character.inventory}`)).json();
      return !items.some(({ uniqueID }) => uniqueID === 'locket');
    },
    async close() {
      await server.stop();
      rmSync(data, { recursive: true, force: true });
    },
  };
}
