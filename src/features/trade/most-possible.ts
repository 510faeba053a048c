import type { GameClient } from '../../client/game-client.ts';
import type { Sample } from '../../client/samples.ts';
import { MAX_QUANTITY } from '../../core/items/definition.ts';
import { amountHeld, MAX_ROUNDS } from '../../core/trade/crafting.ts';
import type { Ingredient } from '../../core/trade/shop.ts';

/** The largest amount up to `upper` that passes, or 0. */
function mostPossible(upper: number, passes: (amount: number) => boolean): number {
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
export function mostOf(client: GameClient, sample: Sample): number {
  const { player } = client;
  const { line } = sample;
  const roundsFrom = ({ uniqueID, quantity }: Ingredient) =>
    Math.floor((player ? amountHeld(player, uniqueID) : 0) / quantity);
  const upper = 'ingredients' in line ? Math.min(MAX_ROUNDS, ...line.ingredients.map(roundsFrom)) : MAX_QUANTITY;
  return mostPossible(upper, (amount) => client.preview(sample.intent(amount)).ok);
}
