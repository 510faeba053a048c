import type { EconomyTotals, HourlyTotals } from '../../src/core/protocol/admin.ts';
import { HOUR_MS } from '../../src/core/protocol/admin.ts';
import type { Change } from '../../src/core/state/changes.ts';
import type { ItemRecord } from '../../src/core/state/records.ts';
import type { LedgerEntry } from './store.ts';

/** Net of what only changed hands or stacks. */
export function totalsOf({ changes }: LedgerEntry): EconomyTotals {
  let money = 0;
  const goods = new Map<string, number>();
  for (const { entity, before, after } of changes) {
    if (entity === 'character') money += (after?.money ?? 0) - (before?.money ?? 0);
    if (entity !== 'item') continue;
    const { uniqueID } = (after ?? before) as ItemRecord;
    goods.set(uniqueID, (goods.get(uniqueID) ?? 0) + (after?.quantity ?? 0) - (before?.quantity ?? 0));
  }
  const total = (sign: number) => [...goods.values()].reduce((sum, amount) => sum + Math.max(0, sign * amount), 0);
  return { moneyIn: Math.max(0, money), moneyOut: Math.max(0, -money), itemsIn: total(1), itemsOut: total(-1) };
}

function isMereMove({ entity, before, after }: Change): boolean {
  return entity === 'item' && before?.quantity === after?.quantity;
}

/** By hour and type, leaving out entries that moved nothing in or out. */
export function sumByHour(entries: LedgerEntry[]): HourlyTotals[] {
  const sums = new Map<string, HourlyTotals>();
  for (const entry of entries) {
    if (entry.changes.every(isMereMove)) continue;
    const amounts = Object.entries(totalsOf(entry)) as [keyof EconomyTotals, number][];
    if (amounts.every(([, amount]) => amount === 0)) continue;
    const { type } = entry;
    const at = entry.at - (entry.at % HOUR_MS);
    const sum = sums.get(`${at} ${type}`) ?? { at, type, moneyIn: 0, moneyOut: 0, itemsIn: 0, itemsOut: 0 };
    for (const [key, amount] of amounts) sum[key] += amount;
    sums.set(`${at} ${type}`, sum);
  }
  return [...sums.values()];
}
