import type { Json } from '../data/json.ts';
import { canonicalJson, readKey } from '../data/json.ts';
import type { Item } from '../items/item.ts';
import { refuse } from '../messages/refusal.ts';
import type { PanelRecord } from '../state/records.ts';
import type { Specimen } from './lines.ts';
import type { Bid, ShopRecord } from './shop.ts';

/** The digits of a number that Lua's encoders keep. */
const LUA_DIGITS = 14;

/** Only an event's shop has a game behind it. In a stored one, the word is a formula like any other. */
export function isPricedByGame(shop: ShopRecord, { priceMethod }: Bid): boolean {
  return priceMethod === 'game' && Boolean(shop.isTransient);
}

/** What the game has said that it pays for that many. */
export function quotedByGame(panel: PanelRecord | undefined, item: Item, quantity: number): number {
  const named = { item: item.name };
  const totals = readKey(panel?.gameQuotes ?? {}, gameQuoteKey(item.record)) ?? refuse('priceAwaited', named);
  if (totals.length > 0 && quantity > totals.length) refuse('beyondQuote', { ...named, max: totals.length });
  return totals[quantity - 1] ?? refuse('badPrice', named);
}

/** The same for an item and for a game's copy of it, which has been through Lua. */
export function gameQuoteKey({ uniqueID, data }: Specimen): string {
  return canonicalJson([uniqueID, asLuaHasIt(data)]);
}

/** Lua has no null, and only one kind of table. */
function asLuaHasIt(value: Json): Json {
  if (typeof value === 'number') return Number(value.toPrecision(LUA_DIGITS));
  if (typeof value !== 'object' || value === null) return value;
  const entries = Array.isArray(value)
    ? value.map((entry, index) => [index + 1, entry] as const)
    : Object.entries(value);
  return Object.fromEntries(entries.flatMap(([key, entry]) => (entry === null ? [] : [[key, asLuaHasIt(entry)]])));
}
