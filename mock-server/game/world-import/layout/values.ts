import { copyJsonObject, type JsonObject } from '../../../../src/core/data/json.ts';
import { MAX_MONEY } from '../../../../src/core/people/character.ts';

// The nearest that this world can store to what a game has stored.

export const NO_DATA: JsonObject = Object.freeze({});

/** So that no sum of quantities leaves the range in which numbers are exact. */
const LARGEST_QUANTITY = 2 ** 31 - 1;

/** An item that is there is at least one. */
export function wholeQuantity(given = 1): number {
  return Math.min(Math.max(1, Math.floor(given) || 1), LARGEST_QUANTITY);
}

export function wholeMoney(given = 0): number {
  return Math.min(Math.max(0, Math.floor(given) || 0), MAX_MONEY);
}

export function wholeSide(given: number | undefined, most: number): number | undefined {
  return given !== undefined && given >= 1 ? Math.min(Math.floor(given), most) : undefined;
}

/** A database column cannot hold a NUL or half a surrogate pair. */
export function storableName(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD');
}

/** Undefined if it is nested too deeply. */
export function storableData(data: JsonObject | undefined): JsonObject | undefined {
  if (!data) return NO_DATA;
  try {
    return copyJsonObject(data, 'data');
  } catch {
    return undefined;
  }
}
