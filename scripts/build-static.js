import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildStatic, installIfNeeded } from './lib/setup.js';

function readFlags() {
  try {
    return parseArgs({ options: { plugin: { type: 'string', multiple: true }, out: { type: 'string' } } }).values;
  } catch (error) {
    console.error(
      `${error instanceof Error ? error.message : error}\nThe options are --plugin PATH, which may be repeated, and --out FOLDER.`,
    );
    process.exit(1);
  }
}

const { plugin = [], out } = readFlags();
const plugins = plugin.map((path) => resolve(path));
installIfNeeded();
buildStatic({ plugins, out: out && resolve(out) });
console.log(`The static site is in ${out ?? 'dist/static'}. Put that folder anywhere on a static host.`);
if (plugins.length > 0)
  console.log('Its server runs in the visitor’s browser, so the plugins’ server code is in it too.');
