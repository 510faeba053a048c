import { visibleItem } from '../../../src/core/actions/define.ts';
import { copyJsonObject } from '../../../src/core/data/json.ts';
import type { Admission } from '../../../src/core/factions/admission.ts';
import type { DeclaredRule } from '../../../src/core/inventory/declared-rules.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { requireAmount } from '../../../src/core/items/item.ts';
import { Refused } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import { lineID } from '../../../src/core/trade/lines.ts';
import { askingPrice, bidFor, keepQuote, offerFor } from '../../../src/core/trade/prices.ts';
import type { Bid, ShopRecord, ShopTerms } from '../../../src/core/trade/shop.ts';
import { openShop } from '../../../src/core/trade/shop.ts';
import { stockOf } from '../../../src/core/trade/stock.ts';
import type { ShopDefinition } from '../../../src/core/trade/terms-schema.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { insertInventory, stageInventory } from '../inventories/creating.ts';
import { actorOf } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { placeContainer } from '../places/places.ts';

type NewShop = Partial<ShopTerms> & Admission & { name: string };

const ADMITTING_KINDS = ['closed', 'faction', 'class'];

/** Who may open a shop is kept as rules of its inventory. They replace any such among `others`. */
export function rulesAdmitting({ factions = [], classes = [], closed }: Admission, others: DeclaredRule[] = []) {
  const rules: DeclaredRule[] = [];
  if (closed) rules.push({ kind: 'closed' });
  if (factions.length > 0) rules.push({ kind: 'faction', factions });
  if (classes.length > 0) rules.push({ kind: 'class', classes });
  return [...rules, ...others.filter(({ kind }) => !ADMITTING_KINDS.includes(kind))];
}

export function admissionIn(rules: readonly DeclaredRule[]): Admission {
  return {
    factions: rules.find((rule) => rule.kind === 'faction')?.factions,
    classes: rules.find((rule) => rule.kind === 'class')?.classes,
    closed: rules.some(({ kind }) => kind === 'closed') || undefined,
  };
}

/** Inside an action: makes a shop with its inventory. */
export function createShop(model: Model, shop: NewShop, lifetime: { isTransient?: true } = {}): Inventory {
  const { name, factions, classes, closed, sells = [], buys = [], recipes = [], ...terms } = shop;
  const rules = rulesAdmitting({ factions, classes, closed });
  const staged = stageInventory(model, model.inventoryTypes.get('ShopInv'), { name }, rules);
  const inventory = insertInventory(staged, lifetime);
  model.put('shop', { ...terms, ...lifetime, sells, buys, recipes, id: inventory.id, version: 1 });
  return inventory;
}

/** Inside an action: a shop that stands in a place, for anyone there to open. */
export function placeShop(model: Model, placeID: string, definition: ShopDefinition): Inventory {
  const { desc = '', icon = 'shop', ...shop } = copyJsonObject(definition, 'The shop') as ShopDefinition;
  const inventory = createShop(model, shop);
  placeContainer(inventory, { placeID, kind: 'shop', name: shop.name, desc, icon, exclusive: false });
  return inventory;
}

/** A shop as programs see it, with the prices and the stock as they are now. */
export function describeShop(model: Model, shop: ShopRecord) {
  const sells = shop.sells.map((ware) => ({
    ...ware,
    line: lineID(ware),
    price: askingPrice(model, shop, ware),
    stock: stockOf(model, shop, ware),
  }));
  return { sells, buys: [...shop.buys, ...buyBacksOf(shop)], recipes: shop.recipes };
}

/** The bids that follow from `buyBack`, where the shop has none of its own. */
function buyBacksOf(shop: ShopRecord): Bid[] {
  const bids = new Map<string, Bid>();
  for (const { uniqueID, data } of shop.buyBack === undefined ? [] : shop.sells) {
    const bid = bidFor(shop, { uniqueID, data: data ?? {} });
    if (!bid || shop.buys.includes(bid)) continue;
    const isOnlyLine = shop.sells.filter((ware) => ware.uniqueID === uniqueID).length === 1;
    bids.set(lineID({ uniqueID, data }), isOnlyLine ? bid : { ...bid, data });
  }
  return [...bids.values()];
}

/** What the shop would pay. A variable price then holds for as long as the player has it open. */
export async function quote(kernel: Kernel, client: Player, shopID: InventoryID, itemID: number, amount?: number) {
  const ask = () => {
    const shop = openShop(client, shopID);
    const item = visibleItem(client, itemID);
    const quantity = requireAmount(amount ?? item.quantity, item.quantity);
    keepQuote(client, shop, item, quantity);
    // Not thrown from here, which would undo the keeping of "no price".
    let total = 0;
    const denial = kernel.model.draft.attempt(() => {
      total = offerFor(client, shop, item, quantity);
    });
    return { total, currency: bidFor(shop, item)?.currency, denial };
  };
  const { denial, ...payment } = await kernel.write(actorOf(client), 'quote', [], ask);
  if (denial) throw new Refused(denial);
  return payment;
}
