import type { DeclaredAction } from '../../../core/items/declared-actions.ts';
import { UNKNOWN, type Value } from '../../evaluation/values.ts';
import type { ItemFunction } from './item-functions.ts';
import type { Trial } from './trial.ts';

const MOST_USES_TRIED = 50;

export type Fate = 'usedUp' | 'kept' | 'either';

/** What becomes of the item in one run. */
export function fateOf({ usesUp }: ItemFunction, { outcomes, removals }: Trial): Fate {
  if (removals.some(({ branch }) => !branch)) return 'usedUp';
  if (outcomes.includes(UNKNOWN)) return 'either';
  if (outcomes.every(usesUp)) return 'usedUp';
  return outcomes.some(usesUp) || removals.length > 0 ? 'either' : 'kept';
}

export interface Counted {
  counter: Pick<DeclaredAction, 'uses' | 'usesKey'>;
  /** The use that ends the item, and gives what is left of it. */
  last: Trial;
}

/** For an item that counts its uses in its data: runs the action on, until that uses it up. */
export function countUses(
  action: ItemFunction,
  first: Trial,
  runWith: (data: ReadonlyMap<string, Value>) => Trial,
): Counted | undefined {
  const keys = [...first.changedKeys].filter((key) => typeof first.data.get(key) === 'number');
  if (keys.length === 0 || fateOf(action, first) === 'usedUp') return undefined;
  // What may stop any use, such as a skill that is lacking, does not hide the use that ends it.
  const keepsOf = ({ outcomes }: Trial) => outcomes.filter((outcome) => !action.usesUp(outcome)).length;
  const isLast = (trial: Trial) =>
    fateOf(action, trial) === 'usedUp' ||
    keepsOf(trial) < keepsOf(first) ||
    trial.removals.length > first.removals.length;

  let trial = runWith(first.data);
  const usesKey = keys.find((key) => {
    const left = first.data.get(key) as number;
    if (!Number.isInteger(left) || left < 1) return false;
    return left === 1 ? isLast(trial) && countsDown(key) : trial.data.get(key) === left - 1;
  });
  function countsDown(key: string): boolean {
    return runWith(new Map([...first.data, [key, 5]])).data.get(key) === 4;
  }
  if (usesKey !== undefined) {
    const last = runWith(new Map([...first.data, [usesKey, 1]]));
    if (isLast(last)) return { counter: { uses: (first.data.get(usesKey) as number) + 1, usesKey }, last };
  }

  // It counts up, or in larger steps. Its data cannot serve as the count here then.
  for (let uses = 2; uses <= MOST_USES_TRIED; uses++) {
    if (isLast(trial)) return { counter: { uses, usesKey: 'usesLeft' }, last: trial };
    const next = runWith(trial.data);
    if (!isLast(next) && keys.every((key) => next.data.get(key) === trial.data.get(key))) break;
    trial = next;
  }
  return undefined;
}
