import type { JsonObject } from '../core/data/json.ts';

/** The middle of the range that Parallax's guide suggests for each size, in kilograms. */
const SUGGESTED_WEIGHTS: Record<string, number> = { '1x1': 0.3, '1x2': 1.5, '2x2': 3, '2x3': 4 };
const KILOGRAMS_PER_CELL = 0.75;
const CONSUMABLE_WEIGHT = 0.2;

/** For an item from a framework that has no weights. */
export function suggestedWeight({ width = 1, height = 1, name, category }: JsonObject): number {
  const [short, long] = [Number(width) || 1, Number(height) || 1].sort((a, b) => a - b) as [number, number];
  if (/\b(money|cash|coins?|tokens?|keys?)\b/i.test(String(name)) && long === 1) return 0;
  if (/food|drink|consumable/i.test(String(category)) && long === 1) return CONSUMABLE_WEIGHT;
  return SUGGESTED_WEIGHTS[`${short}x${long}`] ?? short * long * KILOGRAMS_PER_CELL;
}
