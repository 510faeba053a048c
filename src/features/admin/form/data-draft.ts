import { isJson, type Json, type JsonObject, jsonEqual, readKey } from '../../../core/data/json.ts';

/** The keys that have fields of their own. */
const NAMED_KEYS = ['name', 'desc', 'icon', 'weight', 'condition'];

/** Any other key, as it is typed. */
export interface DataRow {
  key: string;
  text: string;
}

export interface DataDraft {
  fields: JsonObject;
  rows: DataRow[];
}

export function draftOf(data: JsonObject): DataDraft {
  const entries = Object.entries(data);
  return {
    fields: Object.fromEntries(entries.filter(([key]) => NAMED_KEYS.includes(key))),
    rows: entries.filter(([key]) => !NAMED_KEYS.includes(key)).map(([key, value]) => ({ key, text: spell(value) })),
  };
}

export function dataOf({ fields, rows }: DataDraft): JsonObject {
  return { ...Object.fromEntries(rows.filter(({ key }) => key).map(({ key, text }) => [key, read(text)])), ...fields };
}

export function faultOfRow({ key, text }: DataRow, index: number, rows: DataRow[]): string | undefined {
  if (!key) return text ? 'Give it a key' : undefined;
  if (NAMED_KEYS.includes(key)) return 'That key has its own field above';
  if (key === '__proto__') return 'Choose another key';
  if (rows.findIndex((other) => other.key === key) < index) return 'That key is listed twice';
  return /^\s*[[{]/.test(text) && read(text) === text
    ? 'That is not JSON. For text, put it in double quotes'
    : undefined;
}

/** Only the keys that differ, as `adminSetData` takes them. */
export function editOf(base: JsonObject, edited: JsonObject): { was: JsonObject; now: JsonObject } {
  const isChanged = ([key]: [string, Json]) => !jsonEqual(readKey(base, key), readKey(edited, key));
  const changedIn = (data: JsonObject) => Object.fromEntries(Object.entries(data).filter(isChanged));
  return { was: changedIn(base), now: changedIn(edited) };
}

/** Text goes without quotes, unless it would then be read as something else, or lose its line breaks. */
function spell(value: Json): string {
  const isPlainText = typeof value === 'string' && read(value) === value && !/^\s*[[{]|[\r\n]/.test(value);
  return isPlainText ? value : JSON.stringify(value);
}

function read(text: string): Json {
  try {
    const value: Json = JSON.parse(text);
    // A long row of digits, such as a SteamID, would lose its end as a number.
    const isInexact = typeof value === 'number' && /^-?\d+$/.test(text.trim()) && String(value) !== text.trim();
    return isJson(value) && !isInexact ? value : text;
  } catch {
    return text;
  }
}
