import { join } from 'node:path';
import Database from 'libsql';
import { StoreError } from '../store.ts';

export class FolderInUse extends StoreError {}

/**
 * Claims a data folder, and returns the function that releases it. The claim is an open transaction on
 * an empty database, so the operating system drops it when the process dies and it never goes stale.
 */
export function lockFolder(folder: string): () => void {
  const lock = new Database(join(folder, 'world.lock'));
  try {
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    const isBusy = error instanceof Error && 'code' in error && error.code === 'SQLITE_BUSY';
    throw isBusy ? new FolderInUse(`Another Quartermaster is already using ${folder}.`) : error;
  }
  return () => {
    lock.exec('ROLLBACK');
    lock.close();
  };
}
