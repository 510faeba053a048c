import type { Plan } from '../../../core/actions/plan.ts';
import { describeRefusal } from '../../../core/messages/refusal.ts';
import { countOf } from '../item-text.ts';
import { describeTrade } from '../trade-text.ts';
import type { HeldItem } from './drag-controller.ts';
import type { DropPreview } from './drop-preview.ts';

export type DropState = 'allowed' | 'denied' | 'undecided';

export function dropStateOf(plan: Plan): DropState {
  if (!plan.ok) return 'denied';
  return plan.undecided ? 'undecided' : 'allowed';
}

/** What letting go would do, or why it would not. */
export function describeDrop({ item }: HeldItem, { plan, target, intent, changesAnything }: DropPreview): string {
  if (!plan.ok) return describeRefusal(plan.refusal);
  if (intent.type === 'item') return 'Drop on the ground';
  if (target.isClosed) {
    const name = item.world.tables.container.get(target.invID)?.name;
    return intent.type === 'open' ? `Open ${name} to trade` : `Put in ${name}`;
  }
  const trade = describeTrade(intent, plan.effect);
  if (trade) return trade;
  if (plan.undecided) return 'The server will decide.';

  const { kind, other, quantity } = plan.effect ?? {};
  if (intent.type === 'hotbar') return `Put on key ${intent.key}`;
  if (!changesAnything) return 'Leave it here';
  if (intent.type === 'moveMany') return `Move ${countOf(quantity ?? 0)} to ${item.world.inventory(intent.to)?.name}`;

  const otherName = other === undefined ? '' : item.world.item(other)?.name;
  const destination = item.world.inventory(target.invID)?.name;
  if (intent.type === 'adminGive') return `Give ${intent.quantity} to ${item.world.inventory(intent.to)?.name}`;
  const isSameInventory = target.invID === item.invID;
  switch (kind) {
    case 'merge':
      return `Add ${quantity} to the stack`;
    case 'swap':
      return `Swap with ${otherName}`;
    case 'stow':
      return `Put in ${otherName}`;
    case 'combine':
      return `Use on ${otherName}`;
    case 'split':
      return isSameInventory ? `Split off ${quantity}` : `Move ${quantity} to ${destination}`;
    default:
      if (target.at.slot !== undefined) return 'Equip';
      return isSameInventory ? 'Move here' : `Move to ${destination}`;
  }
}
