import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createAdaptorServer } from '@hono/node-server';
import { expect, test } from '@playwright/test';
import Sqlite from 'libsql';
import { build } from 'vite';
import { pageRoutes } from '../../mock-server/hosts/node/pages.ts';
import { folderWith, removeTempFolders, tempFolder } from '../support/folders.ts';
import { hostStaticBuild } from '../support/static-host.ts';

const SQL = "CREATE TABLE players (id bigint, name text); INSERT INTO players VALUES (76561198000000001, 'Zoë');";
const READ = JSON.stringify({ tables: { players: [{ id: '76561198000000001', name: 'Zoë' }] }, problems: [] });

/** A page that shows all that a worker reads from the chosen file. */
async function buildPage(base) {
  const root = folderWith('page', {
    'index.html': '<input type="file"><output></output><script type="module" src="./page.js"></script>',
    'page.js': `import Reader from './reading-worker.js?worker';
      const worker = new Reader();
      worker.onmessage = ({ data }) => { document.querySelector('output').textContent = data; };
      document.querySelector('input').onchange = ({ target }) => worker.postMessage(target.files[0]);`,
    'reading-worker.js': `import { openDatabase } from ${JSON.stringify(resolve('src/porting/databases/open.ts'))};
      import { readWhole } from ${JSON.stringify(resolve('tests/support/databases.ts'))};
      onmessage = async ({ data }) =>
        postMessage(await readWhole(openDatabase(data.name, data)).then((read) => data.name + JSON.stringify(read), String));`,
  });
  await build({ root, base, configFile: false, logLevel: 'error', build: { assetsInlineLimit: 0 } });
  return join(root, 'dist');
}

async function serveUnderPolicy(root) {
  const server = createAdaptorServer({ fetch: pageRoutes(root, new Map()).fetch });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, stop: () => server.close().closeAllConnections() };
}

test.afterAll(removeTempFolders);

for (const [where, base, host] of [
  ['under the server’s policy', '/', serveUnderPolicy],
  ['from a folder of a static host', './', hostStaticBuild],
]) {
  test(`a worker reads databases ${where}, and loads SQLite only when it needs to @long`, async ({ page }) => {
    const server = await host(await buildPage(base));
    const engines = [];
    page.on('request', (request) => request.url().endsWith('.wasm') && engines.push(request.url()));
    await page.goto(`${server.url}/`);
    const expectRead = async (name, buffer) => {
      await page.locator('input').setInputFiles({ name, mimeType: '', buffer });
      await expect(page.locator('output')).toHaveText(name + READ);
    };

    await expectRead('game.sql.gz', gzipSync(SQL));
    expect(engines).toEqual([]);

    const path = join(tempFolder(), 'sv.db');
    new Sqlite(path).exec(SQL);
    await expectRead('sv.db', readFileSync(path));
    expect(engines).toEqual([expect.stringContaining(`${server.url}/assets/`)]);
    server.stop();
  });
}
