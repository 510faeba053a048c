import type Database from 'libsql';

export type Value = string | number | null;

/** Runs SQL, preparing each text once. */
export class Statements {
  readonly #db: Database.Database;
  readonly #prepared = new Map<string, Database.Statement>();

  constructor(db: Database.Database) {
    this.#db = db;
  }

  run(sql: string, ...values: Value[]): Database.RunResult {
    return this.#prepare(sql).run(values);
  }

  rows<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#prepare(sql).raw().all(values) as Row[];
  }

  /** The first column of the first row, read as JSON. */
  one<Body>(sql: string, ...values: Value[]): Body | undefined {
    const row = this.#prepare(sql).raw().get(values) as [string] | undefined;
    return row && JSON.parse(row[0]);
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
