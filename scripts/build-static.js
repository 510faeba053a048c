import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildStatic, installIfNeeded } from './lib/setup.js';

function readPlugins() {
  try {
    return parseArgs({ options: { plugin: { type: 'string', multiple: true } } }).values.plugin ?? [];
  } catch (error) {
    console.error(
      `${error instanceof Error ? error.message : error}\nThe only option is --plugin PATH, which may be repeated.`,
    );
    process.exit(1);
  }
}

const plugins = readPlugins().map((path) => resolve(path));
installIfNeeded();
buildStatic(plugins);
console.log('The static site is in dist/static. Put that folder anywhere on a static host.');
if (plugins.length > 0)
  console.log('Its server runs in the visitor’s browser, so the plugins’ server code is in it too.');
