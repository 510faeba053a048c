// Finds the gamemodes in checkouts, and boots one with the frameworks that it may derive from.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { bootGamemode, filesIn } from '../boot.js';

const ENTRY = /^(.*\/)?gamemode\/init\.lua$/;
const ENGINE_GAMEMODES = ['base', 'sandbox'];

function gamemodesIn(checkout) {
  const paths = filesIn(checkout);
  return paths
    .filter((path) => ENTRY.test(path))
    .sort((a, b) => a.length - b.length)
    .map((entry) => {
      const folder = resolve(checkout, dirname(dirname(entry)));
      const read = (path) => readFileSync(join(folder, path), 'latin1');
      // The game wants the folder named as its manifest is, which a checkout seldom is.
      const manifest = filesIn(folder).find((path) => /^[^/]+\.txt$/.test(path) && /"(title|base)"/.test(read(path)));
      const base = read('gamemode/init.lua').match(/DeriveGamemode\s*\(?\s*["']([\w-]+)/)?.[1];
      return { name: basename(manifest ?? folder, '.txt'), folder, base };
    });
}

const isFramework = ({ base }) => base === undefined || ENGINE_GAMEMODES.includes(base);

export function findFramework(checkout) {
  const framework = gamemodesIn(checkout).find(isFramework);
  if (!framework) throw new Error(`There is no framework in ${checkout}.`);
  return framework;
}

/** Passes over a copy of the framework that is beside it. */
export function findSchema(checkout) {
  const all = gamemodesIn(checkout);
  const schema = all.find((gamemode) => !isFramework(gamemode)) ?? all[0];
  if (!schema) throw new Error(`There is no gamemode/init.lua in ${checkout}.`);
  return schema;
}

/** The result also has `folders`, by their paths in the game. */
export function bootSchema(schema, { frameworks, garrysmod, seconds }, options) {
  const gamemodes = [...frameworks.filter(({ name }) => name === schema.base), schema];
  const folders = Object.fromEntries(gamemodes.map(({ name, folder }) => [`gamemodes/${name}`, folder]));
  return { folders, ...bootGamemode({ gamemode: schema.name, folders, garrysmod, seconds, ...options }) };
}
