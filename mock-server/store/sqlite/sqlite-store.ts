import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Database from 'libsql';
import { coalesce, patchOf } from '../../../src/core/state/changes.ts';
import type { Entity, InventoryID, InventoryRecord, ItemRecord } from '../../../src/core/state/records.ts';
import type { DurableStore } from '../backup/archive.ts';
import { receiptRowsOf } from '../backup/archive.ts';
import type { LedgerQuery } from '../ledger-keys.ts';
import type { ImageFile, ItemQuery } from '../store.ts';
import { type Batch, type Session, type Store, StoreError } from '../store.ts';
import { Checkpoints } from './checkpoints.ts';
import { explainDamage } from './damage.ts';
import { appendEvents, lastEventSeq, readEvents } from './feed-table.ts';
import { lockFolder } from './folder-lock.ts';
import { showAsFormat2 } from './format-1.ts';
import * as images from './image-file-table.ts';
import { lastSeq, readChangesOf, readHourlyTotals, searchLedger } from './ledger-table.ts';
import { inTransaction, migrate, readFormat } from './migrations.ts';
import { readReceipt, scanReceipts } from './receipt-table.ts';
import { countItems, findDamage, findItems, readRecord, scanRecords } from './record-tables.ts';
import { readRequestReceipt, scanRequestReceipts } from './request-receipt-table.ts';
import { Statements } from './statements.ts';
import { writeRows } from './writing.ts';

export const DATABASE_FILE = 'world.db';
/** It holds password hashes. */
export const PRIVATE_FOLDER = { recursive: true, mode: 0o700 } as const;

// The log's limit in pages is for large commits. Small ones reach their `Checkpoints` first.
const SETTINGS = `
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL;
  PRAGMA wal_autocheckpoint = 2000`;

export function openSqliteStore(folder: string): Store {
  const file = join(folder, DATABASE_FILE);
  let db: Database.Database | undefined;
  let unlock: (() => void) | undefined;
  try {
    mkdirSync(folder, PRIVATE_FOLDER);
    db = new Database(file);
    readFormat(db, file);
    unlock = lockFolder(folder);
    db.exec(SETTINGS);
    migrate(db, file);
    return new SqliteStore(db, file, unlock);
  } catch (error) {
    db?.close();
    unlock?.();
    throw cannotOpen(file, error);
  }
}

/** The stored world as it is at this moment, only to read. A server may go on writing to it. */
export function openSqliteSnapshot(folder: string): DurableStore & { findDamage(): string[] } {
  const file = join(folder, DATABASE_FILE);
  if (!existsSync(file)) throw new StoreError(`There is no ${file}. Name the world's folder with --data.`);
  try {
    // A connection that may write folds a killed server's log into the file as it closes. libsql ignores `readonly`.
    const db = new Database(`${pathToFileURL(file)}?mode=ro`);
    db.exec('BEGIN');
    const format = readFormat(db, file);
    if (format === 0) throw new StoreError(`${file} has no world in it yet.`);
    if (format === 1) showAsFormat2(new Statements(db, file));
    if (format < images.FIRST_FORMAT_WITH_IMAGES) images.showNoImageFiles(new Statements(db, file));
    return new SqliteStore(db, file, () => {});
  } catch (error) {
    throw cannotOpen(file, error);
  }
}

function cannotOpen(file: string, error: unknown): StoreError {
  const explained = explainDamage(file, error);
  if (explained instanceof StoreError) return explained;
  return new StoreError(`${file} cannot be opened: ${(error as Error).message}`, { cause: error });
}

class SqliteStore implements DurableStore {
  readonly #db: Database.Database;
  readonly #file: string;
  readonly #unlock: () => void;
  readonly #sql: Statements;
  readonly #checkpoints: Checkpoints;

  constructor(db: Database.Database, file: string, unlock: () => void) {
    this.#db = db;
    this.#file = file;
    this.#sql = new Statements(db, file);
    this.#checkpoints = new Checkpoints(db);
    this.#unlock = unlock;
  }

  async readWorld() {
    const meta = Object.fromEntries(this.#sql.rows<[string, string]>('SELECT key, value FROM meta'));
    const rows = this.#sql.rows<[Entity, InventoryID, string]>('SELECT entity, id, body FROM records ORDER BY rowid');
    return this.#sql.reading(() => ({
      worldID: meta.worldID as string,
      counters: JSON.parse(meta.counters as string),
      records: rows.map(([entity, id, body]) => patchOf(entity, id, JSON.parse(body))),
    }));
  }

  async readInventory(id: InventoryID) {
    return readRecord<InventoryRecord>(this.#sql, 'inventory', id);
  }

  async readItem(id: number) {
    return readRecord<ItemRecord>(this.#sql, 'item', id);
  }

  async readItemsIn(invID: InventoryID) {
    return this.#sql.bodies<ItemRecord>('SELECT body FROM items WHERE inventory = ? ORDER BY id', invID);
  }

  async readInventoryIDsOf(characterID: number) {
    return this.#sql.rows<[InventoryID]>('SELECT id FROM inventories WHERE owner = ?', characterID).flat();
  }

  async findItems(query: ItemQuery) {
    return findItems(this.#sql, query);
  }

  async countItems(uniqueID: string) {
    return countItems(this.#sql, uniqueID);
  }

  async readRecord(entity: Entity, id: InventoryID) {
    return readRecord<object>(this.#sql, entity, id);
  }

  async *scanRecords(limit: number) {
    yield* scanRecords(this.#sql, limit);
  }

  async *scanReceipts(limit: number) {
    yield* scanReceipts(this.#sql, limit);
  }

  async *scanRequestReceipts(limit: number) {
    yield* scanRequestReceipts(this.#sql, limit);
  }

  async readHourlyTotals(from: number) {
    return readHourlyTotals(this.#sql, from);
  }

  findDamage(): string[] {
    return findDamage(this.#sql);
  }

  async readReceipt(playerID: number, actionID: string) {
    return readReceipt(this.#sql, playerID, actionID);
  }

  async readRequestReceipt(id: string) {
    return readRequestReceipt(this.#sql, id);
  }

  async readChangesOf(playerID: number, actionID: string) {
    return readChangesOf(this.#sql, playerID, actionID);
  }

  async searchLedger(query: LedgerQuery) {
    return searchLedger(this.#sql, query);
  }

  async readEvents(after: number, limit: number) {
    return readEvents(this.#sql, after, limit);
  }

  async readLastEventSeq() {
    return lastEventSeq(this.#sql);
  }

  async commit(batch: Batch) {
    this.#writeDurably(() => this.#write(batch));
  }

  #writeDurably(work: () => void): void {
    try {
      inTransaction(this.#db, work);
    } catch (error) {
      throw explainDamage(this.#file, error);
    }
    this.#checkpoints.afterCommit();
  }

  #write({ entries, receipts, requests = [], events = [], counters }: Batch): void {
    const sql = this.#sql;
    const first = lastSeq(sql) + 1;
    const rows = entries.map((entry, index) => ({ seq: first + index, ...entry }));
    sql.run("UPDATE meta SET value = ?1 WHERE key = 'counters' AND value <> ?1", JSON.stringify(counters));
    writeRows(sql, {
      records: coalesce(entries.flatMap(({ changes }) => changes)),
      entries: rows,
      receipts: receiptRowsOf(receipts, rows),
      requests,
    });
    appendEvents(sql, events);
  }

  async readImageFile(id: string) {
    return images.readImageFile(this.#sql, id);
  }

  async readImageFileIDs() {
    return images.readImageFileIDs(this.#sql);
  }

  async writeImageFiles(files: ImageFile[]) {
    this.#writeDurably(() => images.writeImageFiles(this.#sql, files));
  }

  async deleteImageFiles(ids: string[]) {
    this.#writeDurably(() => images.deleteImageFiles(this.#sql, ids));
  }

  async countOwnImages() {
    return images.countOwnImages(this.#sql);
  }

  async readSession(tokenHash: string) {
    const sql = 'SELECT player, expires_at FROM sessions WHERE token_hash = ?';
    const [row] = this.#sql.rows<[number, number]>(sql, tokenHash);
    return row && { tokenHash, playerID: row[0], expiresAt: row[1] };
  }

  async writeSession({ tokenHash, playerID, expiresAt }: Session) {
    this.#sql.run('INSERT OR REPLACE INTO sessions VALUES (?, ?, ?)', tokenHash, playerID, expiresAt);
  }

  async deleteSession(tokenHash: string) {
    this.#sql.run('DELETE FROM sessions WHERE token_hash = ?', tokenHash);
  }

  async deleteSessionsOf(playerID: number, exceptTokenHash = '') {
    this.#sql.run('DELETE FROM sessions WHERE player = ? AND token_hash <> ?', playerID, exceptTokenHash);
  }

  async deleteExpiredSessions(now: number) {
    this.#sql.run('DELETE FROM sessions WHERE expires_at <= ?', now);
  }

  async close() {
    const isSnapshot = this.#db.inTransaction;
    if (isSnapshot) this.#db.exec('ROLLBACK');
    else this.#checkpoints.beforeClose();
    this.#sql.clear();
    this.#db.close();
    this.#unlock();
  }
}
