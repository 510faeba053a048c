import type { JsonObject } from '../data/json.ts';
import type { Admission } from '../factions/admission.ts';
import type { GroupKind } from '../factions/definition.ts';
import { groupNames } from '../inventory/declared-rules.ts';
import { isViewing } from '../inventory/panels.ts';
import { canSee } from '../inventory/permission.ts';
import { refuse } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import { characterOf } from '../people/player.ts';
import type { InventoryID } from '../state/records.ts';
import type { Model } from '../world/model.ts';

/** One line of a shop's list. */
export interface Listing extends Admission {
  uniqueID: string;
  desc?: string;
}

/** A line that makes new items. */
export interface Product extends Listing {
  /** Each one gets a serial number. */
  weapon?: boolean;
  data?: JsonObject;
  /** For sale: how many a drag takes. In a recipe: how many one round makes. */
  quantity?: number;
}

/** For sale, at a price for one. */
export interface Ware extends Product {
  price: number;
  /** The item type that the price is in. Money, if left out. */
  currency?: string;
  /** Unlimited if left out. */
  stock?: number;
}

/** The price of a whole sale. `itemData` is the item's own data. */
export type PriceMethod = (itemData: JsonObject, quantity: number) => number;

/** What a shop pays for: a `price` for one, or else whatever `priceMethod` says. */
export interface Bid extends Listing {
  /** It is only for items that have each of these keys, with that value. */
  data?: JsonObject;
  price?: number;
  /** The item type that it pays in. Money, if left out. */
  currency?: string;
  /** A formula. In a shop that is never stored it can also be a function, or "game". */
  priceMethod?: string | PriceMethod;
  /** Shown in place of a price, such as "50 and up". */
  priceLabel?: string;
}

export interface Ingredient {
  uniqueID: string;
  quantity: number;
  /** For a type that the catalogue does not have yet. */
  label?: string;
  /** It has to be carried, and is not used up. */
  isTool?: boolean;
}

export interface Recipe extends Product {
  ingredients: Ingredient[];
  /** Milliseconds for one round. */
  duration?: number;
}

export interface ShopTerms {
  sells: Ware[];
  buys: Bid[];
  recipes: Recipe[];
  tax?: boolean;
  /** It also buys whatever it sells, at this share of the price. */
  buyBack?: number;
  /** The name of its trade log in the ledger. */
  log?: string;
}

/** A vendor or a workbench. It shares its id with an inventory that holds nothing, and is opened like any other. */
export interface ShopRecord extends ShopTerms {
  id: InventoryID;
  version: number;
  isTransient?: boolean;
}

/** Apart from the shop, so that a sale does not write its whole list to the ledger. */
export interface StockRecord {
  id: InventoryID;
  /** By `stockKey`, for wares with a `stock`. */
  sold: Record<string, number>;
  isTransient?: boolean;
}

/** A craft that takes time, under the player's id. */
export interface JobRecord {
  id: number;
  shop: InventoryID;
  uniqueID: string;
  variant: number;
  done: number;
  rounds: number;
  /** When the current round ends, on the server's monotonic clock. */
  dueAt: number;
}

/** What the ledger notes of a trade, beside its changes. */
export interface Trade {
  kind: 'buy' | 'sell' | 'craft';
  shop: string;
  uniqueID: string;
  quantity: number;
  /** What was paid, with the tax. */
  total: number;
  /** The item type that it was paid in, if not money. */
  currency?: string;
}

/** The shop behind a panel that the player has open. */
export function openShop(client: Player, id: InventoryID): ShopRecord {
  const { tables } = client.world;
  const inventory = client.world.inventory(id);
  if (!inventory || !isViewing(client, id) || !canSee(client, inventory)) refuse('noAccess');
  return tables.shop.get(id) ?? refuse('notAShop');
}

export function requireAdmission(client: Player, { factions = [], classes = [], closed }: Admission): void {
  if (closed) refuse('closed');
  requireMembership(client, 'faction', factions);
  requireMembership(client, 'class', classes);
}

function requireMembership(client: Player, kind: GroupKind, uniqueIDs: string[]): void {
  if (uniqueIDs.length === 0 || uniqueIDs.includes(characterOf(client).record[kind] ?? '')) return;
  refuse('membersOnly', { allowed: groupNames(kind, uniqueIDs, client.world) });
}

export function noteTrade(model: Model, shop: ShopRecord, trade: Omit<Trade, 'shop'>): void {
  model.draft.addToMemo({ trade: { ...trade, shop: model.inventory(shop.id)?.name ?? '' }, log: shop.log });
}
