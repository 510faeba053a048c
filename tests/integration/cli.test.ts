import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { spawnServer } from '../support/cli.js';
import { tempFolder } from '../support/folders.ts';
import { signedIn } from '../support/http.ts';

async function serve(data, ...flags) {
  const server = await spawnServer(['--demo', '--port', '0', '--data', data, ...flags]);
  onTestFinished(() => server.stop());
  return server;
}

it('keeps an acknowledged move through SIGKILL, and exits cleanly on SIGTERM', async () => {
  const data = tempFolder();
  const first = await serve(data);
  const maren = await signedIn(first.url, 'player');
  const [{ id }] = await maren.items();
  await maren.post('/api/actions', { id: 'a', type: 'move', item: id, to: maren.me.character.inventory, x: 8, y: 2 });
  await first.stop('SIGKILL');

  const second = await serve(data);
  expect((await (await signedIn(second.url, 'player')).items())[0]).toMatchObject({ id, x: 8, y: 2 });
  expect(await second.stop()).toBe(0);
});

it('serves the page under a content security policy, and no file outside the app', async () => {
  const { url } = await serve(tempFolder());
  const page = await fetch(`${url}/play`);
  expect([page.status, page.headers.get('content-security-policy')]).toEqual([
    200,
    expect.stringContaining("default-src 'self'"),
  ]);
  expect((await fetch(`${url}/icons/crowbar.svg`)).headers.get('content-type')).toContain('image/svg+xml');
  expect((await fetch(`${url}/icons/no-such-icon.svg`)).status).toBe(404);
  expect(await (await fetch(`${url}/..%2f..%2fpackage.json`)).text()).not.toContain('devDependencies');
});

it('lets each --embed-origin frame the player screen, and takes nothing but an origin', async () => {
  const flags = ['--embed-origin', 'https://cfx-nui-quartermaster/', '--embed-origin', 'nui://game'];
  const page = await fetch(`${(await serve(tempFolder(), ...flags)).url}/enter`);
  expect(page.headers.get('content-security-policy')).toMatch(
    /frame-ancestors 'self' https:\/\/cfx-nui-quartermaster nui:\/\/game(;|$)/,
  );
  for (const origin of ['*', 'example.com', 'https://a.example/page', 'https://a.example; script-src *']) {
    await expect(serve(tempFolder(), '--embed-origin', origin)).rejects.toThrow(/Expected one origin/);
  }
});

it('says why it cannot start', async () => {
  const data = tempFolder();
  const { port } = new URL((await serve(data)).url);
  await expect(serve(data)).rejects.toThrow(/Exit 1: Another Quartermaster is already using/);
  await expect(serve(tempFolder(), '--port', port)).rejects.toThrow(/in use. Choose another with --port/);
  await expect(serve(tempFolder(), '--port', 'eighty')).rejects.toThrow(/Expected a number/);
  await expect(serve(tempFolder(), '--host', '0.0.0.0')).rejects.toThrow(/--demo lets anyone sign in/);
});

it.each([
  [undefined, /does not exist/],
  ['export const plugin = () => {};', /must have a default export/],
  ['export default (', /failed to load[\s\S]*SyntaxError/],
  ['export default (world) => world.item.register("x", { width: 0 });', /failed to load[\s\S]*width: Too small/],
])('refuses the plugin %j', async (source, message) => {
  const file = join(tempFolder(), 'my plugin.mjs');
  if (source) writeFileSync(file, source);
  await expect(serve(tempFolder(), '--plugin', file)).rejects.toThrow(message);
});

it('runs the example plugin, also on a second start', async () => {
  const data = tempFolder();
  await (await serve(data, '--plugin', 'examples/smugglers')).stop();
  const maren = await signedIn((await serve(data, '--plugin', 'examples/smugglers')).url, 'player');
  const act = async (action) => (await maren.post('/api/actions', { id: crypto.randomUUID(), ...action })).body;
  const carried = async (type) => (await maren.items()).find(({ uniqueID }) => uniqueID === type);

  const barrels = (await maren.get('/api/place')).body.containers.filter(({ name }) => name === 'Herring barrel');
  expect(barrels).toHaveLength(1);
  const [{ id: barrel }] = barrels;
  await act({ type: 'open', inventory: barrel });
  expect((await act({ type: 'move', item: (await carried('bread')).id, to: barrel })).error.message).toBe(
    'That is not worth hiding.',
  );
  expect((await act({ type: 'move', item: (await carried('revolver')).id, to: barrel })).error.message).toBe(
    'Customs have marked that one.',
  );
  expect((await act({ type: 'move', item: (await carried('radio')).id, to: barrel })).ok).toBe(true);

  const flares = (await maren.items(barrel)).find(({ uniqueID }) => uniqueID === 'signal_flare');
  await act({ type: 'item', item: flares.id, action: 'take' });
  await act({ type: 'item', item: flares.id, action: 'fire' });
  expect((await carried('signal_flare')).quantity).toBe(2);
});
