import { chmod, copyFile, mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'libsql';
import type { SqliteConnection } from '../../../../src/porting/databases/sqlite.ts';
import { PortingError } from '../../../../src/porting/limits.ts';

// SQLite only ever opens a copy. Even read-only it would write beside a file that has a log, could not undo what a
// crash left half done, and would hold a lock that makes a running game's own writes fail.

const ATTEMPTS = 50;
const PAUSE_MS = 100;
/** These hold the database's count of changes, and the salt that a log or a journal gets whenever it starts again. */
const HEADER_BYTES = 32;

export function connectToFile(name: string, path: string): Promise<SqliteConnection> {
  return connectToCopy(name, async (copy) => {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const before = await stateOf(path);
      for (const suffix of ['', '-journal', '-wal']) await copyIfThere(path + suffix, copy + suffix);
      if ((await stateOf(path)) === before) return;
      await sleep(PAUSE_MS);
    }
    throw new PortingError(`${name} keeps changing while it is read. Stop the game, or import a backup of the file.`);
  });
}

export function connectToBytes(name: string, parts: AsyncIterable<Uint8Array>): Promise<SqliteConnection> {
  return connectToCopy(name, (copy) => writeFile(copy, parts));
}

async function connectToCopy(name: string, makeCopy: (path: string) => Promise<void>): Promise<SqliteConnection> {
  const folder = await mkdtemp(join(tmpdir(), 'quartermaster-'));
  // Windows may refuse while the file is open.
  const remove = () => rm(folder, { recursive: true, force: true }).catch(() => {});
  try {
    const copy = join(folder, 'copy.db');
    await makeCopy(copy);
    const database = openSettled(name, copy);
    return {
      run: (sql) => database.exec(sql),
      selectBlob: (sql) => (database.prepare(sql).raw().get() as [Uint8Array])[0],
      async close() {
        database.close();
        await remove();
      },
    };
  } finally {
    // The open file needs no name, and so an import that is killed leaves no players' details behind.
    await remove();
  }
}

/** Undoes a journal or takes in a log, after which the one file is all there is. */
function openSettled(name: string, path: string): Sqlite.Database {
  const database = new Sqlite(path);
  try {
    database.exec('PRAGMA writable_schema = ON; PRAGMA synchronous = OFF; PRAGMA journal_mode = DELETE');
    return database;
  } catch (error) {
    database.close();
    throw new PortingError(`${name} is a damaged SQLite file: ${(error as Error).message}.`, { cause: error });
  }
}

/**
 * If this is the same after copying, the copy is what a crash would have left at one moment. A log may grow meanwhile,
 * and be written into the database, as long as it does not start again: the copy of it is made last, and has it all.
 */
async function stateOf(path: string): Promise<string> {
  const log = await describe(`${path}-wal`);
  if (log?.header) return log.header;
  return JSON.stringify([await describe(path), await describe(`${path}-journal`)]);
}

async function describe(path: string) {
  const handle = await open(path).catch(unlessMissing);
  if (!handle) return undefined;
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEADER_BYTES), 0, HEADER_BYTES, 0);
    const { size, mtimeMs } = await handle.stat();
    return { header: buffer.toString('hex', 0, bytesRead), size, mtimeMs };
  } finally {
    await handle.close();
  }
}

async function copyIfThere(from: string, to: string): Promise<void> {
  await rm(to, { force: true });
  // The copy of a read-only file is read-only too, and SQLite has to write to it.
  await copyFile(from, to).then(() => chmod(to, 0o600), unlessMissing);
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
  return undefined;
}
