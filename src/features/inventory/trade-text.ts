import type { ShopListing } from '../../client/shop-listings.ts';
import type { Effect } from '../../core/actions/define.ts';
import type { Intent } from '../../core/actions/registry.ts';
import { formatPrice } from '../../core/text/formats.ts';
import { currencyName } from '../../core/trade/payment.ts';
import { askingPrice } from '../../core/trade/prices.ts';

export function formatDuration(milliseconds: number): string {
  const seconds = Number((milliseconds / 1000).toFixed(1));
  return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}

/** Undefined for a recipe. */
export function spokenPrice({ world, shop, line }: ShopListing): string | undefined {
  if (!('price' in line)) return undefined;
  return `price ${formatPrice(askingPrice(world, shop, line), currencyName(world, line.currency))}`;
}

/** A trade that the planner has accepted, in words: on a button, on the drag label and aloud. */
export function describeTrade(intent: Intent, effect: Effect = {}): string | undefined {
  const { quantity = 1, total = 0, currency, duration } = effect;
  if (intent.type === 'buy') return `Buy ${quantity} for ${formatPrice(total, currency?.name)}`;
  if (intent.type === 'sell') return `Sell ${quantity} for ${formatPrice(total, currency?.name)}`;
  if (intent.type === 'craft') return `Make ${quantity}${duration ? ` in ${formatDuration(duration)}` : ''}`;
  return undefined;
}
