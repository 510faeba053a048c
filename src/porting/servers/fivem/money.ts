import type { JsonObject } from '../../../core/data/json.ts';
import { fivemText } from '../../../core/messages/english/fivem-import.ts';
import { numberIn } from './cells.ts';
import type { Contents } from './contents.ts';
import type { Source } from './source.ts';

/** The item, and ESX's balance. QBCore's is `cash`. */
export const CASH = 'money';

export interface Wealth {
  cash: number;
  /** Those that no item stands for. */
  balances: JsonObject;
  /** Figures that the game would overwrite. */
  overruled: JsonObject;
}

/**
 * ox_inventory keeps some balances as items too. Each is counted once: cash as money, and another as its item if the
 * two agree. The stacks that are counted as something else are taken out of `pockets`.
 */
export function countOnce(
  source: Source,
  who: { id: string; name: string },
  stored: JsonObject,
  pockets: Contents,
): Wealth {
  const balances = new Map(Object.entries(stored));
  const overruled = new Map<string, number>();

  for (const account of mirroredAccounts(source)) {
    const stacks = pockets.stacks.filter(({ name, count = 0 }) => count > 0 && name.toLowerCase() === account);
    const carried = stacks.reduce((sum, { count = 0 }) => sum + count, 0);
    // Pockets without the item may be cut off, or never have been saved, and a balance must not be lost for that.
    const isStated = carried > 0;
    const balance = numberIn(balances.get(account));
    // On loading, ESX sets the balance from the item, and Qbox the item from the balance.
    const byItem = balance === undefined || (source.setup.host === 'esx' && isStated);
    const amount = byItem ? carried : balance;

    if (balance !== undefined && Math.round(balance) !== carried && isStated) {
      const text = fivemText[byItem ? 'itemDecides' : 'balanceDecides']({ name: who.name, account, balance, carried });
      source.report('oddValue', text, { character: who.id });
      overruled.set(account, byItem ? balance : carried);
    }
    if (account !== CASH && Math.round(amount) === carried) {
      balances.delete(account);
      continue;
    }
    balances.set(account, amount);
    if (stacks.length > 0) pockets.stacks = pockets.stacks.filter((stack) => !stacks.includes(stack));
  }

  const cash = numberIn(balances.get(CASH));
  if (cash !== undefined) balances.delete(CASH);
  return { cash: cash ?? 0, balances: Object.fromEntries(balances), overruled: Object.fromEntries(overruled) };
}

function mirroredAccounts({ setup }: Source): Set<string> {
  if (setup.inventory !== 'ox') return new Set();
  // ox_core has no cash but the item.
  if (setup.host === 'ox_core') return new Set([CASH]);
  const accounts = setup.config.accounts ?? [CASH];
  return new Set(setup.host === 'esx' ? [...accounts, 'black_money'] : accounts);
}
