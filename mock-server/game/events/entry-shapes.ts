import * as z from 'zod/mini';
import { explain, jsonObjectSchema } from '../../../src/core/data/schemas.ts';
import { MAX_QUANTITY } from '../../../src/core/items/definition.ts';
import { shopFault } from '../../../src/core/messages/english/shop-faults.ts';
import * as lua from './lua-values.ts';

// An entry of an event's `items` is in the events' own shape, or in ox_inventory's or QBCore's. This tells which.

const MOST_KILOGRAMS = 1_000_000;
const MOST_SLOTS = 10_000_000;

/** Those two count in whole grams, so a small fraction is more likely to be kilograms. */
const LIGHTEST_FRACTIONAL_GRAMS = 50;

const count = lua.optional(lua.int(0, MAX_QUANTITY));
const metadata = lua.optional(lua.table(jsonObjectSchema));

/** What every entry can have. The other keys of those two are read where they make sense, and never refused. */
export const entryShape = {
  name: lua.name,
  label: lua.text(200),
  desc: lua.text(500),
  weight: lua.optional(lua.number(z.number().check(z.gte(0)))),
  stackable: lua.flag,
  weapon: lua.flag,
  quantity: lua.optional(lua.int(1, MAX_QUANTITY)),
  count,
  amount: count,
  metadata,
  data: metadata,
  info: metadata,
};

export type ItemEntry = z.infer<z.ZodMiniObject<typeof entryShape, z.core.$loose>>;

/** `mixed` has signs of the events' own shape and of another, and `plain` of none. Both are read as the events' own. */
export type Dialect = 'own' | 'plain' | 'mixed' | 'ox' | 'qb';

const OX_SIGNS = ['stack', 'close'];
const QB_SIGNS = ['unique', 'useable', 'shouldClose'];

/** What their slots and definitions have, beside the keys that any entry may have. */
export const FOREIGN_KEYS = [
  ...OX_SIGNS,
  ...QB_SIGNS,
  ...'slot type image combinable ammotype created decay delete'.split(' '),
  ...'consume degrade durability client server buttons export cb allowArmed'.split(' '),
  ...'ammoname model hash throwable ammo component tint'.split(' '),
];

export function dialectOf(entry: ItemEntry): Dialect {
  const has = (keys: string[]) => keys.some((key) => flagOf(entry[key]) !== undefined);
  const signed = has(OX_SIGNS) ? 'ox' : has(QB_SIGNS) ? 'qb' : undefined;
  if (entry.stackable !== undefined || entry.quantity !== undefined) return signed ? 'mixed' : 'own';

  const foreign = signed ?? dialectOfSavedSlot(entry);
  if (!foreign) return 'plain';
  const { weight = 0 } = entry;
  return !Number.isInteger(weight) && weight < LIGHTEST_FRACTIONAL_GRAMS ? 'mixed' : foreign;
}

/** In their databases and shops, a slot has little more than its number. */
function dialectOfSavedSlot(entry: ItemEntry): 'ox' | 'qb' | undefined {
  if (slotOf(entry) === undefined) return undefined;
  return entry.amount !== undefined || entry.info !== undefined ? 'qb' : 'ox';
}

export function isForeign(entry: ItemEntry): boolean {
  return ['ox', 'qb'].includes(dialectOf(entry));
}

const slotSchema = lua.int(1, MOST_SLOTS);

/** Counted from 1. */
export function slotOf({ slot }: ItemEntry): number | undefined {
  return slot === undefined ? undefined : slotSchema.safeParse(slot).data;
}

export function flagOf(value: unknown): boolean | undefined {
  return value === undefined ? undefined : lua.flag.safeParse(value).data;
}

/** The limits that depend on an entry's shape. Those two write 0 for an item that is sold out or not held. */
const withinLimits = explain((entry: ItemEntry) => {
  const limit = isForeign(entry) ? MOST_KILOGRAMS * 1000 : MOST_KILOGRAMS;
  if ((entry.weight ?? 0) > limit) return shopFault.entryTooHeavy({ max: MOST_KILOGRAMS });
  return !isForeign(entry) && (entry.count === 0 || entry.amount === 0) ? shopFault.entryOfNone() : undefined;
});

/** Unknown keys are kept, to be warned of. */
export function entrySchema<Shape extends z.core.$ZodShape>(more: Shape) {
  return z.looseObject({ ...entryShape, ...more }).check(withinLimits as z.core.$ZodCheck<unknown>);
}
