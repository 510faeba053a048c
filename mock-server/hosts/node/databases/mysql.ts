import {
  bitsCell,
  type ColumnType,
  columnTypeOf,
  decodeCell,
  numberCell,
} from '../../../../src/porting/databases/cells.ts';
import type { Cell, Database, DatabaseOptions, Row } from '../../../../src/porting/databases/database.ts';
import { isGameTable, notATable } from '../../../../src/porting/databases/game-tables.ts';
import { Problems } from '../../../../src/porting/databases/problems.ts';
import { quoted } from '../../../../src/porting/databases/quoting.ts';
import { parseConnectionString } from './connection-string.ts';
import { MysqlConnection } from './mysql-connection.ts';

interface Table {
  storedName: string;
  columns: { name: string; storedName: string; type: ColumnType }[];
}

const PREPARATION = [
  // Times are in UTC, as in a dump. The rest keeps a server's own limits from cutting a long reading short.
  "SET SESSION time_zone = '+00:00', sql_select_limit = 18446744073709551615, net_write_timeout = 600, wait_timeout = 3600, lock_wait_timeout = 60",
  'SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ',
  'SET SESSION TRANSACTION READ ONLY',
  'START TRANSACTION WITH CONSISTENT SNAPSHOT',
];

/** Reads a live server as it is at this moment, however long that takes and whatever the game writes meanwhile. */
export async function openMysql(connectionString: string, options: DatabaseOptions): Promise<Database> {
  const connection = await MysqlConnection.open(parseConnectionString(connectionString, process.env.MYSQL_PWD));
  const problems = new Problems();
  let tables: Map<string, Table>;
  try {
    for (const statement of PREPARATION) await connection.all(statement);
    tables = await listTables(connection, problems);
  } catch (error) {
    await connection.close();
    throw error;
  }

  const cellOf = (table: string, type: ColumnType, bytes: Buffer | null | undefined): Cell => {
    if (!bytes) return null;
    if (type === 'bits') return bitsCell(bytes);
    return type === 'number' ? numberCell(bytes.toString()) : decodeCell(bytes, table, problems, options.codePage);
  };

  return {
    name: connection.name,
    tables: new Map([...tables].map(([name, { columns }]) => [name, columns.map((column) => column.name)])),
    problems: problems.list,
    lacksRows: () => problems.hasLoss,
    async *rows(name, wanted) {
      const table = tables.get(name);
      if (!table) return;
      const columns = table.columns.filter((column) => wanted.includes(column.name));
      const selected = columns.map(({ storedName }) => quoted(storedName)).join() || '1';
      // By no index, so that rows come in the order of a dump whichever columns are wanted.
      const query = `SELECT ${selected} FROM ${quoted(table.storedName)} USE INDEX ()`;
      for await (const batch of connection.batches(query)) {
        yield batch.map((values) => {
          const row: Row = {};
          for (const [index, column] of columns.entries()) row[column.name] = cellOf(name, column.type, values[index]);
          return row;
        });
      }
    },
    close: () => connection.close(),
  };
}

async function listTables(connection: MysqlConnection, problems: Problems): Promise<Map<string, Table>> {
  const describe = async (sql: string) => (await connection.all(sql)).map((row) => row.map(String));
  const tables = new Map<string, Table>();
  const listed = 'SELECT table_name, table_type FROM information_schema.tables WHERE table_schema = DATABASE()';
  for (const [storedName = '', kind] of await describe(listed)) {
    const name = storedName.toLowerCase();
    if (kind === 'VIEW' && isGameTable(name)) problems.add(notATable(name));
    // Linux lets `Users` stand beside `users`, and the games write the second.
    if (kind !== 'VIEW' && (name === storedName || !tables.has(name))) tables.set(name, { storedName, columns: [] });
  }

  const columns =
    'SELECT table_name, column_name, data_type FROM information_schema.columns WHERE table_schema = DATABASE() ORDER BY ordinal_position';
  for (const [tableName = '', storedName = '', sqlType = ''] of await describe(columns)) {
    const table = tables.get(tableName.toLowerCase());
    if (table?.storedName === tableName)
      table.columns.push({ name: storedName.toLowerCase(), storedName, type: columnTypeOf(sqlType) });
  }
  return tables;
}
