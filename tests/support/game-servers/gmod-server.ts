import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'libsql';
import { openDatabaseAt } from '../../../mock-server/hosts/node/game-databases.ts';
import { readDrop } from '../../../src/porting/files/drop.ts';
import { importDrop } from '../../../src/porting/reading/import.ts';
import { gmodReader } from '../../../src/porting/servers/gmod/reader.ts';
import { NO_SCHEMA } from '../../../src/porting/servers/read-server.ts';
import { tempFolder } from '../folders.ts';

export type TableRow = Record<string, string | number | bigint | null>;

/** A made-up Garry's Mod server, which a test may change before writing it. */
export interface GmodServer {
  /** Each table's columns, as SQL. */
  tables: Record<string, string>;
  rows: Record<string, TableRow[]>;
  /** By their paths from `garrysmod`. */
  files: Record<string, string | Uint8Array>;
}

/** Writes what would be in `garrysmod`, and returns the folder. */
export function writeGmodServer(server: GmodServer, folder = join(tempFolder(), 'garrysmod')): string {
  mkdirSync(folder, { recursive: true });
  for (const [path, contents] of Object.entries(server.files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }

  const database = new Sqlite(join(folder, 'sv.db'));
  database.exec('PRAGMA synchronous = OFF; BEGIN');
  for (const [table, columns] of Object.entries(server.tables)) {
    database.exec(`DROP TABLE IF EXISTS ${table}; CREATE TABLE ${table} (${columns})`);
    for (const row of server.rows[table] ?? []) {
      const names = Object.keys(row).map((name) => `"${name}"`);
      database.exec(`INSERT INTO ${table} (${names}) VALUES (${Object.values(row).map(asSql)})`);
    }
  }
  database.exec('COMMIT');
  database.close();
  return folder;
}

function asSql(value: TableRow[string]): string {
  return typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value);
}

/** Writes a server and reads it as an import would. `above` is what comes before each file's path. */
export async function readGmodServer(
  server: GmodServer,
  { above = '', schema: wanted = undefined as string | undefined } = {},
) {
  const folder = writeGmodServer(server);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => ({
      path: above + path,
      size: statSync(join(folder, path)).size,
      read: () => readFileSync(join(folder, path)),
    }));

  const database = await openDatabaseAt(join(folder, 'sv.db'));
  const selected = new Set<string>();
  const watched = {
    name: database.name,
    tables: database.tables,
    problems: database.problems,
    close: () => database.close(),
    rows(table: string, columns: string[]) {
      for (const column of columns) selected.add(`${table}.${column}`);
      return database.rows(table, columns);
    },
  };
  try {
    const found = await gmodReader.find({ files, database: watched }, { schema: wanted });
    if (!found) throw new Error('The server was not recognised.');
    const hasLua = found.definitionFiles.length > 0;
    const schema = hasLua ? importDrop(await readDrop('server', found.definitionFiles)).schema : NO_SCHEMA;
    return { found, schema, selected, snapshot: await found.readSnapshot(schema, () => {}) };
  } finally {
    await database.close();
  }
}

/** A file of a schema that sets the fields of one `ITEM`, `FACTION` or `CLASS`. */
export function luaFields(subject: string, fields: Record<string, string | number | boolean>, more = ''): string {
  const lines = Object.entries(fields).map(([name, value]) => `${subject}.${name} = ${JSON.stringify(value)}\n`);
  return `${lines.join('')}${more}\n`;
}
