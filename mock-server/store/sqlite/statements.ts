import type Database from 'libsql';
import { explainDamage } from './damage.ts';

type Value = string | number | Buffer | null;

interface SizedQuery {
  columns: string;
  from: string;
  sized: string;
  maxBytes: number;
}

/** Runs SQL, preparing each text once. */
export class Statements {
  readonly #db: Database.Database;
  readonly #file: string;
  readonly #prepared = new Map<string, Database.Statement>();

  constructor(db: Database.Database, file: string) {
    this.#db = db;
    this.#file = file;
  }

  run(sql: string, ...values: Value[]): Database.RunResult {
    return this.#prepare(sql).run(values);
  }

  rows<Row>(sql: string, ...values: Value[]): Row[] {
    return this.reading(() => this.#prepare(sql).raw().all(values) as Row[]);
  }

  /** The first column of each row, read as JSON. */
  bodies<Body>(sql: string, ...values: Value[]): Body[] {
    return this.reading(() => this.rows<[string]>(sql, ...values).map(([body]) => JSON.parse(body)));
  }

  /** The first column of the first row, read as JSON. */
  one<Body>(sql: string, ...values: Value[]): Body | undefined {
    return this.reading(() => {
      const row = this.#prepare(sql).raw().get(values) as [string] | undefined;
      return row && JSON.parse(row[0]);
    });
  }

  /**
   * The first of `columns` `from` a table, no more than come to about `maxBytes` of `sized`, and at least one.
   * The last of `values` is the query's LIMIT. SQLite knows a value's size without reading it.
   */
  rowsWithin<Row>({ columns, from, sized, maxBytes }: SizedQuery, ...values: Value[]): Row[] {
    let [count, bytes] = [0, 0];
    for (const [size] of this.rows<[number]>(`SELECT octet_length(${sized}) FROM ${from}`, ...values)) {
      if (bytes >= maxBytes) break;
      count++;
      bytes += size;
    }
    return count === 0 ? [] : this.rows(`SELECT ${columns} FROM ${from}`, ...values.with(-1, count));
  }

  /** For work that reads or parses what is stored. */
  reading<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw explainDamage(this.#file, error);
    }
  }

  clear(): void {
    this.#prepared.clear();
  }

  #prepare(sql: string): Database.Statement {
    const statement = this.#prepared.get(sql) ?? this.#db.prepare(sql);
    this.#prepared.set(sql, statement);
    return statement;
  }
}

/** A client may put NULs or half a surrogate pair in an id, which SQLite text would not keep distinct. */
export function encodeText(text: string): string {
  return JSON.stringify(text);
}
