import type { Json } from '../../../core/data/json.ts';
import type { Cell } from '../../databases/database.ts';

export interface StoredJson {
  value?: Json;
  /** The text that could not be read. */
  rest?: string;
}

const NOTHING = /^\s*(nil|null)?\s*$/i;

/** Of a list or an object that is cut off or damaged, it reads the entries that are whole. */
export function readJson(cell: Cell | undefined): StoredJson {
  const text = String(cell ?? '');
  if (NOTHING.test(text)) return {};
  const value = parse(text);
  if (value === undefined) return salvage(text.trimStart());
  // Some scripts encode twice.
  return typeof value === 'string' ? readJson(value) : { value };
}

function parse(text: string): Json | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function salvage(text: string): StoredJson {
  const isList = text.startsWith('[');
  if (!isList && !text.startsWith('{')) return { rest: text };
  const wrap = (entries: string) => (isList ? `[${entries}]` : `{${entries}}`);
  const { entries, tail } = splitEntries(text);
  const whole: string[] = [];
  const broken: string[] = [];
  for (const entry of entries) (parse(wrap(entry)) === undefined ? broken : whole).push(entry);
  // A number at the very end may have lost digits.
  const isTailWhole = /["\]}]$/.test(tail) && parse(wrap(tail)) !== undefined;
  if (tail.trim()) (isTailWhole ? whole : broken).push(tail);
  return { value: parse(wrap(whole.join(','))), rest: broken.join(',') };
}

/** At the commas between the outermost brackets. `tail` is what no comma or closing bracket ends. */
function splitEntries(text: string): { entries: string[]; tail: string } {
  const entries: string[] = [];
  let start = 1;
  let depth = 1;
  let isInString = false;
  for (let index = 1; index < text.length && depth > 0; index++) {
    const letter = text[index];
    if (isInString && letter === '\\') index++;
    else if (letter === '"') isInString = !isInString;
    if (isInString) continue;
    if (letter === '[' || letter === '{') depth++;
    if (letter === ']' || letter === '}') depth--;
    if (depth === 0 || (depth === 1 && letter === ',')) {
      entries.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return { entries: entries.filter((entry) => entry.trim()), tail: text.slice(start) };
}
