import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { isPlainObject } from '../data/json.ts';
import type { Checked, Wording } from '../data/validation.ts';
import { check, faultAt, faultsIn } from '../data/validation.ts';
import { layoutText } from '../messages/english/layouts.ts';
import { decodeLegacy, decodeUnicode, parseJson } from '../text/decode-text.ts';
import type { Layout } from './document.ts';
import { LAYOUT_FORMAT, layoutSchema } from './document.ts';

export const MAX_LAYOUT_BYTES = 64 * 1024;

const LINK_PREFIX = '#layout=';

export function checkLayout(input: unknown): Checked<Layout> {
  if (!isPlainObject(input) || !('format' in input)) return { problem: faultAt('format', layoutText.noFormat()) };
  if (typeof input.format === 'number' && input.format > LAYOUT_FORMAT) {
    return { problem: faultAt('format', layoutText.laterFormat({ format: input.format, newest: LAYOUT_FORMAT })) };
  }
  const faults = faultsIn(layoutSchema, input, fileWording);
  // A misspelt field is also a missing one, and the misspelling is the more use to hear of.
  const fault = faults.find(({ message }) => message.code === 'layout.unknownField') ?? faults[0];
  return fault ? { problem: faultAt(fault.path, fault.message) } : check(layoutSchema, input);
}

const fileWording: Wording = (issue) => {
  if (issue.code === 'unrecognized_keys') return layoutText.unknownField({ name: String(issue.keys[0]).slice(0, 100) });
  if (issue.input === undefined) return layoutText.missing();
  if (issue.input === '') return layoutText.empty();
  if (issue.code === 'invalid_value')
    return layoutText.noneOf({ allowed: issue.values.map((value) => JSON.stringify(value)) });
  if (issue.code === 'invalid_type') return layoutText.wrongType({ expected: issue.expected });
  if (issue.code === 'too_small') return layoutText.tooSmall({ min: Number(issue.minimum), type: issue.origin });
  return issue.code === 'too_big' ? layoutText.tooBig({ max: Number(issue.maximum), type: issue.origin }) : undefined;
};

export function writeLayoutFile(layout: Layout): string {
  return `${JSON.stringify(layout, null, 2)}\n`;
}

export function readLayoutFile(bytes: Uint8Array): Checked<Layout> {
  if (bytes.length > MAX_LAYOUT_BYTES) return { problem: layoutText.tooLarge({ kilobytes: MAX_LAYOUT_BYTES / 1024 }) };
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
    return { problem: layoutText.damaged() };
  }
}
