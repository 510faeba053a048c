import initSqlJs from 'sql.js';
import { megabytes, PortingError } from '../limits.ts';
import type { Bytes } from './bytes.ts';
import { DATABASE_LIMITS } from './limits.ts';
import type { Problems } from './problems.ts';
import type { SqliteConnection } from './sqlite.ts';

/** The header's two bytes that are 2 if the file has a write-ahead log, and otherwise 1. */
const JOURNAL_MODE = 18;

/** SQLite in WebAssembly, on a copy in memory. */
export async function connectWasm(name: string, file: Bytes, problems: Problems): Promise<SqliteConnection> {
  const { browserSqliteBytes } = DATABASE_LIMITS;
  if (file.size > browserSqliteBytes)
    throw new PortingError(`${name} is larger than ${megabytes(browserSqliteBytes)}. Import it on the command line.`);

  const [{ Database }, bytes] = await Promise.all([loadEngine(), file.read(0, file.size)]);
  if (bytes[JOURNAL_MODE] === 2) {
    bytes.fill(1, JOURNAL_MODE, JOURNAL_MODE + 2);
    problems.add(
      `${name} keeps its latest changes in a -wal file, which a browser does not read. If there is one beside it, stop the game first or import on the command line.`,
    );
  }
  const database = new Database(bytes);
  return {
    run: (sql) => database.run(sql),
    selectBlob: (sql) => database.exec(sql)[0]?.values[0]?.[0] as Uint8Array,
    close: async () => database.close(),
  };
}

/** The bundler gives the engine its address. Under Node, sql.js finds it by itself. */
function loadEngine() {
  if (!('location' in globalThis)) return initSqlJs();
  return initSqlJs({ locateFile: () => new URL('sql.js/dist/sql-wasm-browser.wasm', import.meta.url).href });
}
