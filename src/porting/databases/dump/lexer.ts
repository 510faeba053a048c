import { asLatin1 } from '../bytes.ts';

/** What earlier statements have settled about how the next are read. */
export interface Session {
  delimiter: string;
  isSqlite: boolean;
  hasBackslashEscapes: boolean;
  codePage?: string;
  database?: string;
}

/** A word may be a number. A name is in backticks or brackets. `end` is the end of the bytes at hand. */
export type TokenKind = 'word' | 'name' | 'string' | 'symbol' | 'delimiter' | 'end';

const code = (character: string) => character.charCodeAt(0);
const [QUOTE, DOUBLE_QUOTE, BACKTICK, BACKSLASH] = [code("'"), code('"'), code('`'), code('\\')];
const [OPEN, CLOSE, COMMA, SEMICOLON] = [code('('), code(')'), code(','), code(';')];
const [DASH, HASH, SLASH, STAR] = [code('-'), code('#'), code('/'), code('*')];
const [OPEN_BRACKET, CLOSE_BRACKET, NEWLINE, RETURN, SPACE] = [code('['), code(']'), code('\n'), code('\r'), code(' ')];

const tableOf = (pattern: RegExp) =>
  Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
const IN_WORD = tableOf(/[\w$\x80-\xff]/);
const UPPER_CASE = tableOf(/[a-z]/).map((isLower, byte) => (isLower ? byte - 32 : byte));
const MATTERS_IN_VALUE = tableOf(/['"`(),;#/-]/);

/** MySQL runs what is in such a comment. No version is as high as MariaDB's 999999, which marks its sandbox line. */
const CONDITIONAL_COMMENT = /^\/\*M?!(?!999999)\d{0,6}/;
const LONGEST_OPENER = 10;
const LONGEST_WORD = 400;

/** Splits bytes into tokens, and makes no string until one is asked for. */
export class Lexer {
  readonly bytes: Uint8Array;
  session: Session;
  /** The current token runs from `start` to `at`. */
  kind: TokenKind = 'end';
  start = 0;
  at = 0;
  /** How far it had read before it last went back. */
  private furthest = 0;

  constructor(bytes: Uint8Array, session: Session) {
    this.bytes = bytes;
    this.session = session;
  }

  get reach(): number {
    return Math.max(this.at, this.furthest);
  }

  backTo(position: number): void {
    this.furthest = this.reach;
    this.at = position;
  }

  next(): TokenKind {
    this.skipBlanks();
    this.start = this.at;
    this.kind = this.readToken();
    return this.kind;
  }

  /** The current word as it is written, or symbol. Other tokens have no such text. */
  get text(): string {
    if (this.kind !== 'word' && this.kind !== 'symbol') return '';
    return asLatin1(this.bytes, this.start, Math.min(this.at, this.start + LONGEST_WORD));
  }

  get keyword(): string {
    return this.text.toUpperCase();
  }

  nextKeyword(): string {
    this.next();
    return this.keyword;
  }

  /** Whether the current token is this symbol, or this word in any case. */
  is(keyword: string): boolean {
    if (this.at - this.start !== keyword.length || (this.kind !== 'word' && this.kind !== 'symbol')) return false;
    for (let index = 0; index < keyword.length; index++) {
      if (UPPER_CASE[this.bytes[this.start + index] as number] !== keyword.charCodeAt(index)) return false;
    }
    return true;
  }

  /** Moves past the next token only if it is this one. */
  take(keyword: string): boolean {
    this.next();
    if (this.is(keyword)) return true;
    this.backTo(this.start);
    return false;
  }

  /** Returns the line's first few hundred characters. */
  skipLine(): string {
    const start = this.at;
    this.at = this.endOfLine(start);
    return asLatin1(this.bytes, start, Math.min(this.at, start + LONGEST_WORD));
  }

  /** Passes a value in a row and the comma or bracket after it. Most of a dump's bytes go through here. */
  skipValue(): 'more' | 'last' | 'broken' {
    const { bytes } = this;
    let depth = 0;
    let at = this.at;
    while (at < bytes.length) {
      const byte = bytes[at++] as number;
      if (!MATTERS_IN_VALUE[byte]) continue;
      if (byte === QUOTE || byte === DOUBLE_QUOTE || byte === BACKTICK) at = this.endOfQuoted(at, byte);
      else if (byte === OPEN) depth++;
      else if (byte === CLOSE && depth > 0) depth--;
      else if (byte === SEMICOLON) break;
      else if (byte !== COMMA && byte !== CLOSE) at = Math.max(at, this.endOfComment(at - 1));
      else if (depth === 0) {
        this.at = at;
        return byte === COMMA ? 'more' : 'last';
      }
    }
    this.at = Math.min(at, bytes.length);
    return 'broken';
  }

  private readToken(): TokenKind {
    const { bytes, session } = this;
    const first = bytes[this.at];
    if (first === undefined) return 'end';
    if (this.isDelimiterAt(this.at)) {
      this.at += session.delimiter.length;
      return 'delimiter';
    }

    this.at++;
    if (IN_WORD[first]) {
      while (IN_WORD[bytes[this.at] ?? 0] && !this.isDelimiterAt(this.at)) this.at++;
      return 'word';
    }
    if (first === OPEN_BRACKET && session.isSqlite) return this.readBracketed();
    const isString = first === QUOTE || first === DOUBLE_QUOTE;
    const isUnclosedComment = first === SLASH && bytes[this.at] === STAR;
    if (!isString && first !== BACKTICK && !isUnclosedComment) return 'symbol';
    const end = isUnclosedComment ? bytes.length + 1 : this.endOfQuoted(this.at, first);
    this.at = Math.min(end, bytes.length);
    if (end > bytes.length) return 'end';
    return isString ? 'string' : 'name';
  }

  private readBracketed(): TokenKind {
    const length = this.bytes.subarray(this.at, this.at + LONGEST_WORD).indexOf(CLOSE_BRACKET);
    if (length < 0) this.furthest = Math.max(this.furthest, this.at + LONGEST_WORD);
    this.at += length + 1;
    return length < 0 ? 'symbol' : 'name';
  }

  private isDelimiterAt(at: number): boolean {
    const { delimiter } = this.session;
    for (let index = 0; index < delimiter.length; index++) {
      if (this.bytes[at + index] !== delimiter.charCodeAt(index)) return false;
    }
    return true;
  }

  /** Beyond the last byte if it is not closed. */
  private endOfQuoted(from: number, quote: number): number {
    const { bytes } = this;
    const escaper = this.session.hasBackslashEscapes && quote !== BACKTICK ? BACKSLASH : -1;
    for (let at = from; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === escaper) at++;
      else if (byte === quote && bytes[++at] !== quote) return at;
    }
    return bytes.length + 1;
  }

  skipBlanks(): void {
    const { bytes } = this;
    while (this.at < bytes.length) {
      const end = (bytes[this.at] as number) <= SPACE ? this.at + 1 : this.endOfComment(this.at);
      if (end === this.at || end > bytes.length) return;
      this.at = end;
    }
  }

  /**
   * `at` itself if none starts there, and beyond the last byte if it is not closed. A byte order mark counts as one,
   * since joined files have them anywhere.
   */
  private endOfComment(at: number): number {
    const { bytes } = this;
    const [first, second] = [bytes[at], bytes[at + 1]];
    if (first === HASH || (first === DASH && second === DASH)) return this.endOfLine(at);
    if (first === STAR && second === SLASH) return at + 2;
    if (first === 0xef && second === 0xbb && bytes[at + 2] === 0xbf) return at + 3;
    if (first !== SLASH || second !== STAR) return at;

    const opener = CONDITIONAL_COMMENT.exec(asLatin1(bytes.subarray(at, at + LONGEST_OPENER)));
    if (opener && !this.session.isSqlite) return at + opener[0].length;
    let end = at + 2;
    while (end < bytes.length && !(bytes[end] === STAR && bytes[end + 1] === SLASH)) end++;
    return end + 2;
  }

  private endOfLine(from: number): number {
    const { bytes } = this;
    let at = from;
    while (at < bytes.length && bytes[at] !== NEWLINE && bytes[at] !== RETURN) at++;
    return at;
  }
}
