import type { Json } from '../../../core/data/json.ts';
import type { Admission } from '../../../core/factions/admission.ts';
import type { Ingredient, Product, Recipe, Ware } from '../../../core/trade/shop.ts';
import { asTable, asText, type Value } from '../../evaluation/values.ts';
import { type Admissions, type Limits, whyClosed } from './admission.ts';
import { type ItemNames, OX_CASH } from './item-names.ts';
import { dataOfInfo, dataOfMetadata } from './metadata.ts';
import { asNumber, type Entry, type Reading } from './reading.ts';

/** ox_inventory puts a shorter `serial` inside one that it makes up. */
const LONGEST_SERIAL_PREFIX = 3;

/** How the note of a closed line starts. */
export const CLOSED = 'Closed, since';

/** The shop or bench that a line is in. */
export interface Counter {
  reading: Reading;
  items: ItemNames;
  admissions: Admissions;
  /** Else it is QBCore's. */
  isOx: boolean;
  limits: Limits;
  /** Lines of which the same is said share a note. */
  note(line: Entry, message: string, subject: string): void;
}

export function wareOf(counter: Counter, line: Entry): Ware | undefined {
  const { table } = line;
  const product = productOf(counter, line);
  if (!product) return undefined;
  const note = (message: string) => counter.note(line, message, product.uniqueID);

  const price = asNumber(table.get('price') || 0);
  const paidIn = asText(table.get('currency') || OX_CASH);
  const isPriced = price !== undefined && price >= 0 && paidIn !== undefined;
  if (!isPriced) note(`${CLOSED} the price cannot be known`);
  else if (!Number.isInteger(price)) note('Money is whole here, so the price is rounded up');
  const isMoney = paidIn === undefined || paidIn === OX_CASH || (paidIn === 'cash' && !counter.items.find(paidIn));
  const currency = isMoney ? OX_CASH : namedItem(counter, line, paidIn);

  const limit = table.get(counter.isOx ? 'count' : 'amount');
  const stock = asNumber(limit);
  if (limit && stock === undefined) note('The stock cannot be known, and has no limit here');
  return {
    ...product,
    price: isPriced ? Math.ceil(price) : 0,
    ...(currency !== OX_CASH && { currency }),
    ...(stock !== undefined && { stock: Math.max(0, Math.floor(stock)) }),
    ...(!isPriced && { closed: true }),
  };
}

/** It may have no ingredients, which a recipe here must have. */
export function recipeOf(counter: Counter, line: Entry): Recipe | undefined {
  const { table } = line;
  const product = productOf(counter, line);
  if (!product) return undefined;
  const note = (message: string) => counter.note(line, message, product.uniqueID);

  const count = counter.isOx ? table.get('count') || 1 : 1;
  const quantity = asNumber(asTable(count)?.get(1) ?? count);
  if (asTable(count)) note('The game makes a random number, and here it is the least');
  const needs = needsIn(table.get('ingredients') ?? table.get('requiredItems') ?? table.get('costs'));
  const isKnown = needs !== undefined && quantity !== undefined;
  if (!isKnown) note(`${CLOSED} the ingredients or the count cannot be known`);

  const ingredients = new Map<string, Ingredient>();
  for (const [name, amount] of needs ?? []) {
    const uniqueID = namedItem(counter, line, name);
    const earlier = ingredients.get(uniqueID)?.quantity ?? 0;
    // Less than one is the share of a tool's durability that a round takes.
    const need = amount < 1 ? { quantity: 1, isTool: true } : { quantity: earlier + Math.ceil(amount) };
    ingredients.set(uniqueID, { uniqueID, ...need });
    if (amount > 0 && amount < 1) note('Its tool is needed, but does not wear here');
  }
  const duration = asNumber(table.get('duration'));
  return {
    ...product,
    quantity: Math.max(1, Math.floor(quantity ?? 1)),
    ingredients: [...ingredients.values()],
    ...(duration !== undefined && { duration: Math.round(duration) }),
    ...(!isKnown && { closed: true }),
  };
}

/** Amounts by name, or a list of `{ item, amount }`. Undefined if any of it is unknown. */
function needsIn(value: Value): [name: string, amount: number][] | undefined {
  const list = asTable(value);
  if (!list || list.isOpen) return undefined;
  const needs = [...list.entries].map(([key, held]) => {
    const need = asTable(held);
    const name = need?.get('item') ?? need?.get('name') ?? key;
    return [asText(name), asNumber(need ? (need.get('amount') ?? need.get('count')) : held)] as const;
  });
  const isKnown = needs.every(([name, amount]) => name !== undefined && amount !== undefined && amount >= 0);
  return isKnown ? (needs as [string, number][]) : undefined;
}

function productOf(counter: Counter, line: Entry): Product | undefined {
  const name = asText(line.table.get('name') ?? line.table.get('item'));
  if (!name) {
    counter.note(line, 'Left out, since it names no item that can be known', `entry ${line.key}`);
    return undefined;
  }
  const uniqueID = namedItem(counter, line, name);
  const { weight, base, ammoType } = counter.items.find(name)?.fields ?? {};
  const stored = knownPartOf(counter, line, uniqueID);
  const data = counter.isOx ? dataOfMetadata(stored, Number(weight ?? 0)) : dataOfInfo(stored);
  const hasSerial = String(data.serial ?? '').length > LONGEST_SERIAL_PREFIX;
  const getsSerial = base === 'weapon' && ammoType !== undefined && data.registered !== false && !hasSerial;
  return {
    uniqueID,
    ...(Object.keys(data).length > 0 && { data }),
    ...(getsSerial && { weapon: true }),
    ...lineAdmission(counter, line, uniqueID),
  };
}

function namedItem({ items, isOx, note }: Counter, line: Entry, name: string): string {
  if (items.isMissing(name)) note(line, 'No item has this name, so its line cannot be used until one has', name);
  return items.idOf(name, isOx);
}

/** A line's metadata, without the keys that only the game could work out. */
function knownPartOf({ reading, note, isOx }: Counter, line: Entry, uniqueID: string): Json | undefined {
  const value = line.table.get(isOx ? 'metadata' : 'info');
  const whole = reading.json(value);
  if (!value || whole !== undefined) return whole;
  note(line, 'Some of the metadata cannot be known, and is left out', uniqueID);
  return Object.fromEntries(
    [...(asTable(value)?.entries ?? [])].flatMap(([key, held]) => {
      const json = reading.json(held);
      return json === undefined ? [] : [[String(key), json]];
    }),
  );
}

function lineAdmission({ admissions, limits: ofShop, isOx, note }: Counter, line: Entry, uniqueID: string): Admission {
  const limits = admissions.limitsOf(line.table, line.origin);
  if (limits.grades.length > 0) limits.groups.push(...ofShop.groups);
  if (limits.grades.length > 0 && limits.groups.length === 0) {
    if (isOx)
      note(line, 'A grade is asked for but no job, so as in the game it is for anyone who may use the rest', uniqueID);
    else limits.unenforced.push('a grade in any job');
  }
  const admission = admissions.admissionOf(limits, line.origin);
  if (admission.closed) note(line, `${CLOSED} ${whyClosed(limits)}`, uniqueID);
  return admission;
}
