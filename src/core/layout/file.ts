import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { decodeUnicode, parseJson } from '../decode-text.ts';
import { isPlainObject } from '../json.ts';
import type { Checked } from '../validation.ts';
import { check } from '../validation.ts';
import type { Layout } from './document.ts';
import { LAYOUT_FORMAT, layoutSchema } from './document.ts';

export const MAX_LAYOUT_BYTES = 64 * 1024;

const LINK_PREFIX = '#layout=';

export function checkLayout(input: unknown): Checked<Layout> {
  if (!isPlainObject(input) || !('format' in input)) return { problem: 'format: it is missing, so this is no layout' };
  if (typeof input.format === 'number' && input.format > LAYOUT_FORMAT) {
    return { problem: `format: it is ${input.format}, and this Quartermaster reads up to ${LAYOUT_FORMAT}` };
  }
  return check(layoutSchema, input);
}

export function writeLayoutFile(layout: Layout): string {
  return `${JSON.stringify(layout, null, 2)}\n`;
}

export function readLayoutFile(bytes: Uint8Array): Checked<Layout> {
  if (bytes.length > MAX_LAYOUT_BYTES) return { problem: `it is larger than ${MAX_LAYOUT_BYTES / 1024} KB` };
  // Only the name can hold a letter beyond ASCII, and older Windows editors save that in Windows-1252.
  const parsed = parseJson(decodeUnicode(bytes) ?? new TextDecoder('windows-1252').decode(bytes));
  return 'value' in parsed ? checkLayout(parsed.value) : parsed;
}

/** The fragment of a link that carries the layout. */
export function fragmentFor(layout: Layout): string {
  const packed = btoa(strFromU8(deflateSync(strToU8(JSON.stringify(layout))), true));
  return LINK_PREFIX + packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Undefined for a fragment that is about something else. */
export function readFragment(fragment: string): Checked<Layout> | undefined {
  if (!fragment.startsWith(LINK_PREFIX)) return undefined;
  const packed = fragment.slice(LINK_PREFIX.length, MAX_LAYOUT_BYTES).replaceAll('-', '+').replaceAll('_', '/');
  try {
    return readLayoutFile(inflateSync(strToU8(atob(packed), true)));
  } catch {
    return { problem: 'it is cut short or damaged' };
  }
}
