import type { Effect } from '../../core/actions/define.ts';
import type { Intent } from '../../core/actions/registry.ts';
import { formatMoney } from '../../core/text/formats.ts';

export function formatDuration(milliseconds: number): string {
  const seconds = Number((milliseconds / 1000).toFixed(1));
  return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}

/** A trade that the planner has accepted, in words: on a button, on the drag label and aloud. */
export function describeTrade(intent: Intent, { quantity = 1, total = 0, duration }: Effect = {}): string | undefined {
  if (intent.type === 'buy') return `Buy ${quantity} for ${formatMoney(total)}`;
  if (intent.type === 'sell') return `Sell ${quantity} for ${formatMoney(total)}`;
  if (intent.type === 'craft') return `Make ${quantity}${duration ? ` in ${formatDuration(duration)}` : ''}`;
  return undefined;
}
