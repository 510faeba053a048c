import { type DeclaredAction, MOST_ACTIONS } from '../../../core/items/declared-actions.ts';
import { asTable, asText, isTruthy, type LuaTable, UNKNOWN } from '../../evaluation/values.ts';
import { asNumber, type Entry, type Loose, type Reading } from './reading.ts';

const LONGEST_LABEL = 40;
const LONGEST_SECONDS = 3600;

/** What a thing is used for, where its definition does not say. */
export type Purpose = 'food' | 'drink' | 'medical';

const VERBS: Record<Purpose, string> = { food: 'Eat', drink: 'Drink', medical: 'Use' };

/** Nouns only, so that a "water pump" or a "burger box" is not used up. The last word of a name decides. */
const NOUNS: Record<Purpose, RegExp> = {
  food: /^(sandwich|tosti|bread|\w*burger|taco|burrito|pizza|hotdog|donut|fries|chips|crisps|candy|chocolate|cookie|cake|cupcake|pie|apple|banana|soup|salad|steak|sushi|noodle|icecream)(e?s)?$/,
  drink:
    /^(water|\w*[ck]ola|soda|sprunk|coffee|tea|juice|grapejuice|lemonade|milk|milkshake|beer|wine|whiske?y|vodka|rum|tequila|champagne|cocktail)$/,
  medical: /^(bandage|medi?kit|firstaid|ifak|painkiller|morphine|oxy|pill)s?$/,
};

/** What the frameworks' own scripts do with these, on a scale of 100. */
const EFFECTS: Record<string, Pick<DeclaredAction, 'health' | 'armor'>> = {
  bandage: { health: 12 },
  ifaks: { health: 10 },
  medikit: { health: 100 },
  armour: { armor: 100 },
  armor: { armor: 75 },
  heavyarmor: { armor: 100 },
};

export function purposeOf(uniqueID: string): Purpose | undefined {
  const noun =
    uniqueID
      .toLowerCase()
      .replace(/[_-]?bottle$/, '')
      .split(/[^a-z]+/)
      .findLast(Boolean) ?? '';
  return (Object.keys(NOUNS) as Purpose[]).find((purpose) => NOUNS[purpose].test(noun));
}

function effectsOf(uniqueID: string) {
  return Object.hasOwn(EFFECTS, uniqueID) ? EFFECTS[uniqueID] : undefined;
}

/** For QBCore and ESX, where a script does the using. What is not known to be used up stays. */
export function scriptedUse(uniqueID: string, purpose: Purpose | undefined): Loose {
  const effects = effectsOf(uniqueID);
  const label = purpose ? VERBS[purpose] : 'Use';
  const action = { key: 'use', label, ...((purpose || effects) && { consume: 1 }), ...effects };
  return { declaredActions: [action], ...(purpose && { category: purpose }) };
}

/** The actions of an item of ox_inventory: using it, and its buttons. */
export function oxUses(reading: Reading, entry: Entry): Loose {
  const { key, table } = entry;
  const status = asTable(asTable(table.get('client'))?.get('status'));
  const use = oxUse(reading, entry);
  const purpose = use && (nourishment(status) ?? purposeOf(key));
  const actions = [...(use ? [{ ...use, label: purpose ? VERBS[purpose] : 'Use' }] : []), ...buttonsOf(reading, entry)];
  if (actions.length > MOST_ACTIONS)
    reading.warn(entry.origin, `"${key}" keeps ${MOST_ACTIONS} of its ${actions.length} actions, which is the most.`);
  if (status) {
    const message =
      'Hunger, thirst and stress are the game’s to keep. It hears of each use, and these have their status as a field';
    reading.warnOfMany(entry.origin, message, key);
  }
  return {
    ...(actions.length > 0 && { declaredActions: actions.slice(0, MOST_ACTIONS) }),
    ...(purpose && !table.get('category') && { category: purpose }),
    ...(status && { status: reading.json(status) }),
  };
}

function oxUse(reading: Reading, { key, table, origin }: Entry): Omit<DeclaredAction, 'label'> | undefined {
  const [client, server] = [asTable(table.get('client')), asTable(table.get('server'))];
  const isSet = (fields: LuaTable | undefined, field: string) => isTruthy(fields?.get(field));
  const isUsedUp = ['status', 'usetime', 'export'].some((field) => isSet(client, field)) || isSet(server, 'export');
  if (table.get('client') === UNKNOWN)
    reading.warn(origin, `How "${key}" is used cannot be known, so it has no action.`);
  if (!isUsedUp && !isSet(table, 'consume') && !isSet(client, 'event')) return undefined;

  const given = table.get('consume');
  const consume = isTruthy(given) ? (asNumber(given) ?? 0) : Number(isUsedUp);
  const milliseconds = asNumber(client?.get('usetime')) ?? 0;
  const health = asNumber(asTable(client?.get('status'))?.get('health'));
  return {
    key: 'use',
    // Less than one is a share of its durability.
    ...(consume >= 1 && { consume: Math.round(consume) }),
    ...(consume > 0 && consume < 1 && { wear: Number((consume * 100).toFixed(4)) }),
    ...(milliseconds > 0 && { seconds: Math.min(LONGEST_SECONDS, milliseconds / 1000) }),
    ...(consume > 0 && effectsOf(key)),
    ...(health && Math.abs(health) <= 200 && { health: Math.round(health) }),
  };
}

function nourishment(status: LuaTable | undefined): Purpose | undefined {
  const [hunger = 0, thirst = 0] = ['hunger', 'thirst'].map((need) => asNumber(status?.get(need)));
  if (hunger <= 0 && thirst <= 0) return undefined;
  return thirst > hunger ? 'drink' : 'food';
}

/** A button costs nothing. Its code is the game's, which hears of it by its key. */
function buttonsOf(reading: Reading, { key, table, origin }: Entry): DeclaredAction[] {
  return reading.entriesOf(table.get('buttons') || undefined, origin).map((button, index) => {
    const label = asText(button.table.get('label'))
      ?.trim()
      .slice(0, LONGEST_LABEL)
      .replace(/\p{Cs}/gu, '');
    const message = 'Buttons are actions with the keys button1, button2 and so on. Their code does not run here';
    reading.warnOfMany(origin, message, key);
    return { key: `button${index + 1}`, label: label || `Button ${index + 1}` };
  });
}
