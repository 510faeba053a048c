import type { Item } from '../items/item.ts';
import { relocated } from '../state/item-index.ts';
import { DETACHED } from '../state/records.ts';
import type { Inventory } from './inventory.ts';
import { closeForAll } from './panels.ts';

export function detachItem(item: Item): void {
  const { record } = item;
  if (record.invID !== DETACHED) item.world.put('item', relocated(record, DETACHED, {}));
}

/** A bag takes its inside with it. */
export function deleteItem(item: Item): void {
  const inner = item.getInv();
  if (inner) deleteWithContents(inner);
  item.world.delete('item', item.id);
}

export function deleteInventory(inventory: Inventory): void {
  const model = inventory.world;
  if (inventory.isBag) throw new Error(`${inventory} is the inside of a bag: remove the bag instead`);
  if (inventory.container?.kind === 'ground') throw new Error(`${inventory} is a place's ground pile`);
  const owner = inventory.ownerID === undefined ? undefined : model.character(inventory.ownerID);
  if (owner?.inventoryIDs.includes(inventory.id)) {
    throw new Error(`${inventory} is part of ${owner.name}, who cannot be left without it`);
  }

  deleteWithContents(inventory);
  for (const entity of ['container', 'lock', 'shop', 'stock'] as const) model.delete(entity, inventory.id);
  for (const stash of model.tables.stash.group(inventory.id)) model.delete('stash', stash.id);
}

function deleteWithContents(inventory: Inventory): void {
  const model = inventory.world;
  closeForAll(model, inventory.id);
  for (const item of inventory.contents) deleteItem(item);
  model.delete('inventory', inventory.id);
}
