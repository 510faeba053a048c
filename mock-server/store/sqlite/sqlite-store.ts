import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import type { Outcome } from '../../../src/core/protocol/socket.ts';
import { type Change, coalesce, type Patch, patchOf } from '../../../src/core/state/changes.ts';
import type { Entity, InventoryID, InventoryRecord, ItemRecord } from '../../../src/core/state/records.ts';
import { type Batch, ownerOf, type Session, type Store, StoreError } from '../store.ts';
import { lockFolder } from './folder-lock.ts';
import { inTransaction, migrate, readFormat } from './migrations.ts';

export const DATABASE_FILE = 'world.db';

type Value = string | number | null;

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
  readonly #statements = new Map<string, Database.Statement>();

  constructor(db: Database.Database, unlock: () => void) {
    this.#db = db;
    this.#unlock = unlock;
  }

  async readWorld() {
    const meta = Object.fromEntries(this.#rows<[string, string]>('SELECT key, value FROM meta'));
    const rows = this.#rows<[Entity, InventoryID, string]>('SELECT entity, id, body FROM records ORDER BY rowid');
    return {
      worldID: meta.worldID as string,
      counters: JSON.parse(meta.counters as string),
      records: rows.map(([entity, id, body]) => patchOf(entity, id, JSON.parse(body))),
    };
  }

  async readInventory(id: InventoryID) {
    return this.#one<InventoryRecord>('SELECT body FROM inventories WHERE id = ?', id);
  }

  async readItem(id: number) {
    return this.#one<ItemRecord>('SELECT body FROM items WHERE id = ?', id);
  }

  async readItemsIn(invID: InventoryID) {
    const rows = this.#rows<[string]>('SELECT body FROM items WHERE inventory = ? ORDER BY id', invID);
    return rows.map(([body]): ItemRecord => JSON.parse(body));
  }

  async readInventoryIDsOf(characterID: number) {
    return this.#rows<[InventoryID]>('SELECT id FROM inventories WHERE owner = ?', characterID).flat();
  }

  async readReceipt(playerID: number, actionID: string) {
    const sql = 'SELECT outcome FROM receipts WHERE player = ? AND action_id = ?';
    return this.#one<Outcome>(sql, playerID, encodeText(actionID));
  }

  async readChangesOf(playerID: number, actionID: string) {
    const sql = 'SELECT changes FROM receipts r JOIN ledger ON seq = ledger_seq WHERE r.player = ? AND r.action_id = ?';
    return this.#one<Change[]>(sql, playerID, encodeText(actionID));
  }

  async readLedger(afterSeq: number, limit: number) {
    const rows = this.#rows<[number, number, number | null, string | null, string, string, string | null]>(
      'SELECT seq, at, player, action_id, type, changes, note FROM ledger WHERE seq > ? ORDER BY seq LIMIT ?',
      afterSeq,
      limit,
    );
    return rows.map(([seq, at, playerID, actionID, type, changes, note]) => ({
      seq,
      at,
      playerID,
      actionID: actionID && JSON.parse(actionID),
      type,
      changes: JSON.parse(changes),
      ...(note && { note: JSON.parse(note) }),
    }));
  }

  async commit({ entries, receipts, counters }: Batch) {
    inTransaction(this.#db, () => {
      for (const change of coalesce(entries.flatMap((entry) => entry.changes))) this.#write(change);
      const seqs = new Map<string, number>();
      for (const { at, playerID, actionID, type, changes, note } of entries) {
        const sql = 'INSERT INTO ledger (at, player, action_id, type, changes, note) VALUES (?, ?, ?, ?, ?, ?)';
        const inserted = this.#run(
          sql,
          at,
          playerID,
          actionID && encodeText(actionID),
          type,
          JSON.stringify(changes),
          note ? encodeText(note) : null,
        );
        seqs.set(`${playerID}:${actionID}`, Number(inserted.lastInsertRowid));
      }
      for (const { playerID, actionID, outcome } of receipts) {
        const seq = seqs.get(`${playerID}:${actionID}`) ?? null;
        this.#run(
          'INSERT INTO receipts VALUES (?, ?, ?, ?)',
          playerID,
          encodeText(actionID),
          JSON.stringify(outcome),
          seq,
        );
      }
      this.#run("UPDATE meta SET value = ?1 WHERE key = 'counters' AND value <> ?1", JSON.stringify(counters));
    });
  }

  async readSession(tokenHash: string) {
    const sql = 'SELECT player, expires_at FROM sessions WHERE token_hash = ?';
    const [row] = this.#rows<[number, number]>(sql, tokenHash);
    return row && { tokenHash, playerID: row[0], expiresAt: row[1] };
  }

  async writeSession({ tokenHash, playerID, expiresAt }: Session) {
    this.#run('INSERT OR REPLACE INTO sessions VALUES (?, ?, ?)', tokenHash, playerID, expiresAt);
  }

  async deleteSession(tokenHash: string) {
    this.#run('DELETE FROM sessions WHERE token_hash = ?', tokenHash);
  }

  async deleteSessionsOf(playerID: number, exceptTokenHash = '') {
    this.#run('DELETE FROM sessions WHERE player = ? AND token_hash <> ?', playerID, exceptTokenHash);
  }

  async deleteExpiredSessions(now: number) {
    this.#run('DELETE FROM sessions WHERE expires_at <= ?', now);
  }

  async close() {
    // libsql keeps the connection until its statements are collected, so fold the log in explicitly.
    this.#db.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.#statements.clear();
    this.#db.close();
    this.#unlock();
  }

  #write({ entity, id, after }: Patch): void {
    if (!after) {
      if (entity === 'item') this.#run('DELETE FROM items WHERE id = ?', id);
      else if (entity === 'inventory') this.#run('DELETE FROM inventories WHERE id = ?', id);
      else this.#run('DELETE FROM records WHERE entity = ? AND id = ?', entity, id);
      return;
    }
    const body = JSON.stringify(after);
    if (entity === 'item') {
      this.#run('INSERT OR REPLACE INTO items VALUES (?, ?, ?)', id, after.invID, body);
    } else if (entity === 'inventory') {
      this.#run('INSERT OR REPLACE INTO inventories VALUES (?, ?, ?)', id, ownerOf(after), body);
    } else {
      // An upsert keeps the rowid, which is the order that records are listed in.
      const sql = 'INSERT INTO records VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET body = excluded.body';
      this.#run(sql, entity, id, body);
    }
  }

  #run(sql: string, ...values: Value[]): Database.RunResult {
    return this.#prepare(sql).run(values);
  }

  #rows<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#prepare(sql).raw().all(values) as Row[];
  }

  #one<Body>(sql: string, ...values: Value[]): Body | undefined {
    const row = this.#prepare(sql).raw().get(values) as [string] | undefined;
    return row && JSON.parse(row[0]);
  }

  #prepare(sql: string): Database.Statement {
    const statement = this.#statements.get(sql) ?? this.#db.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}

/** A client may put NULs or half a surrogate pair in an id or a command, which SQLite text would not keep distinct. */
function encodeText(text: string): string {
  return JSON.stringify(text);
}
