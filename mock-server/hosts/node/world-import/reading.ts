import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { bytesOfBlob } from '../../../../src/porting/databases/bytes.ts';
import type { Database } from '../../../../src/porting/databases/database.ts';
import type { OfferedFile } from '../../../../src/porting/files/drop.ts';
import { filesInZip, requireSmallZip } from '../../../../src/porting/files/zip.ts';
import type { Progress } from '../../../../src/porting/jobs.ts';
import { PortingError } from '../../../../src/porting/limits.ts';
import { databaseAmong, readServer, type ServerOptions } from '../../../../src/porting/servers/read-server.ts';
import type { ServerImport } from '../../../../src/porting/servers/server-import.ts';
import { looksLikeSnapshot, readSnapshotFile } from '../../../../src/porting/servers/snapshot-file.ts';
import { isWantedInServer } from '../../../../src/porting/servers/wanted-files.ts';
import { openDatabaseAt, openDatabaseFrom } from '../game-databases.ts';
import { filesUnder } from '../lua-files.ts';

export interface ReadingOptions extends ServerOptions {
  database?: string;
}

/** Reads a server's folder, a zip of it, a snapshot, or a database by itself. */
export async function readServerAt(path: string, options: ReadingOptions, progress: Progress): Promise<ServerImport> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory() && !stats?.isFile()) throw new PortingError(`There is no folder or file ${path}.`);
  const name = basename(path);
  if (stats.isFile() && name.toLowerCase() === 'sv.db')
    return readServerAt(dirname(path), { database: path, ...options }, progress);
  const head = stats.isFile() ? headOf(path) : undefined;
  if (head && (looksLikeSnapshot(head) || /\.json$/i.test(name))) {
    if (options.database) throw new PortingError(`${name} is a snapshot, which needs no --database.`);
    return readSnapshotFile({ path: name, size: stats.size, read: () => readFileSync(path) }, options.codePage);
  }

  const onProgress = (done: number, total: number) => progress('Opening the database', done, total);
  const opening = { codePage: options.codePage, onProgress };
  const isZip = head?.[0] === 0x50 && head[1] === 0x4b;
  if (head && !isZip && options.database) throw new PortingError(`${name} is not a folder, a zip or a snapshot.`);
  const files = isZip ? filesOfZip(path, stats.size) : head ? [] : filesUnder(path, isWantedInServer);
  const inside = databaseAmong(files);
  const named = options.database ?? (isZip ? undefined : head ? path : inside && join(path, inside.path));

  let database: Database;
  if (named) database = await openDatabaseAt(named, opening);
  else if (inside) database = await openDatabaseFrom(inside.path, await bytesOf(inside), opening);
  else
    throw new PortingError(
      `There is no sv.db or dump in ${path}. For FiveM, or Garry’s Mod on MySQL, name a SQL dump or a mysql:// URL with --database.`,
    );
  try {
    return await readServer({ files, database }, options, progress);
  } finally {
    await database.close();
  }
}

function filesOfZip(path: string, size: number): OfferedFile[] {
  requireSmallZip(basename(path), size);
  const files = filesInZip(basename(path), readFileSync(path));
  return files
    .map((file) => ({ ...file, path: file.path.replaceAll('\\', '/') }))
    .filter((file) => isWantedInServer(file.path));
}

async function bytesOf({ path, size, read }: OfferedFile) {
  if (size > LARGEST_ZIPPED_DATABASE)
    throw new PortingError(`${path} is too large to be read in a zip. Unpack it first.`);
  try {
    return bytesOfBlob(new Blob([await read()]));
  } catch (error) {
    throw new PortingError(`${path} cannot be read: ${(error as Error).message}`, { cause: error });
  }
}

const LARGEST_ZIPPED_DATABASE = 1024 ** 3;

function headOf(path: string): Uint8Array {
  const head = new Uint8Array(1024);
  const file = openSync(path, 'r');
  try {
    return head.subarray(0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}
