import * as z from 'zod/mini';
import { integer, inventoryIDSchema, uniqueIDSchema } from '../data/schemas.ts';
import type { Inventory } from '../inventory/inventory.ts';
import { authoriseTransfer } from '../inventory/transfer-checks.ts';
import { MAX_QUANTITY } from '../items/definition.ts';
import { requireAmount } from '../items/item.ts';
import { refuse } from '../messages/refusal.ts';
import { characterOf } from '../people/player.ts';
import { MAX_ROUNDS, make, recipeFor } from '../trade/crafting.ts';
import { deliveryShape, handOver, surrender } from '../trade/goods.ts';
import { askingPrice, offerFor } from '../trade/prices.ts';
import { noteTrade, openShop, requireFaction, stockOf, takeFromStock } from '../trade/shop.ts';
import { defineAction, type Effect, visibleInventory, visibleItem } from './define.ts';

/** The total that the player was shown. It never sets the price: a trade at any other is refused. */
const expectedTotal = z.optional(z.strictObject({ total: integer(0) }));

function requireAsShown(expect: { total: number } | undefined, total: number): void {
  if (expect && expect.total !== total) refuse('priceChanged', { total });
}

/** If the price changes before the trade arrives, it is then refused rather than made at another. */
const pinToShownTotal = ({ total = 0 }: Effect) => ({ expect: { total } });

export const buy = defineAction({
  fields: {
    shop: inventoryIDSchema,
    uniqueID: uniqueIDSchema,
    quantity: integer(1, MAX_QUANTITY),
    expect: expectedTotal,
    ...deliveryShape,
  },

  canBeAsked: () => true,
  pinTo: pinToShownTotal,

  perform(client, { shop: shopID, uniqueID, quantity, expect, to, x, y, rotated, slot }) {
    const model = client.world;
    const shop = openShop(client, shopID);
    const ware = shop.sells.find((candidate) => candidate.uniqueID === uniqueID) ?? refuse('notListed');
    requireFaction(client, ware);
    const left = stockOf(model, shop, ware) ?? quantity;
    if (quantity > left) refuse('outOfStock', { left });

    const total = askingPrice(model, shop, ware) * quantity;
    requireAsShown(expect, total);
    characterOf(client).giveMoney(-total);
    takeFromStock(model, shop, ware, quantity);
    handOver(client, ware, quantity, { to, x, y, rotated, slot });
    noteTrade(model, shop, { kind: 'buy', uniqueID, quantity, total });
    return { quantity, total };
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

    const total = offerFor(client, shop, item, quantity);
    requireAsShown(action.expect, total);
    authoriseTransfer({
      client,
      item,
      quantity,
      from: item.inventory as Inventory,
      to: visibleInventory(client, shop.id),
    });
    surrender(client, item, quantity, 'sell');
    characterOf(client).giveMoney(total);
    const ware = shop.sells.find((candidate) => candidate.uniqueID === uniqueID);
    if (ware) takeFromStock(model, shop, ware, -quantity);
    noteTrade(model, shop, { kind: 'sell', uniqueID, quantity, total });
    return { quantity, total };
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
