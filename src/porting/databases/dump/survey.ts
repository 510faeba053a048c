import type { Bytes } from '../bytes.ts';
import type { DatabaseOptions } from '../database.ts';
import { isGameTable, notATable } from '../game-tables.ts';
import type { Problems } from '../problems.ts';
import { Catalogue } from './catalogue.ts';
import type { TableName } from './definitions.ts';
import type { Insert } from './statements.ts';
import { type Step, Walk } from './walk.ts';

/** A file that starts with more lines of something else is given up. */
const MOST_LINES_BEFORE_SQL = 1000;

/** The one pass over the whole dump, which finds its tables and notes where their rows are. */
export class Survey {
  readonly catalogue = new Catalogue();
  /** A table with rows whose columns nothing names. */
  unnamed: string | undefined;
  private readonly walk: Walk;
  private readonly problems: Problems;
  private readonly size: number;
  private insert: { name: TableName; place: ReturnType<Catalogue['startInsert']> } | undefined;
  private stray: { firstLine: number; count: number } | undefined;
  private isOpen = false;
  private hasTables = false;

  constructor(bytes: Bytes, problems: Problems, windowBytes?: number) {
    const session = { delimiter: ';', isSqlite: false, hasBackslashEscapes: true };
    this.walk = new Walk(bytes, { start: 0, end: bytes.size, line: 1, session }, windowBytes);
    this.problems = problems;
    this.size = bytes.size;
  }

  async run({ onProgress }: DatabaseOptions): Promise<void> {
    for await (const _ of this.walk.through((step) => this.visit(step))) {
      onProgress?.(this.walk.position, this.size);
      if (this.stray && !this.hasTables && this.stray.count > MOST_LINES_BEFORE_SQL) return;
    }
    if (this.stray) {
      const { count, firstLine } = this.stray;
      this.problems.addLoss(
        count === 1
          ? `Line ${firstLine} of the dump is not SQL, and was passed over.`
          : `${count} lines of the dump are not SQL, and were passed over. The first is line ${firstLine}.`,
      );
    }
    if (this.isOpen)
      this.problems.addLoss(
        'The dump lacks its closing lines, so it was probably cut short. Rows or tables may be missing.',
        'cut',
      );
  }

  private visit(step: Step): void {
    const { catalogue, problems, walk } = this;
    switch (step.kind) {
      case 'insert':
        this.startInsert(step);
        break;
      case 'row':
        this.countRow(step.isLast);
        break;
      case 'create':
        this.hasTables = true;
        if (step.keepsExisting && catalogue.find(step.name)) break;
        this.warnOfDiscarding(step.name);
        catalogue.create(step.name, step.columns, true);
        break;
      case 'alter':
        catalogue.alter(step.name, step.alterations);
        break;
      case 'drop':
      case 'view':
      case 'empty':
        for (const name of step.names) this.discard(step.kind, name);
        break;
      case 'unapplied':
        problems.add(
          `Line ${walk.line} of the dump changes ${step.name.table} in a way that only a database can work out. Such statements were not applied.`,
          `unapplied ${step.name.table}`,
        );
        break;
      case 'setting':
        this.isOpen = step.isOpen ?? this.isOpen;
        break;
      case 'stray':
        this.stray ??= { firstLine: walk.line, count: 0 };
        this.stray.count++;
        break;
      case 'brokenRow':
        problems.addLoss(
          `The rows of ${this.insert?.name.table} break off at line ${walk.line} of the dump. Some may be missing.`,
        );
        this.insert = undefined;
        break;
      case 'cut': {
        const where = this.insert ? `, in the rows of ${this.insert.name.table}` : '';
        problems.addLoss(
          `The dump is cut short at line ${walk.line}${where}. The whole rows before that were read.`,
          'cut',
        );
      }
    }
  }

  private startInsert(insert: Insert): void {
    const { start, position, line, session } = this.walk;
    const place = this.catalogue.startInsert(insert, { start, end: position, line, session });
    this.insert = { name: insert.name, place };
    this.hasTables = true;
    const { table } = insert.name;
    if (place || table.startsWith('sqlite_')) return;
    this.unnamed ??= table;
    this.problems.addLoss(
      `The dump does not name the columns of ${table}, so its rows were not read. Dump it again with its CREATE TABLE.`,
    );
  }

  private countRow(isLast: boolean): void {
    const place = this.insert?.place;
    if (place) {
      place.table.rowCount++;
      place.run.end = this.walk.position;
    }
    if (isLast) this.insert = undefined;
  }

  private discard(kind: 'drop' | 'view' | 'empty', name: TableName): void {
    this.warnOfDiscarding(name);
    if (kind === 'view' && isGameTable(name.table)) this.problems.add(notATable(name.table));
    const table = this.catalogue.find(name);
    if (kind !== 'empty') this.catalogue.drop(name);
    else if (table) Object.assign(table, { runs: [], rowCount: 0 });
  }

  private warnOfDiscarding(name: TableName): void {
    if (!this.catalogue.find(name)?.rowCount) return;
    this.problems.add(
      `Line ${this.walk.line} of the dump starts ${name.table} afresh, so its earlier rows were not read.`,
    );
  }
}
