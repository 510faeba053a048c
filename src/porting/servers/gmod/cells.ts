import type { Json } from '../../../core/data/json.ts';

/** Helix writes every value through `tostring`, and its loader takes "NULL" for missing too. */
const MISSING = new Set(['', 'nil', 'NULL']);

/** Undefined for a missing value, however it is spelt. */
export function textOf(value: Json | undefined): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && !MISSING.has(value) ? value : undefined;
}

export function numberOf(value: Json | undefined): number | undefined {
  const number = typeof value === 'number' ? value : Number(textOf(value)?.trim() || Number.NaN);
  return Number.isFinite(number) ? number : undefined;
}

/** The id of another row, which is the same as 4, "4" or "4.0". The frameworks write 0 for none. */
export function idOf(value: Json | undefined): string | undefined {
  const number = numberOf(value);
  if (number === 0) return undefined;
  return Number.isSafeInteger(number) ? String(number) : textOf(value);
}

export function withoutUndefined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
