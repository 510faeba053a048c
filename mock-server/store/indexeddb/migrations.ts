import type { WorldHeader } from '../backup/archive.ts';

/**
 * Entry n takes a database from format n to n + 1. Append to this list; never edit a released entry.
 * They run in one transaction, so a failure leaves the database as it was.
 */
export const MIGRATIONS: readonly ((upgrading: IDBTransaction) => void)[] = [
  ({ db }) => {
    db.createObjectStore('meta').put(blankHeader(), 'world');
    const items = db.createObjectStore('items', { keyPath: 'record.id' });
    items.createIndex('inventory', 'record.invID');
    items.createIndex('type', ['record.uniqueID', 'record.id']);
    items.createIndex('serial', ['serial', 'record.id']);
    db.createObjectStore('inventories', { keyPath: 'record.id' }).createIndex('owner', 'owner');
    db.createObjectStore('records', { autoIncrement: true }).createIndex('identity', ['entity', 'id'], {
      unique: true,
    });
    db.createObjectStore('ledger', { keyPath: 'row.seq' }).createIndex('keys', 'keys', { multiEntry: true });
    db.createObjectStore('turnover', { keyPath: ['at', 'type'] });
    db.createObjectStore('receipts', { keyPath: ['playerID', 'actionID'] });
    db.createObjectStore('sessions', { keyPath: 'tokenHash' });
  },
  (upgrading) => {
    upgrading.db.createObjectStore('requestReceipts', { keyPath: 'id' });
    upgrading.objectStore('turnover').name = 'hourlyTotals';
  },
  (upgrading) => {
    upgrading.db.createObjectStore('imageFiles', { keyPath: 'id' });
    upgrading.objectStore('items').createIndex('icon', 'record.data.icon');
  },
];

export function blankHeader(): WorldHeader {
  return { worldID: crypto.randomUUID(), counters: {} };
}
