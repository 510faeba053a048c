import * as z from 'zod/mini';
import { reasonOf } from '../messages/invalid-value.ts';
import type { Message } from '../messages/message.ts';
import type { JsonObject } from './json.ts';
import { copyJson } from './json.ts';

export const text = (max: number, min = 0) => z.string().check(z.minLength(min), z.maxLength(max));

/** Trimmed, and not blank. */
export const label = (max: number) => z.string().check(z.trim(), z.minLength(1), z.maxLength(max));

export const integer = (min: number, max = Number.MAX_SAFE_INTEGER) => z.int().check(z.gte(min), z.lte(max));

export const number = (min: number, max = Number.MAX_SAFE_INTEGER) => z.number().check(z.gte(min), z.lte(max));

export const listOf = <Entry extends z.ZodMiniType>(entry: Entry, max: number, min = 0) =>
  z.array(entry).check(z.minLength(min), z.maxLength(max));

/** Zod carries only text, so a check gives its message in this form, and `faultsIn` reads it back. */
export const coded = (message: Message): string => JSON.stringify(message);

/** A check that words its own fault. */
export const explain = <Value>(problemOf: (value: Value) => Message | undefined) =>
  z.check<Value>(({ value, issues }) => {
    const message = problemOf(value);
    if (message) issues.push({ code: 'custom', message: coded(message), input: value });
  });

function jsonProblem(value: unknown): Message | undefined {
  try {
    copyJson(value, 'it');
    return undefined;
  } catch (error) {
    return reasonOf(error);
  }
}

export const jsonObjectSchema = z
  .record(z.string(), z.unknown())
  .check(explain(jsonProblem)) as z.ZodMiniType<JsonObject>;
export const actionIDSchema = text(128, 1);
export const uniqueIDSchema = text(100, 1);
export const inventoryIDSchema = z.union([z.int(), text(100, 1)]);
