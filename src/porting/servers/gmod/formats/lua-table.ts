import { type Json, type JsonObject, readKey } from '../../../../core/data/json.ts';

// The game writes a Lua table as a list or as an object, by whether its keys happen to run from 1. These read either.

/** The world stores 32 levels, and puts what is read here a few levels down. */
export const DEEPEST_NESTING = 24;

/** What could be made of a text. */
export interface Decoded {
  value: Json | undefined;
  /** Nothing was cut off, skipped or replaced. */
  isWhole: boolean;
  /** How many of its characters made sense. */
  reached: number;
}

export function isTable(value: Json | undefined): value is Json[] | JsonObject {
  return typeof value === 'object' && value !== null;
}

/** As Lua's `table[key]`, so a list counts from 1. */
export function at(table: Json | undefined, key: string | number): Json | undefined {
  if (!isTable(table)) return undefined;
  return (Array.isArray(table) ? table[Number(key) - 1] : readKey(table, String(key))) ?? undefined;
}

export function pairs(table: Json | undefined): [key: string, value: Json][] {
  if (!isTable(table)) return [];
  const entries = Array.isArray(table)
    ? table.map((value, index): [string, Json] => [String(index + 1), value])
    : Object.entries(table);
  return entries.filter(([, value]) => value !== null);
}

/** The members of a set such as `{ citizen = true }`, or of a list of names. */
export function membersOf(set: Json | undefined): string[] {
  return pairs(set).flatMap(([key, value]) => {
    if (value === false) return [];
    return typeof value === 'string' && /^\d+$/.test(key) ? value : key;
  });
}

export function asObject(table: Json | undefined): JsonObject {
  return isTable(table) && !Array.isArray(table) ? table : Object.fromEntries(pairs(table));
}

export function isEmpty(table: Json[] | JsonObject): boolean {
  for (const _ in table) return false;
  return true;
}
