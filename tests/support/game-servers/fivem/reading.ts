import { openDatabase } from '../../../../src/porting/databases/open.ts';
import { readDrop } from '../../../../src/porting/files/drop.ts';
import { definitionsInDatabase } from '../../../../src/porting/reading/fivem/database-definitions.ts';
import { importDrop } from '../../../../src/porting/reading/import.ts';
import { fivemReader } from '../../../../src/porting/servers/fivem/reader.ts';
import { wantsPath } from '../../../../src/porting/servers/fivem/resources.ts';

/** Whether a walk of the folder would reach it. */
export function isListed(path) {
  const folders = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));
  return [...folders, path].every(wantsPath);
}

/** It reads the dump, unless it is given an open `database`. */
export async function findServer({ files = {}, dump, database: given }, options = {}) {
  const offered = Object.entries(files).map(([path, contents]) => {
    const bytes = Buffer.from(contents);
    return { path, size: bytes.length, read: () => bytes };
  });
  const database = given ?? (await openDatabase('dump.sql', new Blob([dump])));
  const found = await fivemReader.find({ files: offered.filter(({ path }) => isListed(path)), database }, options);
  return found && { ...found, database };
}

/** The snapshot, with ways to look things up in it. */
export async function readServer(server) {
  const { definitionFiles, database, readSnapshot } = await findServer(server);
  const inLua =
    definitionFiles.length > 0 ? importDrop(await readDrop('server', definitionFiles)).schema.definitions : [];
  const { definitions } = await definitionsInDatabase(database);
  const snapshot = await readSnapshot({ definitions: [...definitions, ...inLua] }, () => {});
  const byID = (list) => (id) => list.find((entry) => entry.id === id);
  const itemsIn = (id) => snapshot.items.filter(({ inventory }) => inventory === id);
  return {
    ...snapshot,
    character: byID(snapshot.characters),
    inventory: byID(snapshot.inventories),
    /** By its inventory and its slot, as in "stash:motel/3". */
    item: (path) => snapshot.items.find(({ id, inventory }) => `${inventory}${id.slice(id.indexOf('/'))}` === path),
    stacksIn: (id) => itemsIn(id).map(({ uniqueID, quantity }) => `${uniqueID} ${quantity}`),
    /** The last part of each finding's code. */
    codes: snapshot.findings.map(({ says }) => says.text.code.split('.').at(-1)),
  };
}
