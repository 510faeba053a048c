import { join } from 'node:path';
import Database from 'libsql';

const ROWS = 4096;

/** Moves a second for the same database engine and durability, updating one row in each commit and doing nothing else. */
export function measureBaseline(folder, seconds) {
  const db = new Database(join(folder, 'baseline.db'));
  db.exec(`
    PRAGMA journal_mode = WAL;
    PRAGMA synchronous = FULL;
    CREATE TABLE IF NOT EXISTS items (id INTEGER PRIMARY KEY, x INTEGER);
    INSERT OR IGNORE INTO items
      WITH RECURSIVE ids(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM ids WHERE id < ${ROWS}) SELECT id, 0 FROM ids`);
  const move = db.prepare('UPDATE items SET x = x + 1 WHERE id = ?');
  const end = performance.now() + seconds * 1000;
  let moves = 0;
  while (performance.now() < end) move.run([(moves++ % ROWS) + 1]);
  db.close();
  return moves / seconds;
}
