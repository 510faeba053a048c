import * as z from 'zod/mini';
import { visibleInventory } from '../actions/define.ts';
import { positionShape, requireWholeCell } from '../actions/move.ts';
import { inventoryIDSchema } from '../data/schemas.ts';
import { oldestFirst } from '../inventory/inventory-state.ts';
import { requireItemAccess } from '../items/functions.ts';
import type { Item } from '../items/item.ts';
import { packedAs, roundsIn } from '../items/rounds.ts';
import { refuse } from '../messages/refusal.ts';
import { inventoryOf } from '../people/character.ts';
import type { Player } from '../people/player.ts';
import { characterOf } from '../people/player.ts';
import { unwatched } from '../state/draft.ts';
import type { InventoryID, Position } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import { payFromPurse, unitsInPurse } from './cash.ts';
import type { Product } from './shop.ts';

const SERIAL_DIGITS = 7;

export const deliveryShape = { to: z.optional(inventoryIDSchema), ...positionShape };

/** Where new goods go: anywhere in the pockets, unless this names a carried inventory or a spot. */
export type Delivery = Position & { to?: InventoryID };

/** Why an item is given up, as rules and hooks are told. */
type Purpose = 'sell' | 'craft' | 'pay';

/** Makes new items for a player. The first stack takes the named spot, and any others find their own. */
export function handOver(client: Player, product: Product, quantity: number, { to: toID, ...spot }: Delivery): void {
  const model = client.world;
  const pockets = inventoryOf(characterOf(client), 'inventory');
  if (toID !== undefined && model.tables.container.get(toID)) refuse('notYourPockets');
  const to = toID === undefined ? pockets : visibleInventory(client, toID);
  if (to.root !== pockets) refuse('notYourPockets');
  if (!model.catalogue.has(product.uniqueID)) refuse('notListed');
  requireWholeCell(spot);

  const origin = { client, isSplit: false };
  let where = to.pinpoints(spot) ? spot : undefined;
  for (let left = quantity; left > 0; where = undefined) {
    const most = where ? model.catalogue.typeOf(product.uniqueID).maxQuantity : left;
    const amount = product.weapon ? 1 : Math.min(left, most);
    const data = product.weapon ? { ...product.data, serial: nextSerial(model) } : product.data;
    unwatched(to.add(product.uniqueID, { ...where, quantity: amount, data, origin }));
    model.draft.throwIfFailed();
    left -= amount;
  }
}

/** Parts with some of a carried stack in a trade, if the rules allow. */
export function surrender(client: Player, item: Item, amount: number, action: Purpose): void {
  requireItemAccess(client, item, action);
  expend(client, item, amount);
}

/** Uses up some of a carried stack, and nothing else: a bag has to be empty, and a gun's rounds are handed back. */
export function expend(client: Player, item: Item, amount: number): void {
  if (item.getInv()?.contents.length) refuse('notEmpty', { item: item.name });
  const { ammoType } = item.type;
  const rounds = roundsIn(item) * amount;
  item.consume(amount);
  if (ammoType === undefined) return;
  for (const { quantity, data } of packedAs(client.world.catalogue.typeOf(ammoType), rounds))
    handOver(client, { uniqueID: ammoType, data }, quantity, {});
}

/** All that is carried, but for what is worn or has something inside. In the order it is used. */
function spendable(client: Player, uniqueID: string): Item[] {
  const carried = characterOf(client).getInv()?.everything ?? [];
  return carried
    .filter((item) => item.uniqueID === uniqueID && !item.isEquipped && !item.getInv()?.contents.length)
    .sort((a, b) => Number(a.isPinned) - Number(b.isPinned) || a.quantity - b.quantity || oldestFirst(a, b));
}

export function amountHeld(client: Player, uniqueID: string): number {
  return spendable(client, uniqueID).reduce((sum, item) => sum + item.quantity, unitsInPurse(client, uniqueID));
}

/** Takes that many from pockets and bags, and returns how many were missing. */
export function spend(client: Player, uniqueID: string, quantity: number, action: Purpose): number {
  let needed = quantity;
  for (const item of spendable(client, uniqueID)) {
    const amount = Math.min(needed, item.quantity);
    if (amount > 0) surrender(client, item, amount, action);
    needed -= amount;
  }
  return payFromPurse(client, uniqueID, needed);
}

/** From a counter that is committed with the item, so no two are alike. */
function nextSerial(model: Model): string {
  if (!model.isServer) return '';
  return `QM${String(model.draft.environment.nextID('serial')).padStart(SERIAL_DIGITS, '0')}`;
}
