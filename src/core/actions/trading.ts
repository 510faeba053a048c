import * as z from 'zod/mini';
import { integer, inventoryIDSchema, text, uniqueIDSchema } from '../data/schemas.ts';
import type { Inventory } from '../inventory/inventory.ts';
import { authoriseTransfer } from '../inventory/transfer-checks.ts';
import { MAX_QUANTITY } from '../items/definition.ts';
import { requireAmount } from '../items/item.ts';
import { refuse } from '../messages/refusal.ts';
import { characterOf } from '../people/player.ts';
import { MAX_ROUNDS, make, recipeFor } from '../trade/crafting.ts';
import { deliveryShape, handOver, surrender } from '../trade/goods.ts';
import { lineID, wareLike } from '../trade/lines.ts';
import { charge, currencyName, type Payment, payOut } from '../trade/payment.ts';
import { askingPrice, bidFor, offerFor } from '../trade/prices.ts';
import { noteTrade, openShop, requireAdmission, type Ware } from '../trade/shop.ts';
import { stockOf, takeFromStock } from '../trade/stock.ts';
import type { Model } from '../world/model.ts';
import { defineAction, type Effect, visibleInventory, visibleItem } from './define.ts';

/** The total that the player was shown. It never sets the price: a trade at any other is refused. */
const expectedTotal = z.optional(z.strictObject({ total: integer(0), currency: z.optional(uniqueIDSchema) }));

function requireAsShown(model: Model, expect: Payment | undefined, { total, currency }: Payment): void {
  if (!expect || (expect.total === total && expect.currency === currency)) return;
  refuse('priceChanged', { total, currency: currencyName(model, currency) });
}

function paymentOf(total: number, currency: string | undefined): Payment {
  return currency === undefined ? { total } : { total, currency };
}

function effectOf({ catalogue }: Model, quantity: number, { total, currency }: Payment): Effect {
  if (currency === undefined) return { quantity, total };
  return { quantity, total, currency: { uniqueID: currency, name: catalogue.typeOf(currency).name } };
}

/** If the price changes before the trade arrives, it is then refused rather than made at another. */
const pinToShownTotal = ({ total = 0, currency }: Effect) => ({ expect: paymentOf(total, currency?.uniqueID) });

export const buy = defineAction({
  fields: {
    shop: inventoryIDSchema,
    uniqueID: uniqueIDSchema,
    /** The ware's `lineID`. Without it, the first line of that type is meant. */
    line: z.optional(text(200, 1)),
    quantity: integer(1, MAX_QUANTITY),
    expect: expectedTotal,
    ...deliveryShape,
  },

  canBeAsked: () => true,
  pinTo: pinToShownTotal,

  perform(client, { shop: shopID, uniqueID, line, quantity, expect, to, x, y, rotated, slot }) {
    const model = client.world;
    const shop = openShop(client, shopID);
    const isMeant = (ware: Ware) => ware.uniqueID === uniqueID && (line === undefined || lineID(ware) === line);
    const ware = shop.sells.find(isMeant) ?? refuse('notListed');
    requireAdmission(client, ware);
    const left = stockOf(model, shop, ware) ?? quantity;
    if (quantity > left) refuse('outOfStock', { left });

    const payment = paymentOf(askingPrice(model, shop, ware) * quantity, ware.currency);
    requireAsShown(model, expect, payment);
    charge(client, payment);
    takeFromStock(model, shop, ware, quantity);
    handOver(client, ware, quantity, { to, x, y, rotated, slot });
    noteTrade(model, shop, { kind: 'buy', uniqueID, quantity, ...payment });
    return effectOf(model, quantity, payment);
  },
});

export const sell = defineAction({
  fields: {
    shop: inventoryIDSchema,
    item: z.int(),
    /** The whole stack, if left out. */
    quantity: z.optional(integer(1)),
    expect: expectedTotal,
  },

  canBeAsked: () => true,
  pinTo: pinToShownTotal,

  perform(client, action) {
    const model = client.world;
    const shop = openShop(client, action.shop);
    const item = visibleItem(client, action.item);
    const { uniqueID } = item;
    const quantity = requireAmount(action.quantity ?? item.quantity, item.quantity);
    if (!characterOf(client).carries(item)) refuse('notCarried');

    const payment = paymentOf(offerFor(client, shop, item, quantity), bidFor(shop, item)?.currency);
    requireAsShown(model, action.expect, payment);
    authoriseTransfer({
      client,
      item,
      quantity,
      from: item.inventory as Inventory,
      to: visibleInventory(client, shop.id),
    });
    const ware = wareLike(shop.sells, item);
    surrender(client, item, quantity, 'sell');
    payOut(client, payment);
    if (ware) takeFromStock(model, shop, ware, -quantity);
    noteTrade(model, shop, { kind: 'sell', uniqueID, quantity, ...payment });
    return effectOf(model, quantity, payment);
  },
});

/** Makes a recipe `quantity` times: at once, or if it has a duration one round after another. */
export const craft = defineAction({
  fields: {
    shop: inventoryIDSchema,
    uniqueID: uniqueIDSchema,
    variant: z.optional(integer(0)),
    quantity: integer(1, MAX_ROUNDS),
    ...deliveryShape,
  },

  canBeAsked: () => true,

  perform(client, { shop: shopID, uniqueID, variant = 0, quantity: rounds, to, x, y, rotated, slot }) {
    const model = client.world;
    const shop = openShop(client, shopID);
    const recipe = recipeFor(shop, uniqueID, variant);
    if (model.tables.job.get(client.id)) refuse('alreadyCrafting');

    if (recipe.duration) {
      model.draft.tryOut(() => make(client, shop, recipe, rounds, { to }));
      const dueAt = model.draft.environment.monotonic + recipe.duration;
      model.put('job', { id: client.id, shop: shop.id, uniqueID, variant, rounds, done: 0, dueAt });
    } else {
      make(client, shop, recipe, rounds, { to, x, y, rotated, slot });
    }
    return { quantity: rounds * (recipe.quantity ?? 1), duration: rounds * (recipe.duration ?? 0) };
  },
});

/** The round under way has used nothing yet, so nothing is lost. */
export const cancelCraft = defineAction({
  fields: { shop: inventoryIDSchema },
  perform(client, { shop }) {
    if (client.world.tables.job.get(client.id)?.shop === shop) client.world.delete('job', client.id);
  },
});
