import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder } from '../../support/folders.ts';

/** Runs Node in a project that has the built package installed. */
function runInConsumer(files, args) {
  const project = tempFolder();
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(resolve('.'), join(project, 'node_modules/quartermaster'), 'junction');
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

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
    world.hook.add('NoSuchHook', 'id', () => {});
  `;
  const flags = '--noEmit --strict --module nodenext --target es2023 main.mts'.split(' ');
  const tsc = resolve('node_modules/typescript/bin/tsc');
  expect(runInConsumer({ 'main.mts': source }, [tsc, ...flags])).toEqual({ status: 0, output: '' });
});
