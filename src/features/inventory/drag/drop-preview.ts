import type { Plan } from '../../../core/actions/plan.ts';
import type { Intent } from '../../../core/actions/registry.ts';
import type { ServerVerdict } from '../../../core/protocol/socket.ts';
import type { InventoryID, Position } from '../../../core/state/records.ts';

export interface DropTarget {
  invID: InventoryID;
  at: Position;
  /** The item under the pointer. */
  onto?: number;
  /** Set when the target is a key of the hotbar, rather than an inventory. */
  hotbarKey?: number;
  /** The target is the row of a container that is not open. */
  isClosed?: boolean;
}

export interface PlannedDrop {
  target: DropTarget;
  intent: Intent;
  plan: Plan;
}

export interface DropPreview extends PlannedDrop {
  /** False for a drop that would leave everything where it is. */
  changesAnything: boolean;
}

/** The browser's plan, corrected by the server's verdict if that has come. */
export function withVerdict(
  { target, intent, plan: own }: PlannedDrop,
  verdict: ServerVerdict | undefined,
): DropPreview {
  const changes = own.ok ? own.changes : [];
  const plan: Plan = verdict?.ok ? { ok: true, changes, effect: verdict.effect, undecided: false } : (verdict ?? own);
  const changesAnything = verdict?.ok ? verdict.changesAnything : plan.ok && (plan.undecided || changes.length > 0);
  return { target, intent: pinned(intent, plan), plan, changesAnything };
}

/** So that a cell which was empty at the drop can never turn the move into a swap. */
function pinned(intent: Intent, plan: Plan): Intent {
  if (intent.type !== 'move' || !intent.expect || !plan.ok || plan.undecided) return intent;
  return { ...intent, expect: { ...intent.expect, other: plan.effect?.other ?? null } };
}
