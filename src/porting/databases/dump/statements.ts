import {
  type Alteration,
  type ColumnDefinition,
  readAlterations,
  readColumns,
  readList,
  readName,
  readTableName,
  type TableName,
  takeCondition,
} from './definitions.ts';
import { codePageOf } from './encodings.ts';
import type { Lexer, Session } from './lexer.ts';
import { nameAt } from './literals.ts';

/** An INSERT or a REPLACE, up to its first row. */
export interface Insert {
  kind: 'insert';
  name: TableName;
  columns: string[] | undefined;
}

export type Statement =
  | Insert
  | { kind: 'create'; name: TableName; columns: ColumnDefinition[]; keepsExisting: boolean }
  | { kind: 'alter'; name: TableName; alterations: Alteration[] }
  | { kind: 'drop' | 'empty' | 'view'; names: TableName[] }
  /** It changes rows in a way that only a database could work out. */
  | { kind: 'unapplied'; name: TableName }
  /** A dump's first statements often open something that its last ones close. */
  | { kind: 'setting'; session: Partial<Session>; isOpen?: boolean }
  /** `stray` is a line that is not SQL, and `cut` a statement that the file ends in. */
  | { kind: 'other' | 'stray' | 'cut' | 'end' };

const OTHER: Statement = { kind: 'other' };
const SQLITE: Partial<Session> = { isSqlite: true, hasBackslashEscapes: false };
const WITHOUT_EFFECT =
  /^(LOCK|UNLOCK|START|ROLLBACK|SAVEPOINT|RELEASE|END|SELECT|SHOW|GRANT|REVOKE|FLUSH|ANALYZE|OPTIMIZE|CHANGE|STOP|RESET|DO|CALL|PREPARE|EXECUTE|DEALLOCATE|INSTALL|VACUUM)$/;
const INSERT_OPTIONS = /^(LOW_PRIORITY|DELAYED|HIGH_PRIORITY|IGNORE|OR|REPLACE|ABORT|FAIL|ROLLBACK|INTO)$/;
const CREATED = /^(TABLE|VIEW|TRIGGER|PROCEDURE|FUNCTION|EVENT|DATABASE|SCHEMA|INDEX|USER|SEQUENCE)$/;
const LONGEST_DELIMITER = 8;

const READERS = new Map<string, (lexer: Lexer) => Statement | undefined>(
  Object.entries({
    INSERT: readInsert,
    REPLACE: readInsert,
    CREATE: readCreate,
    ALTER: readAlter,
    RENAME: readRename,
    DROP: readDrop,
    TRUNCATE: readTruncate,
    DELETE: readDelete,
    UPDATE: readUpdate,
    LOAD: readLoad,
    SET: readSet,
    USE: (lexer: Lexer): Statement => ({ kind: 'setting', session: { database: readName(lexer) } }),
    PRAGMA: (): Statement => ({ kind: 'setting', session: SQLITE }),
    BEGIN: (lexer: Lexer): Statement =>
      lexer.take('TRANSACTION') ? { kind: 'setting', session: SQLITE, isOpen: true } : OTHER,
    COMMIT: (lexer: Lexer): Statement =>
      lexer.session.isSqlite ? { kind: 'setting', session: {}, isOpen: false } : OTHER,
  }),
);

/** It changes nothing but the lexer's place, so it can be tried again when there are more bytes. */
export function readStatement(lexer: Lexer): Statement {
  const verb = lexer.nextKeyword();
  if (lexer.kind === 'end') return { kind: lexer.start < lexer.at ? 'cut' : 'end' };
  if (lexer.kind === 'delimiter') return OTHER;
  if (verb === 'DELIMITER') {
    const [delimiter = ''] = lexer.skipLine().trim().split(/\s/);
    return delimiter && delimiter.length <= LONGEST_DELIMITER
      ? { kind: 'setting', session: { delimiter } }
      : { kind: 'stray' };
  }

  const read = READERS.get(verb);
  if (!read && !WITHOUT_EFFECT.test(verb)) {
    // By the line, since a warning that was redirected into the dump has no delimiter.
    lexer.backTo(lexer.start);
    lexer.skipLine();
    return { kind: 'stray' };
  }
  const statement = read ? read(lexer) : OTHER;
  // The mysql client needs no delimiter after USE.
  if (statement?.kind === 'insert' || (statement && verb === 'USE')) return statement;
  if (skipStatement(lexer)) return statement ?? { kind: 'stray' };
  return statement?.kind === 'create' || statement?.kind === 'alter' ? statement : { kind: 'cut' };
}

/** False if the bytes end first. */
export function skipStatement(lexer: Lexer): boolean {
  while (lexer.next() !== 'end') {
    if (lexer.kind === 'delimiter') return true;
  }
  return false;
}

function skipKeywords(lexer: Lexer, keywords: RegExp): void {
  while (keywords.test(lexer.nextKeyword()));
  lexer.backTo(lexer.start);
}

function readInsert(lexer: Lexer): Statement | undefined {
  skipKeywords(lexer, INSERT_OPTIONS);
  const name = readTableName(lexer);
  if (!name) return undefined;
  const columns = lexer.take('(') ? readList(lexer, readName) : undefined;
  if (columns) lexer.take(')');
  if (lexer.take('VALUES') || lexer.take('VALUE')) return { kind: 'insert', name, columns };
  return lexer.take('SET') || lexer.take('SELECT') || lexer.take('(') ? { kind: 'unapplied', name } : undefined;
}

function readCreate(lexer: Lexer): Statement | undefined {
  let [what, replaces, isVirtual] = ['', false, false];
  while (!CREATED.test(what)) {
    what = lexer.nextKeyword();
    replaces ||= what === 'REPLACE';
    isVirtual ||= what === 'VIRTUAL';
    if (lexer.kind === 'end' || lexer.kind === 'delimiter') {
      lexer.backTo(lexer.start);
      return OTHER;
    }
  }
  if (what !== 'TABLE' && what !== 'VIEW') {
    if (lexer.session.delimiter === ';') skipBody(lexer);
    return OTHER;
  }

  const keepsExisting = takeCondition(lexer) && !replaces;
  const name = readTableName(lexer);
  if (!name) return undefined;
  if (what === 'VIEW' || isVirtual) return { kind: 'view', names: [name] };
  if (!lexer.take('(')) return lexer.kind === 'end' ? undefined : { kind: 'unapplied', name };
  const columns = readColumns(lexer);
  return lexer.kind === 'end' ? undefined : { kind: 'create', name, columns, keepsExisting };
}

/** Without a DELIMITER, only its BEGIN and END tell a trigger's statements from the dump's own. */
function skipBody(lexer: Lexer): void {
  let depth = 0;
  while (lexer.next() !== 'end' && (lexer.kind !== 'delimiter' || depth > 0)) {
    const word = lexer.keyword;
    if (word === '.') lexer.next();
    else if (word === 'BEGIN' || word === 'CASE') depth++;
    else if (word === 'END' && !['IF', 'LOOP', 'WHILE', 'REPEAT', 'FOR'].some((block) => lexer.take(block))) {
      lexer.take('CASE');
      depth--;
    }
  }
  lexer.backTo(lexer.start);
}

function readAlter(lexer: Lexer): Statement | undefined {
  skipKeywords(lexer, /^(ONLINE|IGNORE)$/);
  if (!lexer.take('TABLE')) return OTHER;
  takeCondition(lexer);
  const name = readTableName(lexer);
  return name && { kind: 'alter', name, alterations: readAlterations(lexer) };
}

function readRename(lexer: Lexer): Statement | undefined {
  if (!lexer.take('TABLE')) return OTHER;
  const name = readTableName(lexer);
  const to = lexer.take('TO') ? readTableName(lexer) : undefined;
  return name && to && { kind: 'alter', name, alterations: [{ kind: 'rename', to }] };
}

function readDrop(lexer: Lexer): Statement {
  if (!lexer.take('TABLE')) return OTHER;
  takeCondition(lexer);
  return { kind: 'drop', names: readList(lexer, readTableName) };
}

function readTruncate(lexer: Lexer): Statement {
  lexer.take('TABLE');
  return { kind: 'empty', names: readList(lexer, readTableName) };
}

function readDelete(lexer: Lexer): Statement | undefined {
  skipKeywords(lexer, /^(LOW_PRIORITY|QUICK|IGNORE|FROM)$/);
  const name = readTableName(lexer);
  const isWhole = lexer.next() === 'delimiter';
  lexer.backTo(lexer.start);
  return name && (isWhole ? { kind: 'empty', names: [name] } : { kind: 'unapplied', name });
}

function readUpdate(lexer: Lexer): Statement | undefined {
  skipKeywords(lexer, INSERT_OPTIONS);
  const name = readTableName(lexer);
  return name && { kind: 'unapplied', name };
}

function readLoad(lexer: Lexer): Statement | undefined {
  while (lexer.nextKeyword() !== 'TABLE') {
    if (lexer.kind === 'end' || lexer.kind === 'delimiter') {
      lexer.backTo(lexer.start);
      return undefined;
    }
  }
  return readUpdate(lexer);
}

function readSet(lexer: Lexer): Statement {
  const session: Partial<Session> = {};
  let isOpen: boolean | undefined;
  while (lexer.next() !== 'end' && lexer.kind !== 'delimiter') {
    const word = lexer.keyword;
    if (word === 'NAMES') session.codePage = codePageOf(readName(lexer) ?? '');
    else if (word === 'OLD_CHARACTER_SET_CLIENT' || word === 'OLD_SQL_MODE') isOpen = lexer.take('=');
    else if (word === 'SQL_MODE' && lexer.take('=') && lexer.next() !== 'delimiter') {
      session.hasBackslashEscapes = !nameAt(lexer)?.includes('no_backslash_escapes');
    }
  }
  lexer.backTo(lexer.start);
  return { kind: 'setting', session, isOpen };
}
