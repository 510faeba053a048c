import { execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { spawnServer } from '../support/cli.js';
import { tempFolder } from '../support/folders.ts';

const project = tempFolder();
const installed = join(project, 'node_modules/quartermaster');
let packed;

// What `npm pack` would put in the tarball, with only the dependencies that it declares.
beforeAll(() => {
  const [{ files }] = JSON.parse(execSync('npm pack --dry-run --json --ignore-scripts', { maxBuffer: 2 ** 24 }));
  packed = files.map(({ path }) => path);
  for (const path of packed) cpSync(path, join(installed, path));
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction');
  }
});

function runInConsumer(files, args) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

it('holds the built app and nothing else, and serves it', async () => {
  expect(packed.filter((path) => !/^(dist\/(node|client)|connectors)\//.test(path))).toEqual([
    'LICENSE',
    'README.md',
    'package.json',
  ]);
  const cli = join(installed, manifest.bin.quartermaster);
  const server = await spawnServer(['--demo', '--port', '0', '--data', tempFolder()], {}, { cli });
  onTestFinished(() => server.stop());
  const [, script] = (await (await fetch(`${server.url}/play`)).text()).match(/src="(\/assets\/.+?)"/);
  for (const path of [script, '/icons/crowbar.svg', '/api/personas'])
    expect((await fetch(server.url + path)).status).toBe(200);
});

it.each(['inventories', 'factions', 'commands', 'trade', 'game-servers'])(
  'runs the examples in docs/%s.md, and then lets the process end',
  (name) => {
    const page = readFileSync(`docs/${name}.md`, 'utf8');
    const examples = [...page.matchAll(/```js\n([\s\S]*?)```/g)].map(([, code]) => code).join('\n');
    const checked = examples.replace(/^(.+); \/\/ → (.+)$/gm, 'assert.deepEqual($1, $2); checks++;');
    const program = `import assert from 'node:assert/strict';\nlet checks = 0;\n${checked}\nconsole.log(checks);`;
    const results = examples.split('// →').length - 1;
    expect(results).toBeGreaterThan(1);
    expect(runInConsumer({ 'main.mjs': program }, ['main.mjs'])).toEqual({ status: 0, output: `${results}\n` });
  },
);

it('has types that accept right use and reject wrong use', () => {
  const source = `
    import { createWorld, type Item, type Plugin } from 'quartermaster';
    const world = await createWorld();
    const grid = await world.inventory.instance('GridInv', { w: 6, h: 4 });
    export const cell: { x: number } | undefined = grid.findFreePosition({ width: 2, height: 2 });
    class Fridge extends world.GridInv {
      override configure() { this.addAccessRule((_, action, { item }) => action === 'add' && item?.category === 'food'); }
      degrees() { return 4; }
    }
    Fridge.register('fridge');
    export const degrees: number = (await Fridge.instance()).degrees();
    const Cellar = world.Inventory.extend('Cellar', { depth() { return this.getData('depth', 1); } });
    export const depth: number = Cellar.new().depth();
    export const plugin: Plugin = ({ hook }) => hook.add('ItemTransfered', 'id', ({ item }) => item satisfies Item);
    // @ts-expect-error
    world.item.register('crate', { width: 'wide' });
    // @ts-expect-error
    world.hook.add('CanItemBeTransfered', 'id', (item: string) => item);
    world.hook.add('MyOwnHook', 'id', (count: number) => count);
  `;
  const flags = '--noEmit --strict --module nodenext --target es2023 main.mts'.split(' ');
  const tsc = resolve('node_modules/typescript/bin/tsc');
  expect(runInConsumer({ 'main.mts': source }, [tsc, ...flags])).toEqual({ status: 0, output: '' });
});
