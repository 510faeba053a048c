import type { Json, JsonObject } from '../../core/data/json.ts';
import { KEYWORDS } from './lexer.ts';

const SHORT_ESCAPES: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const LONGEST_INLINE = 72;

/** The tables that the engine has a constructor for, by their keys. */
export const CONSTRUCTORS = { Color: ['r', 'g', 'b', 'a'], Vector: ['x', 'y', 'z'], Angle: ['p', 'y', 'r'] };

/** Spells a value as code where it is not plain data, such as a faction's index. */
export type Spelling = (value: JsonObject) => string | undefined;

export function luaString(text: string): string {
  // Always three digits, so that a digit after the escape cannot join it.
  const asBytes = (letter: string) =>
    Array.from(new TextEncoder().encode(letter), (byte) => `\\${String(byte).padStart(3, '0')}`).join('');
  return `"${text.replace(/["\\\p{Cc}\p{Cs}\u2028\u2029\uFEFF]/gu, (letter) => SHORT_ESCAPES[letter] ?? asBytes(letter))}"`;
}

export function isLuaName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text) && !KEYWORDS.has(text) && text !== 'continue' && text !== 'goto';
}

/** `ITEM.name`, or `ITEM["two words"]`. */
export function luaMember(object: string, key: string): string {
  return isLuaName(key) ? `${object}.${key}` : `${object}[${luaString(key)}]`;
}

export function luaValue(value: Json | undefined, spell?: Spelling, indent = ''): string {
  if (value === null || value === undefined) return 'nil';
  if (typeof value === 'string') return luaString(value);
  if (typeof value !== 'object') return String(value);

  const inner = (entry: Json | undefined) => luaValue(entry, spell, `${indent}\t`);
  if (Array.isArray(value)) return luaTable(value.map(inner), indent);
  const entries = () => Object.entries(value).map(([key, entry]) => `${tableKey(key)} = ${inner(entry)}`);
  return spell?.(value) ?? constructed(value) ?? luaTable(entries(), indent);
}

export function luaTable(entries: string[], indent = ''): string {
  const inline = `{${entries.join(', ')}}`;
  if (inline.length <= LONGEST_INLINE && !inline.includes('\n')) return inline;
  return `{\n${entries.map((entry) => `${indent}\t${entry}`).join(',\n')}\n${indent}}`;
}

function tableKey(key: string): string {
  if (isLuaName(key)) return key;
  return `[${/^(0|-?[1-9]\d{0,8})$/.test(key) ? key : luaString(key)}]`;
}

function constructed(value: JsonObject): string | undefined {
  const { length } = Object.keys(value);
  for (const [name, keys] of Object.entries(CONSTRUCTORS)) {
    const parts = keys.slice(0, length).map((key) => value[key]);
    if (length >= 3 && parts.length === length && parts.every((part) => typeof part === 'number'))
      return `${name}(${parts.join(', ')})`;
  }
  return undefined;
}
