import type { Item } from '../items/item.ts';
import { characterOf, type Player } from '../people/player.ts';

// Cash is an item whose type has `cashesInFor`. It and a character's money stand in for each other, at that rate.

export function cashIn(client: Player, cash: Item, units: number): void {
  const amount = units * (cash.type.cashesInFor ?? 0);
  cash.consume(units);
  characterOf(client).giveMoney(amount);
}

/** How many units of a type the character's money stands for. None, unless the type is cash. */
export function unitsInPurse(client: Player, uniqueID: string): number {
  const { cashesInFor } = client.world.catalogue.typeOf(uniqueID);
  return cashesInFor ? Math.floor(characterOf(client).money / cashesInFor) : 0;
}

/** Pays for as many of those units as it can, and returns how many are left. */
export function payFromPurse(client: Player, uniqueID: string, units: number): number {
  const paid = Math.min(units, unitsInPurse(client, uniqueID));
  if (paid > 0) characterOf(client).giveMoney(-paid * (client.world.catalogue.typeOf(uniqueID).cashesInFor ?? 0));
  return units - paid;
}
