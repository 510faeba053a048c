import type { Cell, Database } from '../../databases/database.ts';
import type { StorageLayout } from './storage-layouts.ts';

/** Gives a cell of one row by its column's plain name. It is good only until the next row. */
export type CellReader = (column: string) => Cell | undefined;

/** One framework's tables, by their names without its prefix, and their columns with or without an underscore. */
export class Tables {
  readonly #database: Database;
  readonly #prefix: string;
  readonly #onRows: ((count: number) => void) | undefined;

  constructor(database: Database, { prefix }: StorageLayout, onRows?: (count: number) => void) {
    this.#database = database;
    this.#prefix = prefix;
    this.#onRows = onRows;
  }

  has(table: string): boolean {
    return this.#database.tables.has(this.#prefix + table);
  }

  columnsOf(table: string): string[] {
    return [...new Set(this.#stored(table).map(plainName))];
  }

  /** Only the named columns are ever asked for. */
  async each(table: string, columns: string[], visit: (cell: CellReader) => void): Promise<void> {
    const selected = this.#stored(table).filter((name) => columns.includes(plainName(name)));
    if (selected.length === 0) return;
    // A Lilia database that has lived through the renaming can have a column under both names.
    const spellings = new Map(columns.map((column) => [column, selected.filter((name) => plainName(name) === column)]));

    for await (const rows of this.#database.rows(this.#prefix + table, selected)) {
      for (const row of rows) {
        visit((column) => {
          const [first, second] = spellings.get(column) ?? [];
          return (first && row[first]) ?? (second && row[second]);
        });
      }
      this.#onRows?.(rows.length);
    }
  }

  #stored(table: string): string[] {
    return this.#database.tables.get(this.#prefix + table) ?? [];
  }
}

function plainName(column: string): string {
  return column.replace(/^_/, '');
}
