import type { Memo } from '../../../src/core/state/draft.ts';
import { type Actor, withoutRequest } from './actor.ts';
import type { Kernel } from './kernel.ts';

/** Puts an attempt in the ledger that changed nothing. This write is not the answer to the actor's request. */
export function logRefusal(kernel: Kernel, actor: Actor, type: string, memo: Memo): Promise<void> {
  return kernel.write(withoutRequest(actor), type, [], () => kernel.model.draft.addToMemo(memo));
}
