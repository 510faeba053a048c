import * as z from 'zod/mini';
import { coded, jsonObjectSchema } from '../../../src/core/data/schemas.ts';
import { MAX_QUANTITY } from '../../../src/core/items/definition.ts';
import { faultText } from '../../../src/core/messages/english/faults.ts';
import { shopFault } from '../../../src/core/messages/english/shop-faults.ts';
import { isAsync } from '../../../src/core/plugins/sync-only.ts';
import type { PriceMethod } from '../../../src/core/trade/shop.ts';
import { durationSchema, formulaSchema, MAX_LISTINGS, priceSchema } from '../../../src/core/trade/terms-schema.ts';
import { entrySchema } from './entry-shapes.ts';
import * as lua from './lua-values.ts';

// The `buyData`, `sellData` and `craftData` of the events. Unknown keys are kept, to be warned of.

const price = lua.number(priceSchema);
const factions = lua.optional(lua.indexed(lua.name, 100));
const currency = lua.optional(lua.name);

export const wareShape = { factions, price, currency, stock: lua.optional(lua.int(0, MAX_QUANTITY)) };

export const bidShape = {
  factions,
  price: lua.optional(z.union([price, z.string().check(z.maxLength(40))])),
  priceMethod: lua.optional(
    z.union([formulaSchema, z.custom<PriceMethod>((value) => typeof value === 'function' && !isAsync(value))]),
  ),
  currency,
  match: lua.optional(lua.table(jsonObjectSchema)),
};

const bidSchema = entrySchema(bidShape).check(
  z.refine((bid) => typeof bid.price === 'number' || bid.priceMethod !== undefined, {
    message: coded(shopFault.noPrice()),
    path: ['price'],
  }),
);

const amount = lua.int(1, MAX_QUANTITY);

export const ingredientShape = {
  label: lua.text(200),
  quantity: lua.optional(amount),
  count: lua.optional(amount),
  amount: lua.optional(amount),
};

const ingredientSchema = z.looseObject(ingredientShape).check(
  z.refine((need) => (need.quantity ?? need.count ?? need.amount) !== undefined, {
    message: coded(faultText.notNumber()),
    path: ['quantity'],
  }),
);
const ingredientsSchema = z
  .record(lua.name, z.union([amount, ingredientSchema]))
  .check(z.refine((ingredients) => Object.keys(ingredients).length > 0, coded(shopFault.noIngredients())));

export const recipeShape = {
  factions,
  recipe: lua.table(ingredientsSchema),
  duration: lua.optional(lua.number(durationSchema)),
};

export const tableShape = {
  name: lua.optional(lua.name),
  label: lua.text(100),
  log: lua.text(100),
  tax: lua.flag,
  currency,
  factions,
};

function shopTable<Entry extends z.ZodMiniType>(entry: Entry) {
  return lua.table(z.looseObject({ ...tableShape, items: lua.optional(lua.indexed(entry, MAX_LISTINGS)) }));
}

export const buyTable = shopTable(entrySchema(wareShape));
export const sellTable = shopTable(bidSchema);
export const craftTable = shopTable(entrySchema(recipeShape));

export type BuyTable = z.infer<typeof buyTable>;
export type SellTable = z.infer<typeof sellTable>;
export type CraftTable = z.infer<typeof craftTable>;
