import { PortingError } from '../../limits.ts';
import { holdsCharacters, isGameTable } from '../game-tables.ts';
import { DATABASE_LIMITS } from '../limits.ts';
import type { Problems } from '../problems.ts';
import { type Alteration, type ColumnDefinition, requireFewColumns, type TableName } from './definitions.ts';
import type { Insert } from './statements.ts';
import type { Stretch } from './walk.ts';

/** Its `id` stays the same when it is renamed. */
export interface Column extends ColumnDefinition {
  id: symbol;
}

/** A stretch with rows of a table, and that table as it was at the time. It may hold other statements too. */
export interface Run extends Stretch {
  name: TableName;
  columns: Column[];
  isDefined: boolean;
}

export interface Table {
  /** Replaced and never changed, as runs share it. */
  columns: Column[];
  /** Without a CREATE TABLE, the columns are those that its INSERTs name, in no known order. */
  isDefined: boolean;
  runs: Run[];
  rowCount: number;
}

type Tables = Map<string, Table>;

const SERVERS_OWN = /^(mysql|sys|information_schema|performance_schema|phpmyadmin)$/;
/** INSERTs closer than this share a run, so that there are few runs however a dump mixes its tables. */
const LARGEST_GAP = 256 * 1024;

/** The tables of a dump, and where their rows are. */
export class Catalogue {
  private readonly databases = new Map<string, Tables>();
  /** Tables that name no database belong to the first that is named. */
  private firstDatabase: string | undefined;
  private columnCount = 0;

  find(name: TableName): Table | undefined {
    return this.tablesOf(name).get(name.table);
  }

  isSame(one: TableName, other: TableName): boolean {
    return one.table === other.table && this.tablesOf(one) === this.tablesOf(other);
  }

  create(name: TableName, definitions: ColumnDefinition[], isDefined: boolean): Table {
    const table: Table = { columns: [], isDefined, runs: [], rowCount: 0 };
    this.setColumns(table, definitions.map(newColumn));
    this.tablesOf(name).set(name.table, table);
    return table;
  }

  drop(name: TableName): void {
    this.tablesOf(name).delete(name.table);
  }

  alter(name: TableName, alterations: Alteration[]): void {
    const table = this.find(name);
    if (!table) return;
    for (const alteration of alterations) {
      if (alteration.kind === 'rename') {
        this.drop(name);
        this.tablesOf(alteration.to).set(alteration.to.table, table);
      } else {
        this.setColumns(table, altered(table.columns, alteration));
      }
    }
  }

  /** Notes where an INSERT starts. Undefined if nothing says what its columns are. */
  startInsert({ name, columns: named }: Insert, stretch: Stretch): { table: Table; run: Run } | undefined {
    const table = this.find(name) ?? (named && this.create(name, [], false));
    if (!table || !(named || table.isDefined)) return undefined;
    if (named) this.addMissing(table, named);

    const { columns, isDefined, runs } = table;
    let run = runs.at(-1);
    if (run?.columns !== columns || !this.isSame(run.name, name) || stretch.start - run.end > LARGEST_GAP) {
      run = { ...stretch, name, columns, isDefined };
      runs.push(run);
    }
    return { table, run };
  }

  /** The database that looks most like a game's, and of several such the one with most characters. */
  choose(problems: Problems): Tables {
    const filled = [...this.databases].filter(([name, tables]) => tables.size > 0 && !SERVERS_OWN.test(name));
    const ranked = filled.map(([name, tables]) => ({
      name: name || this.firstDatabase,
      tables,
      merits: meritsOf(tables),
    }));
    const [best, ...others] = ranked.sort(
      (a, b) => a.merits.map((merit, index) => (b.merits[index] ?? 0) - merit).find(Boolean) ?? 0,
    );
    if (best && others.length > 0) {
      const names = others.slice(0, 10).map(({ name }) => name);
      problems.add(
        `The dump holds several databases. ${best.name} was read, and not ${names.join(', ')}. To import another, dump it by itself.`,
      );
    }
    return best?.tables ?? new Map();
  }

  private tablesOf({ database }: TableName): Tables {
    if (!SERVERS_OWN.test(database ?? '')) this.firstDatabase ??= database;
    const key = database === this.firstDatabase ? '' : (database ?? '');
    let tables = this.databases.get(key);
    if (!tables) {
      this.spend(1);
      tables = new Map();
      this.databases.set(key, tables);
    }
    return tables;
  }

  private addMissing(table: Table, named: string[]): void {
    if (named.every((name, place) => table.columns[place]?.name === name)) return;
    const missing = new Set(named);
    for (const { name } of table.columns) missing.delete(name);
    if (missing.size === 0) return;
    this.setColumns(table, [...table.columns, ...[...missing].map((name) => newColumn({ name, type: 'any' }))]);
  }

  private setColumns(table: Table, columns: Column[]): void {
    requireFewColumns(columns.length);
    this.spend(columns.length + 1);
    table.columns = columns;
  }

  private spend(columns: number): void {
    this.columnCount += columns;
    if (this.columnCount > DATABASE_LIMITS.allColumns)
      throw new PortingError("The dump defines too many tables. Dump the game's database by itself.");
  }
}

function newColumn(definition: ColumnDefinition): Column {
  return { ...definition, id: Symbol() };
}

function altered(columns: Column[], alteration: Exclude<Alteration, { kind: 'rename' }>): Column[] {
  const name = alteration.kind === 'add' ? alteration.column.name : alteration.name;
  const existing = columns.find((column) => column.name === name);
  const others = columns.filter((column) => column !== existing);
  if (alteration.kind === 'drop') return others;

  const placed = (column: Column, otherwise: number) => {
    const place =
      alteration.after === null ? 0 : others.findIndex((other) => other.name === alteration.after) + 1 || otherwise;
    return others.toSpliced(place, 0, column);
  };
  if (alteration.kind === 'add') return existing ? columns : placed(newColumn(alteration.column), others.length);
  return existing ? placed({ ...existing, ...alteration.column }, columns.indexOf(existing)) : columns;
}

/** In order of weight. A forum has a table of users too, but none of inventories. */
function meritsOf(tables: Tables): number[] {
  const names = [...tables.keys()];
  const rowsIn = (some: string[]) => some.reduce((sum, name) => sum + (tables.get(name)?.rowCount ?? 0), 0);
  const hasBelongings = names.some((name) => isGameTable(name) && !holdsCharacters(name));
  return [
    Number(hasBelongings),
    rowsIn(names.filter(holdsCharacters)),
    names.filter(isGameTable).length,
    rowsIn(names),
  ];
}
