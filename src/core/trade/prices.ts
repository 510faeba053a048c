import { stackKey } from '../inventory/flows.ts';
import { panelRecordsOf } from '../inventory/panels.ts';
import type { Item } from '../items/item.ts';
import { refuse } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import type { PanelRecord } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import { isPricedByGame, quotedByGame } from './game-quotes.ts';
import type { Specimen } from './lines.ts';
import { bestLineFor, wareLike } from './lines.ts';
import type { Bid, ShopRecord, ShopTerms, Ware } from './shop.ts';
import { requireAdmission } from './shop.ts';

const MOST_QUOTES = 200;

/** So that 100 × 0.29, which a float puts just under 29, is not rounded down to 28. */
function withoutFloatError(amount: number): number {
  return Number(amount.toPrecision(14));
}

/** What a shop pays is a whole amount. */
export function roundedDown(amount: number): number {
  return Math.floor(withoutFloatError(amount));
}

/** For one, with any tax, rounded half up. */
export function askingPrice(model: Model, shop: ShopRecord, { price }: Ware): number {
  return shop.tax ? Math.round(withoutFloatError(price * (1 + model.settings.config.taxRate))) : price;
}

/** What the shop offers for an item: its own bid, or else the buy-back share of what it sells it for. */
export function bidFor({ buys, sells, buyBack }: ShopTerms, item: Specimen): Bid | undefined {
  const bid = bestLineFor(buys, item);
  const ware = wareLike(sells, item);
  if (bid || !ware || buyBack === undefined) return bid;
  const { uniqueID, factions, classes, closed, currency } = ware;
  return { uniqueID, factions, classes, closed, currency, price: roundedDown(ware.price * buyBack) };
}

/**
 * What the shop pays for that many. The server works a variable price out and keeps it with the player's
 * panel, where their browser reads it. So the price shown is the one paid, even if the method is random.
 */
export function offerFor(client: Player, shop: ShopRecord, item: Item, quantity: number): number {
  const bid = bidFor(shop, item) ?? refuse('notWanted', { item: item.name });
  requireAdmission(client, bid);
  if (bid.price !== undefined) return bid.price * quantity;
  if (isPricedByGame(shop, bid)) return quotedByGame(panelOf(client, shop), item, quantity);
  const kept = panelOf(client, shop)?.quotes?.[quoteKey(shop, item, quantity)];
  const total = kept === undefined ? appraise(bid, item, quantity) : kept;
  return total ?? refuse('badPrice', { item: item.name });
}

/** On the server: works out a variable price and keeps it, unless it has been asked before. */
export function keepQuote(client: Player, shop: ShopRecord, item: Item, quantity: number): void {
  const bid = bidFor(shop, item);
  const panel = panelOf(client, shop);
  const key = quoteKey(shop, item, quantity);
  if (!bid || bid.price !== undefined || isPricedByGame(shop, bid)) return;
  if (!panel || panel.quotes?.[key] !== undefined) return;

  const newest = [...Object.entries(panel.quotes ?? {}), [key, appraise(bid, item, quantity)]].slice(-MOST_QUOTES);
  const quoted = { ...panel, quotes: Object.fromEntries(newest) };
  const panels = panelRecordsOf(client).map((other) => (other === panel ? quoted : other));
  client.world.put('view', { id: client.id, panels });
}

/** Null for a result that is no price. */
function appraise(bid: Bid, item: Item, quantity: number): number | null {
  if (!item.world.isServer) refuse('pricePending');
  const total = item.world.authority.appraise(bid, item, quantity);
  return total === null ? null : roundedDown(total);
}

function panelOf(client: Player, shop: ShopRecord): PanelRecord | undefined {
  return panelRecordsOf(client).find(({ invID }) => invID === shop.id);
}

function quoteKey(shop: ShopRecord, item: Item, quantity: number): string {
  return `v${shop.version} ${quantity} ${stackKey(item.record)}`;
}
