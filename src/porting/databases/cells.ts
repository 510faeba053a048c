import { decodeLegacy } from '../../core/text/decode-text.ts';
import { judgeCodePage } from '../files/decode.ts';
import type { Problems } from './problems.ts';

/** Tools differ in what they put in quotes, so a MySQL column decides what its values are. */
export type ColumnType = 'number' | 'bits' | 'text' | 'any';

const COLUMN_TYPES: [RegExp, ColumnType][] = [
  [/^((tiny|small|medium|big)?int(eger|\d)?|dec(imal)?|numeric|float|double|real|bool(ean)?|serial|year)$/i, 'number'],
  [/^bit$/i, 'bits'],
  [/char|text|^(json|enum|set)$/i, 'text'],
];

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const REPLACEMENT = '\uFFFD';
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const WHOLE_NUMBER = /^[-+]?\d+$/;

export function columnTypeOf(sqlType: string): ColumnType {
  return COLUMN_TYPES.find(([pattern]) => pattern.test(sqlType))?.[1] ?? 'any';
}

/** A number, or its digits if it is whole and a double cannot hold it. Other text is left as it is. */
export function numberCell(text: string): number | string {
  if (!NUMBER.test(text)) return text;
  const number = Number(text);
  return Number.isSafeInteger(number) || !WHOLE_NUMBER.test(text) ? number : text.replace(/^\+/, '');
}

/** The number in a BIT column, whose first byte is its highest. */
export function bitsCell(bytes: Uint8Array): number | string {
  return numberCell(String(bytes.subarray(-8).reduce((sum, byte) => sum * 256n + BigInt(byte), 0n)));
}

/** Decodes each value by itself, since one database often holds text in several encodings. */
export function decodeCell(bytes: Uint8Array, table: string, problems: Problems, codePage?: string): string {
  const text = utf8.decode(bytes);
  if (!text.includes(REPLACEMENT) || isMostlyUtf8(text, bytes)) return text;
  if (codePage) return decodeLegacy(bytes, codePage);

  const judged = judgeCodePage([bytes]);
  problems.add(
    `Some text in ${table} is not Unicode, and was read as ${judged}. If its letters look wrong, choose its encoding.`,
  );
  return decodeLegacy(bytes, judged);
}

/** Games cut text by bytes, which breaks its last letter and leaves the rest sound. */
function isMostlyUtf8(text: string, bytes: Uint8Array): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === REPLACEMENT) balance--;
    else if (text.charCodeAt(at) > 0x7f) balance++;
  }
  // A replacement character that was stored as one is no fault.
  for (let at = bytes.indexOf(0xef); at >= 0; at = bytes.indexOf(0xef, at + 1)) {
    if (bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd) balance += 2;
  }
  return balance >= 0;
}
