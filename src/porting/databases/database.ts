/** A whole number that a double cannot hold, such as a SteamID64, is its digits. A blob is read as text. */
export type Cell = string | number | null;

/** By column, in lower case. */
export type Row = Record<string, Cell | undefined>;

/** A game's database, be it a SQLite file, a dump or a live server. It can only be read. */
export interface Database {
  /** For messages. It never holds a password. */
  name: string;
  /** Each table's columns. All names are in lower case. */
  tables: ReadonlyMap<string, string[]>;
  /** What could not be read, such as the end of a dump that was cut short. It may grow while rows are read. */
  problems: string[];
  /** Whether one of those has cost rows, so that what is absent may still exist. */
  lacksRows(): boolean;
  /** Some rows at a time, with those of the columns that the table has. A table that is missing has no rows. */
  rows(table: string, columns: string[]): AsyncIterable<Row[]>;
  close(): Promise<void>;
}

export interface DatabaseOptions {
  /** For text that is not UTF-8. Without it, a dump's own word is taken, or else it is judged from its letters. */
  codePage?: string;
  /** While a file is opened. One that is packed counts up twice: as it is unpacked, and as it is looked through. */
  onProgress?(doneBytes: number, totalBytes: number): void;
}
