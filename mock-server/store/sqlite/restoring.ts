import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import type { Archive } from '../backup/archive.ts';
import { StoreError } from '../store.ts';
import { beginAfterRestore } from './feed-table.ts';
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
    swapDatabases(file, incoming, kept);
    return isOccupied ? kept : undefined;
  } finally {
    removeDatabase(incoming);
    unlock();
    if (madeFolder && !existsSync(file)) rmSync(folder, { recursive: true });
  }
}

const SUFFIXES = ['', '-wal', '-shm', '-journal'];

/** Puts `incoming` in the place of `file`, which becomes `kept`. If any step fails, all are taken back. */
export function swapDatabases(file: string, incoming: string, kept: string): void {
  // A log that was left behind would be played into the new file.
  const moves = SUFFIXES.filter((suffix) => existsSync(file + suffix)).map((suffix) => ({
    from: file + suffix,
    to: kept + suffix,
  }));
  const done: typeof moves = [];
  try {
    for (const move of [...moves, { from: incoming, to: file }]) {
      renameSync(move.from, move.to);
      done.unshift(move);
    }
  } catch (error) {
    for (const { from, to } of done) renameSync(to, from);
    throw new StoreError(
      `${file} cannot be replaced, perhaps because a program has it open: ${(error as Error).message}.`,
      { cause: error },
    );
  }
}

function removeDatabase(file: string): void {
  for (const suffix of SUFFIXES) rmSync(file + suffix, { force: true });
}

function createEmptyDatabase(file: string): void {
  const template = new Database(':memory:');
  migrate(template, file);
  new Statements(template, file).run('VACUUM INTO ?', file);
  template.close();
}

/**
 * libsql keeps a connection's own file open until its statements have been collected, and Windows cannot rename an open
 * file. An attached one is closed as soon as it is detached.
 */
async function fillDatabase(file: string, { header, pages }: Archive): Promise<void> {
  const db = new Database(':memory:');
  const sql = new Statements(db, file);
  let isAttached = false;
  try {
    createEmptyDatabase(file);
    sql.run('ATTACH ? AS incoming', file);
    isAttached = true;
    db.exec('BEGIN');
    sql.run("UPDATE meta SET value = ? WHERE key = 'worldID'", header.worldID);
    sql.run("UPDATE meta SET value = ? WHERE key = 'counters'", JSON.stringify(header.counters));
    for await (const page of pages) writeRows(sql, page);
    beginAfterRestore(sql, Date.now());
    db.exec('COMMIT');
  } catch (error) {
    if (error instanceof StoreError) throw error;
    throw new StoreError(`That backup cannot be stored: ${(error as Error).message}.`, { cause: error });
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
    if (isAttached) db.exec('DETACH incoming');
    sql.clear();
    db.close();
  }
}
