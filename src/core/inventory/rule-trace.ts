import type { Verdict } from '../plugins/answer.ts';
import type { AccessAction, AccessRule } from './access-rules.ts';
import type { DeclaredRule } from './declared-rules.ts';
import type { Inventory } from './inventory.ts';

/** One answer on the way to a decision. `default` is what holds when no rule decides. */
export interface RuleAnswer {
  inventory: Inventory;
  action: AccessAction;
  rule: AccessRule | DeclaredRule | 'default';
  verdict: Verdict;
}

/** Tells whoever is tracing the action, which is nobody unless an admin has asked for an explanation. */
export function traceAnswer(
  inventory: Inventory,
  action: AccessAction,
  rule: RuleAnswer['rule'],
  verdict: Verdict,
): void {
  const model = inventory.world;
  if (model.isPlanning) model.draft.trace?.push({ inventory, action, rule, verdict });
}
