import { type Refusal, Refused, refusal, refuse } from '../messages/refusal.ts';
import { characterOf, type Player } from '../people/player.ts';
import { requirePrivilege } from '../people/privileges.ts';
import type { Change } from '../state/changes.ts';
import type { Draft } from '../state/draft.ts';
import type { Effect, Facts } from './define.ts';
import { type Intent, rulesOf } from './registry.ts';

export interface Accepted {
  ok: true;
  changes: Change[];
  effect?: Effect;
  /** Only in a browser: the server may know better. */
  undecided: boolean;
  /** It is undecided because of a plugin's code. */
  awaitsServerCode?: boolean;
}

export interface Rejected {
  ok: false;
  refusal: Refusal;
  /** What a rule or hook threw, for the log. */
  error?: unknown;
}

export type Plan = Accepted | Rejected;

/** Inside a draft: carries out an action, or refuses. The server's write and the browser's `plan` both run this. */
export function performAction(client: Player, action: Intent, facts: Facts): Effect | undefined {
  requireMayAct(client, action);
  return rulesOf(action).perform(client, action, facts) ?? undefined;
}

export function requireMayAct(client: Player, action: Intent): void {
  const { privilege, whileDead } = rulesOf(action);
  if (privilege) requirePrivilege(client, privilege);
  else if (!characterOf(client).isAlive && !whileDead) refuse('dead');
}

/**
 * Turns an action into changes or a refusal, and leaves the model exactly as it was. Time, new ids and
 * password checks come in through the arguments.
 */
export function plan(client: Player, action: Intent, draft: Draft, facts: Facts = {}): Plan {
  try {
    const { result, changes } = client.world.rehearse(draft, () => performAction(client, action, facts));
    return {
      ok: true,
      changes,
      effect: result,
      undecided: draft.undecided,
      awaitsServerCode: draft.serverSway && true,
    };
  } catch (error) {
    // A refusal that the server may not share must not keep the action from being sent.
    if (draft.serverSway === 'mayAllow') return { ok: true, changes: [], undecided: true, awaitsServerCode: true };
    if (error instanceof Refused) return { ok: false, refusal: error.refusal };
    return { ok: false, refusal: refusal('codeFailed'), error };
  }
}
