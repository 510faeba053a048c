import { type JsonObject, jsonEqual } from '../../../src/core/data/json.ts';
import { faultAt } from '../../../src/core/data/validation.ts';
import { footprintSize, Occupancy, rectAt, type Size } from '../../../src/core/inventory/grid-geometry.ts';
import type { GridInv } from '../../../src/core/inventory/grid-inv.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { deleteInventory, deleteItem } from '../../../src/core/inventory/removing.ts';
import { roundWeight } from '../../../src/core/inventory/weight.ts';
import { createItem } from '../../../src/core/items/creating.ts';
import type { ItemType } from '../../../src/core/items/definition.ts';
import type { Item } from '../../../src/core/items/item.ts';
import { shopFault } from '../../../src/core/messages/english/shop-faults.ts';
import { warningText } from '../../../src/core/messages/english/warnings.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { InventoryID, Position } from '../../../src/core/state/records.ts';
import { toInventoryID } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { insertInventory, stageInventory } from '../inventories/creating.ts';
import { SERVER } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { ItemEntry } from './entry-shapes.ts';
import { isForeign, slotOf } from './entry-shapes.ts';
import type { Reader } from './item-entries.ts';
import { quantityOf, readEntry } from './item-entries.ts';

const DEFAULT_ROWS = 10;
export const MAX_STACKS_SET = 5000;

/** From here on, a `maxWeight` is more likely to be grams. Beside entries that are in grams, that is so earlier. */
export const SUSPECT_MAX_WEIGHT = { alone: 10_000, besideGrams: 1000 };

export type Lifetime = 'persistent' | 'temporary';

export interface StashValues {
  invName: string;
  maxRows?: number;
  /** 0 is no limit. */
  maxWeight?: number;
  items?: Record<string, ItemEntry>;
}

interface Stack {
  type: ItemType;
  quantity: number;
  data: JsonObject;
  at: Position;
}

/** The two kinds share one set of names, so that a name always means one inventory. */
export function findStash(model: Model, name: string, lifetime: Lifetime): Inventory | undefined {
  const stash = model.tables.stash.get(name);
  if (!stash) return undefined;
  const is = stash.isTemporary ? 'temporary' : 'persistent';
  if (is !== lifetime) refuse('wrongLifetime', { name, is });
  return model.inventory(stash.invID) ?? refuse('unavailable');
}

export function createStash(reader: Reader, values: StashValues, lifetime: Lifetime): Inventory {
  const { model } = reader;
  const name = values.invName;
  if (model.tables.stash.get(name)) refuse('nameInUse', { name });
  const data = { name, w: model.settings.config.rowWidth, h: DEFAULT_ROWS };
  const inventory = insertInventory(stageInventory(model, model.inventoryTypes.get('GridInv'), data));
  model.put('stash', { id: name, invID: inventory.id, isTemporary: lifetime === 'temporary' });
  return setStash(reader, inventory, values);
}

export function clearStash(inventory: Inventory): Inventory {
  for (const item of inventory.contents) deleteItem(item);
  return inventory;
}

/** Replaces the contents. A size or a weight limit that is left out stays as it is. */
export function setStash(
  reader: Reader,
  inventory: Inventory,
  { maxRows, maxWeight, items = {} }: StashValues,
): Inventory {
  const { model, warnings } = reader;
  // It is never converted, or its unit would change whenever the inventory is sent empty.
  const suspect = SUSPECT_MAX_WEIGHT[Object.values(items).some(isForeign) ? 'besideGrams' : 'alone'];
  if (maxWeight !== undefined && maxWeight >= suspect)
    warnings.add(warningText.largeMaxWeight({ kilograms: maxWeight }));

  const { width, height } = (inventory as GridInv).getSize();
  const missing = keepOnly(inventory, layOut(reader, { width, height: maxRows ?? height }, items));
  if (maxRows !== undefined) inventory.setData('h', maxRows);
  if (maxWeight !== undefined) inventory.setData('maxWeight', maxWeight || undefined);
  for (const { type, quantity, data, at } of missing) {
    model.put('item', { ...createItem(model, type, quantity, data).record, invID: inventory.id, at });
  }
  const max = inventory.weightCap ?? Number.POSITIVE_INFINITY;
  if (inventory.getWeight() > max) refuse('tooHeavy', { over: roundWeight(inventory.getWeight() - max), max });
  return inventory;
}

/** Each entry takes the cell of its slot or index. One that a larger item covers, or the rest of a large amount, finds another. */
function layOut(reader: Reader, size: Size, entries: Record<string, ItemEntry>): Stack[] {
  const { width } = size;
  const stacks = Object.entries(entries).map(([key, entry]) => {
    const slot = isForeign(entry) ? slotOf(entry) : undefined;
    const read = readEntry(reader, entry, { path: `items.${key}`, isStack: true, keys: [] });
    return { ...read, entry, index: slot === undefined ? Number(key) : slot - 1 };
  });
  const count = stacks.reduce((sum, { entry, type }) => sum + Math.ceil(quantityOf(entry) / type.maxQuantity), 0);
  if (count > MAX_STACKS_SET)
    refuse('badRequest', { detail: faultAt('items', shopFault.tooManyStacks({ max: MAX_STACKS_SET })) });

  // Kept here, since asking the grid for each stack would cost the square of their number.
  const occupancy = new Occupancy(size);
  const all: Stack[] = [];
  const place = (stack: Stack, at: Position) => {
    occupancy.take(rectAt(stack.type, at));
    stack.at = at;
  };
  const unplaced: Stack[] = [];
  for (const { index, entry, type, data } of stacks) {
    const at = { x: (index % width) + 1, y: Math.floor(index / width) + 1, rotated: false };
    for (let left = quantityOf(entry); left > 0; left -= type.maxQuantity) {
      const stack = { type, quantity: Math.min(left, type.maxQuantity), data, at };
      all.push(stack);
      if (occupancy.isFree(rectAt(type, at))) place(stack, at);
      else unplaced.push(stack);
    }
  }
  for (const stack of unplaced) {
    const { type } = stack;
    const upright = occupancy.firstFree(type);
    const cell = upright ?? occupancy.firstFree(footprintSize(type, true)) ?? refuse('noRoom', { item: type.name });
    place(stack, { ...cell, rotated: !upright });
  }
  return all;
}

/**
 * Deletes every item but those that are already as wanted, and returns the stacks that are still to be made. So a script
 * that sends the same contents again fills no ledger.
 */
function keepOnly(grid: Inventory, stacks: Stack[]): Stack[] {
  const cellOf = ({ x, y, rotated }: Position) => `${x} ${y} ${Boolean(rotated)}`;
  const missing = new Map(stacks.map((stack) => [cellOf(stack.at), stack]));
  for (const item of grid.contents) {
    const wanted = missing.get(cellOf(item.position));
    if (wanted && isAsWanted(item, wanted)) missing.delete(cellOf(wanted.at));
    else deleteItem(item);
  }
  return [...missing.values()];
}

function isAsWanted(item: Item, { type, quantity, data }: Stack): boolean {
  const isSame = item.uniqueID === type.uniqueID && item.quantity === quantity && jsonEqual(item.record.data, data);
  return isSame && !item.getInv()?.contents.length;
}

/**
 * At start. Temporary inventories are stored like any other, so that taking from one is atomic and the
 * ledger shows what was left in it, even after a crash.
 */
export async function forgetTemporaryStashes(kernel: Kernel): Promise<void> {
  const { model } = kernel;
  const ids = model.tables.stash.all().flatMap(({ invID, isTemporary }) => (isTemporary ? [invID] : []));
  const forget = () => {
    for (const id of ids) deleteInventory(model.inventory(id) ?? refuse('unavailable'));
  };
  if (ids.length > 0) await kernel.write(SERVER, 'forgetTemporary', ids, forget);
}

/** What a word in a URL may stand for, best first. Digits are an id before they are a name. */
export function inventoryIDsFor({ tables }: Model, word: string, by?: 'name'): InventoryID[] {
  const named = tables.stash.get(word)?.invID ?? [];
  if (by === 'name') return [named].flat();
  const id = toInventoryID(word);
  return (typeof id === 'number' ? [id, named] : [named, id]).flat();
}
