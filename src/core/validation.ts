import type * as z from 'zod/mini';
import en from 'zod/v4/locales/en.js';

const MAX_DETAIL_LENGTH = 300;

export type Checked<Value> = { value: Value } | { problem: string };

/** Validates, describing the first fault as "field: what is wrong". */
export function check<Value>(schema: z.ZodMiniType<Value>, input: unknown): Checked<Value> {
  const result = schema.safeParse(input);
  if (result.success) return { value: result.data };
  // Parsed again with wording, which the common, valid case should not pay for.
  const [issue] = schema.safeParse(input, { error: en().localeError }).error?.issues ?? [];
  const field = issue?.path.length ? `${issue.path.join('.')}: ` : '';
  return { problem: `${field}${issue?.message}`.slice(0, MAX_DETAIL_LENGTH) };
}

/** For arguments from a programmer, where a fault is a bug rather than a refusal. */
export function checkArgument<Value>(schema: z.ZodMiniType<Value>, input: unknown, what: string): Value {
  const checked = check(schema, input);
  if ('problem' in checked) throw new TypeError(`${what} is not valid: ${checked.problem}`);
  return checked.value;
}
