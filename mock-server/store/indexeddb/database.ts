import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, unwrap } from 'idb';
import type { HourlyTotals } from '../../../src/core/protocol/admin.ts';
import type { Patch } from '../../../src/core/state/changes.ts';
import type { Entity, InventoryID, InventoryRecord, ItemRecord } from '../../../src/core/state/records.ts';
import type { ReceiptRow, WorldHeader } from '../backup/archive.ts';
import type { ImageFile, LedgerRow, RequestReceipt, Session } from '../store.ts';
import { StoreError } from '../store.ts';
import { MIGRATIONS } from './migrations.ts';

/** Records are wrapped, so that the fields which are indexed never show in them. */
interface Schema extends DBSchema {
  meta: { key: 'world'; value: WorldHeader };
  items: {
    key: number;
    value: { record: ItemRecord; serial?: string };
    indexes: { inventory: InventoryID; type: [string, number]; serial: [string, number]; icon: string };
  };
  inventories: {
    key: InventoryID;
    value: { record: InventoryRecord; owner: number | null };
    indexes: { owner: number };
  };
  /** Keyed by the order in which they were made. */
  records: { key: number; value: Patch; indexes: { identity: [Entity, InventoryID] } };
  ledger: { key: number; value: { row: LedgerRow; keys: [string, number][] }; indexes: { keys: [string, number] } };
  hourlyTotals: { key: [number, string]; value: HourlyTotals };
  receipts: { key: [number, string]; value: ReceiptRow };
  requestReceipts: { key: string; value: RequestReceipt };
  imageFiles: { key: string; value: ImageFile };
  sessions: { key: string; value: Session };
}

export const TABLE_NAMES = [
  'meta',
  'items',
  'inventories',
  'records',
  'ledger',
  'hourlyTotals',
  'receipts',
  'requestReceipts',
  'imageFiles',
  'sessions',
] as const;

export type WorldDatabase = IDBPDatabase<Schema>;
export type Writing = IDBPTransaction<Schema, typeof TABLE_NAMES, 'readwrite'>;

export async function openDatabase(name: string): Promise<WorldDatabase> {
  try {
    return await openDB<Schema>(name, MIGRATIONS.length, {
      upgrade(_db, format, _newFormat, upgrading) {
        for (const migration of MIGRATIONS.slice(format)) migration(unwrap(upgrading));
      },
    });
  } catch (error) {
    const { name: kind, message } = error as Error;
    if (kind === 'VersionError')
      throw new StoreError('A newer Quartermaster wrote the world in this browser. It has not been changed.');
    throw new StoreError(`This browser does not let the page store data: ${message}`, { cause: error });
  }
}

/** All of `work` reaches the disk before this resolves, or none of it. It may wait for nothing but the transaction. */
export async function writeDurably(db: WorldDatabase, work: (writing: Writing) => Promise<unknown>): Promise<void> {
  const writing = db.transaction(TABLE_NAMES, 'readwrite', { durability: 'strict' });
  const abort = (error: unknown) => {
    // A failed request has aborted it already.
    if (!writing.error) writing.abort();
    throw error;
  };
  await Promise.all([work(writing).catch(abort), writing.done]);
}
