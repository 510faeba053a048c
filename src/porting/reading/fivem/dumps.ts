import { openDatabase } from '../../databases/open.ts';
import type { Drop, OfferedFile } from '../../files/drop.ts';
import { LIMITS, megabytes, PortingError } from '../../limits.ts';
import { type Definition, keyOf, type Problem } from '../../schema.ts';
import { isForGarrysMod } from '../detect.ts';
import { definitionsInDatabase } from './database-definitions.ts';

const DUMP = /\.sql(\.gz)?$/i;

/** Adds what the drop's SQL files define. Nothing else of them is kept, since a dump holds players' details. */
export async function withDumps(drop: Drop, offered: OfferedFile[], codePage?: string): Promise<Drop> {
  const paths = new Set(drop.others.filter((path) => DUMP.test(path)));
  if (paths.size === 0 || isForGarrysMod(drop.texts)) return drop;
  const dumps = offered
    .map((file) => ({ file, path: file.path.replaceAll('\\', '/').replace(/^(\.\/)+/, '') }))
    .filter(({ path }) => paths.has(path))
    .sort((a, b) => (a.path < b.path ? -1 : 1));

  const definitions = new Map<string, Definition>();
  const problems: Problem[][] = [];
  for (const { file, path } of dumps) {
    const read = await definitionsInDump(path, file, codePage);
    const repeated = read.definitions.filter((definition) => definitions.has(keyOf(definition))).length;
    const message = `${repeated} of its definitions are in an earlier SQL file too. This one's are taken.`;
    for (const definition of read.definitions) definitions.set(keyOf(definition), definition);
    problems.push(read.problems, repeated > 0 ? [{ file: path, message }] : []);
  }
  return { ...drop, database: { definitions: [...definitions.values()], problems: problems.flat() } };
}

async function definitionsInDump(path: string, file: OfferedFile, codePage: string | undefined) {
  const unread = (reason: string) => ({ definitions: [], problems: [{ file: path, message: `Not read. ${reason}` }] });
  if (file.size > LIMITS.zipBytes) return unread(`It is larger than ${megabytes(LIMITS.zipBytes)}.`);
  let bytes: Uint8Array;
  try {
    bytes = await file.read();
  } catch (error) {
    return unread(`It cannot be read: ${(error as Error).message}`);
  }

  try {
    const database = await openDatabase(path, new Blob([bytes as Uint8Array<ArrayBuffer>]), { codePage });
    const { definitions, problems } = await definitionsInDatabase(database).finally(() => database.close());
    const all = [...database.problems.map((message) => ({ file: path, message })), ...problems];
    if (definitions.length + all.length > 0) return { definitions, problems: all };
    return unread('It has no rows for the tables items, jobs or ox_groups.');
  } catch (error) {
    if (!(error instanceof PortingError)) throw error;
    return unread(error.message);
  }
}
