import { createReadStream, createWriteStream, existsSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { readBackup } from '../../store/backup/reading.ts';
import { writeBackup } from '../../store/backup/writing.ts';
import { restoreFolder } from '../../store/sqlite/restoring.ts';
import { openSqliteSnapshot } from '../../store/sqlite/sqlite-store.ts';
import { StoreError } from '../../store/store.ts';

/** A server may be using the folder meanwhile. The file appears only once it is whole. */
export async function backUpFolder(folder: string, file: string, mayReplace: boolean): Promise<void> {
  if (existsSync(file) && !mayReplace) throw new StoreError(`${file} exists already. Add --force to replace it.`);
  if (!existsSync(dirname(file))) throw new StoreError(`There is no folder ${dirname(file)} to put the backup in.`);
  const store = openSqliteSnapshot(folder);
  const partial = `${file}.partial`;
  try {
    await pipeline(writeBackup(store), createWriteStream(partial, { flush: true, mode: 0o600 }));
    renameSync(partial, file);
  } catch (error) {
    rmSync(partial, { force: true });
    throw new StoreError(`The backup to ${file} failed: ${(error as Error).message}`, { cause: error });
  } finally {
    await store.close();
  }
  console.log(`Backed up ${folder} to ${file}`);
}

export async function restoreFile(file: string, folder: string, mayReplace: boolean): Promise<void> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new StoreError(`There is no file ${file}.`);
  try {
    const kept = await restoreFolder(folder, await readBackup(createReadStream(file)), mayReplace);
    console.log(`Restored ${file} to ${folder}`);
    if (kept) console.log(describeKept(kept));
  } catch (error) {
    throw error instanceof StoreError ? new StoreError(`${error.message} Nothing was changed.`) : error;
  }
}

function describeKept(file: string): string {
  const log = `${file}-wal`;
  const where = `The world that was there is kept as ${file}`;
  if (!statSync(log, { throwIfNoEntry: false })?.size) return where;
  return `${where}\nIts newest changes are in ${log}, so keep the two together.`;
}
