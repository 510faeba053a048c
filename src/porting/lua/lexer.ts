import { decodeEscaped } from '../files/decode.ts';
import type { Range } from './ast.ts';

export interface Token extends Range {
  /** A keyword's or a symbol's kind is its standard Lua spelling. */
  kind: string;
  value?: string | number;
}

/** A fault that costs one file. `offset` is where in its text. */
export class LuaError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

export const KEYWORDS = new Set(
  'and break do else elseif end false for function if in local nil not or repeat return then true until while'.split(
    ' ',
  ),
);

/** Garry's Mod's, and FiveM's safe index. */
const SPELLINGS: Record<string, string> = { '!': 'not', '!=': '~=', '&&': 'and', '||': 'or', '?[': '[' };
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

const SPACE = /[ \t\r\n\f\v\uFEFF]+/y;
/** With the no-break space of a snippet copied from a web page. Garry's Mod takes that for a letter. */
const FIVEM_SPACE = /[ \t\r\n\f\v\uFEFF\u00A0]+/y;
const REST_OF_LINE = /[^\r\n]*/y;
const NAME = /[A-Za-z_\u0080-\uFEFE\uFF00-\uFFFF][\w\u0080-\uFEFE\uFF00-\uFFFF]*/y;
const FIVEM_NAME = /[A-Za-z_\u00A1-\uFEFE][\w\u00A1-\uFEFE]*/y;
const NUMBER = /0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*/y;
const LONG_BRACKET = /\[=*\[/y;
const GLUA_SYMBOL = /\.\.\.?|[=~!<>]=|&&|\|\||::|[-+*/%^#<>=(){}[\];:,.!]/y;
const FIVEM_SYMBOL = /\.\.[.=]?|<<=?|>>=?|\/\/|\?[.[]|[-=~<>+*/&|^]=|::|[-+*/%^#<>=(){}[\];:,.&|~]/y;
const HASH = /`[^`\r\n]*`/y;
const PLAIN_RUN = /[^"'\\\r\n]+/y;
const BYTE_ESCAPE = /\\(?:\d{1,3}|x[\da-fA-F]{2})/y;
const OTHER_ESCAPE = /\\(?:z\s*|\r\n?|\n\r?|u\{[\da-fA-F]{1,6}\}|[abfnrtv\\"'])/y;

/** Reads Garry's Mod Lua, or with `isFiveM` the Lua 5.4 of FiveM, where `//` divides. */
export class Lexer {
  readonly #text: string;
  readonly #isFiveM: boolean;
  #at = 0;

  constructor(text: string, isFiveM: boolean) {
    this.#text = text;
    this.#isFiveM = isFiveM;
  }

  next(): Token {
    this.#skipBlanks();
    const start = this.#at;
    const [kind, value] = this.#read();
    return { kind, value, start, end: this.#at };
  }

  #read(): [kind: string, value?: string | number] {
    const start = this.#at;
    const letter = this.#text[start];
    if (letter === undefined) return ['eof'];
    if (letter === '"' || letter === "'") return ['string', this.#quoted(letter)];

    const name = this.#take(this.#isFiveM ? FIVEM_NAME : NAME);
    if (name) return KEYWORDS.has(name) ? [name] : ['name', name];
    const digits = this.#take(NUMBER);
    if (digits) return ['number', parseNumber(digits) ?? this.#fail(`${digits.slice(0, 40)} is not a number`, start)];
    const long = this.#longText('string');
    if (long !== undefined) return ['string', long.replace(/\r\n?/g, '\n').replace(/^\n/, '')];
    if (this.#take(HASH)) return ['hash'];

    const symbol = this.#take(this.#isFiveM ? FIVEM_SYMBOL : GLUA_SYMBOL);
    if (symbol) return [SPELLINGS[symbol] ?? symbol];
    return this.#fail(`${JSON.stringify(letter)} is not expected here`, start);
  }

  #skipBlanks(): void {
    for (;;) {
      this.#take(this.#isFiveM ? FIVEM_SPACE : SPACE);
      const opening = this.#text.slice(this.#at, this.#at + 2);
      if (opening === '/*') {
        this.#at += 2;
        this.#upTo('*/', 'comment');
      } else if (opening === '--' || (opening === '//' && !this.#isFiveM)) {
        this.#at += 2;
        if (opening === '//' || this.#longText('comment') === undefined) this.#take(REST_OF_LINE);
      } else {
        return;
      }
    }
  }

  #longText(what: string): string | undefined {
    const opening = this.#take(LONG_BRACKET);
    return opening === undefined ? undefined : this.#upTo(opening.replaceAll('[', ']'), what);
  }

  #upTo(closing: string, what: string): string {
    const start = this.#at;
    const end = this.#text.indexOf(closing, start);
    if (end < 0) this.#fail(`This ${what} is never closed`, start);
    this.#at = end + closing.length;
    return this.#text.slice(start, end);
  }

  #quoted(quote: string): string {
    const start = this.#at++;
    let value = '';
    for (;;) {
      value += this.#take(PLAIN_RUN) ?? '';
      const letter = this.#text[this.#at];
      if (letter === undefined || letter === '\n' || letter === '\r') this.#fail('This string is never closed', start);
      if (letter === '\\') {
        value += this.#escaped();
        continue;
      }
      this.#at++;
      if (letter === quote) return value;
      value += letter;
    }
  }

  #escaped(): string {
    const start = this.#at;
    const bytes: number[] = [];
    for (let spelt = this.#take(BYTE_ESCAPE); spelt; spelt = this.#take(BYTE_ESCAPE))
      bytes.push(Number(spelt.replace('\\', '0')));
    if (bytes.some((byte) => byte > 255)) this.#fail('An escape in this string is above 255', start);
    if (bytes.length > 0) return decodeEscaped(Uint8Array.from(bytes));

    const spelt = this.#take(OTHER_ESCAPE);
    const letter = spelt?.[1];
    if (!spelt || !letter)
      this.#fail(`${this.#text.slice(start, start + 2)} is not an escape. Write \\\\ for a backslash`, start);
    if (letter === 'z') return '';
    if (letter === '\r' || letter === '\n') return '\n';
    if (letter !== 'u') return ESCAPES[letter] ?? letter;
    const point = Number.parseInt(spelt.slice(3, -1), 16);
    return point <= 0x10ffff ? String.fromCodePoint(point) : this.#fail(`${spelt} is not a character`, start);
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.#text)) return undefined;
    const taken = this.#text.slice(this.#at, pattern.lastIndex);
    this.#at = pattern.lastIndex;
    return taken;
  }

  #fail(message: string, offset: number): never {
    throw new LuaError(message, offset);
  }
}

export function parseNumber(text: string): number | undefined {
  if (text.length > 400) return undefined;
  // LuaJIT's suffixes for 64-bit integers.
  const digits = text.trim().replace(/u?ll$/i, '');
  const number = /^(-?[\d.]+(e[+-]?\d+)?|0x[\da-f]+|0b[01]+)$/i.test(digits) ? Number(digits) : Number.NaN;
  return Number.isNaN(number) ? undefined : number;
}
