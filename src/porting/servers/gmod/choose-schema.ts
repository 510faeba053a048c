import type { Database } from '../../databases/database.ts';
import { PortingError } from '../../limits.ts';
import { textOf } from './cells.ts';
import { type GamemodeFolder, mayRunOn } from './gamemode-folders.ts';
import { STORAGE_LAYOUTS, type StorageLayout } from './storage-layouts.ts';
import { Tables } from './tables.ts';

/** A schema that a database has characters of, or that has a folder and could have some. */
export interface StoredSchema {
  layout: StorageLayout;
  /** In lower case, as MySQL and Windows compare it. */
  name: string;
  characters: number;
  folder?: GamemodeFolder;
}

export interface SchemaChoice {
  chosen: StoredSchema;
  /** Those with characters that are not chosen. */
  others: StoredSchema[];
}

/** Undefined if the database has no framework's tables. */
export async function chooseSchema(
  database: Database,
  folders: GamemodeFolder[],
  wanted: string | undefined,
): Promise<SchemaChoice | undefined> {
  const layouts = STORAGE_LAYOUTS.filter(({ prefix }) => database.tables.has(`${prefix}characters`));
  const [firstLayout] = layouts;
  if (!firstLayout) return undefined;
  const stored: StoredSchema[] = [];
  for (const layout of layouts) stored.push(...(await schemasIn(database, layout, folders)));

  // The game cannot be running a schema whose folder is gone, however many characters that has left behind.
  stored.sort((a, b) => Number(Boolean(b.folder)) - Number(Boolean(a.folder)) || b.characters - a.characters);
  const unplayed = layouts.flatMap((layout) =>
    folders
      .filter((folder) => mayRunOn(folder, layout.framework))
      .map((folder): StoredSchema => ({ layout, name: folder.name, characters: 0, folder })),
  );
  const candidates = [...stored, ...unplayed];
  const chosen =
    wanted === undefined
      ? (candidates[0] ?? { layout: firstLayout, name: '', characters: 0 })
      : named(wanted, candidates);

  // A schema that is downloaded, or handed in by itself, often has a folder of another name.
  const spare = unplayed.filter(
    ({ layout, folder }) => layout === chosen.layout && !stored.some((schema) => schema.folder === folder),
  );
  if (spare.length === 1) chosen.folder ??= spare[0]?.folder;
  return { chosen, others: stored.filter((schema) => schema !== chosen) };
}

/** What `--schema` takes for it, which tells it from a schema of the same name on another framework. */
export function fullName({ layout, name }: StoredSchema): string {
  return `${layout.framework}:${name}`;
}

function named(wanted: string, candidates: StoredSchema[]): StoredSchema {
  const found = candidates.find((schema) => [schema.name, fullName(schema)].includes(wanted.toLowerCase()));
  if (found) return found;
  const names = [...new Set(candidates.map(({ name }) => `"${name}"`))].join(', ');
  throw new PortingError(`This server has no schema "${wanted}". It has ${names || 'none'}.`);
}

async function schemasIn(database: Database, layout: StorageLayout, folders: GamemodeFolder[]) {
  const counts = new Map<string, number>();
  await new Tables(database, layout).each('characters', ['id', 'schema'], (cell) => {
    const name = textOf(cell('schema'))?.toLowerCase();
    if (name !== undefined) counts.set(name, (counts.get(name) ?? 0) + 1);
  });
  return [...counts].map(([name, characters]): StoredSchema => {
    const folder = folders.find((candidate) => candidate.name === name && mayRunOn(candidate, layout.framework));
    return { layout, name, characters, folder };
  });
}
