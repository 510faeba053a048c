import type { Intent } from '../core/actions/registry.ts';
import type { Inventory } from '../core/inventory/inventory.ts';
import { Item } from '../core/items/item.ts';
import type { Delivery } from '../core/trade/goods.ts';
import { lineID } from '../core/trade/lines.ts';
import type { Recipe, ShopRecord, Ware } from '../core/trade/shop.ts';
import type { Model } from '../core/world/model.ts';

/** Listings count down from -1, and stay above the ids of predicted items. */
const LISTING_IDS = 999_999;

let lastNumber = 0;
const listingsByShop = new WeakMap<ShopRecord, ShopListing[]>();

/** A shop's ware or recipe dressed as an item, so that it can be looked at and dragged like one. It is in no table. */
export class ShopListing extends Item {
  readonly shop: ShopRecord;
  readonly line: Ware | Recipe;

  constructor(model: Model, shop: ShopRecord, line: Ware | Recipe) {
    const { uniqueID, quantity = 1, data = {} } = line;
    lastNumber = (lastNumber % LISTING_IDS) + 1;
    super(model, { id: -lastNumber, uniqueID, invID: shop.id, quantity, at: {}, data });
    this.shop = shop;
    this.line = line;
  }

  override get exists(): boolean {
    return this.world.tables.shop.get(this.shop.id) === this.shop;
  }

  get isRecipe(): boolean {
    return 'ingredients' in this.line;
  }

  /** Buys that many, or makes the recipe that many times. */
  intent(amount?: number, delivery: Delivery = {}): Intent {
    const order = { shop: this.shop.id, uniqueID: this.uniqueID, ...delivery };
    if (!this.isRecipe) return { type: 'buy', ...order, line: lineID(this.line), quantity: amount ?? this.quantity };
    const variant = this.shop.recipes.filter(({ uniqueID }) => uniqueID === this.uniqueID).indexOf(this.line as Recipe);
    return { type: 'craft', ...order, variant, quantity: amount ?? 1 };
  }
}

export function listingsOf(model: Model, shop: ShopRecord): ShopListing[] {
  const listings =
    listingsByShop.get(shop) ?? [...shop.sells, ...shop.recipes].map((line) => new ShopListing(model, shop, line));
  listingsByShop.set(shop, listings);
  // A line outlives its item type, which may come back, but nothing can be had from it meanwhile.
  return listings.filter(({ type }) => !type.isUnknown);
}

export function findListing(model: Model, id: number): ShopListing | undefined {
  if (id > 0) return undefined;
  return model.tables.shop
    .all()
    .flatMap((shop) => listingsOf(model, shop))
    .find((listing) => listing.id === id);
}

/** What an inventory's panel lists. */
export function shownIn(inventory: Inventory): Item[] {
  const shop = inventory.world.tables.shop.get(inventory.id);
  return shop ? listingsOf(inventory.world, shop) : inventory.contents;
}
