import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { generate } from 'selfsigned';
import { spawnServer } from '../support/cli.js';
import { expect, test } from './fixtures.ts';
import { Screen } from './screen.ts';

test('it works behind a proxy that ends TLS, and breaks no rule of its content policy @long', async ({ newPage }) => {
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'localhost' }], { algorithm: 'sha256' });
  let server;
  const proxy = createServer({ key, cert }, (outer) => {
    const inner = connect(Number(new URL(server.url).port), '127.0.0.1');
    for (const socket of [outer, inner]) socket.on('error', () => socket.destroy());
    outer.pipe(inner).pipe(outer);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const url = `https://localhost:${(proxy.address() as AddressInfo).port}`;
  const data = mkdtempSync(join(tmpdir(), 'quartermaster-'));
  server = await spawnServer(['--demo', '--port', '0', '--data', data, '--public-url', url]);

  try {
    const page = await newPage({ ignoreHTTPSErrors: true, showsIcons: true });
    const violations = [];
    page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && violations.push(message.text()));
    const screen = new Screen(page, url);
    await page.goto(`${url}/?as=player`);
    await expect(screen.grid('Fish cooler')).toBeAttached();
    await screen.drag(screen.tile('Pockets', 'Crowbar'), await screen.cell('Pockets', 8, 1));
    await screen.expectStored('Pockets', 'crowbar', [{ x: 8, y: 1 }]);
    await screen.chooseFromMenu('Account');
    await expect(screen.dialog).toBeVisible();
    expect(await page.context().cookies()).toMatchObject([{ secure: true, httpOnly: true }]);
    expect(violations).toEqual([]);

    await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow(/Content.Security.Policy/);
  } finally {
    await server.stop();
    proxy.close();
    rmSync(data, { recursive: true, force: true });
  }
});
