import { asLatin1, fromLatin1, joined } from '../bytes.ts';
import type { Lexer } from './lexer.ts';

/** A value as it is written, before its column's type is known. */
export type Literal =
  | { kind: 'null' }
  | { kind: 'default' }
  | { kind: 'number'; text: string }
  | { kind: 'string' | 'binary'; bytes: Uint8Array };

const BACKSLASH = 0x5c;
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

  const word = lexer.keyword;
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

/** The contents of the current string or quoted name. */
export function unquote(lexer: Lexer): Uint8Array {
  const quote = lexer.bytes[lexer.at - 1] as number;
  const quoted = lexer.bytes.subarray(lexer.start + 1, lexer.at - 1);
  const escaper = lexer.kind === 'string' && lexer.session.hasBackslashEscapes ? BACKSLASH : quote;
  if (!quoted.includes(escaper) && !quoted.includes(quote)) return quoted;

  const bytes = new Uint8Array(quoted.length);
  let length = 0;
  for (let at = 0; at < quoted.length; at++) {
    let byte = quoted[at] as number;
    if (byte === quote) at++;
    else if (byte === escaper) {
      byte = ESCAPES[quoted[++at] as number] as number;
      // MySQL keeps the backslash before % and _, for patterns.
      if (byte === 0x25 || byte === 0x5f) bytes[length++] = BACKSLASH;
    }
    bytes[length++] = byte;
  }
  return bytes.subarray(0, length);
}

/** The current token as a name, in lower case. */
export function nameAt(lexer: Lexer): string | undefined {
  if (lexer.kind === 'word') return decoder.decode(lexer.bytes.subarray(lexer.start, lexer.at)).toLowerCase();
  return lexer.kind === 'name' || lexer.kind === 'string' ? decoder.decode(unquote(lexer)).toLowerCase() : undefined;
}

/** The lexer splits a number at its point and at its exponent's sign. */
function readNumber(lexer: Lexer): Literal | undefined {
  const { bytes, start } = lexer;
  const word = lexer.text;
  if (bytes[lexer.at] !== 0x2e && /^\d+$/.test(word)) return { kind: 'number', text: word };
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
