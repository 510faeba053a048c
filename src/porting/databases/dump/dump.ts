import { PortingError } from '../../limits.ts';
import type { Bytes } from '../bytes.ts';
import { bitsCell, decodeCell, numberCell } from '../cells.ts';
import type { Cell, Database, DatabaseOptions, Row } from '../database.ts';
import type { Problems } from '../problems.ts';
import type { Catalogue, Column, Run } from './catalogue.ts';
import type { Literal } from './literals.ts';
import type { Insert } from './statements.ts';
import { Survey } from './survey.ts';
import { type Step, type Values, Walk } from './walk.ts';

export interface DumpOptions extends DatabaseOptions {
  /** How much is read at once. It never changes the result. */
  windowBytes?: number;
}

/** One reading of one table. */
interface Reading {
  bytes: Bytes;
  catalogue: Catalogue;
  problems: Problems;
  options: DumpOptions;
  table: string;
  columns: Column[];
  /** The highest so far in its AUTO_INCREMENT column. */
  lastNumber: number;
}

/** Nothing in a dump is run. One pass finds its tables, and a table's rows are read from the file when they are wanted. */
export async function openDump(
  name: string,
  bytes: Bytes,
  problems: Problems,
  options: DumpOptions,
): Promise<Database> {
  const survey = new Survey(bytes, problems, options.windowBytes);
  await survey.run(options);
  const { catalogue, unnamed } = survey;
  const tables = catalogue.choose(problems);
  if (tables.size === 0) {
    throw new PortingError(
      unnamed
        ? `${name} has rows, but does not name their columns. Dump the database again with its CREATE TABLE statements.`
        : `${name} is not a SQLite file, nor a SQL dump with any table in it.`,
    );
  }

  return {
    name,
    tables: new Map([...tables].map(([table, { columns }]) => [table, columns.map((column) => column.name)])),
    problems: problems.list,
    lacksRows: () => problems.hasLoss,
    async *rows(table, wanted) {
      const { columns = [], runs = [] } = tables.get(table) ?? {};
      const present = columns.filter((column) => wanted.includes(column.name));
      const reading = { bytes, catalogue, problems, options, table, columns: present, lastNumber: 0 };
      for (const run of runs) yield* new RunReader(reading, run).rows();
    },
    close: () => bytes.close(),
  };
}

class RunReader {
  private readonly reading: Reading;
  private readonly run: Run;
  private readonly walk: Walk;
  private readonly batch: Row[] = [];
  private insert: Insert | undefined;
  /** For the current INSERT, if it is into this table: how many values a row has, and each column's place or -1. */
  private layout: { width: number; places: number[] } | undefined;

  constructor(reading: Reading, run: Run) {
    this.reading = reading;
    this.run = run;
    this.walk = new Walk(reading.bytes, run, reading.options.windowBytes);
  }

  async *rows(): AsyncGenerator<Row[]> {
    for await (const _ of this.walk.through((step) => this.visit(step))) {
      if (this.batch.length > 0) yield this.batch.splice(0);
    }
  }

  private visit(step: Step): void {
    if (step.kind === 'insert' && step !== this.insert) this.startInsert(step);
    if (step.kind !== 'row' || !this.layout) return;
    if (step.values.length === this.layout.width) this.batch.push(this.rowOf(step.values, this.layout.places));
    else this.report('has more or fewer values than there are columns. Such rows were not read');
  }

  private startInsert(insert: Insert): void {
    const { name, columns: named } = insert;
    const { run, walk } = this;
    this.insert = insert;
    this.layout = undefined;
    walk.wanted = [];
    if (!this.reading.catalogue.isSame(name, run.name) || !(named || run.isDefined)) return;

    const names = named ?? run.columns.map((column) => column.name);
    const places = this.reading.columns.map(({ id }) => {
      const atTheTime = run.columns.find((column) => column.id === id);
      return atTheTime ? names.indexOf(atTheTime.name) : -1;
    });
    this.layout = { width: names.length, places };
    walk.wanted = names.map((_, place) => places.includes(place));
  }

  private rowOf(values: Values, places: number[]): Row {
    const row: Row = {};
    for (const [index, column] of this.reading.columns.entries()) {
      const value = values[places[index] as number];
      if (value === 'unreadable') {
        this.report(`has an expression for ${column.name}. Such values were read as NULL`);
        row[column.name] = null;
      } else if (column.fallback === 'numbered') {
        row[column.name] = this.numbered(this.cellOf(value, column));
      } else {
        row[column.name] = this.cellOf(!value || value.kind === 'default' ? column.fallback : value, column);
      }
    }
    return row;
  }

  private numbered(cell: Cell): Cell {
    const number = cell ?? this.reading.lastNumber + 1;
    if (typeof number === 'number') this.reading.lastNumber = Math.max(this.reading.lastNumber, number);
    return number;
  }

  private cellOf(literal: Literal | undefined, { type }: Column): Cell {
    if (!literal || literal.kind === 'null' || literal.kind === 'default') return null;
    if (literal.kind === 'number') return type === 'text' ? literal.text : numberCell(literal.text);

    const { table, problems, options } = this.reading;
    const { isSqlite, codePage } = this.walk.session;
    if (!isSqlite && (type === 'bits' || (type === 'number' && literal.kind === 'binary')))
      return bitsCell(literal.bytes);
    const text = decodeCell(literal.bytes, table, problems, options.codePage ?? codePage);
    return type === 'number' ? numberCell(text) : text;
  }

  private report(fault: string): void {
    const { table, problems } = this.reading;
    problems.addLoss(`The row of ${table} at line ${this.walk.line} of the dump ${fault}.`, `${table} ${fault}`);
  }
}
