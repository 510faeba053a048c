import { placeItem } from '../inventory/adding.ts';
import type { Inventory } from '../inventory/inventory.ts';
import { createItem } from '../items/creating.ts';
import type { Item } from '../items/item.ts';

/** Inside an action. An unregistered uniqueID gives an unknown item, which becomes real once its plugin is there. */
export function giveKit(uniqueIDs: string[], pockets: Inventory, overflow: Inventory): void {
  const model = pockets.world;
  for (const uniqueID of uniqueIDs) {
    const type = model.catalogue.typeOf(uniqueID);
    const isStacked = type.isStackable && !model.draft.attempt(() => pockets.add(uniqueID));
    if (!isStacked) addOrOverflow(createItem(model, type, 1), pockets, overflow);
  }
}

/** What the pockets will not take waits in the overflow. */
export function addOrOverflow(item: Item, pockets: Inventory, overflow: Inventory): void {
  const denial = pockets.world.draft.attempt(() => pockets.add(item));
  if (denial) placeItem(overflow, item, {});
}
