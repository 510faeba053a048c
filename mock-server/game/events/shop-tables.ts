import type { JsonObject } from '../../../src/core/data/json.ts';
import { copyJsonObject } from '../../../src/core/data/json.ts';
import { faultAt } from '../../../src/core/data/validation.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { closePanel, openPanel, panelRecordsOf } from '../../../src/core/inventory/panels.ts';
import { warningText } from '../../../src/core/messages/english/warnings.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { Bid, Listing, Recipe, ShopTerms, Ware } from '../../../src/core/trade/shop.ts';
import { repeatedBid, repeatedWare } from '../../../src/core/trade/terms-schema.ts';
import { createShop } from '../trade/shops.ts';
import type { ItemEntry } from './entry-shapes.ts';
import { isForeign } from './entry-shapes.ts';
import { currencyFor, ingredientFor } from './entry-types.ts';
import type { Reader } from './item-entries.ts';
import { quantityOf, readEntry } from './item-entries.ts';
import type { BuyTable, CraftTable, SellTable } from './shop-table-shapes.ts';
import { bidShape, ingredientShape, recipeShape, tableShape, wareShape } from './shop-table-shapes.ts';

// The shops that the events' tables describe.

/** A shop holds nothing, so it has no use for these. */
const IGNORED_TABLE_KEYS = ['weight', 'max_weight', 'rows'];

type Table = BuyTable | SellTable | CraftTable;
type ShopEntry = ItemEntry & { factions?: Record<string, string> };

interface Line<Entry> {
  path: string;
  entry: Entry;
  listing: Listing;
  data: JsonObject;
}

export function openBuy(reader: Reader, client: Player, table: BuyTable): Inventory {
  const sells = linesOf(reader, 'buyData', table, wareShape).map((line): Ware => {
    const { entry, listing, data } = line;
    const currency = currencyFor(reader.model, reader.warnings, entry.currency ?? table.currency);
    return { ...listing, ...amountsOf(reader, line), data, weapon: entry.weapon, price: entry.price, currency };
  });
  refuseIfRepeated(repeatedWare(sells));
  return show(client, table, 'sells', { sells });
}

export function openSell(reader: Reader, client: Player, table: SellTable): Inventory {
  const lines = linesOf(reader, 'sellData', table, bidShape);
  const buys = lines.map((line): Bid => {
    const { price, priceMethod, currency = table.currency } = line.entry;
    const priceLabel = typeof price === 'string' ? price : undefined;
    return {
      ...line.listing,
      ...(priceMethod ? { priceMethod, priceLabel } : { price: Number(price) }),
      data: wantedDataOf(reader, line, lines),
      currency: currencyFor(reader.model, reader.warnings, currency),
    };
  });
  refuseIfRepeated(repeatedBid(buys));
  return show(client, table, 'buys', { buys });
}

export function openCraft(reader: Reader, client: Player, table: CraftTable): Inventory {
  const recipes = linesOf(reader, 'craftData', table, recipeShape).map(({ path, entry, listing, data }): Recipe => {
    const ingredients = Object.entries(entry.recipe).map(([name, need]) => {
      if (typeof need === 'number') return { uniqueID: ingredientFor(reader.model, name, undefined), quantity: need };
      reader.warnings.checkKeys(`${path}.recipe.${name}`, need, Object.keys(ingredientShape));
      return { uniqueID: ingredientFor(reader.model, name, need.label), label: need.label, quantity: quantityOf(need) };
    });
    const { weapon, duration } = entry;
    return { ...listing, data, weapon, quantity: quantityOf(entry) || 1, ingredients, duration };
  });
  return show(client, table, 'recipes', { recipes });
}

/** Defines every line's type before any currency or ingredient, which say less of theirs. */
function linesOf<Entry extends ShopEntry>(
  reader: Reader,
  name: string,
  table: { items?: Record<string, Entry> },
  shape: object,
): Line<Entry>[] {
  reader.warnings.checkKeys(name, table, [...Object.keys(tableShape), 'items'], IGNORED_TABLE_KEYS);
  return Object.entries(table.items ?? {}).map(([index, entry]) => {
    const path = `${name}.items.${index}`;
    const { type, data } = readEntry(reader, entry, { path, isStack: false, keys: Object.keys(shape) });
    const factions = entry.factions && Object.values(entry.factions);
    return { path, entry, data, listing: { uniqueID: type.uniqueID, desc: entry.desc, factions } };
  });
}

/** In the shops of ox_inventory and QBCore, `count` and `amount` are the stock. */
function amountsOf({ warnings }: Reader, { path, entry }: Line<ShopEntry & { stock?: number }>) {
  const { quantity, stock, count, amount } = entry;
  if (stock !== undefined || quantity !== undefined) return { quantity: quantityOf(entry) || 1, stock };
  if (isForeign(entry)) return { quantity: 1, stock: count ?? amount };
  if (quantityOf(entry) > 1 && entry.stackable === undefined) {
    warnings.add(warningText.readAsLot({ path, key: count === undefined ? 'amount' : 'count' }), 'lots');
  }
  return { quantity: quantityOf(entry) };
}

/** A type's only line is often a copy of some item, data and all, so there the data narrows nothing. */
function wantedDataOf({ warnings }: Reader, line: Line<{ match?: JsonObject }>, all: Line<unknown>[]) {
  const { path, entry, listing, data } = line;
  if (entry.match) return copyJsonObject(entry.match, 'match');
  if (Object.keys(data).length === 0) return undefined;
  if (all.some((other) => other !== line && other.listing.uniqueID === listing.uniqueID)) return data;
  warnings.add(warningText.dataNotMatched({ path }), 'unmatched data');
  return undefined;
}

function refuseIfRepeated(problem: Message | undefined): void {
  if (problem) refuse('badRequest', { detail: faultAt('items', problem) });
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
