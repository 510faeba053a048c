import { canonicalJson, jsonEqual } from '../data/json.ts';
import type { Change, ItemChange } from '../state/changes.ts';
import type { ItemRecord } from '../state/records.ts';

/** Some of one stack going to where another is wanted. The two are the same item when it simply moves. */
export interface Flow {
  source: ItemRecord;
  target: ItemRecord;
  amount: number;
}

interface Share {
  record: ItemRecord;
  amount: number;
}

/**
 * Explains a set of changes as items moving and stacks pouring into each other. Gives nothing if they
 * did more than that: made, used up or altered something.
 */
export function flowsOf(changes: Change[]): Flow[] | undefined {
  if (!changes.every(isUnalteredItem)) return undefined;
  const moves: Flow[] = [];
  const pools = new Map<string, { spare: Share[]; wanted: Share[] }>();
  for (const { before, after } of changes) {
    const kept = Math.min(before?.quantity ?? 0, after?.quantity ?? 0);
    const hasMoved = before && after && (before.invID !== after.invID || !jsonEqual(before.at, after.at));
    if (hasMoved) moves.push({ source: before, target: after, amount: kept });

    if (before?.quantity === after?.quantity) continue;
    const key = stackKey((before ?? after) as ItemRecord);
    const pool = pools.get(key) ?? { spare: [], wanted: [] };
    pools.set(key, pool);
    if (before && before.quantity > kept) pool.spare.push({ record: before, amount: before.quantity - kept });
    if (after && after.quantity > kept) pool.wanted.push({ record: after, amount: after.quantity - kept });
  }

  const pours = [...pools.values()].map(({ spare, wanted }) => match(spare, wanted));
  return pours.every((pour) => pour !== undefined) ? [...pours.flat(), ...moves] : undefined;
}

/** Equal for stacks that can be poured together, whatever the order of their data's keys. */
export function stackKey({ uniqueID, data }: ItemRecord): string {
  return canonicalJson([uniqueID, data]);
}

function isUnalteredItem(change: Change): change is ItemChange {
  if (change.entity !== 'item') return false;
  const { before, after } = change;
  return !before || !after || jsonEqual(before.data, after.data);
}

function match(spare: Share[], wanted: Share[]): Flow[] | undefined {
  const flows: Flow[] = [];
  for (const target of wanted) {
    while (target.amount > 0) {
      const source = spare.at(-1);
      if (!source) return undefined;
      const amount = Math.min(source.amount, target.amount);
      flows.push({ source: source.record, target: target.record, amount });
      source.amount -= amount;
      target.amount -= amount;
      if (source.amount === 0) spare.pop();
    }
  }
  return spare.length === 0 ? flows : undefined;
}
