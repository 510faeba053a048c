import { readFileSync } from 'node:fs';
import { folderWith } from './folders.ts';

/** The folder that docs/plugins.md has its reader make, with `changes` laid over its files. */
export function guidePlugin(changes = {}) {
  const page = readFileSync('docs/plugins.md', 'utf8');
  const scripts = [...page.matchAll(/```js\n\/\/ (\S+)\n([\s\S]*?)```/g)].map(([, name, code]) => [name, code]);
  const [, manifest] = page.match(/```json\n([\s\S]*?)```/);
  return folderWith('tithes', { 'package.json': manifest, ...Object.fromEntries(scripts), ...changes });
}
