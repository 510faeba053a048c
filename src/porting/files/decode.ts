import { decodeLegacy, decodeUnicode } from '../../core/text/decode-text.ts';

export interface Decoded {
  text: string;
  /** Set if its encoding had to be judged from its letters or taken from the option. */
  codePage?: string;
}

const NEWLINE = 0x0a;
const FIRST_LETTER = 0xc0;
/** The same in every Windows code page for Europe. */
const COPYRIGHT_SIGN = 0xa9;
const UTF8_MARK = [0xef, 0xbb, 0xbf];

/** Lines that are valid UTF-8 stay so, since one pasted "©" is often all that is not. */
export function decodeSource(bytes: Uint8Array, givenCodePage?: string): Decoded {
  const text = decodeUnicode(bytes);
  if (text !== undefined) return { text };

  const hasMark = UTF8_MARK.every((byte, index) => bytes[index] === byte);
  const lines = linesOf(bytes.subarray(hasMark ? UTF8_MARK.length : 0));
  const asUnicode = lines.map(decodeUtf8);
  const legacy = lines.filter((_, index) => asUnicode[index] === undefined);
  const codePage = givenCodePage ?? judgeCodePage(legacy);
  const decoded = lines.map((line, index) => asUnicode[index] ?? decodeLegacy(line, codePage)).join('');
  const isCertain = legacy.every((line) => line.every((byte) => byte < 0x80 || byte === COPYRIGHT_SIGN));
  return { text: decoded, codePage: isCertain ? undefined : codePage };
}

/** For the bytes that a Lua string spells out, such as "\195\169". */
export function decodeEscaped(bytes: Uint8Array): string {
  return decodeUtf8(bytes) ?? decodeLegacy(bytes, 'windows-1252');
}

export function judgeCodePage(lines: Uint8Array[]): string {
  return looksCyrillic(lines) ? 'windows-1251' : 'windows-1252';
}

export function isCodePage(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

function linesOf(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
    lines.push(bytes.subarray(start, end));
    start = end;
  }
  return lines;
}

/** Cyrillic words are all high bytes. In Western text an accent stands among plain letters. */
function looksCyrillic(lines: Uint8Array[]): boolean {
  const isPlainLetter = (byte = 0) => /[a-z]/i.test(String.fromCharCode(byte));
  let balance = 0;
  for (const line of lines) {
    for (const [index, byte] of line.entries()) {
      if (byte < FIRST_LETTER) continue;
      const [before = 0, after = 0] = [line[index - 1], line[index + 1]];
      if (isPlainLetter(before) || isPlainLetter(after)) balance--;
      else if (before >= FIRST_LETTER || after >= FIRST_LETTER) balance++;
    }
  }
  return balance > 0;
}
