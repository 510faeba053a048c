import type * as z from 'zod/mini';
import { faultText } from '../messages/english/faults.ts';
import { InvalidValue } from '../messages/invalid-value.ts';
import type { Message, Text } from '../messages/message.ts';
import { type Issue, messageFor } from './schema-faults.ts';
import { coded } from './schemas.ts';

const LONGEST_PATH = 300;

export type Checked<Value, Problem = Message> = { value: Value } | { problem: Problem };

export interface Fault {
  /** Such as "sells.0.price". Empty for the value as a whole. */
  path: string;
  message: Message;
}

/** Puts some of a schema's faults in other words. Undefined leaves one as it is. */
export type Wording = (issue: Issue) => Message | undefined;

/** A fault as one message, which reads "field: what is wrong". */
export function faultAt(path: string, problem: Message): Message {
  return faultText.at({ path: path.slice(0, LONGEST_PATH), problem });
}

/** Takes apart what `faultAt` made. Any other message is about the value as a whole. */
export function faultOf(message: Message): Fault {
  if (message.code !== 'fault.at') return { path: '', message };
  return { path: message.params?.path as string, message: message.params?.problem as Message };
}

/** Validates, and reports the first fault. */
export function check<Value>(schema: z.ZodMiniType<Value>, input: unknown): Checked<Value> {
  const result = schema.safeParse(input);
  if (result.success) return { value: result.data };
  // Parsed again with wording, which the common, valid case should not pay for.
  const [{ path, message }] = faultsIn(schema, input) as [Fault];
  return { problem: faultAt(path, message) };
}

export function faultsIn(schema: z.ZodMiniType, input: unknown, wording?: Wording): Fault[] {
  const error = (issue: Issue) => coded(wording?.(issue) ?? messageFor(issue));
  const issues = schema.safeParse(input, { error }).error?.issues ?? [];
  return issues.map(innermost).map(({ path, message }) => ({ path: path.join('.'), message: JSON.parse(message) }));
}

/** Of a union's options, the one that the value has the type of says what is really wrong. */
function innermost(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  const options = issue.code === 'invalid_union' ? issue.errors.flatMap((errors) => errors.slice(0, 1)) : [];
  const meant = options.find(({ code, path }) => code !== 'invalid_type' || path.length > 0);
  return meant ? innermost({ ...meant, path: [...issue.path, ...meant.path] }) : issue;
}

/** For arguments from a programmer, where a fault is a bug rather than a refusal. */
export function checkArgument<Value>(schema: z.ZodMiniType<Value>, input: unknown, what: Text): Value {
  const checked = check(schema, input);
  if ('problem' in checked) throw new InvalidValue(faultText.notValid({ what, problem: checked.problem }));
  return checked.value;
}
