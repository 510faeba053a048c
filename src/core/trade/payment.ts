import { requireItemAccess } from '../items/functions.ts';
import { Refused, refuse } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import { characterOf } from '../people/player.ts';
import type { Model } from '../world/model.ts';
import { cashIn } from './cash.ts';
import { amountHeld, handOver, spend } from './goods.ts';

/** An amount of money, or with `currency` of that item. */
export interface Payment {
  total: number;
  currency?: string;
}

/** Undefined for money. */
export function currencyName(model: Model, currency: string | undefined): string | undefined {
  return currency === undefined ? undefined : model.catalogue.typeOf(currency).name;
}

export function charge(client: Player, { total, currency }: Payment): void {
  if (currency === undefined) {
    cashInUpTo(client, total);
    characterOf(client).giveMoney(-total);
    return;
  }
  const short = total - amountHeld(client, currency);
  if (short > 0) refuse('cannotAfford', { short, currency: currencyName(client.world, currency) });
  spend(client, currency, total, 'pay');
}

/** Carried cash makes up what the character's money lacks. */
function cashInUpTo(client: Player, total: number): void {
  const character = characterOf(client);
  if (character.money >= total) return;
  for (const item of character.getInv()?.everything ?? []) {
    const { cashesInFor } = item.type;
    if (!cashesInFor || character.money >= total) continue;
    requireItemAccess(client, item, 'pay');
    cashIn(client, item, Math.min(item.quantity, Math.ceil((total - character.money) / cashesInFor)));
  }
}

export function payOut(client: Player, { total, currency }: Payment): void {
  if (currency === undefined) {
    characterOf(client).giveMoney(total);
    return;
  }
  const model = client.world;
  const denial = model.draft.attempt(() => handOver(client, { uniqueID: currency }, total, {}));
  // The seller chose no such amount, so to them it is simply more than they can take.
  if (denial?.code === 'badQuantity') refuse('noRoom', { item: model.catalogue.typeOf(currency).name });
  if (denial) throw new Refused(denial);
}
