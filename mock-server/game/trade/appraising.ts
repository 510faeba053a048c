import type { Item } from '../../../src/core/items/item.ts';
import { InvalidValue } from '../../../src/core/messages/invalid-value.ts';
import { anyOf } from '../../../src/core/text/formats.ts';
import type { Scope } from '../../../src/core/trade/formula.ts';
import { parseFormula, variablesOf } from '../../../src/core/trade/formula.ts';
import type { Bid } from '../../../src/core/trade/shop.ts';
import type { Log } from '../kernel/log.ts';

/** Null where the method gives no price. The player is told no more than that, so the reason goes to the log. */
export function appraise({ priceMethod = '' }: Bid, item: Item, quantity: number, log: Log): number | null {
  const missing = new Set<string>();
  const variables = variablesOf(item, quantity);
  const scope: Scope = (name) => {
    if (variables(name) === undefined) missing.add(name);
    return variables(name);
  };

  try {
    const total: unknown =
      typeof priceMethod === 'string' ? evaluate(priceMethod, scope) : priceMethod(item.data, quantity);
    if (typeof total === 'number' && Number.isFinite(total) && total >= 0) return total;
    log(
      `The priceMethod for ${item} gave ${total}${missing.size > 0 ? `: the item has no ${anyOf.format(missing)}` : ''}`,
    );
  } catch (error) {
    log(`The priceMethod for ${item} failed`, error);
  }
  return null;
}

function evaluate(text: string, scope: Scope): number {
  const formula = parseFormula(text);
  if ('problem' in formula) throw new InvalidValue(formula.problem);
  return formula.value(scope);
}
