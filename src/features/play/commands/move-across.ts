import { expectationOf } from '../../../core/actions/move.ts';
import { MAX_MOVED_AT_ONCE } from '../../../core/actions/move-many.ts';
import type { Intent } from '../../../core/actions/registry.ts';
import type { Inventory } from '../../../core/inventory/inventory.ts';
import type { Item } from '../../../core/items/item.ts';
import type { InventoryID } from '../../../core/state/records.ts';
import { ShopInv } from '../../../core/trade/shop-inv.ts';
import { otherPanels } from '../open-panels.ts';
import type { PlaySession } from '../play-session.ts';
import { type Command, commandOf } from './command.ts';

export function bulkMove(items: Item[], to: InventoryID): Intent {
  return { type: 'moveMany', items: items.slice(0, MAX_MOVED_AT_ONCE).map(({ id }) => id), to, asManyAsFit: true };
}

/** To the pockets if any of the items is elsewhere, and otherwise to the topmost open container that takes them. */
export function acrossCommand(session: PlaySession, items: Item[]): Command | undefined {
  const character = session.client.player?.getChar();
  const pockets = character?.getInv();
  const [first] = items;
  if (!character || !pockets || !first) return undefined;

  const outside = items.filter((item) => !character.carries(item));
  const intentTo = ({ id: to }: Inventory): Intent => {
    if (items.length > 1) return bulkMove(outside.length > 0 ? outside : items, to);
    return { type: 'move', item: first.id, to, expect: expectationOf(first) };
  };
  const destinations = outside.length > 0 ? [pockets] : openDestinations(session);
  const to = destinations.find((inventory) => session.client.preview(intentTo(inventory)).ok) ?? destinations[0];
  if (!to)
    return { label: 'Move across', shortcut: 'T', disabledReason: 'Open a container to move things into.', run() {} };

  const label = to === pockets ? 'Take' : `Move to ${to.name}`;
  return commandOf(session, label, intentTo(to), { shortcut: 'T', canBeDefault: to === pockets });
}

export function openDestinations({ client }: PlaySession): Inventory[] {
  const open = otherPanels(client.store.getState())
    .flatMap(({ invID }) => client.model.inventory(invID) ?? [])
    .filter((inventory) => !(inventory instanceof ShopInv));
  // Nothing comes back out of a put-only container, so it is never a fallback for another.
  return open.filter(
    (inventory, index) => index === 0 || !inventory.declaredRules.some(({ kind }) => kind === 'putOnly'),
  );
}
