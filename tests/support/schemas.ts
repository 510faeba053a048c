import { fileURLToPath } from 'node:url';
import { readPath } from '../../mock-server/hosts/node/lua-files.ts';
import { readDrop } from '../../src/porting/files/drop.ts';
import { DIALECTS } from '../../src/porting/frameworks/index.ts';
import { schemaAsJson } from '../../src/porting/reading/as-json.ts';
import { importDrop } from '../../src/porting/reading/import.ts';
import { exportSchema } from '../../src/porting/writing/export.ts';

export const SOURCES = ['helix', 'nutscript', 'lilia', 'parallax', 'clockwork', 'ox_inventory'];

export const fixturePath = (name) => fileURLToPath(new URL(`../fixtures/schemas/${name}`, import.meta.url));

export async function importFixture(name, options) {
  return importDrop((await readPath(fixturePath(name), undefined)).drop, options);
}

/** `files` gives each path's text or bytes. */
export async function importFiles(files, { codePage, ...options } = {}) {
  const offered = [...(files instanceof Map ? files : Object.entries(files))].map(([path, contents]) => {
    const bytes = Buffer.from(contents);
    return { path, size: bytes.length, read: () => bytes };
  });
  return importDrop(await readDrop('drop', offered, { codePage }), options);
}

/** What `import --json` would print for one Helix item file. */
export async function readItem(lua, options) {
  const { schema } = await importFiles({ 'schema/items/sh_thing.lua': lua }, { framework: 'helix', ...options });
  const { items, problems } = schemaAsJson(schema);
  return { item: items[0], items, problems };
}

/** Ports one library of a schema, and gives its Lua with the notes on it. */
export async function portCode(from, to, code, prefix = 'sh_') {
  const { schema, libraries } = DIALECTS[from].folders;
  const path = `${schema}/${libraries}/${prefix}code.lua`;
  const imported = await importFiles({ [path]: code }, { framework: from });
  const { files, report } = exportSchema({ to, imported, folderName: 'ported' });
  const { result, notes } = report.files.find(({ source }) => source === path);
  return { lua: files.get(result), notes };
}
