import type { Effect } from '../../core/actions/define.ts';
import type { Accepted } from '../../core/actions/plan.ts';
import type { Intent } from '../../core/actions/registry.ts';
import { nameOf } from '../../core/items/own-data.ts';
import { describeRefusal } from '../../core/messages/refusal.ts';
import type { Goods, InventoryID } from '../../core/state/records.ts';
import { capitalised } from '../../core/text/formats.ts';
import type { Model } from '../../core/world/model.ts';
import { countOf } from '../inventory/item-text.ts';
import { describeTrade } from '../inventory/trade-text.ts';

/** A line for the list of recent moves. `itemName` is passed in because the item may be gone by now. */
export function describeAction(
  model: Model,
  intent: Intent,
  { effect = {} }: Accepted,
  itemName = '',
): string | undefined {
  // A container that has yet to open is known only by its row.
  const titleOf = (id: InventoryID) => (model.inventory(id) ?? model.tables.container.get(id))?.name;
  switch (intent.type) {
    case 'move': {
      const other = effect.other === undefined ? undefined : model.item(effect.other);
      const goods = effect.kind === 'split' || effect.kind === 'merge' ? `${itemName} ×${effect.quantity}` : itemName;
      if (effect.kind === 'swap') return `Swap ${goods} with ${other?.name}`;
      if (effect.kind === 'combine') return `Use ${goods} on ${other?.name ?? 'it'}`;
      return `${goods} to ${effect.kind === 'stow' ? other?.name : titleOf(intent.to)}`;
    }
    case 'moveMany':
      return `${countOf(effect.quantity ?? intent.items.length)} to ${titleOf(intent.to)}`;
    case 'pack':
      return `Sort ${model.inventory(intent.inventory)?.name}`;
    case 'restoreLoadout':
      return `Restore ${intent.name}`;
    case 'item':
      return `${effect.label ?? capitalised(intent.action)} ${itemName}`;
    default:
      return describeTrade(intent, effect);
  }
}

export function describeAmount(
  model: Model,
  { uniqueID, quantity, data }: Omit<Goods, 'data'> & Partial<Goods>,
): string {
  const name = nameOf(model.catalogue.typeOf(uniqueID), data);
  return quantity > 1 ? `${name} ×${quantity}` : name;
}

/** What an action that went through left undone. */
export function describeLeftovers(model: Model, { skipped, missing = [] }: Effect): string | undefined {
  if (skipped) return `${countOf(skipped.count)} stayed behind. ${describeRefusal(skipped.refusal)}`;
  if (missing.length === 0) return undefined;
  return `Still missing: ${missing.map((shortage) => describeAmount(model, shortage)).join(', ')}.`;
}
