import { describeValue } from '../data/json.ts';
import { type Refusal, Refused, toRefusal } from '../messages/refusal.ts';

export type Reason = string | Refusal;

/** Allowed, denied or no answer, and for a denial perhaps the reason. */
export type Verdict = readonly [allowed: boolean | undefined, reason?: Reason];

/** What a rule or a "can" hook may return. A pair stands in for Lua's two return values. */
// biome-ignore lint/suspicious/noConfusingVoidType: a rule abstains by returning nothing
export type Answer = boolean | null | undefined | void | Verdict;

export const NO_ANSWER: Verdict = Object.freeze([undefined] as const);

export function toVerdict(answer: Answer): Verdict {
  const [allowed, reason] = Array.isArray(answer) ? answer : [answer];
  if (allowed === undefined || allowed === null) return NO_ANSWER;
  // An async rule returns a promise, which must never pass for a yes.
  if (typeof allowed !== 'boolean') {
    throw new TypeError(`A rule must return true, false, [false, reason] or nothing, not ${describeValue(allowed)}`);
  }
  return allowed || reason === undefined ? [allowed] : [false, reason];
}

export function refuseIfDenied(answer: Answer, defaultReason?: Refusal): void {
  const [allowed, reason] = toVerdict(answer);
  if (allowed === false) throw new Refused(toRefusal(reason ?? defaultReason));
}
