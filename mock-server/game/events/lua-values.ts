import { isPlainObject } from '../../../src/core/data/json.ts';
import { coded } from '../../../src/core/data/schemas.ts';
import { faultText } from '../../../src/core/messages/english/faults.ts';

// Schemas that take values as Lua's JSON encoders send them.

import * as z from 'zod/mini';

function read<Value extends z.ZodMiniType>(convert: (input: unknown) => unknown, schema: Value) {
  return z.pipe(z.transform(convert), schema);
}

/** `null` stands for Lua's nil. */
export function optional<Value extends z.ZodMiniType>(schema: Value) {
  return z.optional(read((input) => input ?? undefined, z.optional(schema)));
}

/** FiveM hands player ids around as strings as often as numbers. */
export function number(schema: z.ZodMiniType<number>) {
  return read((input) => (typeof input === 'string' && /^-?\d+(\.\d+)?$/.test(input) ? Number(input) : input), schema);
}

export const int = (min: number, max: number) => number(z.int().check(z.gte(min), z.lte(max)));

/** Databases give 0 and 1 for booleans, and scripts pass them on. */
export const boolean = read((input) => (input === 0 || input === 1 ? input === 1 : input), z.boolean());
export const flag = optional(boolean);

/** A number will do, such as a house's id. */
export const name = read(
  (input) => (typeof input === 'number' ? String(input) : input),
  z.string().check(z.minLength(1), z.maxLength(100), z.regex(/^[^\p{Cc}\p{Cs}]*$/u, coded(faultText.notPrintable()))),
);

export const text = (max: number) => optional(z.string().check(z.maxLength(max)));

const isEmptyList = (input: unknown) => Array.isArray(input) && input.length === 0;

/** An encoder cannot tell an empty table from an empty list, and QBCore has "" for an item without data. */
export function table<Value extends z.ZodMiniType>(schema: Value) {
  return read((input) => (isEmptyList(input) || input === '' ? {} : input), schema);
}

/** Some encoders send an empty list as an empty table. */
export function list<Value extends z.ZodMiniType>(schema: Value) {
  return read((input) => (isPlainObject(input) && Object.keys(input).length === 0 ? [] : input), schema);
}

/** A query string, in which an empty parameter counts as left out. */
export function query<Shape extends z.core.$ZodShape>(shape: Shape) {
  const withoutEmpty = (input: unknown) =>
    Object.fromEntries(Object.entries(input as object).filter(([, value]) => value));
  return read(withoutEmpty, z.strictObject(shape));
}

/** A list, or a table keyed "0", "1" and so on, as such a table. A nil entry is a gap. */
export function indexed<Entry extends z.ZodMiniType>(entry: Entry, most: number) {
  const withoutGaps = (input: unknown) =>
    typeof input === 'object' && input !== null
      ? Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null && value !== undefined))
      : input;
  const isShort = z.refine<object>(
    (entries: object) => Object.keys(entries).length <= most,
    coded(faultText.tooManyEntries({ max: most })),
  );
  return read(withoutGaps, z.record(z.string().check(z.regex(/^\d{1,7}$/)), entry).check(isShort));
}

/** A list with a nil in it is sparse, which many encoders send as an object keyed from "1". */
export function toArguments(input: unknown): unknown[] | undefined {
  if (Array.isArray(input)) return input;
  if (!isPlainObject(input) || !Object.keys(input).every((key) => /^\d$/.test(key))) return undefined;
  const first = '0' in input ? 0 : 1;
  return Array.from({ length: 10 - first }, (_, index) => input[index + first]);
}
