import type { DeclaredAction } from '../../../core/items/declared-actions.ts';
import type { LuaTable } from '../../evaluation/values.ts';
import type { Reading } from './reading.ts';
import { FULL_HEALTH, fieldIn } from './stand-ins.ts';
import type { Effect, Trial } from './trial.ts';

export type Effects = Pick<DeclaredAction, 'health' | 'armor' | 'gives'>;

const LARGEST_CHANGE = 1000;
const AMOUNT_FIELDS = { health: /heal|(^|_)hp|restore/i, armor: /armou?r/i };
const NO_AMOUNT = /time|interval|delay|duration|rate|tick|max|attr/i;

/** What a use does to its user. `unread` names what it does too, but not by any amount that can be known. */
export function effectsOf(reading: Reading, tables: LuaTable[], trial: Trial, whenHealthy: () => Trial) {
  const unread: string[] = [];
  // At the least health, harm is lost to a floor.
  const isHarmful = trial.health.some(({ amount }) => amount !== undefined && amount <= 0);
  const changes = { health: isHarmful ? whenHealthy().health : trial.health, armor: trial.armor };
  const effects: Effects = {};
  for (const [kind, word] of [
    ['health', 'health'],
    ['armor', 'armour'],
  ] as const) {
    if (changes[kind].length === 0) continue;
    const amount = amountOf(changes[kind], amountInField(tables, trial, AMOUNT_FIELDS[kind]));
    if (amount === undefined) unread.push(`its change of ${word}`);
    else if (amount !== 0) effects[kind] = amount;
  }
  // A full heal was tried from one point of health.
  if (effects.health === FULL_HEALTH - 1) effects.health = FULL_HEALTH;

  const gives = giftsOf(reading, trial);
  if (!gives) unread.push('the items that it gives');
  else if (gives.length > 0) effects.gives = gives;
  if (trial.asksAbout(/^give(money|cash)$|:GiveCash$/i)) unread.push('the money that it gives');
  return { effects, unread };
}

/** Where code works a bonus into the amount, the plain amount is in a field that it reads. */
function amountInField(tables: LuaTable[], { itemKeys }: Trial, pattern: RegExp): number | undefined {
  const amounts = [...itemKeys]
    .filter((key) => pattern.test(key) && !NO_AMOUNT.test(key))
    .map((key) => fieldIn(tables, key))
    .filter((value) => typeof value === 'number');
  return amounts.length === 1 ? amounts[0] : undefined;
}

function amountOf(changes: Effect[], inField: number | undefined): number | undefined {
  const sure = changes.filter(({ branch }) => !branch);
  const totals = new Map<Effect['call'], number>();
  for (const { call, amount = Number.NaN } of sure.length > 0 ? sure : changes)
    totals.set(call, (totals.get(call) ?? 0) + amount);
  const amounts = [...totals.values()];

  // Of branches that may not be taken, the least gain. A single point there is one turn of a loop of unknown length.
  const gains = amounts.filter((amount) => amount > 1 || Number.isNaN(amount));
  const measured = sure.length > 0 ? amounts.reduce((sum, amount) => sum + amount) : Math.min(...gains);
  const amount = Number.isFinite(measured) ? measured : inField;
  return amount === undefined ? undefined : Math.round(Math.max(-LARGEST_CHANGE, Math.min(LARGEST_CHANGE, amount)));
}

/** Undefined unless it is known which they are. */
function giftsOf({ items }: Reading, { gifts, isRandom, strayCalls }: Trial): DeclaredAction['gives'] {
  // To an inventory that it has looked up in some way of its own.
  if (gifts.length === 0 && [...strayCalls].some((name) => /^(add|additem|giveitem)$/i.test(name))) return undefined;
  const sure = gifts.filter(({ branch }) => !branch);
  const branches = new Set(gifts.flatMap(({ branch }) => branch ?? []));
  // One unsure branch is the one in which the use succeeds, unless dice decide it.
  if (sure.length === 0 && branches.size > (isRandom ? 0 : 1)) return undefined;
  const quantities = new Map<string, number>();
  for (const { uniqueID = '', amount } of sure.length > 0 ? sure : gifts) {
    const type = items.get(uniqueID)?.uniqueID;
    if (type === undefined || !Number.isInteger(amount)) return undefined;
    quantities.set(type, (quantities.get(type) ?? 0) + Number(amount));
  }
  return Array.from(quantities, ([uniqueID, quantity]) => ({ uniqueID, quantity })).filter(
    ({ quantity }) => quantity > 0,
  );
}
