import type { Item } from '../items/item.ts';
import { refuse } from '../refusal.ts';
import type { InventoryID } from '../state/records.ts';
import { placeItem } from './adding.ts';
import type { Inventory } from './inventory.ts';
import { detachItem } from './removing.ts';

/** Where displaced items go: the owner's overflow, or for a container the ground beside it. */
export function overflowIDOf(inventory: Inventory): InventoryID | undefined {
  const { tables } = inventory.world;
  const { ownerID, container } = inventory.root;
  const owner = ownerID === undefined ? undefined : tables.character.get(ownerID);
  return owner?.overflow ?? (container && tables.place.get(container.placeID)?.ground);
}

/** Finds new spots for items that a change of shape has displaced. Nothing is ever deleted. */
export function reflow(inventory: Inventory): void {
  const misfits = inventory.misfits();
  for (const item of misfits) detachItem(item);
  for (const item of misfits) placeOrOverflow(inventory, item);
}

function placeOrOverflow(inventory: Inventory, item: Item): void {
  const model = inventory.world;
  const denial = model.draft.attempt(() => placeItem(inventory, item, {}));
  if (!denial) return;
  const overflow = model.inventory(overflowIDOf(inventory)) ?? refuse('noRoom', { item: item.name });
  placeItem(overflow, item, {});
}
