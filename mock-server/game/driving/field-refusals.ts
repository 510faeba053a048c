import { faultAt } from '../../../src/core/data/validation.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { type Refusal, Refused, refusal } from '../../../src/core/messages/refusal.ts';

/** A refusal that knows which field of the request is at fault. */
export class FieldRefused extends Refused {
  readonly field: string;

  constructor(field: string, reason: Refusal) {
    super(reason);
    this.field = field;
  }
}

export function badField(field: string, problem: Message): FieldRefused {
  return new FieldRefused(field, refusal('badRequest', { detail: faultAt(field, problem) }));
}

/** Blames `field` for any refusal of `work`. */
export function inField<Result>(field: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refused && !(error instanceof FieldRefused) ? new FieldRefused(field, error.refusal) : error;
  }
}
