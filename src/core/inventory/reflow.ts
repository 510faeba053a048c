import type { Item } from '../items/item.ts';
import { refuse } from '../messages/refusal.ts';
import type { InventoryID } from '../state/records.ts';
import { placeItem } from './adding.ts';
import type { Inventory } from './inventory.ts';
import { detachItem } from './removing.ts';

/** Where an item goes when nowhere else will have it. Admins find it in the console. */
export const LOST_AND_FOUND = 'lost-and-found';

/** Where displaced items go: the owner's overflow, or for a container the ground beside it. */
export function overflowIDOf(inventory: Inventory): InventoryID | undefined {
  const { tables } = inventory.world;
  const { ownerID, container } = inventory.root;
  const owner = ownerID === undefined ? undefined : tables.character.get(ownerID);
  return owner?.overflow ?? (container && tables.place.get(container.placeID)?.ground);
}

/** Finds new spots for items that a change of shape has displaced, and returns them. Nothing is ever deleted. */
export function reflow(inventory: Inventory): Item[] {
  const model = inventory.world;
  const homes = [inventory.id, overflowIDOf(inventory), LOST_AND_FOUND].flatMap((id) => model.inventory(id) ?? []);
  const misfits = inventory.misfits();
  for (const item of misfits) detachItem(item);
  for (const item of misfits) {
    const isPlaced = homes.some((home) => !model.draft.attempt(() => placeItem(home, item, {})));
    if (!isPlaced) refuse('noRoom', { item: item.name });
  }
  return misfits;
}
