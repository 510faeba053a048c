import { readKey } from '../data/json.ts';
import type { Model } from '../world/model.ts';
import { lineID } from './lines.ts';
import type { ShopRecord, Ware } from './shop.ts';

const keysByList = new WeakMap<Ware[], Map<Ware, string>>();

/** Where a ware's sales are counted: under its uniqueID if it is the first of its type, and otherwise under its `lineID`. */
export function stockKey({ sells }: ShopRecord, ware: Ware): string {
  const keys = keysByList.get(sells) ?? keysOf(sells);
  keysByList.set(sells, keys);
  return keys.get(ware) ?? ware.uniqueID;
}

export function soldOf(model: Model, shop: ShopRecord, ware: Ware): number {
  return readKey(model.tables.stock.get(shop.id)?.sold ?? {}, stockKey(shop, ware)) ?? 0;
}

/** Undefined for no limit. */
export function stockOf(model: Model, shop: ShopRecord, ware: Ware): number | undefined {
  return ware.stock === undefined ? undefined : Math.max(0, ware.stock - soldOf(model, shop, ware));
}

/** A negative amount puts goods back, up to the ware's `stock`. */
export function takeFromStock(model: Model, shop: ShopRecord, ware: Ware, amount: number): void {
  const count = Math.max(0, soldOf(model, shop, ware) + amount);
  if (ware.stock === undefined || count === soldOf(model, shop, ware)) return;
  const sold = { ...model.tables.stock.get(shop.id)?.sold, [stockKey(shop, ware)]: count };
  model.put('stock', { id: shop.id, sold, ...(shop.isTransient && { isTransient: true }) });
}

function keysOf(sells: Ware[]): Map<Ware, string> {
  const keys = new Map<Ware, string>();
  const seen = new Set<string>();
  for (const ware of sells) {
    keys.set(ware, seen.has(ware.uniqueID) ? lineID(ware) : ware.uniqueID);
    seen.add(ware.uniqueID);
  }
  return keys;
}
