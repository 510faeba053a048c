import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import type { Outcome } from '../../../src/core/protocol/socket.ts';
import { type Change, coalesce, type Patch, patchOf } from '../../../src/core/state/changes.ts';
import type { Entity, InventoryID, InventoryRecord, ItemRecord } from '../../../src/core/state/records.ts';
import type { LedgerQuery } from '../ledger-keys.ts';
import { type Batch, ownerOf, type Session, type Store, StoreError } from '../store.ts';
import { lockFolder } from './folder-lock.ts';
import { appendEntry, searchEntries } from './ledger-table.ts';
import { inTransaction, migrate, readFormat } from './migrations.ts';
import { encodeText, Statements } from './statements.ts';

export const DATABASE_FILE = 'world.db';

export function openSqliteStore(folder: string): Store {
  const file = join(folder, DATABASE_FILE);
  let db: Database.Database | undefined;
  let unlock: (() => void) | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    db = new Database(file);
    readFormat(db, file);
    unlock = lockFolder(folder);
    db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
    migrate(db, file);
    return new SqliteStore(db, unlock);
  } catch (error) {
    db?.close();
    unlock?.();
    if (error instanceof StoreError) throw error;
    throw new StoreError(`${file} cannot be opened: ${(error as Error).message}`, { cause: error });
  }
}

class SqliteStore implements Store {
  readonly #db: Database.Database;
  readonly #unlock: () => void;
  readonly #sql: Statements;

  constructor(db: Database.Database, unlock: () => void) {
    this.#db = db;
    this.#sql = new Statements(db);
    this.#unlock = unlock;
  }

  async readWorld() {
    const meta = Object.fromEntries(this.#sql.rows<[string, string]>('SELECT key, value FROM meta'));
    const rows = this.#sql.rows<[Entity, InventoryID, string]>('SELECT entity, id, body FROM records ORDER BY rowid');
    return {
      worldID: meta.worldID as string,
      counters: JSON.parse(meta.counters as string),
      records: rows.map(([entity, id, body]) => patchOf(entity, id, JSON.parse(body))),
    };
  }

  async readInventory(id: InventoryID) {
    return this.#sql.one<InventoryRecord>('SELECT body FROM inventories WHERE id = ?', id);
  }

  async readItem(id: number) {
    return this.#sql.one<ItemRecord>('SELECT body FROM items WHERE id = ?', id);
  }

  async readItemsIn(invID: InventoryID) {
    const rows = this.#sql.rows<[string]>('SELECT body FROM items WHERE inventory = ? ORDER BY id', invID);
    return rows.map(([body]): ItemRecord => JSON.parse(body));
  }

  async readInventoryIDsOf(characterID: number) {
    return this.#sql.rows<[InventoryID]>('SELECT id FROM inventories WHERE owner = ?', characterID).flat();
  }

  async readReceipt(playerID: number, actionID: string) {
    const sql = 'SELECT outcome FROM receipts WHERE player = ? AND action_id = ?';
    return this.#sql.one<Outcome>(sql, playerID, encodeText(actionID));
  }

  async readChangesOf(playerID: number, actionID: string) {
    const sql = 'SELECT changes FROM receipts r JOIN ledger ON seq = ledger_seq WHERE r.player = ? AND r.action_id = ?';
    return this.#sql.one<Change[]>(sql, playerID, encodeText(actionID));
  }

  async searchLedger(query: LedgerQuery) {
    return searchEntries(this.#sql, query);
  }

  async commit({ entries, receipts, counters }: Batch) {
    inTransaction(this.#db, () => {
      for (const change of coalesce(entries.flatMap((entry) => entry.changes))) this.#write(change);
      const seqs = new Map(
        entries.map((entry) => [`${entry.playerID}:${entry.actionID}`, appendEntry(this.#sql, entry)]),
      );
      for (const { playerID, actionID, outcome } of receipts) {
        const seq = seqs.get(`${playerID}:${actionID}`) ?? null;
        this.#sql.run(
          'INSERT INTO receipts VALUES (?, ?, ?, ?)',
          playerID,
          encodeText(actionID),
          JSON.stringify(outcome),
          seq,
        );
      }
      this.#sql.run("UPDATE meta SET value = ?1 WHERE key = 'counters' AND value <> ?1", JSON.stringify(counters));
    });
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
    // libsql keeps the connection until its statements are collected, so fold the log in explicitly.
    this.#db.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.#sql.clear();
    this.#db.close();
    this.#unlock();
  }

  #write({ entity, id, after }: Patch): void {
    if (!after) {
      if (entity === 'item') this.#sql.run('DELETE FROM items WHERE id = ?', id);
      else if (entity === 'inventory') this.#sql.run('DELETE FROM inventories WHERE id = ?', id);
      else this.#sql.run('DELETE FROM records WHERE entity = ? AND id = ?', entity, id);
      return;
    }
    const body = JSON.stringify(after);
    if (entity === 'item') {
      this.#sql.run('INSERT OR REPLACE INTO items VALUES (?, ?, ?)', id, after.invID, body);
    } else if (entity === 'inventory') {
      this.#sql.run('INSERT OR REPLACE INTO inventories VALUES (?, ?, ?)', id, ownerOf(after), body);
    } else {
      // An upsert keeps the rowid, which is the order that records are listed in.
      const sql = 'INSERT INTO records VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET body = excluded.body';
      this.#sql.run(sql, entity, id, body);
    }
  }
}
