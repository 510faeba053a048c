import { findingText } from '../../core/messages/english/findings.ts';
import { toMessage } from '../../core/messages/message.ts';
import { type Finding, finding } from '../../core/snapshot/findings.ts';
import type { Snapshot } from '../../core/snapshot/snapshot.ts';
import type { Database } from '../databases/database.ts';
import { type OfferedFile, readDrop } from '../files/drop.ts';
import type { Progress } from '../jobs.ts';
import { PortingError } from '../limits.ts';
import { type ImportOptions, importDrop } from '../reading/import.ts';
import type { Problem, Schema } from '../schema.ts';
import { keptSource } from '../world/archive.ts';
import { findArt, withOwnArt } from '../world/art.ts';
import { type Candidate, toWorld } from '../world/to-world.ts';
import { fivemReader } from './fivem/reader.ts';
import { gmodReader } from './gmod/reader.ts';
import { type ServerImport, sourceWithoutLua } from './server-import.ts';
import type { FoundServer, ServerFiles } from './server-reader.ts';
import { TOP_LEVEL_DUMP } from './wanted-files.ts';
import { renameToWorldIDs } from './world-ids.ts';

const READERS = [gmodReader, fivemReader];
const MOST_TABLES_NAMED = 8;

export interface ServerOptions extends Pick<ImportOptions, 'language'> {
  /** Where the database holds several. */
  schema?: string;
  codePage?: string;
}

/** For when none is named: the sv.db nearest the top, or else the one dump that lies at the top. */
export function databaseAmong<File extends Pick<OfferedFile, 'path'>>(files: File[]): File | undefined {
  const depthOf = ({ path }: File) => path.split('/').length;
  const [svDB] = files.filter(({ path }) => /(^|\/)sv\.db$/i.test(path)).sort((a, b) => depthOf(a) - depthOf(b));
  const top = files.reduce((least, file) => Math.min(least, depthOf(file)), Infinity);
  const dumps = files.filter((file) => TOP_LEVEL_DUMP.test(file.path) && depthOf(file) === top);
  return svDB ?? (dumps.length === 1 ? dumps[0] : undefined);
}

/** Reads the definitions, the art and the database. A total of 0 in the progress is one that is not known. */
export async function readServer(
  server: ServerFiles,
  options: ServerOptions,
  progress: Progress,
): Promise<ServerImport> {
  const { database, tables } = countingRows(server.database);
  const found = await findServer({ ...server, database }, options);
  const { schema, source } = await readDefinitions(found, options, progress);
  const hasFolder = found.definitionFiles.length > 0;
  const art = await findArt(toWorld(schema), found.imageFiles, (done, total) =>
    progress('Checking pictures', done, total),
  );

  let rows = 0;
  const snapshot = await found.readSnapshot(schema, (count) => {
    rows += count;
    progress('Reading rows', rows, 0);
  });
  renameToWorldIDs(snapshot, art.candidates);
  for (const item of art.icons.size > 0 ? snapshot.items : []) item.data &&= withOwnArt(item.data, art.icons);
  snapshot.readFrom = { hasFolder, tables };
  if (database.lacksRows()) markPartial(snapshot);
  snapshot.findings = snapshot.findings.concat(
    database.problems.map((text) => finding('unreadableData', toMessage(text))),
    [...schema.problems, ...art.problems].map(problemAsFinding),
    notesAsFindings(art.candidates, schema.problems),
  );
  const { candidates, images } = art;
  const choices = { schemas: found.schemas, languages: [...new Set(schema.phrases.map(({ language }) => language))] };
  return {
    title: found.title,
    choices,
    snapshot,
    candidates,
    images,
    source: source ?? sourceWithoutLua(snapshot.source),
  };
}

/** What could not be read has not gone from the game, and may have been in any inventory. */
function markPartial(snapshot: Snapshot): void {
  snapshot.isPartial = true;
  snapshot.findings.push(finding('unreadableData', findingText.rowsMissing()));
  for (const inventory of snapshot.inventories) inventory.isPartial = true;
}

/** With the most rows that each table has given in one reading. */
function countingRows(inner: Database): { database: Database; tables: Record<string, number> } {
  const tables = Object.fromEntries([...inner.tables.keys()].map((table) => [table, 0]));
  async function* rows(table: string, columns: string[]) {
    let count = 0;
    for await (const some of inner.rows(table, columns)) {
      count += some.length;
      tables[table] = Math.max(tables[table] ?? 0, count);
      yield some;
    }
  }
  const { name, problems } = inner;
  const close = () => inner.close();
  return {
    tables,
    database: { name, problems, tables: inner.tables, rows, lacksRows: () => inner.lacksRows(), close },
  };
}

async function findServer(server: ServerFiles, options: ServerOptions): Promise<FoundServer> {
  for (const reader of READERS) {
    const found = await reader.find(server, options);
    if (found) return found;
  }
  const { name, tables, problems } = server.database;
  const named = [...tables.keys()].slice(0, MOST_TABLES_NAMED).join(', ');
  const has =
    tables.size === 0
      ? 'It has no tables.'
      : `Its tables are ${named}${tables.size > MOST_TABLES_NAMED ? ' and more' : ''}.`;
  const what = `${name} has no characters of Helix, NutScript, Lilia, Parallax, ESX, QBCore, Qbox or ox_core.`;
  throw new PortingError([what, has, ...problems.slice(0, 1)].join(' '));
}

/** Lua that cannot be read costs the definitions, and not the players. */
async function readDefinitions(
  found: FoundServer,
  { codePage, language }: ServerOptions,
  progress: Progress,
): Promise<{ schema: Schema; source?: ServerImport['source'] }> {
  const database = await found.readStoredDefinitions?.();
  const onProgress = (done: number, total: number) => progress('Reading Lua', done, total);
  try {
    const lua = await readDrop('Server', found.definitionFiles, { codePage, onProgress });
    const drop = { ...lua, database, policeJobs: found.policeJobs };
    const { schema } = importDrop(drop, { language }, onProgress);
    return { schema, source: keptSource(drop, schema, { language }) };
  } catch (error) {
    if (!(error instanceof PortingError)) throw error;
    const message = found.definitionFiles.length > 0 ? error.message : NO_LUA;
    return { schema: { ...NO_SCHEMA, problems: [{ file: '', message }] } };
  }
}

const NO_LUA =
  'No Lua that defines this database’s items or factions was found. Either the server’s folder is not whole, or it is another server’s.';

/** It has no definition for its framework to be asked of. */
export const NO_SCHEMA: Schema = {
  framework: 'ox_inventory',
  evidence: '',
  name: '',
  definitions: [],
  bases: [],
  commands: [],
  phrases: [],
  problems: [],
};

function problemAsFinding({ file, line, message, isClosed }: Problem): Finding {
  return finding(
    isClosed ? 'closed' : 'definition',
    toMessage(file ? `${file}${line ? `:${line}` : ''}: ${message}` : message),
  );
}

/** Apart from those that are among the problems too. */
function notesAsFindings(candidates: Candidate[], problems: Problem[]): Finding[] {
  // A note on inherited code is among the problems once, under its base's file.
  const said = new Set(problems.map(({ message }) => message));
  return candidates.flatMap(({ id, fields, notes }) =>
    notes
      .filter((note) => !said.has(note))
      .map((note) => finding('definition', toMessage(`${String(fields.name ?? id)}: ${note}`))),
  );
}
