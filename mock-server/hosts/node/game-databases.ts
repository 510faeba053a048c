import { existsSync } from 'node:fs';
import { open, realpath, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { type Bytes, partsOf } from '../../../src/porting/databases/bytes.ts';
import type { Database, DatabaseOptions } from '../../../src/porting/databases/database.ts';
import { openBytes, requireCodePage } from '../../../src/porting/databases/open.ts';
import { PortingError } from '../../../src/porting/limits.ts';
import { isConnectionString } from './databases/connection-string.ts';
import { bytesOfFile, spoolToFile } from './databases/files.ts';
import { connectToBytes, connectToFile } from './databases/sqlite-copy.ts';

/** Opens a SQLite file, a SQL dump or a live MySQL or MariaDB. Nothing there is ever written. */
export async function openDatabaseAt(pathOrURL: string, options: DatabaseOptions = {}): Promise<Database> {
  if (isConnectionString(pathOrURL) && !existsSync(pathOrURL)) {
    requireCodePage(options);
    // Loading the driver would slow every other command.
    return (await import('./databases/mysql.ts')).openMysql(pathOrURL, options);
  }

  const name = basename(pathOrURL);
  try {
    const stats = await stat(pathOrURL);
    if (stats.isDirectory()) throw new PortingError(`${pathOrURL} is a folder. Name a SQLite file or a SQL dump.`);
    const handle = await open(pathOrURL);
    // A pipe can be read only once.
    if (!stats.isFile()) return await openDatabaseFrom(name, await spoolToFile(handle.createReadStream()), options);

    const file = bytesOfFile(name, handle, stats.size);
    const connect = async (_: string, bytes: Bytes) =>
      bytes === file ? connectToFile(name, await realpath(pathOrURL)) : connectToBytes(name, partsOf(bytes));
    return await openBytes(name, file, { spool: spoolToFile, connect }, options);
  } catch (error) {
    throw explained(pathOrURL, error);
  }
}

/** For a database that has no path, such as one in a zip of a server. `bytesOfBlob` makes `Bytes`. */
export function openDatabaseFrom(name: string, file: Bytes, options: DatabaseOptions = {}): Promise<Database> {
  const connect = (_: string, bytes: Bytes) => connectToBytes(name, partsOf(bytes));
  return openBytes(name, file, { spool: spoolToFile, connect }, options);
}

function explained(path: string, error: unknown): unknown {
  const { code, syscall, message, path: where } = error as NodeJS.ErrnoException;
  if (!syscall) return error;
  if (code === 'ENOENT' && where === path) return new PortingError(`There is no ${path}.`);
  const cause = code === 'ENOSPC' ? 'the folder for temporary files is full. Set TMPDIR to another' : message;
  return new PortingError(`${path} cannot be read: ${cause}.`, { cause: error });
}
