import { Refused, refuse } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import { characterOf } from '../people/player.ts';
import type { Model } from '../world/model.ts';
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
    characterOf(client).giveMoney(-total);
    return;
  }
  const short = total - amountHeld(client, currency);
  if (short > 0) refuse('cannotAfford', { short, currency: currencyName(client.world, currency) });
  spend(client, currency, total, 'pay');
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
