import { symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { spawnServer } from '../support/cli.js';
import { folderWith, tempFolder } from '../support/folders.ts';
import { signedIn } from '../support/http.ts';

const NOTHING = 'export default () => {};';

async function serve(...plugins) {
  const flags = plugins.flatMap((path) => ['--plugin', path]);
  const server = await spawnServer(['--demo', '--port', '0', '--data', tempFolder(), ...flags]);
  onTestFinished(() => server.stop());
  const admin = await signedIn(server.url, 'admin');
  const seed = (await admin.get('/api/designer/seed')).body;
  return { ...server, admin, plugins: seed.plugins };
}

/** Every file that a browser would download for a plugin, as one text. */
async function downloadsOf(url, { shared, client }) {
  const paths = [shared, client].flatMap((module) => [module?.script, module?.styles]).filter(Boolean);
  const urls = new Set(paths.map((path) => `${url}/${path}`));
  let all = '';
  for (const each of urls) {
    const text = await (await fetch(each)).text();
    for (const [, next] of text.matchAll(/"(\.\/[\w-]+\.js)"/g)) urls.add(new URL(next, each).href);
    all += text;
  }
  return all;
}

/** `fetch` would tidy the path first. */
function getRaw(url, path) {
  return new Promise((resolve, reject) => {
    const read = async (reply) => resolve({ status: reply.statusCode, text: (await reply.toArray()).join('') });
    get(url, { path }, read).on('error', reject);
  });
}

describe('what browsers are sent of a plugin’s folder', () => {
  it('is what its shared.js and client.js import, and nothing else', async () => {
    const folder = folderWith('my plugin', {
      'server.js': `import { KEY } from './lib/keys.js'; import { PRICE } from './lib/both.js';
        export default (world) => { world.item.register('x', { name: 'SECRET_SERVER'.slice(0, 1), price: PRICE + KEY.length }); };`,
      'shared.js': `import { RULE } from './lib/both.js'; export default () => { globalThis.rule = RULE; };`,
      'client.js': `import './panel.css'; import words from './words.json';
        export default async () => console.log(words, await import('./lib/late.js'));`,
      'lib/both.js': `export const RULE = 'WANTED_RULE'; export const PRICE = 3;`,
      'lib/keys.js': `export const KEY = 'SECRET_KEY';`,
      'lib/late.js': `export const late = 'WANTED_LATE';`,
      'panel.css': '.WANTED_STYLE { color: red }',
      'words.json': '["WANTED_WORD"]',
      '.env': 'SECRET_ENV',
    });
    const { url, plugins } = await serve(folder);
    const [plugin] = plugins;
    expect(plugin.name).toBe('my plugin');
    const sent = await downloadsOf(url, plugin);
    expect(new Set(sent.match(/(WANTED|SECRET)_\w+/g))).toEqual(
      new Set(['WANTED_RULE', 'WANTED_LATE', 'WANTED_STYLE', 'WANTED_WORD']),
    );
    expect(sent).not.toContain(dirname(folder));

    const files = ['server.js', 'lib/keys.js', '.env', 'shared.js.map', '../server.js', '..%2fserver.js', ''];
    for (const path of files.flatMap((file) => [`/${plugin.folder}${file}`, `/plugins/my%20plugin/${file}`])) {
      expect((await getRaw(url, path)).status, path).toBe(404);
    }

    const { headers } = await fetch(`${url}/${plugin.shared.script}`);
    expect(headers.get('content-type')).toMatch(/^text\/javascript/);
    expect(headers.get('cache-control')).toContain('immutable');
    const policy = (await fetch(`${url}/play`)).headers.get('content-security-policy');
    expect(policy).toContain("script-src 'self'; style-src 'self';");
  });

  it.each([
    ['server.js', `import './server.js';`, 'server.js never leaves the server'],
    ['server.js by a link', `import './alias.js';`, 'server.js never leaves the server'],
    ['whatever a pattern matches', `globalThis.load = (name) => import('./' + name + '.js');`, 'never leaves'],
    ['a file outside the folder', `import '../outside.js';`, 'files in the plugin’s folder'],
    ['one of Node’s modules', `import 'node:fs';`, 'Could not resolve "node:fs"'],
    ['nothing, but cannot be read', 'const = 1;', 'client.js:1:6'],
  ])('has no client.js that imports %s, which the log explains', async (_what, line, explanation) => {
    const folder = folderWith('leaky', {
      'server.js': `globalThis.key = 'SECRET'; ${NOTHING}`,
      'shared.js': NOTHING,
      'client.js': `${line}\n${NOTHING}`,
    });
    symlinkSync(join(folder, 'server.js'), join(folder, 'alias.js'));
    writeFileSync(join(folder, '../outside.js'), `globalThis.key = 'SECRET';`);
    const { url, plugins, output } = await serve(folder);
    expect(plugins).toMatchObject([{ shared: { script: expect.any(String) }, client: 'broken' }]);
    expect(await downloadsOf(url, plugins[0])).not.toContain('SECRET');
    await expect.poll(output).toContain(explanation);
  });

  it('is nothing for a plugin that has only server code', async () => {
    const { plugins } = await serve(folderWith('quiet', { 'server.js': NOTHING }));
    expect(plugins).toEqual([]);
  });
});

it.each([
  [{ 'index.js': NOTHING }, /has no server.js, shared.js or client.js/],
  [{ 'server.js': `import './lib.js'; ${NOTHING}`, 'lib.js': '\nconst a b;' }, /failed to load[\s\S]*lib.js:2:/],
  [{ 'shared.js': 'export const a = 1;' }, /shared.js of the plugin .* must have a default export/],
  [{ 'shared.js': `export default (world) => world.webimage.get('a');` }, /failed to load[\s\S]*client realm/],
])('refuses to start with the folder %j', async (files, message) => {
  await expect(serve(folderWith('bad', files))).rejects.toThrow(message);
});

it('warns of a file that looks meant for browsers and is not loaded as one', async () => {
  const folder = folderWith('typo', { 'shared.js': NOTHING, 'client.mjs': NOTHING });
  const { output } = await serve(folder, join(folder, 'shared.js'));
  await expect.poll(output).toMatch(/client.mjs is not loaded[\s\S]*shared.js runs only on the server/);
});

it('names in the explainer the plugin whose code decided', async () => {
  const crate = `const crate = (world) => world.place.getAll().flatMap(({ id }) => world.place.getContainers(id))
    .find(({ name }) => name === 'Salvage crate');`;
  const refusing = (uniqueID) => `item.uniqueID === '${uniqueID}' ? [false, 'No.'] : undefined`;
  const customs = folderWith('customs', {
    'shared.js': `export default (world) => {
      world.hook.add('CanItemBeTransfered', 'customs', (item) => ${refusing('radio')});
      world.item.register('rum', { onCanBeTransfered: (item) => ${refusing('rum')} });
    };`,
  });
  const harbour = folderWith('harbour', {
    'late.mjs': `${crate} export default async (world) => {
      const inventory = await world.inventory.loadByID(crate(world).id);
      world.hook.add('CanItemBeTransfered', 'harbour', (item) => { if (item.uniqueID === 'compass') null.x; });
      world.command.add('guard', { onRun() {
        inventory.addAccessRule(function noRope(_, action, { item }) { return action === 'add' ? ${refusing('rope')} : undefined; });
      } });
    };`,
  });
  const { admin, url } = await serve(customs, join(harbour, 'late.mjs'));
  await admin.post('/api/commands', { text: '/guard' });
  const { containers } = (await (await signedIn(url, 'player')).get('/api/place')).body;
  const inventory = String(containers.find(({ name }) => name === 'Salvage crate').id);
  async function decider(uniqueID) {
    const question = { character: 1, inventory, action: 'put', uniqueID, isOpen: true };
    return (await admin.post('/api/admin/explanations', question)).body.steps.find(({ decided }) => decided).rule;
  }
  expect(await decider('rope')).toBe('Coded rule noRope, of the plugin late');
  expect(await decider('radio')).toBe('CanItemBeTransfered, of the plugin customs');
  expect(await decider('rum')).toBe('onCanBeTransfered, of the plugin customs');
  expect(await decider('compass')).toBe('Code of the plugin late');
});
