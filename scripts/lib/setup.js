import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

const BUILD_INPUTS = ['src', 'mock-server', 'public', 'scripts', 'index.html', 'vite.config.ts', 'package-lock.json'];

export function installIfNeeded() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Quartermaster needs Node 20.19 or later, and this is ${process.version}.`);
    process.exit(1);
  }
  // npm rewrites this file on every install.
  const installed = join(root, 'node_modules/.package-lock.json');
  const isCurrent =
    existsSync(installed) && statSync(installed).mtimeMs >= statSync(join(root, 'package-lock.json')).mtimeMs;
  if (!isCurrent || !hasBuildTools()) install();
}

export function hasBuildTools() {
  return existsSync(join(root, 'node_modules/vite'));
}

export function install() {
  // Under `npm pack`, the outer command's flags are inherited and its output may be read as JSON.
  run('npm ci --include=dev --ignore-scripts --dry-run=false 1>&2');
}

export function buildIfNeeded() {
  const stamp = join(root, 'dist/inputs.sha256');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== hashInputs()) build();
}

export function build() {
  const inputs = hashInputs();
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  run('npx tsc -p tsconfig.build.json');
  run('npx vite build --logLevel warn', { NODE_ENV: 'production' });
  buildStatic();
  writeFileSync(join(root, 'dist/inputs.sha256'), inputs);
}

/** @param {import('./static-site.js').StaticOptions} options */
export function buildStatic(options = {}) {
  const env = { NODE_ENV: 'production', QUARTERMASTER_STATIC: JSON.stringify(options) };
  run('npx vite build --mode static --logLevel warn', env);
}

function hashInputs() {
  const hash = createHash('sha256');
  const configs = readdirSync(root).filter((name) => name.startsWith('tsconfig'));
  for (const file of [...BUILD_INPUTS, ...configs].flatMap(filesUnder)) {
    hash.update(file).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}
