import * as zod from 'zod/mini';
import en from 'zod/v4/locales/en.js';

const MAX_DETAIL_LENGTH = 300;

const text = (max: number, min = 0) => zod.string().check(zod.minLength(min), zod.maxLength(max));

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

/** Validates, describing the first fault as "field: what is wrong". */
export function check<Value>(given: Schema<Value> | zod.ZodMiniType<Value>, input: unknown): Checked<Value> {
  const schema = typeof given === 'function' ? build(given) : given;
  const result = schema.safeParse(input);
  if (result.success) return { value: result.data };
  // Parsed again with wording, which the common, valid case should not pay for.
  const [issue] = schema.safeParse(input, { error: en().localeError }).error?.issues ?? [];
  const field = issue?.path.length ? `${issue.path.join('.')}: ` : '';
  return { problem: `${field}${issue?.message}`.slice(0, MAX_DETAIL_LENGTH) };
}

/** For arguments from a programmer, where a fault is a bug rather than a refusal. */
export function checkArgument<Value>(
  schema: Schema<Value> | zod.ZodMiniType<Value>,
  input: unknown,
  what: string,
): Value {
  const checked = check(schema, input);
  if ('problem' in checked) throw new TypeError(`${what} is not valid: ${checked.problem}`);
  return checked.value;
}
