import type Database from 'libsql';
import { StoreError } from '../store.ts';
import { catchUpWithLedger } from './format-1.ts';
import { Statements } from './statements.ts';

/** "QMTR", in the file's header. */
const APPLICATION_ID = 0x514d5452;

/** Entry n takes a database from format n to n + 1. Append to this list; never edit a released entry. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
  INSERT INTO meta VALUES ('worldID', lower(hex(randomblob(16)))), ('counters', '{}'), ('indexedUpTo', '0');

  -- An inventory's id is a number or a string, so those columns have no type.
  CREATE TABLE inventories (id PRIMARY KEY, owner INTEGER, body TEXT NOT NULL) WITHOUT ROWID;
  CREATE INDEX inventories_by_owner ON inventories (owner) WHERE owner IS NOT NULL;

  CREATE TABLE items (id INTEGER PRIMARY KEY, inventory NOT NULL, type TEXT NOT NULL, serial TEXT, body TEXT NOT NULL);
  CREATE INDEX items_by_inventory ON items (inventory);
  CREATE INDEX items_by_type ON items (type);
  CREATE INDEX items_by_serial ON items (serial) WHERE serial IS NOT NULL;

  CREATE TABLE records (entity TEXT NOT NULL, id NOT NULL, body TEXT NOT NULL, UNIQUE (entity, id));

  CREATE TABLE ledger (
    seq INTEGER PRIMARY KEY,
    at INTEGER NOT NULL,
    player INTEGER,
    action_id TEXT,
    type TEXT NOT NULL,
    changes TEXT NOT NULL,
    memo TEXT
  );
  CREATE INDEX ledger_by_time ON ledger (at);
  -- A text index only appends as it grows, where a B-tree by item would dirty a page for every move.
  CREATE VIRTUAL TABLE ledger_keys USING fts5 (keys, content = '', detail = none, columnsize = 0, tokenize = ascii);

  -- Sums of the ledger by hour, so that the overview need not read it.
  CREATE TABLE turnover (
    at INTEGER NOT NULL,
    type TEXT NOT NULL,
    money_in REAL NOT NULL,
    money_out REAL NOT NULL,
    items_in REAL NOT NULL,
    items_out REAL NOT NULL,
    PRIMARY KEY (at, type)
  ) WITHOUT ROWID;

  CREATE TABLE receipts (
    player INTEGER NOT NULL,
    action_id TEXT NOT NULL,
    outcome TEXT NOT NULL,
    ledger_seq INTEGER,
    -- The app's ids begin with the time, so that a commit's receipts share a few pages.
    PRIMARY KEY (action_id, player)
  ) WITHOUT ROWID;

  CREATE TABLE sessions (
    token_hash TEXT PRIMARY KEY,
    player INTEGER NOT NULL,
    expires_at INTEGER NOT NULL
  ) WITHOUT ROWID;
  `,
  `
  CREATE TABLE request_receipts (
    id TEXT PRIMARY KEY,
    fingerprint TEXT NOT NULL,
    at INTEGER NOT NULL,
    answer TEXT NOT NULL
  );

  ALTER TABLE turnover RENAME TO hourly_totals;

  -- Each entry whose time is earlier than that of the one before it.
  CREATE TABLE clock_steps (seq INTEGER PRIMARY KEY);
  INSERT INTO clock_steps
    SELECT entry.seq FROM ledger entry JOIN ledger previous ON previous.seq = entry.seq - 1 WHERE entry.at < previous.at;
  DROP INDEX ledger_by_time;
  `,
  'CREATE TABLE shared_values (hash TEXT PRIMARY KEY, json TEXT NOT NULL)',
  'CREATE TABLE feed (seq INTEGER PRIMARY KEY, body TEXT NOT NULL)',
  `
  CREATE TABLE image_files (id TEXT PRIMARY KEY, bytes BLOB NOT NULL);
  -- Few items have a picture of their own, and the search for its text spares the others a parse at every move.
  CREATE INDEX items_by_image ON items (json_extract(body, '$.data.icon')) WHERE instr(body, '"icon":"/api/images/') > 0;
  `,
];

/** Only reads, so a database that is refused stays as it was. */
export function readFormat(db: Database.Database, file: string, migrations = MIGRATIONS): number {
  const version = readNumber(db, 'PRAGMA user_version');
  const isEmpty = version === 0 && readNumber(db, 'SELECT count(*) FROM sqlite_master') === 0;
  if (!isEmpty && readNumber(db, 'PRAGMA application_id') !== APPLICATION_ID) {
    throw new StoreError(`${file} is not a Quartermaster database. It has not been changed.`);
  }
  if (version > migrations.length) {
    throw new StoreError(
      `${file} has format ${version}, and this Quartermaster reads up to format ${migrations.length}. ` +
        'Upgrade Quartermaster. The file has not been changed.',
    );
  }
  return version;
}

export function migrate(db: Database.Database, file: string, migrations = MIGRATIONS): void {
  const version = readFormat(db, file, migrations);
  if (version === migrations.length) return;
  inTransaction(db, () => {
    for (const migration of migrations.slice(version)) db.exec(migration);
    if (version < 2) catchUpWithLedger(new Statements(db, file));
    db.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${migrations.length}`);
  });
}

/** libsql's own wrapper hides the real error when SQLite has already rolled back, as on a full disk. */
export function inTransaction(db: Database.Database, work: () => void): void {
  db.exec('BEGIN IMMEDIATE');
  try {
    work();
    db.exec('COMMIT');
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
  }
}

function readNumber(db: Database.Database, sql: string): number {
  const [[value]] = db.prepare(sql).raw().all() as [[number]];
  return value;
}
