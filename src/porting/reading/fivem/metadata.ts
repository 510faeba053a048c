import type { Json, JsonObject } from '../../../core/data/json.ts';
import { roundWeight } from '../../../core/inventory/weight.ts';

// What FiveM's inventories store on an item, as its data here. Their own keys stay, since scripts match on them.

const GRAMS_PER_KILOGRAM = 1000;
const FULL_CONDITION = 100;
const SECONDS_PER_MINUTE = 60;

/** ox_inventory's `metadata`, on an item whose type weighs that many kilograms. */
export function dataOfMetadata(metadata: Json | undefined, kilogramsOfType: number): JsonObject {
  const data = sharedDataOf(metadata);
  const { weight, durability, imageurl } = data;
  // A bag's is that of its contents, which are weighed here as they are.
  if (bagNameIn(data) !== undefined) setAside(data, 'weight');
  else if (typeof weight === 'number')
    data.weight = roundWeight(Math.max(0, kilogramsOfType + weight / GRAMS_PER_KILOGRAM));
  if (typeof durability === 'number' && !expires(data)) replace(data, 'condition', asCondition(durability));
  if (typeof imageurl === 'string' && /^https?:\/\//.test(imageurl)) replace(data, 'icon', imageurl);
  return data;
}

/** qb-inventory's `info`. */
export function dataOfInfo(info: Json | undefined): JsonObject {
  const data = sharedDataOf(info);
  const { quality, serie } = data;
  // It weighs nothing there, and would be kilograms here.
  setAside(data, 'weight');
  if (typeof quality === 'number') replace(data, 'condition', asCondition(quality));
  if (serie) data.serial ??= serie;
  return data;
}

/** The name of the row that holds a bag's contents. */
export function bagNameIn(data: JsonObject): string | undefined {
  const name = data.bag || data.container;
  return name && (typeof name === 'string' || typeof name === 'number') ? String(name) : undefined;
}

/** A durability above 100 is the time at which the item is worn out. */
export function expires({ durability }: JsonObject): boolean {
  return typeof durability === 'number' && durability > FULL_CONDITION;
}

/** Gives an item that expires the condition that it had at a Unix time. `degrade` is its whole life, in minutes. */
export function setConditionAt(data: JsonObject, seconds: number): void {
  const left = Number(data.durability) - seconds;
  const life = Number(data.degrade) * SECONDS_PER_MINUTE;
  if (left <= 0) replace(data, 'condition', 0);
  else if (life > 0) replace(data, 'condition', asCondition((left / life) * FULL_CONDITION));
}

function sharedDataOf(stored: Json | undefined): JsonObject {
  const data = asObject(stored);
  const { label, description } = data;
  if (typeof label === 'string' && label.trim()) replace(data, 'name', label);
  if (typeof description === 'string' && description) replace(data, 'desc', description);
  if (typeof data.ammo === 'string' && /^\d+$/.test(data.ammo)) data.ammo = Number(data.ammo);
  return data;
}

/** As in ox_inventory, a plain value stands for `{ type = value }`. A list keeps Lua's keys. */
function asObject(stored: Json | undefined): JsonObject {
  if (!stored) return {};
  if (Array.isArray(stored)) return Object.fromEntries(stored.map((value, index) => [index + 1, value]));
  return typeof stored === 'object' ? { ...stored } : { type: stored };
}

function asCondition(percent: number): number {
  return Math.round(Math.min(FULL_CONDITION, Math.max(0, percent)) * 100) / 100;
}

function replace(data: JsonObject, key: string, value: Json): void {
  if (data[key] !== value) setAside(data, key);
  data[key] = value;
}

/** Moves a value from a key that means something else here: `weight` becomes `sourceWeight`. */
function setAside(data: JsonObject, key: string): void {
  const value = data[key];
  if (value === undefined) return;
  data[`source${key.charAt(0).toUpperCase()}${key.slice(1)}`] = value;
  delete data[key];
}
