import type { Json } from '../data/json.ts';
import { messages } from './refusal-texts.ts';

export type RefusalCode = keyof typeof messages;
type ParamsOf<Code extends RefusalCode> = Parameters<(typeof messages)[Code]>;

export interface Refusal {
  code: RefusalCode;
  params?: Record<string, Json | undefined>;
}

export function refusal<Code extends RefusalCode>(code: Code, ...[params]: ParamsOf<Code>): Refusal {
  return params ? { code, params } : { code };
}

export function describeRefusal({ code, params }: Refusal): string {
  const sentence = messages[code] as (params: Refusal['params']) => string;
  return sentence(params ?? {});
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

/** Plugins give their reasons as plain sentences. */
export function toRefusal(reason: Refusal | string | undefined): Refusal {
  if (typeof reason === 'string') return refusal('denied', { reason });
  return reason && Object.hasOwn(messages, reason.code) ? reason : refusal('denied', {});
}
