import type { InventoryID, ItemRecord, Position } from './records.ts';
import type { Table } from './tables.ts';

export const MAX_ITEM_SIDE = 32;

const ROWS_PER_BAND = 8;

// No inventory id starts with "#", so these keys cannot be taken for one.
const bagsKey = (invID: InventoryID) => `#${invID}:bags`;
const bandKey = (invID: InventoryID, band: number) => `#${invID}:${band}`;
const bandOf = (row: number) => Math.floor(row / ROWS_PER_BAND);

/** Groups items by inventory, and within it by band of rows, so that a long grid costs no more than a short one. */
export function itemKeys({ invID, at, inner }: ItemRecord): InventoryID[] {
  const keys = at.y === undefined ? [invID] : [invID, bandKey(invID, bandOf(at.y))];
  if (inner !== undefined) keys.push(bagsKey(invID));
  return keys;
}

export function bagsIn(items: Table<ItemRecord>, invID: InventoryID): ItemRecord[] {
  return items.group(bagsKey(invID));
}

/** Every item that could reach into those rows, and some that do not. */
export function itemsNearRows(items: Table<ItemRecord>, invID: InventoryID, first: number, last: number): ItemRecord[] {
  let found: ItemRecord[] = [];
  for (let band = bandOf(Math.max(0, first - MAX_ITEM_SIDE + 1)); band <= bandOf(last); band++) {
    found = found.concat(items.group(bandKey(invID, band)));
  }
  return found;
}

/** With `Object.assign`, since copies of copies made by spreading get shapes that slow down every read of an item. */
export function relocated(item: ItemRecord, invID: InventoryID, at: Position): ItemRecord {
  return Object.assign({}, item, { invID, at });
}
