// What a framework defines by itself, beyond the bare engine.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { REALMS } from '../boot.js';
import { bootSchema } from './checkouts.js';
import { usesInGame } from './uses.js';

/** Boots a schema that has nothing but the entry files which the frameworks look for. */
export function bootBare(base, setup, options) {
  const folder = mkdtempSync(join(tmpdir(), 'quartermaster-'));
  const derive = `DeriveGamemode("${base}")`;
  const files = {
    'gamemode/init.lua': derive,
    'gamemode/cl_init.lua': derive,
    'gamemode/schema/boot.lua': '',
    'schema/sh_schema.lua': '',
    'schema/schema.lua': '',
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  try {
    return bootSchema({ name: 'bare', folder, base }, setup, options);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function beyond(engine = {}, framework = {}) {
  const isOwn = ([name, { file, line }]) => !engine[name] || engine[name].file !== file || engine[name].line !== line;
  const own = Object.entries(framework).filter(isOwn);
  return Object.fromEntries(own.sort(([a], [b]) => a.localeCompare(b)));
}

function hooksRunBy(paths, usesByFile) {
  const hooks = new Map();
  for (const file of paths) {
    for (const { name, args, line } of usesByFile.get(file)?.run ?? []) {
      hooks.set(name, [...(hooks.get(name) ?? []), { args, file, line }]);
    }
  }
  return Object.fromEntries([...hooks].sort(([a], [b]) => a.localeCompare(b)));
}

/** By realm. A hook is listed in each realm that loads a file which runs it. */
export function frameworkFacts({ name, folder }, setup) {
  const [engine, framework] = ['sandbox', name].map((base) => bootBare(base, setup, { listsDefinitions: true }));
  const usesByFile = usesInGame({ [`gamemodes/${name}`]: folder });
  const factsIn = (realm) => ({
    globals: beyond(engine[realm].definitions?.globals, framework[realm].definitions?.globals),
    methods: beyond(engine[realm].definitions?.methods, framework[realm].definitions?.methods),
    hooks: hooksRunBy(framework[realm].loaded, usesByFile),
    registered: framework[realm].registered,
    errors: framework[realm].errors,
  });
  return Object.fromEntries(REALMS.map((realm) => [realm, factsIn(realm)]));
}
