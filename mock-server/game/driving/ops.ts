import * as z from 'zod/mini';
import { copyJsonObject, type JsonObject } from '../../../src/core/data/json.ts';
import { jsonObjectSchema } from '../../../src/core/data/schemas.ts';
import { deliver, openStacks, spaceIn } from '../../../src/core/inventory/adding.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { splitOff } from '../../../src/core/inventory/lifting.ts';
import { deleteItem } from '../../../src/core/inventory/removing.ts';
import { createItem } from '../../../src/core/items/creating.ts';
import { MAX_QUANTITY } from '../../../src/core/items/definition.ts';
import type { Item } from '../../../src/core/items/item.ts';
import { gameApiText } from '../../../src/core/messages/english/game-api.ts';
import { refusal, refuse } from '../../../src/core/messages/refusal.ts';
import { MAX_MONEY } from '../../../src/core/people/character.ts';
import { addOrOverflow } from '../../../src/core/people/starting-kit.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { uniqueIDFor } from '../events/entry-types.ts';
import * as lua from '../events/lua-values.ts';
import { badField, FieldRefused, inField } from './field-refusals.ts';
import { type Holding, hasData, holdingOf, itemsOf, requireCharacter } from './holdings.ts';

/** Some or all of one stack. A dry run's new stack has no id. */
export interface Portion {
  id: number | null;
  uniqueID: string;
  quantity: number;
  data: JsonObject;
}

export type OpResult = { items: Portion[] } | { removed: number } | { money: number };

const id = lua.int(1, Number.MAX_SAFE_INTEGER);
const quantity = lua.optional(lua.int(1, MAX_QUANTITY));
const data = lua.table(jsonObjectSchema);

export const holderShape = { character: lua.optional(id), stash: lua.optional(lua.name) };
const holder = z.strictObject(holderShape);
const choiceShape = { uniqueID: lua.optional(lua.name), item: lua.optional(id), data: lua.optional(data), quantity };

export type NamedHolder = z.infer<typeof holder>;
type Choice = z.infer<z.ZodMiniObject<typeof choiceShape>>;

interface OpDefinition<Shape extends z.core.$ZodShape> {
  fields: Shape;
  /** Whose inventories to load. */
  holders(op: z.infer<z.ZodMiniObject<Shape>>): NamedHolder[];
  run(model: Model, op: z.infer<z.ZodMiniObject<Shape>>): OpResult;
}

function defineOp<Shape extends z.core.$ZodShape>(definition: OpDefinition<Shape>) {
  return definition as unknown as OpDefinition<z.core.$ZodShape>;
}

const itself = (op: NamedHolder) => [op];

/** All that a transaction can do, by `op`. */
export const OPS = {
  add: defineOp({
    fields: { ...holderShape, uniqueID: lua.name, quantity, data: lua.optional(data), overflow: lua.flag },
    holders: itself,
    run(model, op) {
      const holding = namedHolding(model, op);
      const uniqueID = requireKnown(model, op.uniqueID);
      if (op.overflow && !holding.overflow) throw badField('overflow', gameApiText.noOverflow());
      const stacks = () => itemsOf(holding).filter((item) => item.uniqueID === uniqueID);
      const had = new Map(stacks().map((stack) => [stack.id, stack.quantity]));
      give(holding.main, op.overflow ? holding.overflow : undefined, { ...op, uniqueID });
      const added = stacks().map((stack) => portionOf(stack, stack.quantity - (had.get(stack.id) ?? 0)));
      return { items: added.filter((portion) => portion.quantity > 0) };
    },
  }),

  remove: defineOp({
    fields: { ...holderShape, ...choiceShape },
    holders: itself,
    run(model, op) {
      const chosen = choose(model, namedHolding(model, op), op);
      const items = chosen.map(([item, amount]) => portionOf(item, amount));
      for (const [item, amount] of chosen) {
        if (isFilled(item)) refuse('notEmpty', { item: item.name });
        item.consume(amount);
      }
      return { items };
    },
  }),

  move: defineOp({
    fields: { from: holder, to: holder, ...choiceShape },
    holders: ({ from, to }) => [from, to],
    run(model, op) {
      const [from, to] = [namedHolding(model, op.from, 'from.'), namedHolding(model, op.to, 'to.')];
      if (from.main === to.main) throw badField('to', gameApiText.sameHolder());
      const chosen = choose(model, from, op);
      const items = chosen.map(([item, amount]) => portionOf(item, amount));
      for (const [item, amount] of chosen) carry(item, amount, to.main);
      return { items };
    },
  }),

  setData: defineOp({
    fields: { ...holderShape, item: id, data, replace: lua.flag },
    holders: itself,
    run(model, op) {
      const item = heldItem(namedHolding(model, op), op.item);
      const merged = Object.entries({ ...(op.replace ? {} : item.data), ...op.data });
      const kept = merged.filter(([key]) => !(Object.hasOwn(op.data, key) && op.data[key] === null));
      model.put('item', { ...item.record, data: copyJsonObject(Object.fromEntries(kept), 'data') });
      return { items: [portionOf(item, item.quantity)] };
    },
  }),

  clear: defineOp({
    fields: { ...holderShape, keep: lua.optional(z.array(lua.name).check(z.maxLength(1000))) },
    holders: itself,
    run(model, op) {
      // A misspelt name would otherwise delete the very thing that was to be kept.
      const kept = new Set(op.keep?.map((name, index) => requireKnown(model, name, `keep.${index}`)));
      const doomed = itemsOf(namedHolding(model, op)).filter((item) => !kept.has(item.uniqueID));
      let removed = 0;
      // Bags last, when it is known whether anything stays in them.
      for (const item of doomed.sort((a, b) => Number(a.isBag) - Number(b.isBag))) {
        if (isFilled(item)) continue;
        removed += item.quantity;
        deleteItem(item);
      }
      return { removed };
    },
  }),

  money: defineOp({
    fields: { character: id, amount: lua.int(-MAX_MONEY, MAX_MONEY) },
    holders: () => [],
    run(model, op) {
      const character = inField('character', () => requireCharacter(model, op.character));
      inField('amount', () => character.giveMoney(op.amount));
      return { money: character.money };
    },
  }),
};

/** `path` leads to the holder, where that is an object of its own. */
export function namedHolding(model: Model, { character, stash }: NamedHolder, path = ''): Holding {
  if (character !== undefined && stash === undefined)
    return inField(`${path}character`, () => holdingOf(model, { character }));
  if (stash !== undefined && character === undefined) return inField(`${path}stash`, () => holdingOf(model, { stash }));
  throw badField(`${path}character`, gameApiText.oneOf({ first: 'character', second: 'stash' }));
}

export function requireKnown(model: Model, name: string, field = 'uniqueID'): string {
  return inField(field, () => {
    const uniqueID = uniqueIDFor(model, name);
    return model.catalogue.has(uniqueID) ? uniqueID : refuse('unknownItem', { uniqueID });
  });
}

function portionOf({ id, uniqueID, data }: Item, quantity: number): Portion {
  return { id, uniqueID, quantity, data };
}

function isFilled(item: Item): boolean {
  return Boolean(item.getInv()?.contents.length);
}

function heldItem(holding: Holding, itemID: number): Item {
  const item = holding.main.world.item(itemID);
  if (item?.inventory && holding.inventories.includes(item.inventory)) return item;
  throw new FieldRefused('item', refusal('itemGone'));
}

/** The stacks that a choice comes to, each with how much of it is meant. */
function choose(model: Model, holding: Holding, choice: Choice): [Item, amount: number][] {
  if (choice.item === undefined && choice.uniqueID === undefined) {
    throw badField('uniqueID', gameApiText.oneOf({ first: 'uniqueID', second: 'item' }));
  }
  const named = choice.item === undefined ? undefined : heldItem(holding, choice.item);
  const uniqueID = choice.uniqueID === undefined ? (named as Item).uniqueID : uniqueIDFor(model, choice.uniqueID);
  const ofType = (named ? [named] : itemsOf(holding)).filter((item) => item.uniqueID === uniqueID);
  // An item whose type has gone can still be taken.
  if (ofType.length === 0) requireKnown(model, uniqueID);
  const matching = ofType.filter((item) => hasData(item, choice.data ?? {}));

  const wanted = choice.quantity ?? named?.quantity ?? 1;
  const chosen: [Item, number][] = [];
  let missing = wanted;
  for (const item of matching.sort((a, b) => Number(isFilled(a)) - Number(isFilled(b)))) {
    if (missing === 0) break;
    const amount = Math.min(missing, item.quantity);
    chosen.push([item, amount]);
    missing -= amount;
  }
  if (missing === 0) return chosen;
  const item = model.catalogue.typeOf(uniqueID).name;
  throw new FieldRefused('quantity', refusal('notEnough', { item, has: wanted - missing, wanted }));
}

function give(main: Inventory, overflow: Inventory | undefined, goods: Omit<Choice, 'item'> & { uniqueID: string }) {
  const { uniqueID, quantity = 1, data } = goods;
  const { world: model } = main;
  const addAll = () => model.draft.ignore(main.add(uniqueID, { quantity, data }));
  if (!overflow) return addAll();
  if (!model.draft.attempt(addAll)) return;

  const type = model.catalogue.typeOf(uniqueID);
  for (let left = quantity; left > 0; left -= type.maxQuantity) {
    addOrOverflow(createItem(model, type, Math.min(left, type.maxQuantity), data), main, overflow);
  }
}

/** Tops up matching stacks first. A whole stack that needs no topping up keeps its id. */
function carry(item: Item, amount: number, to: Inventory): void {
  const take = (some: number) => (some === item.quantity ? item : splitOff(item, some));
  let left = amount;
  for (const into of openStacks(to, item.uniqueID).filter((stack) => item.stacksWith(stack))) {
    const some = Math.min(left, spaceIn(into));
    if (some > 0) deliver(to, take(some), { into });
    left -= some;
  }
  if (left > 0) deliver(to, take(left), {});
}
