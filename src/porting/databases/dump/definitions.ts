import { PortingError } from '../../limits.ts';
import { type ColumnType, columnTypeOf } from '../cells.ts';
import { DATABASE_LIMITS } from '../limits.ts';
import type { Lexer } from './lexer.ts';
import { type Literal, nameAt, readLiteral } from './literals.ts';

export interface TableName {
  database: string | undefined;
  table: string;
}

export interface ColumnDefinition {
  name: string;
  type: ColumnType;
  /** `numbered` is AUTO_INCREMENT. */
  fallback?: Literal | 'numbered';
}

/** One clause of an ALTER TABLE. A column with `after: null` goes first. */
export type Alteration =
  | { kind: 'add'; column: ColumnDefinition; after?: string | null }
  | { kind: 'change'; name: string; column: Pick<ColumnDefinition, 'name'>; after?: string | null }
  | { kind: 'drop'; name: string }
  | { kind: 'rename'; to: TableName };

const NOT_A_COLUMN = /^(PRIMARY|KEY|INDEX|UNIQUE|CONSTRAINT|FOREIGN|FULLTEXT|SPATIAL|CHECK|LIKE|PARTITION)$/;

export function readName(lexer: Lexer): string | undefined {
  lexer.next();
  const name = nameAt(lexer);
  if (name === undefined) lexer.backTo(lexer.start);
  return name;
}

export function readTableName(lexer: Lexer): TableName | undefined {
  const first = readName(lexer);
  if (first === undefined) return undefined;
  if (!lexer.take('.')) return { database: lexer.session.database, table: first };
  const table = readName(lexer);
  return table === undefined ? undefined : { database: first, table };
}

/** A list with commas between. What cannot be read is left out. */
export function readList<T>(lexer: Lexer, readOne: (lexer: Lexer) => T | undefined): T[] {
  const list: T[] = [];
  do {
    const entry = readOne(lexer);
    if (entry !== undefined) requireFewColumns(list.push(entry));
  } while (lexer.take(','));
  return list;
}

export function requireFewColumns(count: number): void {
  if (count <= DATABASE_LIMITS.columns) return;
  throw new PortingError(
    `The dump has a table with more than ${DATABASE_LIMITS.columns.toLocaleString('en')} columns.`,
  );
}

/** Passes IF EXISTS or IF NOT EXISTS. */
export function takeCondition(lexer: Lexer): boolean {
  if (!lexer.take('IF')) return false;
  lexer.take('NOT');
  return lexer.take('EXISTS');
}

/** After the bracket that opens a table's columns and keys. */
export function readColumns(lexer: Lexer): ColumnDefinition[] {
  const columns = readList(lexer, readColumn).map(({ column }) => column);
  lexer.take(')');
  return columns;
}

export function readAlterations(lexer: Lexer): Alteration[] {
  return readList(lexer, () => {
    const alterations = readAlteration(lexer);
    readClause(lexer);
    return alterations;
  }).flat();
}

function readAlteration(lexer: Lexer): Alteration[] | undefined {
  const verb = ['ADD', 'DROP', 'CHANGE', 'MODIFY', 'RENAME'].find((word) => lexer.take(word));
  if (!verb) return undefined;
  const saysColumn = lexer.take('COLUMN');
  takeCondition(lexer);
  if (isKey(lexer)) return undefined;

  if (verb === 'ADD') {
    if (lexer.take('(')) return readColumns(lexer).map((column) => ({ kind: 'add', column }));
    const added = readColumn(lexer);
    return added && [{ kind: 'add', ...added }];
  }
  if (verb === 'MODIFY') {
    const changed = readColumn(lexer);
    return changed && [{ kind: 'change', name: changed.column.name, ...changed }];
  }
  if (verb === 'RENAME' && !saysColumn) {
    if (!lexer.take('TO')) lexer.take('AS');
    const to = readTableName(lexer);
    return to && [{ kind: 'rename', to }];
  }

  const name = readName(lexer);
  if (name === undefined) return undefined;
  if (verb === 'DROP') return [{ kind: 'drop', name }];
  lexer.take('TO');
  const changed = readColumn(lexer);
  if (!changed) return undefined;
  return [
    verb === 'RENAME'
      ? { kind: 'change', name, column: { name: changed.column.name } }
      : { kind: 'change', name, ...changed },
  ];
}

function isKey(lexer: Lexer): boolean {
  const word = lexer.nextKeyword();
  const start = lexer.start;
  // SQLite lets a column be called key, and Lilia has one.
  const isOne =
    word === 'KEY' ? !lexer.session.isSqlite : NOT_A_COLUMN.test(word) || (word === 'PERIOD' && lexer.take('FOR'));
  lexer.backTo(start);
  return isOne;
}

function readColumn(lexer: Lexer): { column: ColumnDefinition; after?: string | null } | undefined {
  const name = isKey(lexer) ? undefined : readName(lexer);
  const typeName = lexer.nextKeyword();
  lexer.backTo(lexer.start);
  const { fallback, after } = readClause(lexer);
  if (name === undefined) return undefined;
  return { column: { name, type: columnTypeOf(typeName), fallback }, after };
}

/** Reads up to the comma, the bracket or the delimiter that ends a clause. */
function readClause(lexer: Lexer): { fallback?: ColumnDefinition['fallback']; after?: string | null } {
  const found: ReturnType<typeof readClause> = {};
  for (let depth = 0; lexer.next() !== 'end' && lexer.kind !== 'delimiter'; ) {
    const word = lexer.keyword;
    if (depth === 0 && (word === ',' || word === ')')) break;
    if (word === '(') depth++;
    else if (word === ')') depth--;
    else if (depth > 0) continue;
    else if (word === 'FIRST') found.after = null;
    else if (word === 'AFTER') found.after = readName(lexer);
    else if (word === 'AUTO_INCREMENT' || word === 'AUTOINCREMENT') found.fallback = 'numbered';
    else if (word === 'DEFAULT') found.fallback ??= readDefault(lexer);
  }
  lexer.backTo(lexer.start);
  return found;
}

function readDefault(lexer: Lexer): Literal | undefined {
  const start = lexer.at;
  const literal = readLiteral(lexer);
  if (!literal) lexer.backTo(start);
  // A copy, or it would keep all the bytes around it in memory.
  return literal && 'bytes' in literal ? { ...literal, bytes: Uint8Array.from(literal.bytes) } : literal;
}
