import type { Json } from '../../../core/data/json.ts';
import { lineID } from '../../../core/trade/lines.ts';
import type { Recipe, Ware } from '../../../core/trade/shop.ts';
import { asTable, asText, type LuaTable, type Origin, type Value } from '../../evaluation/values.ts';
import type { Definition } from '../../schema.ts';
import { type Admissions, whyClosed } from './admission.ts';
import type { ItemNames } from './item-names.ts';
import { type Entry, listed, type Reading } from './reading.ts';
import { CLOSED, type Counter, recipeOf, wareOf } from './shop-lines.ts';

/** A shop or a bench, as it is written. */
export interface ShopEntry extends Entry {
  isOx: boolean;
  list: 'sells' | 'recipes';
  lines: Value;
}

export function oxShop(entry: Entry): ShopEntry {
  return { ...entry, isOx: true, list: 'sells', lines: entry.table.get('inventory') };
}

export function oxBench(entry: Entry): ShopEntry {
  const key = asText(entry.table.get('name')) ?? `bench_${entry.key}`;
  return { ...entry, key, isOx: true, list: 'recipes', lines: entry.table.get('items') };
}

/** The `Config` of qb-shops, of qb-crafting, or of the qb-inventory that had crafting in it. */
export function qbShops(reading: Reading, config: LuaTable, at: Origin): ShopEntry[] {
  const locations = config.entries.has('Products') ? reading.entriesOf(config.get('Locations'), at) : [];
  const shops = locations.map(
    (entry): ShopEntry => ({ ...entry, isOx: false, list: 'sells', lines: entry.table.get('products') }),
  );
  const benches = [...config.entries].flatMap(([key, value]): ShopEntry | [] => {
    const [table, origin] = [asTable(value), config.origins.get(key) ?? at];
    const lines = key === 'CraftingItems' ? table : (table?.entries.get('recipes') ?? craftedItems(key, table));
    const own = lines === table ? reading.loader.machine.table() : table;
    return lines && own ? { key: String(key), table: own, origin, isOx: false, list: 'recipes', lines } : [];
  });
  return [...shops, ...benches];
}

function craftedItems(key: Value, table: LuaTable | undefined): Value {
  return key === 'AttachmentCrafting' ? table?.entries.get('items') : undefined;
}

export function shopOf(reading: Reading, items: ItemNames, admissions: Admissions, entry: ShopEntry): Definition {
  const { key, table, origin, isOx, list } = entry;
  const title = asText(table.get('label')) ?? asText(table.get('name')) ?? key;
  const limits = admissions.limitsOf(table, origin);
  const admission = admissions.admissionOf(limits, origin);
  if (admission.closed) reading.warn(origin, `"${title}" is closed: ${whyClosed(limits)}.`, true);

  const notes = new Map<string, { at: Origin; subjects: Set<string> }>();
  const note: Counter['note'] = (line, message, subject) => {
    const { at, subjects } = notes.get(message) ?? { at: line.origin, subjects: new Set() };
    notes.set(message, { at, subjects: subjects.add(subject) });
  };
  const counter: Counter = { reading, items, admissions, isOx, limits, note };
  if (entry.lines === undefined) reading.warn(origin, `"${title}" has no list of what it offers.`);

  const sells: [Entry, Ware][] = [];
  const recipes: Recipe[] = [];
  for (const line of reading.entriesOf(entry.lines, origin)) {
    const ware = list === 'sells' ? wareOf(counter, line) : undefined;
    const recipe = list === 'recipes' ? recipeOf(counter, line) : undefined;
    if (ware) sells.push([line, ware]);
    if (recipe?.ingredients.length) recipes.push(recipe);
    else if (recipe) sells.push([line, asFreeWare(counter, line, recipe)]);
  }
  const wares = withRepeatsNoted(counter, sells);
  for (const [message, { at, subjects }] of notes)
    reading.warn(at, `In "${title}". ${message}: ${listed([...subjects])}.`, message.startsWith(CLOSED));

  return reading.define('shop', key, entry, (fields) => {
    const {
      name: _name,
      label: _label,
      inventory: _wares,
      items: _made,
      products: _sold,
      recipes: _recipes,
      ...others
    } = fields;
    return {
      ...others,
      name: title,
      ...admission,
      ...((list === 'sells' || wares.length > 0) && { sells: wares as unknown as Json }),
      ...(list === 'recipes' && { recipes: recipes as unknown as Json }),
    };
  });
}

function asFreeWare({ note }: Counter, line: Entry, { ingredients: _none, duration: _time, ...product }: Recipe): Ware {
  note(line, 'A recipe without ingredients is a free ware here', product.uniqueID);
  return { ...product, price: 0 };
}

/** A world takes only the first of the lines with the same goods and currency, so one that is open to all goes first. */
function withRepeatsNoted({ note }: Counter, lines: [Entry, Ware][]): Ware[] {
  const isLimited = ({ closed, factions, classes }: Ware) => Boolean(closed || factions || classes);
  const wares = lines.map(([, ware]) => ware);
  const firsts = new Map<string, number>();
  for (const [index, [line, ware]] of lines.entries()) {
    const first = firsts.get(lineID(ware));
    const earlier = first === undefined ? undefined : wares[first];
    if (first === undefined || !earlier) {
      firsts.set(lineID(ware), index);
      continue;
    }
    const isBetter = isLimited(earlier) && !isLimited(ware);
    if (isBetter) [wares[first], wares[index]] = [ware, earlier];
    const lost = isBetter ? earlier : ware;
    note(line, 'Left out of a world, since another line has the same goods', `${lost.uniqueID} at ${lost.price}`);
  }
  return wares;
}
