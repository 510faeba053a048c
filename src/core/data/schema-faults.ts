import * as z from 'zod/mini';
import { faultText } from '../messages/english/faults.ts';
import type { Message } from '../messages/message.ts';

/** The sender chooses these keys, and a refusal may be stored. */
const MOST_KEYS = 20;
const LONGEST_KEY = 300;

export type Issue = z.core.$ZodRawIssue;

/** The message for what one of zod's own checks has found. */
export function messageFor(issue: Issue): Message {
  switch (issue.code) {
    case 'invalid_type':
      return faultText.wrongType({ expected: issue.expected, received: typeOf(issue.input) });
    case 'invalid_value':
      return faultText.wrongValue({ allowed: issue.values.map(z.core.util.stringifyPrimitive) });
    case 'too_big':
      return faultText.tooBig({ type: issue.origin, comparison: signOf(issue, '<'), limit: Number(issue.maximum) });
    case 'too_small':
      return faultText.tooSmall({ type: issue.origin, comparison: signOf(issue, '>'), limit: Number(issue.minimum) });
    case 'invalid_format':
      return issue.pattern ? faultText.wrongPattern({ pattern: issue.pattern }) : faultText.invalid();
    case 'unrecognized_keys':
      return faultText.unknownKeys({ keys: issue.keys.slice(0, MOST_KEYS).map((key) => key.slice(0, LONGEST_KEY)) });
    case 'invalid_key':
      return faultText.wrongKey();
    case 'invalid_union':
      return Array.isArray(issue.options)
        ? faultText.wrongKind({ kinds: issue.options.map(String) })
        : faultText.invalid();
    default:
      return faultText.invalid();
  }
}

function typeOf(input: unknown): string {
  return typeof input === 'number' && !Number.isFinite(input) ? String(input) : z.core.util.parsedType(input);
}

function signOf({ exact, inclusive }: { exact?: boolean; inclusive?: boolean }, strict: '<' | '>'): string {
  if (exact) return '=';
  return inclusive ? `${strict}=` : strict;
}
