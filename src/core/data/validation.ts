import type * as z from 'zod/mini';
import en from 'zod/v4/locales/en.js';

const MAX_DETAIL_LENGTH = 300;

export type Checked<Value> = { value: Value } | { problem: string };

export interface Fault {
  /** Such as "sells.0.price". Empty for the value as a whole. */
  path: string;
  message: string;
}

/** Validates, describing the first fault as "field: what is wrong". */
export function check<Value>(schema: z.ZodMiniType<Value>, input: unknown): Checked<Value> {
  const result = schema.safeParse(input);
  if (result.success) return { value: result.data };
  // Parsed again with wording, which the common, valid case should not pay for.
  const [{ path, message }] = faultsIn(schema, input) as [Fault];
  return { problem: `${path && `${path}: `}${message}`.slice(0, MAX_DETAIL_LENGTH) };
}

export function faultsIn(schema: z.ZodMiniType, input: unknown, wording?: z.core.$ZodErrorMap): Fault[] {
  const { localeError } = en();
  const error: z.core.$ZodErrorMap = (issue) => wording?.(issue) ?? localeError(issue);
  const issues = schema.safeParse(input, { error }).error?.issues ?? [];
  return issues.map(innermost).map(({ path, message }) => ({ path: path.join('.'), message }));
}

/** Of a union's options, the one that the value has the type of says what is really wrong. */
function innermost(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  const options = issue.code === 'invalid_union' ? issue.errors.flatMap((errors) => errors.slice(0, 1)) : [];
  const meant = options.find(({ code, path }) => code !== 'invalid_type' || path.length > 0);
  return meant ? innermost({ ...meant, path: [...issue.path, ...meant.path] }) : issue;
}

/** For arguments from a programmer, where a fault is a bug rather than a refusal. */
export function checkArgument<Value>(schema: z.ZodMiniType<Value>, input: unknown, what: string): Value {
  const checked = check(schema, input);
  if ('problem' in checked) throw new TypeError(`${what} is not valid: ${checked.problem}`);
  return checked.value;
}
