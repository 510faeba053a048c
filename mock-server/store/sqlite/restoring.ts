import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import type { Archive } from '../backup/archive.ts';
import { StoreError } from '../store.ts';
import { lockFolder } from './folder-lock.ts';
import { migrate } from './migrations.ts';
import { DATABASE_FILE, PRIVATE_FOLDER } from './sqlite-store.ts';
import { Statements } from './statements.ts';
import { writeRows } from './writing.ts';

/**
 * Builds the backup's world beside the folder's own, and swaps the two once all of it has been read.
 * Resolves to where the replaced database has been kept, if there was one.
 */
export async function restoreFolder(
  folder: string,
  archive: Archive,
  mayReplace: boolean,
): Promise<string | undefined> {
  const file = join(folder, DATABASE_FILE);
  const incoming = `${file}.incoming`;
  const madeFolder = mkdirSync(folder, PRIVATE_FOLDER);
  const unlock = lockFolder(folder);

  try {
    const isOccupied = existsSync(file);
    if (isOccupied && !mayReplace)
      throw new StoreError(`There is a world in ${folder} already. Add --force to replace it.`);
    removeDatabase(incoming);
    await fillDatabase(incoming, archive);

    const kept = `${file}.replaced-${new Date().toISOString().replace(/\D/g, '')}`;
    // A log that was left behind would be played into the new file.
    for (const suffix of SUFFIXES.filter((each) => existsSync(file + each))) renameSync(file + suffix, kept + suffix);
    renameSync(incoming, file);
    return isOccupied ? kept : undefined;
  } finally {
    removeDatabase(incoming);
    unlock();
    if (madeFolder && !existsSync(file)) rmSync(folder, { recursive: true });
  }
}

const SUFFIXES = ['', '-wal', '-shm', '-journal'];

function removeDatabase(file: string): void {
  for (const suffix of SUFFIXES) rmSync(file + suffix, { force: true });
}

async function fillDatabase(file: string, { header, pages }: Archive): Promise<void> {
  const db = new Database(file);
  const sql = new Statements(db, file);
  try {
    migrate(db, file);
    db.exec('BEGIN');
    sql.run("UPDATE meta SET value = ? WHERE key = 'worldID'", header.worldID);
    sql.run("UPDATE meta SET value = ? WHERE key = 'counters'", JSON.stringify(header.counters));
    for await (const page of pages) writeRows(sql, page);
    db.exec('COMMIT');
  } catch (error) {
    if (error instanceof StoreError) throw error;
    throw new StoreError(`That backup cannot be stored: ${(error as Error).message}.`, { cause: error });
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
    sql.clear();
    db.close();
  }
}
