import type { Json } from '../data/json.ts';
import { REFUSALS } from './english/refusals.ts';
import type { STAFF_REFUSALS } from './english/staff-refusals.ts';
import { defineMessages, ENGLISH, type Message, type ParamsFor, say } from './message.ts';
import { reworded, type Says, withEnglish } from './says.ts';

type Refusals = typeof REFUSALS & typeof STAFF_REFUSALS;

export type RefusalCode = keyof Refusals;

type ParamsOf<Code extends RefusalCode> = ParamsFor<Refusals[Code]>;

export interface Refusal {
  code: RefusalCode;
  /** Programs read these, so one that is a message is here in English. */
  params?: Record<string, Json | undefined>;
  /** The messages behind those parameters, under the same names. */
  says?: Says;
}

defineMessages('', REFUSALS);

export function refusal<Code extends RefusalCode>(code: Code, ...[given]: ParamsOf<Code>): Refusal {
  if (!given) return { code };
  const { says, ...params } = withEnglish(given as object);
  return says ? { code, params, says } : { code, params };
}

/** A refusal as a part of another message. */
export function messageOf({ code, params, says }: Refusal): Message {
  return params ? { code, params: { ...params, ...says } } : { code };
}

/** A refusal's parameters, in the reader's words. */
export function paramsOf({ params, says }: Refusal, sentences = ENGLISH): NonNullable<Refusal['params']> {
  const { says: _says, ...worded } = reworded({ ...params, says }, sentences);
  return worded;
}

export function describeRefusal(reason: Refusal, sentences = ENGLISH): string {
  return say({ code: reason.code, params: paramsOf(reason, sentences) }, sentences);
}

/** Unwinds an action. Library calls reject with it. */
export class Refused extends Error {
  readonly refusal: Refusal;
  readonly code: RefusalCode;

  constructor(reason: Refusal | string) {
    const cause = toRefusal(reason);
    super(describeRefusal(cause));
    this.name = 'Refused';
    this.refusal = cause;
    this.code = cause.code;
  }
}

export function refuse<Code extends RefusalCode>(code: Code, ...params: ParamsOf<Code>): never {
  throw new Refused(refusal(code, ...params));
}

/** For a reason that has no refusal code of its own. A program sees `denied`, as it does for a plugin's. */
export function deny(reason: Message): never {
  return refuse('denied', { reason });
}

/** Plugins give their reasons as plain sentences. */
export function toRefusal(reason: Refusal | string | undefined): Refusal {
  if (typeof reason === 'string') return refusal('denied', { reason });
  return reason && isRefusalCode(reason.code) ? reason : refusal('denied', {});
}

/** Of those that this page or server has sentences for. Any other message's code names its subject. */
export function isRefusalCode(code: string): code is RefusalCode {
  return Object.hasOwn(ENGLISH, code) && code !== 'text' && !code.includes('.');
}
