import * as z from 'zod/mini';
import type { JsonObject } from '../../../src/core/data/json.ts';
import { copyJsonObject, jsonEqual } from '../../../src/core/data/json.ts';
import { jsonObjectSchema } from '../../../src/core/data/schemas.ts';
import type { ItemType } from '../../../src/core/items/definition.ts';
import { MAX_QUANTITY } from '../../../src/core/items/definition.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Model } from '../../../src/core/world/model.ts';
import * as lua from './lua-values.ts';

/** Such games have no limit to a stack. */
const STACK_OF_DEFINED_TYPE = 9999;

/** The category of a type that a recipe has defined. */
const INGREDIENT = 'ingredient';

const amount = lua.optional(lua.int(1, MAX_QUANTITY));
export const amountShape = { quantity: amount, count: amount, amount };
const metadata = lua.optional(lua.table(jsonObjectSchema));

/** What every entry of an event's `items` can have. The aliases are those of ox_inventory and QBCore. */
export const entryShape = {
  name: lua.name,
  label: lua.text(200),
  desc: lua.text(500),
  weight: lua.optional(lua.number(z.number().check(z.gte(0), z.lte(1_000_000)))),
  stackable: lua.flag,
  weapon: lua.flag,
  ...amountShape,
  metadata,
  data: metadata,
  info: metadata,
};

export type ItemEntry = z.infer<z.ZodMiniObject<typeof entryShape>>;

export function quantityOf(entry: Pick<ItemEntry, keyof typeof amountShape>): number {
  return entry.quantity ?? entry.count ?? entry.amount ?? 1;
}

export function dataOf(entry: ItemEntry): JsonObject {
  return copyJsonObject({ ...entry.info, ...entry.data, ...entry.metadata }, 'metadata');
}

/**
 * Inside an action: a name that the catalogue lacks becomes a stored 1x1 type. One that it has is left as it is,
 * unless only a recipe has named it so far.
 */
export function typeFor(model: Model, { name, label, weight, stackable, weapon }: ItemEntry): ItemType {
  const uniqueID = uniqueIDFor(model, name);
  if (!model.catalogue.has(uniqueID) || isBareIngredient(model, uniqueID)) {
    const fields = {
      name: label || (model.tables.itemType.get(uniqueID)?.fields.name ?? name),
      weight,
      maxQuantity: stackable ? STACK_OF_DEFINED_TYPE : 1,
      ...(weapon && { category: 'weapon', icon: 'pistol-gun' }),
    };
    model.put('itemType', { id: uniqueID, fields: copyJsonObject(fields, 'fields') });
  }
  return model.catalogue.typeOf(uniqueID);
}

/** Inside an action: the uniqueID of a recipe's ingredient, which becomes a stored type if the catalogue lacks it. */
export function ingredientFor(model: Model, name: string, label: string | undefined): string {
  const uniqueID = uniqueIDFor(model, name);
  if (!model.catalogue.has(uniqueID)) {
    model.put('itemType', { id: uniqueID, fields: { name: label || name, category: INGREDIENT } });
  }
  return uniqueID;
}

/** A recipe says nothing of weight or stacking, so the first entry that does still gets to define the type. */
function isBareIngredient({ catalogue, tables }: Model, uniqueID: string): boolean {
  const { name: _name, ...rest } = tables.itemType.get(uniqueID)?.fields ?? {};
  return !catalogue.codedAs(uniqueID) && jsonEqual(rest, { category: INGREDIENT });
}

/** Scripts spell one item as WEAPON_PISTOL and as weapon_pistol, so case counts only between types that differ by it. */
export function uniqueIDFor({ catalogue }: Model, name: string): string {
  if (catalogue.has(name)) return name;
  const candidates = catalogue.spellingsOf(name);
  return candidates.length > 1 ? refuse('ambiguous', { text: name, candidates }) : (candidates[0] ?? name);
}
