import { megabytes, PortingError } from '../../limits.ts';
import { type Bytes, PART_BYTES } from '../bytes.ts';
import { DATABASE_LIMITS } from '../limits.ts';
import { Lexer, type Session } from './lexer.ts';
import { type Literal, readLiteral } from './literals.ts';
import { type Insert, readStatement, type Statement, skipStatement } from './statements.ts';

/** A stretch of a dump that starts with a statement, and all that is needed to read it by itself. */
export interface Stretch {
  start: number;
  end: number;
  line: number;
  session: Session;
}

/** Undefined where a value is not wanted, and `unreadable` where it is no literal. */
export type Values = (Literal | 'unreadable' | undefined)[];

export type Step = Statement | { kind: 'row'; values: Values; isLast: boolean } | { kind: 'brokenRow' };

/** The most that the lexer looks ahead without moving. */
const LOOKAHEAD = 16;
const NEWLINE = 0x0a;

/** Goes through a dump a statement or a row at a time, with one window of its bytes in memory. */
export class Walk {
  /** Which places of the current INSERT's rows to read. The rest are only passed over. */
  wanted: boolean[] = [];
  private readonly bytes: Bytes;
  private readonly end: number;
  private readonly windowBytes: number;
  private lexer: Lexer;
  private windowStart: number;
  private stepStart = 0;
  private counted: { line: number; upTo: number };
  private isInRows = false;
  private lastInsert: { written: Uint8Array; session: Session; insert: Insert } | undefined;

  constructor(bytes: Bytes, { start, end, line, session }: Stretch, windowBytes = PART_BYTES) {
    this.bytes = bytes;
    this.end = end;
    this.windowBytes = windowBytes;
    this.lexer = new Lexer(new Uint8Array(), session);
    this.windowStart = start;
    this.counted = { line, upTo: 0 };
  }

  get session(): Session {
    return this.lexer.session;
  }

  /** Where in the file the current step starts. */
  get start(): number {
    return this.windowStart + this.stepStart;
  }

  get position(): number {
    return this.windowStart + this.lexer.at;
  }

  /** The line on which the current step starts. */
  get line(): number {
    const passed = this.lexer.bytes.subarray(this.counted.upTo, this.stepStart);
    for (let at = passed.indexOf(NEWLINE); at >= 0; at = passed.indexOf(NEWLINE, at + 1)) this.counted.line++;
    this.counted.upTo = this.stepStart;
    return this.counted.line;
  }

  /** Calls `visit` with each step, and pauses after each window. */
  async *through(visit: (step: Step) => void): AsyncGenerator<void> {
    for (;;) {
      const isLastWindow = await this.moveWindow();
      const { lexer } = this;
      for (;;) {
        const before = lexer.at;
        lexer.skipBlanks();
        const start = lexer.at;
        const step = this.isInRows ? readRow(lexer, this.wanted) : this.readStatement();
        // A step that came near the window's edge may read otherwise with more bytes, so it is tried again.
        if (!isLastWindow && lexer.reach + LOOKAHEAD > lexer.bytes.length) {
          this.stepStart = start + LOOKAHEAD > lexer.bytes.length ? before : start;
          lexer.backTo(this.stepStart);
          break;
        }
        this.stepStart = start;
        this.isInRows = step.kind === 'insert' || (step.kind === 'row' && !step.isLast);
        if (step.kind === 'setting') lexer.session = { ...lexer.session, ...step.session };
        visit(step);
        if (step.kind === 'end') return yield;
      }
      yield;
    }
  }

  /** Some tools write an INSERT for each row. One that starts like the last is the same object, and is not read again. */
  private readStatement(): Statement {
    const { lexer, lastInsert, session } = this;
    const { bytes, at } = lexer;
    if (lastInsert?.session === session && isAt(bytes, at, lastInsert.written)) {
      lexer.at += lastInsert.written.length - 1;
      return lastInsert.insert;
    }
    const statement = readStatement(lexer);
    // With the byte after VALUES, which shows that the word ends there.
    if (statement.kind === 'insert' && lexer.at + LOOKAHEAD < bytes.length)
      this.lastInsert = { written: bytes.subarray(at, lexer.at + 1), session, insert: statement };
    return statement;
  }

  /** A step that does not fit gets a window four times as large, which keeps the time linear. */
  private async moveWindow(): Promise<boolean> {
    const { line, position, session } = this;
    const unread = this.lexer.bytes.length - this.lexer.at;
    const { rowBytes } = DATABASE_LIMITS;
    if (unread >= rowBytes) {
      throw new PortingError(
        `The row or statement at line ${line} of the dump is longer than ${megabytes(rowBytes)}, or has a quote that is never closed.`,
      );
    }
    const end = Math.min(this.end, position + Math.min(Math.max(this.windowBytes, unread * 4), rowBytes));
    this.lexer = new Lexer(await this.bytes.read(position, end), session);
    [this.windowStart, this.stepStart, this.counted.upTo] = [position, 0, 0];
    return end === this.end;
  }
}

function isAt(bytes: Uint8Array, start: number, expected: Uint8Array): boolean {
  for (let index = 0; index < expected.length; index++) {
    if (bytes[start + index] !== expected[index]) return false;
  }
  return true;
}

function readRow(lexer: Lexer, wanted: boolean[]): Step {
  lexer.take('ROW');
  if (!lexer.take('(')) return { kind: lexer.kind === 'end' ? 'cut' : 'brokenRow' };
  const values: Values = [];
  for (let outcome = 'more'; outcome === 'more'; ) {
    const value = wanted[values.length] ? readValue(lexer) : undefined;
    if (values.length <= DATABASE_LIMITS.columns) values.push(value);
    outcome = lexer.skipValue();
    if (outcome === 'broken') return { kind: lexer.at === lexer.bytes.length ? 'cut' : 'brokenRow' };
  }

  return { kind: 'row', values, isLast: endsRows(lexer) };
}

/** Whoever edits a dump by hand may forget a comma or a delimiter, or leave a comma too many. */
function endsRows(lexer: Lexer): boolean {
  const hasComma = lexer.take(',');
  lexer.next();
  if (lexer.kind === 'delimiter') return true;
  if (lexer.is('ON') || lexer.is('AS') || lexer.is('RETURNING')) return skipStatement(lexer);
  lexer.backTo(lexer.start);
  return !hasComma && !lexer.is('(') && lexer.kind !== 'end';
}

/** It stops before the comma or bracket that follows. */
function readValue(lexer: Lexer): Literal | 'unreadable' {
  const start = lexer.at;
  const literal = readLiteral(lexer);
  if (lexer.take('COLLATE')) lexer.next();
  lexer.next();
  const isWhole = literal && (lexer.is(',') || lexer.is(')'));
  lexer.backTo(isWhole ? lexer.start : start);
  return isWhole ? literal : 'unreadable';
}
