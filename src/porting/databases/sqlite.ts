import { PortingError } from '../limits.ts';
import { asLatin1, fromLatin1 } from './bytes.ts';
import { decodeCell } from './cells.ts';
import type { Cell, Database, DatabaseOptions, Row } from './database.ts';
import { isGameTable, notATable } from './game-tables.ts';
import type { Problems } from './problems.ts';
import { quoted } from './quoting.ts';

/** A private copy of a SQLite file, in either engine. */
export interface SqliteConnection {
  run(sql: string): void;
  /** The one value that a query gives. */
  selectBlob(sql: string): Uint8Array;
  close(): Promise<void>;
}

const [FIRST_ROWID, LAST_ROWID] = [-(2n ** 63n), 2n ** 63n - 1n];
/** A batch starts small, and grows while it stays under both of these. */
const BATCH = { first: 8, rows: 4096, bytes: 1024 * 1024 };
/** After this many unreadable rows in a row, the search for a sound one takes ever longer strides. */
const CAREFUL_STEPS = 1000;

export async function readSqlite(
  name: string,
  connection: SqliteConnection,
  problems: Problems,
  options: DatabaseOptions,
): Promise<Database> {
  try {
    return new SqliteFile(name, connection, problems, options.codePage);
  } catch (error) {
    await connection.close();
    throw new PortingError(`${name} is a damaged SQLite file: ${(error as Error).message}.`, { cause: error });
  }
}

/**
 * SQLite hands over each batch as one blob of JSON. That is faster than either engine's rows, and it keeps from them
 * the text that is not UTF-8, which one would garble and the other would crash on.
 */
class SqliteFile implements Database {
  readonly name: string;
  readonly tables = new Map<string, string[]>();
  readonly problems: string[];
  private readonly connection: SqliteConnection;
  private readonly faults: Problems;
  private readonly codePage: string | undefined;
  private readonly decoder: InstanceType<typeof TextDecoder>;
  /** By their names in lower case. SQLite itself ignores the case of ASCII letters only. */
  private readonly stored = new Map<string, { name: string; columns: string[]; hasRowids: boolean }>();

  constructor(name: string, connection: SqliteConnection, problems: Problems, codePage: string | undefined) {
    this.name = name;
    this.connection = connection;
    this.faults = problems;
    this.problems = problems.list;
    this.codePage = codePage;
    connection.run('PRAGMA trusted_schema = OFF; PRAGMA ignore_check_constraints = ON; PRAGMA cell_size_check = ON');
    // With this, a file that was cut short still opens.
    connection.run('PRAGMA writable_schema = ON');
    const [first, second] = connection.selectBlob("SELECT CAST('a' || count(*) AS BLOB) FROM sqlite_schema");
    const wide = first === 0 ? 'utf-16be' : 'utf-16le';
    this.decoder = first && second ? new TextDecoder('utf-8', { fatal: true }) : new TextDecoder(wide);
    this.listTables();
    const unparsed =
      "SELECT 1 FROM sqlite_schema WHERE rootpage AND type <> 'index' AND name NOT IN (SELECT name FROM pragma_table_list)";
    if (!this.isSound('sqlite_schema') || this.select(name, '1', unparsed).rows.length > 0)
      problems.addLoss(`${name} is damaged. Some of its tables may be missing.`);
  }

  lacksRows(): boolean {
    return this.faults.hasLoss;
  }

  async *rows(table: string, columns: string[]): AsyncGenerator<Row[]> {
    const stored = this.stored.get(table);
    if (!stored) return;
    const wanted = stored.columns.filter((column) => columns.includes(column.toLowerCase()));
    const names = wanted.map((column) => column.toLowerCase());
    const damaged = () => this.faults.addLoss(`${this.name} is damaged. Some rows of ${table} could not be read.`);

    let source = `main.${quoted(stored.name)}`;
    try {
      if (!stored.hasRowids) source = this.copyWithRowids(stored.name);
    } catch {
      damaged();
      return;
    }

    let [from, count, misses] = [FIRST_ROWID, BATCH.first, 0];
    while (from <= LAST_ROWID) {
      const batch = this.readBatch(table, source, wanted, from, count);
      if (batch?.rows.length === 0) break;
      if (batch) {
        yield batch.rows.map((cells) => rowOf(names, cells));
        [from, misses] = [batch.last + 1n, 0];
        count = batch.bytes < BATCH.bytes ? Math.min(count * 2, BATCH.rows) : Math.ceil(count / 2);
      } else if (count > 1) {
        count = Math.ceil(count / 2);
      } else {
        damaged();
        misses++;
        from = from === FIRST_ROWID ? 1n : from + 2n ** BigInt(Math.max(0, misses - CAREFUL_STEPS));
      }
    }
    if (!this.isSound(stored.name)) damaged();
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  /** A view is a query that the file's author wrote, and could run for ever. So could a generated column. */
  private listTables(): void {
    const listed = "SELECT name, type, wr FROM pragma_table_list WHERE schema = 'main' AND name NOT GLOB 'sqlite_*'";
    for (const [storedName, type, lacksRowids] of this.select(this.name, 'name, type, wr', listed).rows) {
      const name = String(storedName);
      const table = name.toLowerCase();
      if (type !== 'table') {
        if (isGameTable(table)) this.faults.add(notATable(table));
        continue;
      }
      const described = `SELECT name FROM pragma_table_info(${asText(name)})`;
      const columns = this.select(table, 'name', described).rows.map(([column]) => String(column));
      this.stored.set(table, { name, columns, hasRowids: !lacksRowids });
      this.tables.set(
        table,
        columns.map((column) => column.toLowerCase()),
      );
    }
  }

  /** Some damage hides rows without making any query fail. */
  private isSound(name: string): boolean {
    try {
      const check = `SELECT quick_check AS verdict FROM pragma_quick_check(${asText(name)}) LIMIT 1`;
      return this.select(name, 'verdict', check).rows[0]?.[0] === 'ok';
    } catch {
      return false;
    }
  }

  private copyWithRowids(name: string): string {
    this.connection.run(`CREATE TEMP TABLE IF NOT EXISTS ${quoted(name)} AS SELECT * FROM main.${quoted(name)}`);
    return `temp.${quoted(name)}`;
  }

  /** Undefined if the batch meets damage. */
  private readBatch(table: string, source: string, columns: string[], from: bigint, count: number) {
    const named = ['_rowid_ AS position', ...columns.map((column, index) => `${quoted(column)} AS c${index}`)];
    const cells = ['CAST(position AS TEXT)', ...columns.map((_, index) => asCell(`c${index}`))];
    const query = `SELECT ${named.join()} FROM ${source} WHERE _rowid_ >= ${from} ORDER BY _rowid_ LIMIT ${count}`;
    try {
      const batch = this.select(table, cells.join(), query);
      const last = BigInt(batch.rows.at(-1)?.[0] ?? from);
      return last < from ? undefined : { ...batch, last };
    } catch {
      return undefined;
    }
  }

  private select(table: string, cells: string, query: string): { rows: Cell[][]; bytes: number } {
    const json = this.connection.selectBlob(
      `SELECT CAST(json_group_array(json_array(${cells})) AS BLOB) FROM (${query})`,
    );
    try {
      return { rows: JSON.parse(this.decoder.decode(json)), bytes: json.length };
    } catch {
      const rows: Cell[][] = JSON.parse(asLatin1(json));
      return { rows: rows.map((row) => row.map((cell) => this.decodeAgain(table, cell))), bytes: json.length };
    }
  }

  private decodeAgain(table: string, cell: Cell): Cell {
    if (typeof cell !== 'string' || !/[\x80-\xff]/.test(cell)) return cell;
    return decodeCell(fromLatin1(cell), table, this.faults, this.codePage);
  }
}

function asText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

function asCell(column: string): string {
  const isExact = `${column} BETWEEN ${Number.MIN_SAFE_INTEGER} AND ${Number.MAX_SAFE_INTEGER}`;
  const text = `CAST(${column} AS TEXT)`;
  return `CASE typeof(${column}) WHEN 'blob' THEN ${text} WHEN 'integer' THEN iif(${isExact}, ${column}, ${text}) ELSE ${column} END`;
}

/** The first cell is the rowid. */
function rowOf(names: string[], cells: Cell[]): Row {
  const row: Row = {};
  for (const [index, name] of names.entries()) row[name] = cells[index + 1];
  return row;
}
