import type { JsonObject } from '../../../src/core/data/json.ts';
import { copyJsonObject } from '../../../src/core/data/json.ts';
import { roundWeight } from '../../../src/core/inventory/weight.ts';
import type { ItemFields, ItemType } from '../../../src/core/items/definition.ts';
import { MAX_QUANTITY } from '../../../src/core/items/definition.ts';
import { warningText } from '../../../src/core/messages/english/warnings.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { ItemEntry } from './entry-shapes.ts';
import { dialectOf, entryShape, FOREIGN_KEYS, flagOf, isForeign, slotOf } from './entry-shapes.ts';
import { definedType, defineType } from './entry-types.ts';
import type { Warnings } from './warnings.ts';

/** Such games have no limit to a stack. */
const STACK_OF_DEFINED_TYPE = 9999;
const GRAMS_PER_KILOGRAM = 1000;
const LONGEST_DESCRIPTION = 500;

const COMMON_KEYS = [...Object.keys(entryShape), 'description', 'stack', 'unique'];

/** What reading an event's tables takes. */
export interface Reader {
  model: Model;
  warnings: Warnings;
}

/** Where an entry stands. */
export interface Setting {
  /** Such as "buyData.items.0". */
  path: string;
  /** It is what an inventory holds, and not a line of a shop. */
  isStack: boolean;
  /** The keys that it can have here, beside those of any entry. */
  keys: string[];
}

export function quantityOf(entry: { quantity?: number; count?: number; amount?: number }): number {
  return entry.quantity ?? entry.count ?? entry.amount ?? 1;
}

/** Inside an action: an entry's type, which it defines if the catalogue lacks it, and its own data. */
export function readEntry(reader: Reader, entry: ItemEntry, setting: Setting): { type: ItemType; data: JsonObject } {
  const { model, warnings } = reader;
  const ignored = ['price', ...(isForeign(entry) ? FOREIGN_KEYS : [])];
  warnings.checkKeys(setting.path, entry, [...setting.keys, ...COMMON_KEYS], ignored);

  const known = definedType(model, entry.name);
  if (known) warnIfStoredInGrams(warnings, entry, setting, known);
  else warnOfUnclearWeight(warnings, entry, setting);
  const type = known ?? defineType(model, entry.name, fieldsOf(entry, setting));

  const data = { ...entry.info, ...entry.data, ...entry.metadata };
  const extra = extraGramsOf(entry);
  // Here an item's own weight is in kilograms, and replaces that of its type.
  if (extra !== undefined) data.weight = roundWeight(Math.max(0, type.weight + extra / GRAMS_PER_KILOGRAM));
  return { type, data: copyJsonObject(data, 'metadata') };
}

function fieldsOf(entry: ItemEntry, setting: Setting): ItemFields {
  const { label, description } = entry;
  const isTheirWeapon = isForeign(entry) && (entry.type === 'weapon' || /^weapon_/i.test(entry.name));
  const isWeapon = entry.weapon ?? isTheirWeapon;
  const stacks = saysItStacks(entry) ?? (isForeign(entry) && !isWeapon);
  const largestStack = isForeign(entry) ? MAX_QUANTITY : STACK_OF_DEFINED_TYPE;
  return {
    name: label || undefined,
    desc: typeof description === 'string' && description ? description.slice(0, LONGEST_DESCRIPTION) : undefined,
    weight: kilogramsOfOne(entry, setting),
    maxQuantity: stacks ? largestStack : 1,
    ...(isWeapon && { category: 'weapon', icon: 'pistol-gun' }),
  };
}

function saysItStacks(entry: ItemEntry): boolean | undefined {
  const unique = flagOf(entry.unique);
  return entry.stackable ?? flagOf(entry.stack) ?? (unique === undefined ? undefined : !unique);
}

function kilogramsOfOne(entry: ItemEntry, setting: Setting): number | undefined {
  if (entry.weight === undefined || !isForeign(entry)) return entry.weight;
  const grams = entry.weight / unitsWeighed(entry, setting) - (extraGramsOf(entry) ?? 0);
  // Rounded down, so that a stack is never heavier here than it was there.
  return Math.floor(Math.max(0, grams) * 1000) / (1000 * GRAMS_PER_KILOGRAM);
}

/** A slot of ox_inventory weighs its whole stack. Its shops, and all of QBCore, give the weight of one. */
function unitsWeighed(entry: ItemEntry, { isStack }: Setting): number {
  return isStack && dialectOf(entry) === 'ox' ? Math.max(1, quantityOf(entry)) : 1;
}

/** ox_inventory adds this to the weight of each unit. */
function extraGramsOf(entry: ItemEntry): number | undefined {
  const weight = entry.metadata?.weight;
  return typeof weight === 'number' && dialectOf(entry) === 'ox' ? weight : undefined;
}

function warnOfUnclearWeight(warnings: Warnings, entry: ItemEntry, setting: Setting): void {
  const { weight } = entry;
  const { path } = setting;
  if (!weight) return;
  const dialect = dialectOf(entry);
  const hasTheirWords = [entry.count, entry.amount, entry.info, entry.description].some((value) => value !== undefined);
  if (dialect === 'mixed' || (dialect === 'plain' && hasTheirWords && Number.isInteger(weight))) {
    warnings.add(warningText.readAsKilograms({ path, kilograms: weight }));
  }
  // Without a slot, it may be a definition with a count beside it.
  const count = unitsWeighed(entry, setting);
  if (count > 1 && slotOf(entry) === undefined)
    warnings.add(warningText.readAsWholeStack({ path, count, grams: weight }));
}

/** An entry never changes a type, so one that was once defined from grams taken as kilograms stays that heavy. */
function warnIfStoredInGrams(warnings: Warnings, entry: ItemEntry, setting: Setting, type: ItemType): void {
  const kilograms = isForeign(entry) && kilogramsOfOne(entry, setting);
  if (!kilograms || type.weight < roundWeight(kilograms * GRAMS_PER_KILOGRAM)) return;
  const message = warningText.storedInGrams({ path: setting.path, id: type.uniqueID, kilograms: type.weight });
  warnings.add(message, `weight of ${type.uniqueID}`);
}
