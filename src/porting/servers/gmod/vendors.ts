import { canonicalJson, type Json } from '../../../core/data/json.ts';
import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import { MAX_MONEY } from '../../../core/people/character.ts';
import { finding } from '../../../core/snapshot/findings.ts';
import type { SnapshotShop } from '../../../core/snapshot/snapshot.ts';
import type { Definition } from '../../schema.ts';
import { numberOf, textOf, withoutUndefined } from './cells.ts';
import { at, pairs } from './formats/lua-table.ts';
import type { Reading } from './reading.ts';
import type { SavedVendor } from './saved-entities.ts';
import { accessOf, isSet } from './vendor-access.ts';
import type { VendorRules } from './vendor-rules.ts';

/** The keys of one line. The last two are Lilia's. */
const LINE = { price: 1, stock: 2, mode: 3, maxStock: 4, playerPays: 5, vendorPays: 6 };
const MODE = { sellsOnly: 2, buysOnly: 3 };
const DEFAULT_SCALE = 0.5;
const LONGEST = { name: 100, desc: 500 };
/** Fields of an item by which Lilia's vendors refuse to trade it. */
const LILIA_GUARDS = ['SteamIDWhitelist', 'FactionWhitelist', 'UsergroupWhitelist', 'VIPWhitelist', 'flag'];

type Terms = Required<Pick<SnapshotShop, 'sells' | 'buys'>>;

/** A vendor has no id in the game, so it goes by its map and name, and among namesakes by its position. */
export function shopsOf(reading: Reading, vendors: SavedVendor[], rules: VendorRules): SnapshotShop[] {
  const placed = vendors.map((vendor) => ({ ...vendor, position: canonicalJson(at(vendor.fields, 'pos') ?? '') }));
  placed.sort((a, b) => (a.position < b.position ? -1 : Number(a.position > b.position)));
  const namesakes = new Map<string, number>();
  const seen = new Set<string>();

  return placed.flatMap(({ map, fields }) => {
    const name = textOf(at(fields, 'name'))?.trim().slice(0, LONGEST.name) || 'Vendor';
    const about = { name, map };
    if (seen.size === seen.add(canonicalJson([map, fields])).size) {
      reading.findings.push(finding('repeatedRow', gmodText.vendorRepeated(about)));
      return [];
    }
    const key = `vendor:${map}:${name}`;
    const ordinal = (namesakes.get(key) ?? 0) + 1;
    namesakes.set(key, ordinal);

    const { admission, notes } = accessOf(reading, rules, fields, about);
    for (const note of notes) reading.findings.push(finding('closed', note));
    if (isSet(at(fields, 'factionBuyScales')) || isSet(at(fields, 'factionSellScales')))
      reading.findings.push(finding('notImported', gmodText.vendorFactionPrices(about)));
    return withoutUndefined({
      id: `${key}:${ordinal}`,
      ...about,
      desc: textOf(at(fields, 'description') ?? at(fields, 'desc'))?.slice(0, LONGEST.desc),
      money: numberOf(at(fields, 'money')),
      ...admission,
      ...termsOf(reading, fields, about),
    });
  });
}

function termsOf({ names, layout, findings }: Reading, vendor: Json, about: { name: string; map: string }): Terms {
  const terms: Terms = { sells: [], buys: [] };
  // The Lilia that can switch stock off has a price for each direction, and no scale.
  const keepsStock = at(vendor, 'stockEnabled');
  const scale = numberOf(at(vendor, 'scale')) ?? (keepsStock === undefined ? DEFAULT_SCALE : 1);
  const closedLines: string[] = [];

  // The game writes them in the order of a hash table, which changes from one save to the next.
  for (const [type, line] of pairs(at(vendor, 'items')).sort(([a], [b]) => (a < b ? -1 : 1))) {
    const field = (key: keyof typeof LINE) => numberOf(at(line, LINE[key]));
    // A line without a mode is one that was taken off the vendor's list.
    const mode = field('mode');
    if (mode === undefined) continue;
    const definition = names.definition('item', type);
    const uniqueID = names.item(type);
    const price = field('price') ?? priceOf(definition);
    const isGuarded = layout.framework === 'lilia' && LILIA_GUARDS.some((guard) => hasField(definition, guard));
    const priced = (amount: number | undefined) => {
      const isClosed = isGuarded || amount === undefined || amount < 0 || amount > MAX_MONEY;
      if (isClosed && closedLines.at(-1) !== uniqueID) closedLines.push(uniqueID);
      return { uniqueID, price: Math.min(Math.max(amount ?? 0, 0), MAX_MONEY), ...(isClosed && { closed: true }) };
    };

    if (mode !== MODE.buysOnly) {
      const asked = field('playerPays') ?? price;
      const isLimited = keepsStock !== false && field('maxStock') !== undefined;
      const stock = Math.min(Math.max(Math.floor(field('stock') ?? 0), 0), Number.MAX_SAFE_INTEGER);
      terms.sells.push({ ...priced(asked && Math.round(asked)), ...(isLimited && { stock }) });
    }
    if (mode !== MODE.sellsOnly) {
      const offered = field('vendorPays') ?? price;
      terms.buys.push(priced(offered && Math.floor(offered * scale)));
    }
  }
  if (closedLines.length > 0)
    findings.push(finding('closed', gmodText.vendorLinesClosed({ ...about, items: closedLines })));
  return terms;
}

/** Undefined where only the game knows it, so that nothing is given away for want of a price. */
function priceOf(definition: Definition | undefined): number | undefined {
  if (!definition) return undefined;
  return numberOf(definition.fields.price) ?? (hasField(definition, 'price') ? undefined : 0);
}

function hasField(definition: Definition | undefined, name: string): boolean {
  if (!definition) return false;
  return (
    isSet(definition.fields[name]) || definition.kept.some(({ field, kind }) => field === name && kind !== 'field')
  );
}
