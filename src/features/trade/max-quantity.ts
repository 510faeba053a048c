import type { GameClient } from '../../client/game-client.ts';
import type { ShopListing } from '../../client/shop-listings.ts';
import { MAX_QUANTITY } from '../../core/items/definition.ts';
import { MAX_ROUNDS } from '../../core/trade/crafting.ts';
import { amountHeld } from '../../core/trade/goods.ts';
import type { Ingredient } from '../../core/trade/shop.ts';

/** The largest amount up to `upper` that passes, or 0. */
function largestAllowed(upper: number, passes: (amount: number) => boolean): number {
  if (upper < 1 || passes(upper)) return Math.max(0, upper);
  let [low, high] = [0, upper];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** As many as the money or the ingredients, the stock and the room allow. */
export function maxQuantityOf(client: GameClient, listing: ShopListing): number {
  const { player } = client;
  const { line } = listing;
  const roundsFrom = ({ uniqueID, quantity, isTool }: Ingredient) =>
    isTool ? MAX_ROUNDS : Math.floor((player ? amountHeld(player, uniqueID) : 0) / quantity);
  const upper = 'ingredients' in line ? Math.min(MAX_ROUNDS, ...line.ingredients.map(roundsFrom)) : MAX_QUANTITY;
  return largestAllowed(upper, (amount) => client.preview(listing.intent(amount)).ok);
}
