import { copyJsonObject, jsonEqual } from '../../../src/core/data/json.ts';
import type { ItemFields, ItemType } from '../../../src/core/items/definition.ts';
import { MAX_QUANTITY } from '../../../src/core/items/definition.ts';
import { warningText } from '../../../src/core/messages/english/warnings.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Warnings } from './warnings.ts';

// The item types that events name. Inside an action, one that the catalogue lacks becomes a stored 1x1 type.

/** The category of a type that a recipe has defined. */
const INGREDIENT = 'ingredient';

/** What ox_inventory calls cash. */
const MONEY = 'money';

/** Undefined if the catalogue lacks it, or only a recipe has named it so far. */
export function definedType(model: Model, name: string): ItemType | undefined {
  const uniqueID = uniqueIDFor(model, name);
  const isDefined = model.catalogue.has(uniqueID) && !isBareIngredient(model, uniqueID);
  return isDefined ? model.catalogue.typeOf(uniqueID) : undefined;
}

export function defineType(model: Model, name: string, fields: ItemFields): ItemType {
  const uniqueID = uniqueIDFor(model, name);
  const label = fields.name ?? model.tables.itemType.get(uniqueID)?.fields.name ?? name;
  model.put('itemType', { id: uniqueID, fields: copyJsonObject({ ...fields, name: label }, 'fields') });
  return model.catalogue.typeOf(uniqueID);
}

/** The uniqueID of a recipe's ingredient. */
export function ingredientFor(model: Model, name: string, label: string | undefined): string {
  const uniqueID = uniqueIDFor(model, name);
  if (!model.catalogue.has(uniqueID)) defineType(model, name, { name: label || name, category: INGREDIENT });
  return uniqueID;
}

/** The uniqueID of what a line is paid in, or undefined for money. */
export function currencyFor(model: Model, warnings: Warnings, name: string = MONEY): string | undefined {
  if (name.toLowerCase() === MONEY) return undefined;
  const uniqueID = uniqueIDFor(model, name);
  if (model.catalogue.has(uniqueID)) return uniqueID;
  warnings.add(warningText.newCurrency({ id: uniqueID }));
  return defineType(model, name, { weight: 0, maxQuantity: MAX_QUANTITY, icon: 'two-coins' }).uniqueID;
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
