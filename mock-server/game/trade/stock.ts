import { jsonEqual } from '../../../src/core/data/json.ts';
import { lineID, typeOfLine } from '../../../src/core/trade/lines.ts';
import type { ShopRecord, Ware } from '../../../src/core/trade/shop.ts';
import { soldOf, stockKey } from '../../../src/core/trade/stock.ts';
import type { Model } from '../../../src/core/world/model.ts';

/** What each line has sold since the last restock, by `lineID`. */
export function soldByLine(model: Model, shop: ShopRecord): Record<string, number> {
  const counts = shop.sells.map((ware) => [lineID(ware), soldOf(model, shop, ware)] as const);
  return Object.fromEntries(counts.filter(([, sold]) => sold > 0));
}

/** Inside an edit: keeps each count with its line, when the lines of one type are moved, changed or removed. */
export function carryStockOver(model: Model, old: ShopRecord, edited: ShopRecord): void {
  const stock = model.tables.stock.get(old.id);
  if (!stock) return;
  const listed = new Set(edited.sells.map(({ uniqueID }) => uniqueID));
  const sold = new Map(Object.entries(stock.sold).filter(([key]) => !listed.has(typeOfLine(key))));
  for (const [ware, earlier] of predecessorsOf(edited.sells, old.sells)) {
    if (Object.hasOwn(stock.sold, stockKey(old, earlier)))
      sold.set(stockKey(edited, ware), soldOf(model, old, earlier));
  }
  const carried = { ...stock, sold: Object.fromEntries(sold) };
  if (!jsonEqual(carried, stock)) model.put('stock', carried);
}

/** A line comes from the old one with the same goods, or else from one of its type that has gone. */
function predecessorsOf(wares: Ware[], old: Ware[]): Map<Ware, Ware> {
  const oldByID = new Map(old.map((ware) => [lineID(ware), ware]));
  const kept = new Set(wares.map(lineID));
  const gone = old.filter((ware) => !kept.has(lineID(ware)));
  function takeGone({ uniqueID }: Ware): Ware | undefined {
    const index = gone.findIndex((ware) => ware.uniqueID === uniqueID);
    return index < 0 ? undefined : gone.splice(index, 1)[0];
  }

  const pairs = new Map<Ware, Ware>();
  for (const ware of wares) {
    const earlier = oldByID.get(lineID(ware)) ?? takeGone(ware);
    if (earlier) pairs.set(ware, earlier);
  }
  return pairs;
}
