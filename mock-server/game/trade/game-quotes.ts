import * as z from 'zod/mini';
import { inventoryIDSchema, jsonObjectSchema, listOf } from '../../../src/core/data/schemas.ts';
import { faultAt } from '../../../src/core/data/validation.ts';
import { shopFault } from '../../../src/core/messages/english/shop-faults.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { toInventoryID } from '../../../src/core/state/records.ts';
import { gameQuoteKey, isPricedByGame } from '../../../src/core/trade/game-quotes.ts';
import { roundedDown } from '../../../src/core/trade/prices.ts';
import type { Model } from '../../../src/core/world/model.ts';
import * as lua from '../events/lua-values.ts';

const MOST_QUOTES = 1000;
const MOST_TOTALS = 10_000;

const notBought = z.union([z.literal(false), z.null()]);
const total = z.union([lua.number(z.number()), notBought]);

const gameQuote = z.strictObject({
  uniqueID: lua.name,
  data: lua.optional(lua.table(jsonObjectSchema)),
  totals: z.optional(z.union([lua.list(listOf(total, MOST_TOTALS)), notBought])),
});

export const gameQuotesSchema = z.strictObject({
  shop: inventoryIDSchema,
  quotes: lua.list(listOf(gameQuote, MOST_QUOTES)),
});

/** Inside an action: keeps a game's prices with the panel of the player who has the shop open, so they end with it. */
export function keepGameQuotes(model: Model, { shop: id, quotes }: z.infer<typeof gameQuotesSchema>): void {
  const shop = model.tables.shop.get(toInventoryID(String(id))) ?? refuse('shopClosed');
  if (!shop.buys.some((bid) => isPricedByGame(shop, bid))) {
    refuse('badRequest', { detail: faultAt('shop', shopFault.notPricedByGame()) });
  }
  const given = quotes.map(({ uniqueID, data = {}, totals }) => {
    return [gameQuoteKey({ uniqueID, data }), (totals || []).map(toPrice)] as const;
  });
  const givenKeys = new Set(given.map(([key]) => key));

  for (const view of model.tables.view.group(shop.id)) {
    const panels = view.panels.map((panel) => {
      if (panel.invID !== shop.id) return panel;
      const earlier = Object.entries(panel.gameQuotes ?? {}).filter(([key]) => !givenKeys.has(key));
      return { ...panel, gameQuotes: Object.fromEntries([...earlier, ...given].slice(-MOST_QUOTES)) };
    });
    model.put('view', { ...view, panels });
  }
}

/** As with any other `priceMethod`, a negative result is no price. */
function toPrice(total: number | false | null): number | null {
  return typeof total === 'number' && total >= 0 ? roundedDown(total) : null;
}
