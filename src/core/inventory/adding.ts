import { copyJsonObject, describeValue, isPlainObject, jsonEqual, readKey } from '../data/json.ts';
import { createItem, requireType } from '../items/creating.ts';
import { MAX_QUANTITY } from '../items/definition.ts';
import { type Item, requireAmount } from '../items/item.ts';
import { Refused, refuse } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import { relocated } from '../state/item-index.ts';
import { DETACHED, type ItemRecord, type Position } from '../state/records.ts';
import type { Inventory } from './inventory.ts';
import { oldestFirst } from './inventory-state.ts';
import { requireAccess } from './permission.ts';
import { deleteItem, detachItem } from './removing.ts';
import { authoriseArrival } from './transfer-checks.ts';

const MAX_STACKS_PER_ADD = 1000;

/** Set when a player's move is behind an `add`. */
export interface Origin {
  client: Player;
  from?: Inventory;
  isSplit: boolean;
}

export interface AddOptions extends Position {
  /** With a uniqueID: how many to make. Existing stacks are topped up first, unless a cell is named. */
  quantity?: number;
  /** With a uniqueID: the new items' instance data. */
  data?: Record<string, unknown>;
  /** A stack in this inventory to join. */
  into?: Item;
  origin?: Origin;
}

const OPTION_TYPES = {
  quantity: 'number',
  data: 'object',
  x: 'number',
  y: 'number',
  rotated: 'boolean',
  slot: 'string',
  into: 'object',
  origin: 'object',
};

/** A misspelt option would otherwise be ignored, and add the wrong thing. */
export function checkAddOptions(options: unknown): void {
  if (!isPlainObject(options))
    throw new TypeError(`Expected options such as { quantity, x, y }, not ${describeValue(options)}`);
  for (const name in options) {
    const value = options[name];
    const expected = readKey(OPTION_TYPES, name);
    if (!expected)
      throw new TypeError(`There is no option "${name}". The options are quantity, data, x, y, rotated and slot`);
    if (value !== undefined && typeof value !== expected)
      throw new TypeError(`${name} must be a ${expected}, not ${describeValue(value)}`);
  }
  if ((options.x === undefined) !== (options.y === undefined)) throw new TypeError('Give both x and y, or neither');
}

export function addByType(inventory: Inventory, uniqueID: string, options: AddOptions): Item {
  const model = inventory.world;
  const type = requireType(model, uniqueID);
  const { quantity = 1, data: givenData = {}, ...position } = options;
  const data = copyJsonObject(givenData, 'Item data');
  const isExact = inventory.pinpoints(position);
  const mostStacks = isExact ? 1 : MAX_STACKS_PER_ADD;
  let remaining = requireAmount(quantity, Math.min(MAX_QUANTITY, type.maxQuantity * mostStacks));

  const stacks: Item[] = [];
  const addStack = (size: number, where: AddOptions) => {
    stacks.push(addInstance(inventory, createItem(model, type, size, data), where));
    remaining -= size;
  };
  for (const into of isExact ? [] : openStacks(inventory, uniqueID)) {
    if (remaining > 0 && jsonEqual(into.data, data))
      addStack(Math.min(remaining, spaceIn(into)), { into, origin: options.origin });
  }
  while (remaining > 0) addStack(Math.min(remaining, type.maxQuantity), position);
  return stacks.at(-1) as Item;
}

/** Returns the stack that the item ended up as. */
export function addInstance(inventory: Inventory, item: Item, options: AddOptions): Item {
  if (!item.exists) refuse('itemGone');
  const { x, y, into, origin } = options;
  const from = item.inventory;
  const { draft } = inventory.world;
  if (from) draft.ignore(from.removeItem(item.id, true));
  const context = { item, quantity: item.quantity, x, y, into, from, ...origin };
  requireAccess(inventory, 'add', context);
  // Or a bag would carry anything past a coded rule.
  for (const packed of inventory.encloses(context.from) ? [] : (item.getInv()?.contents ?? [])) {
    requireAccess(inventory, 'add', { ...context, item: packed, quantity: packed.quantity, bagInv: item.getInv() });
  }

  if (into) return pour(inventory, item, into);
  const denial = draft.attempt(() => draft.ignore(inventory.addItem(item, options)));
  if (denial && !(denial.code === 'noRoom' && stowInBag(inventory, item, origin))) throw new Refused(denial);
  return item;
}

/** No rule is asked here, but the invariants hold. */
export function placeItem(inventory: Inventory, item: Item, wanted: Position): Item {
  if (!item.exists) refuse('itemGone');
  if (item.isBag && inventory.isBag) refuse('bagInBag');
  detachItem(item);
  const at = inventory.locate(item, wanted);
  inventory.world.put('item', relocated(item.record, inventory.id, at));
  return item;
}

/** Adds through the inventory's own `add`, so that a type which overrides it has its say. */
export function deliver(inventory: Inventory, item: Item, options: AddOptions): void {
  const { draft } = inventory.world;
  draft.ignore(inventory.add(item, options));
  draft.throwIfFailed();
  if (item.exists && item.invID === DETACHED) refuse('denied', {});
}

export function spaceIn(stack: Item): number {
  return Math.max(0, stack.type.maxQuantity - stack.quantity);
}

export function openStacks(inventory: Inventory, uniqueID: string): Item[] {
  const model = inventory.world;
  if (model.catalogue.typeOf(uniqueID).maxQuantity === 1) return [];
  const create = () => {
    const byType = new Map<string, Set<ItemRecord>>();
    function count(record: ItemRecord, sign: number) {
      if (record.quantity >= model.catalogue.typeOf(record.uniqueID).maxQuantity) return;
      const open = byType.get(record.uniqueID) ?? new Set();
      byType.set(record.uniqueID, open);
      if (sign > 0) open.add(record);
      else open.delete(record);
    }
    return { byType, count };
  };
  const { byType } = model.tables.item.tally(inventory.id, 'openStacks', `${model.catalogue.version}`, create);
  return [...(byType.get(uniqueID) ?? [])].sort(oldestFirst).map((record) => model.item(record.id) as Item);
}

export function pour(inventory: Inventory, item: Item, stack: Item): Item {
  if (stack.invID !== inventory.id || !item.stacksWith(stack)) refuse('cannotCombine');
  if (item.quantity > spaceIn(stack)) refuse('stackFull');
  inventory.world.put('item', { ...stack.record, quantity: stack.quantity + item.quantity });
  deleteItem(item);
  return stack;
}

/** Each bag is asked exactly as if the item had been dragged into it. */
function stowInBag(inventory: Inventory, item: Item, origin: Origin | undefined): boolean {
  const bags = inventory.descendants.filter((bag) => bag.isBag && bag !== origin?.from);
  return bags.some((to) => {
    const denial = inventory.world.draft.attempt(() => {
      if (origin?.from)
        authoriseArrival({ client: origin.client, from: origin.from, item, to, quantity: item.quantity });
      deliver(to, item, { origin });
    });
    return denial === undefined;
  });
}
