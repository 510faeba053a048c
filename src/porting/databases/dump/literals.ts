import { asLatin1, fromLatin1, joined } from '../bytes.ts';
import type { Lexer } from './lexer.ts';

/** A value as it is written, before its column's type is known. */
export type Literal =
  | { kind: 'null' }
  | { kind: 'default' }
  | { kind: 'number'; text: string }
  | { kind: 'string' | 'binary'; bytes: Uint8Array };

const [BACKSLASH, POINT] = [0x5c, 0x2e];
const DIGITS = /^\d+$/;
const ESCAPES = Uint8Array.from({ length: 256 }, (_, byte) => byte);
for (const [letter, byte] of Object.entries({ 0: 0, b: 8, t: 9, n: 10, r: 13, Z: 26 }))
  ESCAPES[letter.charCodeAt(0)] = byte;

const NUMBER = /^(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?/i;
const LONGEST_NUMBER = 400;
const DEEPEST_CALL = 8;
const MOST_ARGUMENTS = 64;
const KEYWORDS = new Map<string, Literal>([
  ['NULL', { kind: 'null' }],
  ['DEFAULT', { kind: 'default' }],
  ['TRUE', { kind: 'number', text: '1' }],
  ['FALSE', { kind: 'number', text: '0' }],
]);

const [encoder, decoder] = [new TextEncoder(), new TextDecoder('utf-8', { ignoreBOM: true })];

/** What dumps wrap a value in, on text that has one character for each byte. sqlite3 writes line breaks with the first three. */
const FUNCTIONS = new Map<string, (texts: string[]) => Uint8Array | undefined>([
  [
    'REPLACE',
    ([text = '', mark, letter]) =>
      mark && letter?.length === 1 ? fromLatin1(text.split(mark).join(letter)) : undefined,
  ],
  ['CHAR', (codes) => encoder.encode(String.fromCharCode(...codes.map(Number)))],
  ['UNISTR', ([text = '']) => fromLatin1(text.replace(/\\\\|\\u?([\da-f]{4})/gi, unicodeEscape))],
  ['UNHEX', ([digits = '']) => fromHex(fromLatin1(digits))],
]);

function unicodeEscape(_: string, digits: string | undefined): string {
  return digits ? asLatin1(encoder.encode(String.fromCharCode(Number.parseInt(digits, 16)))) : '\\';
}

/** Undefined if what comes next would have to be worked out, as NOW() would. */
export function readLiteral(lexer: Lexer, depth = 0): Literal | undefined {
  if (depth > DEEPEST_CALL) return undefined;
  const kind = lexer.next();
  if (kind === 'string') return { kind, bytes: unquote(lexer) };

  const written = lexer.text;
  if (lexer.bytes[lexer.at] !== POINT && DIGITS.test(written)) return { kind: 'number', text: written };
  const word = written.toUpperCase();
  if (word.startsWith('0X')) return binary(fromHex(lexer.bytes.subarray(lexer.start + 2, lexer.at)));
  if (word.startsWith('0B')) return fromBits(word.slice(2));
  if (/^[\d.]/.test(word)) return readNumber(lexer);
  if (word === '-' || word === '+') {
    const number = readLiteral(lexer, depth + 1);
    return number?.kind === 'number' ? { kind: 'number', text: word.replace('+', '') + number.text } : undefined;
  }
  if (word === 'X' || word === 'B') {
    if (lexer.next() !== 'string') return undefined;
    return word === 'X' ? binary(fromHex(unquote(lexer))) : fromBits(decoder.decode(unquote(lexer)));
  }
  if (word === 'N' || word === 'BINARY' || word.startsWith('_')) return readLiteral(lexer, depth + 1);
  if (word === '(' || ((word === 'CONVERT' || word === 'CAST') && lexer.take('('))) return readWrapped(lexer, depth);
  return KEYWORDS.get(word) ?? readCall(lexer, word, depth);
}

const SLAB_BYTES = 64 * 1024;
/** Strings are cut from a shared slab, since an array for each costs more than all the rest of reading it. */
let slab = { bytes: new Uint8Array(), used: 0 };

/** The contents of the current string or quoted name. */
export function unquote(lexer: Lexer): Uint8Array {
  const { bytes: source, start } = lexer;
  const end = lexer.at - 1;
  const quote = source[end];
  const escaper = lexer.kind === 'string' && lexer.session.hasBackslashEscapes ? BACKSLASH : quote;
  if (slab.used + end - start > slab.bytes.length)
    slab = { bytes: new Uint8Array(Math.max(SLAB_BYTES, end - start)), used: 0 };

  const { bytes, used } = slab;
  let filled = used;
  for (let at = start + 1; at < end; at++) {
    let byte = source[at] as number;
    if (byte === quote) at++;
    else if (byte === escaper) {
      byte = ESCAPES[source[++at] as number] as number;
      // MySQL keeps the backslash before % and _, for patterns.
      if (byte === 0x25 || byte === 0x5f) bytes[filled++] = BACKSLASH;
    }
    bytes[filled++] = byte;
  }
  slab.used = filled;
  return bytes.subarray(used, filled);
}

/** The current token as a name, in lower case. */
export function nameAt(lexer: Lexer): string | undefined {
  if (lexer.kind === 'word') return decoder.decode(lexer.bytes.subarray(lexer.start, lexer.at)).toLowerCase();
  return lexer.kind === 'name' || lexer.kind === 'string' ? decoder.decode(unquote(lexer)).toLowerCase() : undefined;
}

/** The lexer splits a number at its point and at its exponent's sign. */
function readNumber(lexer: Lexer): Literal | undefined {
  const { bytes, start } = lexer;
  let end = lexer.at;
  while (end < start + LONGEST_NUMBER && /[\de.+-]/i.test(String.fromCharCode(bytes[end] ?? 0))) end++;
  const text = NUMBER.exec(asLatin1(bytes, start, end))?.[0];
  if (text === undefined) return undefined;
  lexer.at = start + text.length;
  return { kind: 'number', text };
}

/** In brackets, which may name a type or a character set after it. */
function readWrapped(lexer: Lexer, depth: number): Literal | undefined {
  const literal = readLiteral(lexer, depth + 1);
  if (lexer.take('USING') || lexer.take('AS')) lexer.next();
  return lexer.take(')') ? literal : undefined;
}

function readCall(lexer: Lexer, name: string, depth: number): Literal | undefined {
  const call = FUNCTIONS.get(name);
  if (!call || !lexer.take('(')) return undefined;
  const texts: string[] = [];
  do {
    const argument = readLiteral(lexer, depth + 1);
    if (argument?.kind === 'number') texts.push(argument.text);
    else if (argument && 'bytes' in argument) texts.push(asLatin1(argument.bytes));
    else return undefined;
  } while (texts.length < MOST_ARGUMENTS && lexer.take(','));
  const bytes = lexer.take(')') ? call(texts) : undefined;
  return bytes && { kind: 'string', bytes };
}

function binary(bytes: Uint8Array | undefined): Literal | undefined {
  return bytes && { kind: 'binary', bytes };
}

const HEX_VALUES = Int8Array.from({ length: 256 }, (_, byte) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(byte).toLowerCase()),
);

function fromHex(written: Uint8Array): Uint8Array | undefined {
  const digits = written.length % 2 === 0 ? written : joined([encoder.encode('0'), written]);
  const bytes = new Uint8Array(digits.length / 2);
  for (let at = 0; at < bytes.length; at++) {
    const high = HEX_VALUES[digits[2 * at] as number] as number;
    const low = HEX_VALUES[digits[2 * at + 1] as number] as number;
    if (high < 0 || low < 0) return undefined;
    bytes[at] = high * 16 + low;
  }
  return bytes;
}

function fromBits(digits: string): Literal | undefined {
  return /^[01]{0,64}$/.test(digits) ? { kind: 'number', text: String(BigInt(`0b0${digits}`)) } : undefined;
}
