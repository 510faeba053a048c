import type { Verdict } from '../plugins/answer.ts';
import type { Model } from '../world/model.ts';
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

/** An answer from a hook's listener or an item's callback. `name` is that of the hook or the callback. */
export interface CodeAnswer {
  name: string;
  code: object;
  answer: unknown;
}

export interface Trace {
  rules: RuleAnswer[];
  lastCode?: CodeAnswer;
}

/** Tells whoever is tracing the action, which is nobody unless an admin has asked for an explanation. */
export function traceAnswer(
  inventory: Inventory,
  action: AccessAction,
  rule: RuleAnswer['rule'],
  verdict: Verdict,
): void {
  const model = inventory.world;
  if (model.isPlanning) model.draft.trace?.rules.push({ inventory, action, rule, verdict });
}

export function traceCode(model: Model, name: string, code: object | undefined, answer: unknown): void {
  const trace = model.isPlanning ? model.draft.trace : undefined;
  if (trace && code) trace.lastCode = { name, code, answer };
}
