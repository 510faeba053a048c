import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { core } from 'zod/mini';
import { isPlainObject } from '../data/json.ts';
import type { Checked } from '../data/validation.ts';
import { check, faultsIn } from '../data/validation.ts';
import { decodeLegacy, decodeUnicode, parseJson } from '../text/decode-text.ts';
import type { Layout } from './document.ts';
import { LAYOUT_FORMAT, layoutSchema } from './document.ts';

export const MAX_LAYOUT_BYTES = 64 * 1024;

const LINK_PREFIX = '#layout=';

export function checkLayout(input: unknown): Checked<Layout> {
  if (!isPlainObject(input) || !('format' in input)) return { problem: 'format: it is missing, so this is no layout' };
  if (typeof input.format === 'number' && input.format > LAYOUT_FORMAT) {
    return { problem: `format: it is ${input.format}, and this Quartermaster reads up to ${LAYOUT_FORMAT}` };
  }
  const faults = faultsIn(layoutSchema, input, fileWording);
  // A misspelt field is also a missing one, and the misspelling is the more use to hear of.
  const fault = faults.find(({ message }) => message.endsWith(NO_SUCH_FIELD)) ?? faults[0];
  return fault
    ? { problem: `${fault.path && `${fault.path}: `}${fault.message}`.slice(0, 300) }
    : check(layoutSchema, input);
}

const NO_SUCH_FIELD = 'is not a field of a layout';

const fileWording: core.$ZodErrorMap = (issue) => {
  if (issue.code === 'unrecognized_keys') return `"${issue.keys[0]?.slice(0, 100)}" ${NO_SUCH_FIELD}`;
  if (issue.input === undefined) return 'it is missing';
  if (issue.input === '') return 'it is empty';
  if (issue.code === 'invalid_type') return `it has to be of the type ${issue.expected}`;
  const unit = issue.origin === 'string' ? ' characters' : issue.origin === 'array' ? ' entries' : '';
  if (issue.code === 'too_small') return `it has to be at least ${issue.minimum}${unit}`;
  return issue.code === 'too_big' ? `it has to be at most ${issue.maximum}${unit}` : undefined;
};

export function writeLayoutFile(layout: Layout): string {
  return `${JSON.stringify(layout, null, 2)}\n`;
}

export function readLayoutFile(bytes: Uint8Array): Checked<Layout> {
  if (bytes.length > MAX_LAYOUT_BYTES) return { problem: `it is larger than ${MAX_LAYOUT_BYTES / 1024} KB` };
  // Only the name can hold a letter beyond ASCII, and older Windows editors save that in Windows-1252.
  const parsed = parseJson(decodeUnicode(bytes) ?? decodeLegacy(bytes, 'windows-1252'));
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
