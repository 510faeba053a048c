import { coded } from '../../../src/core/data/schemas.ts';
import { faultAt } from '../../../src/core/data/validation.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { closePanel, openPanel, panelRecordsOf } from '../../../src/core/inventory/panels.ts';
import { MAX_QUANTITY } from '../../../src/core/items/definition.ts';
import { faultText } from '../../../src/core/messages/english/faults.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { isAsync } from '../../../src/core/plugins/sync-only.ts';
import type { Bid, Listing, PriceMethod, Product, ShopTerms } from '../../../src/core/trade/shop.ts';
import {
  durationSchema,
  formulaSchema,
  MAX_LISTINGS,
  priceSchema,
  repeatedIn,
} from '../../../src/core/trade/terms-schema.ts';
import { createShop } from '../trade/shops.ts';
import type { ItemEntry } from './item-entries.ts';
import { amountShape, dataOf, entryShape, ingredientFor, quantityOf, typeFor } from './item-entries.ts';

// The `buyData`, `sellData` and `craftData` of the events, and the shops that they describe.

import * as z from 'zod/mini';
import * as lua from './lua-values.ts';

const price = lua.number(priceSchema);
const factions = lua.optional(lua.indexed(lua.name, 100));
const listingShape = { ...entryShape, factions };

const wareSchema = z.object({ ...listingShape, price, stock: lua.optional(lua.int(0, MAX_QUANTITY)) });

const bidSchema = z
  .object({
    ...listingShape,
    price: lua.optional(z.union([price, z.string().check(z.maxLength(40))])),
    priceMethod: lua.optional(
      z.union([formulaSchema, z.custom<PriceMethod>((value) => typeof value === 'function' && !isAsync(value))]),
    ),
  })
  .check(
    z.refine((bid) => typeof bid.price === 'number' || bid.priceMethod !== undefined, {
      message: coded(faultText.noPrice()),
      path: ['price'],
    }),
  );

const amount = lua.int(1, MAX_QUANTITY);
const ingredientSchema = z
  .object({
    label: lua.text(200),
    ...amountShape,
  })
  .check(
    z.refine((need) => (need.quantity ?? need.count ?? need.amount) !== undefined, {
      message: coded(faultText.notNumber()),
      path: ['quantity'],
    }),
  );
const ingredientsSchema = z
  .record(lua.name, z.union([amount, ingredientSchema]))
  .check(z.refine((ingredients) => Object.keys(ingredients).length > 0, coded(faultText.noIngredients())));
const recipeSchema = z.object({
  ...listingShape,
  recipe: lua.table(ingredientsSchema),
  duration: lua.optional(lua.number(durationSchema)),
});

function shopTable<Entry extends z.ZodMiniType>(entry: Entry) {
  const items = lua.optional(lua.indexed(entry, MAX_LISTINGS));
  return lua.table(
    z.object({
      name: lua.optional(lua.name),
      label: lua.text(100),
      log: lua.text(100),
      tax: lua.flag,
      factions,
      items,
    }),
  );
}

export const buyTable = shopTable(wareSchema);
export const sellTable = shopTable(bidSchema);
export const craftTable = shopTable(recipeSchema);

type Table = z.infer<typeof buyTable | typeof sellTable | typeof craftTable>;

export function openBuy(client: Player, table: z.infer<typeof buyTable>): Inventory {
  const sells = distinct(client, table.items).map((entry) => ({
    ...productOf(client, entry),
    price: entry.price,
    stock: entry.stock,
  }));
  return show(client, table, 'sells', { sells });
}

export function openSell(client: Player, table: z.infer<typeof sellTable>): Inventory {
  const buys = distinct(client, table.items).map((entry): Bid => {
    const { price, priceMethod } = entry;
    const priceLabel = typeof price === 'string' ? price : undefined;
    return { ...listingOf(client, entry), ...(priceMethod ? { priceMethod, priceLabel } : { price: Number(price) }) };
  });
  return show(client, table, 'buys', { buys });
}

export function openCraft(client: Player, table: z.infer<typeof craftTable>): Inventory {
  const recipes = Object.values(table.items ?? {}).map((entry) => {
    const ingredients = Object.entries(entry.recipe).map(([name, need]) => ({
      uniqueID: ingredientFor(client.world, name, typeof need === 'number' ? undefined : need.label),
      ...(typeof need === 'number' ? { quantity: need } : { label: need.label, quantity: quantityOf(need) }),
    }));
    return { ...productOf(client, entry), ingredients, duration: entry.duration };
  });
  return show(client, table, 'recipes', { recipes });
}

const DEFAULT_NAMES = { sells: 'buy', buys: 'sell', recipes: 'craft' };

/** It takes the place of an open one of the same name and kind, as when a player walks up to a counter again. */
function show(client: Player, table: Table, list: keyof typeof DEFAULT_NAMES, terms: Partial<ShopTerms>): Inventory {
  const model = client.world;
  const name = table.label || table.name || DEFAULT_NAMES[list];
  for (const { invID } of panelRecordsOf(client)) {
    const old = model.tables.shop.get(invID);
    const isSameKind = old && (old[list].length > 0 || old.sells.length + old.buys.length + old.recipes.length === 0);
    if (old?.isTransient && isSameKind && model.inventory(invID)?.name === name) closePanel(client, invID);
  }
  const shop = {
    ...terms,
    name,
    tax: table.tax,
    log: table.log || undefined,
    factions: Object.values(table.factions ?? {}),
  };
  const inventory = createShop(model, shop, { isTransient: true });
  openPanel(client, inventory.id);
  return inventory;
}

function distinct<Entry extends ItemEntry>({ world }: Player, items: Record<string, Entry> = {}): Entry[] {
  const entries = Object.values(items);
  const problem = repeatedIn(entries.map((entry) => typeFor(world, entry).uniqueID));
  return problem ? refuse('badRequest', { detail: faultAt('items', problem) }) : entries;
}

type ListingEntry = z.infer<z.ZodMiniObject<typeof listingShape>>;

function listingOf({ world }: Player, entry: ListingEntry): Listing {
  const { uniqueID } = typeFor(world, entry);
  return { uniqueID, desc: entry.desc, factions: entry.factions && Object.values(entry.factions) };
}

function productOf(client: Player, entry: ListingEntry): Product {
  return { ...listingOf(client, entry), weapon: entry.weapon, quantity: quantityOf(entry), data: dataOf(entry) };
}
