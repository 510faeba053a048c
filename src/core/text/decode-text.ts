import type { Checked } from '../data/validation.ts';
import { faultText } from '../messages/english/faults.ts';

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte order mark. Undefined if it is neither. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows in the zero half of its first character, which in our formats is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

export function parseJson(text: string): Checked<unknown> {
  try {
    return { value: JSON.parse(text.replace(/^\uFEFF/, '')) };
  } catch (error) {
    return { problem: faultText.notJson({ detail: (error as Error).message }) };
  }
}

export function decodeLegacy(bytes: Uint8Array, codePage: string): string {
  const decoder = new TextDecoder(codePage);
  // As a stream, because Node otherwise takes Windows-1252 for Latin-1 and loses its quotes and dashes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
