import * as zod from 'zod/mini';
import en from 'zod/v4/locales/en.js';
import type { JsonObject } from './json.ts';
import { copyJson } from './json.ts';

const MAX_DETAIL_LENGTH = 300;

const text = (max: number, min = 0) => zod.string().check(zod.minLength(min), zod.maxLength(max));

/** A check that words its own fault. */
const explain = <Value>(problemOf: (value: Value) => string | undefined) =>
  zod.check<Value>(({ value, issues }) => {
    const message = problemOf(value);
    if (message) issues.push({ code: 'custom', message, input: value });
  });

function jsonProblem(value: unknown): string | undefined {
  try {
    copyJson(value, 'it');
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** The parts of zod that the model's schemas use, with our own shorthands. */
const toolkit = {
  boolean: zod.boolean,
  literal: zod.literal,
  optional: zod.optional,
  nullable: zod.nullable,
  partial: zod.partial,
  strictObject: zod.strictObject,
  looseObject: zod.looseObject,
  discriminatedUnion: zod.discriminatedUnion,
  union: zod.union,
  tuple: zod.tuple,
  record: zod.record,
  refine: zod.refine,
  explain,
  jsonObject: () => zod.record(zod.string(), zod.unknown()).check(explain(jsonProblem)) as zod.ZodMiniType<JsonObject>,
  text,
  /** Trimmed, and not blank. */
  label: (max: number) => zod.string().check(zod.trim(), zod.minLength(1), zod.maxLength(max)),
  int: (min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER) => zod.int().check(zod.gte(min), zod.lte(max)),
  number: (min: number, max = Number.MAX_SAFE_INTEGER) => zod.number().check(zod.gte(min), zod.lte(max)),
  list: <Entry extends zod.ZodMiniType>(entry: Entry, max: number, min = 0) =>
    zod.array(entry).check(zod.minLength(min), zod.maxLength(max)),
  actionID: () => text(128, 1),
  uniqueID: () => text(100, 1),
  inventoryID: () => zod.union([zod.int(), text(100, 1)]),
};

export type Zod = typeof toolkit;

/**
 * Code that the player page runs writes its schemas as functions of zod, and imports only types from
 * this file. A browser never validates, and zod would be a fifteenth of its download.
 */
export type Schema<Value> = (z: Zod) => zod.ZodMiniType<Value>;
export type ValueOf<Build> = Build extends Schema<infer Value> ? Value : never;

export type Checked<Value> = { value: Value } | { problem: string };

const built = new WeakMap<Schema<unknown>, zod.ZodMiniType>();

export function build<Value>(schema: Schema<Value>): zod.ZodMiniType<Value> {
  if (!built.has(schema)) built.set(schema, schema(toolkit));
  return built.get(schema) as zod.ZodMiniType<Value>;
}

export type Validator<Value> = Schema<Value> | zod.ZodMiniType<Value>;

export interface Fault {
  /** Such as "sells.0.price". Empty for the value as a whole. */
  path: string;
  message: string;
}

/** Validates, describing the first fault as "field: what is wrong". */
export function check<Value>(validator: Validator<Value>, input: unknown): Checked<Value> {
  const result = schemaOf(validator).safeParse(input);
  if (result.success) return { value: result.data };
  // Parsed again with wording, which the common, valid case should not pay for.
  const [{ path, message }] = faultsIn(validator, input) as [Fault];
  return { problem: `${path && `${path}: `}${message}`.slice(0, MAX_DETAIL_LENGTH) };
}

export function faultsIn(validator: Validator<unknown>, input: unknown, wording?: zod.core.$ZodErrorMap): Fault[] {
  const { localeError } = en();
  const error: zod.core.$ZodErrorMap = (issue) => wording?.(issue) ?? localeError(issue);
  const issues = schemaOf(validator).safeParse(input, { error }).error?.issues ?? [];
  return issues.map(innermost).map(({ path, message }) => ({ path: path.join('.'), message }));
}

export function schemaOf<Value>(validator: Validator<Value>): zod.ZodMiniType<Value> {
  return typeof validator === 'function' ? build(validator) : validator;
}

/** Of a union's options, the one that the value has the type of says what is really wrong. */
function innermost(issue: zod.core.$ZodIssue): zod.core.$ZodIssue {
  const options = issue.code === 'invalid_union' ? issue.errors.flatMap((errors) => errors.slice(0, 1)) : [];
  const meant = options.find(({ code, path }) => code !== 'invalid_type' || path.length > 0);
  return meant ? innermost({ ...meant, path: [...issue.path, ...meant.path] }) : issue;
}

/** For arguments from a programmer, where a fault is a bug rather than a refusal. */
export function checkArgument<Value>(schema: Validator<Value>, input: unknown, what: string): Value {
  const checked = check(schema, input);
  if ('problem' in checked) throw new TypeError(`${what} is not valid: ${checked.problem}`);
  return checked.value;
}
