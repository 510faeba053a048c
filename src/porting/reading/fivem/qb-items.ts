import { MAX_QUANTITY } from '../../../core/items/definition.ts';
import { asTable, asText, isTruthy, type LuaTable, type Origin, type Value } from '../../evaluation/values.ts';
import type { Definition } from '../../schema.ts';
import { isURL } from '../../world/icons.ts';
import { withImage } from './ox-items.ts';
import { asNumber, type Entry, GRAMS_PER_KILOGRAM, type Loose, type Reading } from './reading.ts';
import { type Purpose, purposeOf, scriptedUse } from './uses.ts';
import { weaponFields } from './weapons.ts';

/** The item that qb-weapons loads each `ammotype` with, and the rounds in one. */
const AMMUNITION = [
  { ammotype: 'AMMO_PISTOL', item: 'pistol_ammo', rounds: 12 },
  { ammotype: 'AMMO_RIFLE', item: 'rifle_ammo', rounds: 30 },
  { ammotype: 'AMMO_SMG', item: 'smg_ammo', rounds: 20 },
  { ammotype: 'AMMO_SHOTGUN', item: 'shotgun_ammo', rounds: 10 },
  { ammotype: 'AMMO_MG', item: 'mg_ammo', rounds: 30 },
  { ammotype: 'AMMO_SNIPER', item: 'snp_ammo', rounds: 10 },
  { ammotype: 'AMMO_EMPLAUNCHER', item: 'emp_ammo', rounds: 10 },
];

/** The lists of qb-smallresources, by their old and present names. */
const CONSUMABLE_LISTS: [RegExp, Purpose][] = [
  [/^(Consume?ables)?eat$/i, 'food'],
  [/^(Consume?ables)?(drink|alcohol)$/i, 'drink'],
];

/** What a `Config` says is eaten or drunk. */
export function consumablesIn(config: LuaTable): [string, Purpose][] {
  const lists = [...config.entries, ...(asTable(config.get('Consumables'))?.entries ?? [])];
  return lists.flatMap(([name, list]) => {
    const purpose = CONSUMABLE_LISTS.find(([pattern]) => pattern.test(String(name)))?.[1];
    const items = [...(asTable(list)?.entries.keys() ?? [])];
    return purpose ? items.map((item): [string, Purpose] => [String(item), purpose]) : [];
  });
}

export function qbItems(reading: Reading, list: Value, at: Origin, consumables: Map<string, Purpose>): Definition[] {
  return reading.entriesOf(list, at).map((entry) => {
    const { key, table } = entry;
    const image = asText(table.get('image'));
    const isStackable = !isTruthy(table.get('unique')) && table.get('type') !== 'weapon';
    // The game looks an item up by its key, unless the list has none.
    const uniqueID = /^\d+$/.test(key) ? (asText(table.get('name')) ?? key) : key;
    const definition = reading.define('item', uniqueID, entry, (fields) => {
      const { label, description, weight, image: _image, unique: _unique, ...others } = fields;
      return {
        ...others,
        name: label ?? (table.entries.has('label') ? undefined : uniqueID),
        desc: description ?? '',
        width: 1,
        height: 1,
        weight: (asNumber(weight) ?? 0) / GRAMS_PER_KILOGRAM,
        isStackable,
        maxQuantity: isStackable ? MAX_QUANTITY : undefined,
        icon: isURL(image) ? image : undefined,
        ...behaviourOf(reading, { ...entry, key: uniqueID }, consumables),
      };
    });
    return withImage(definition, image);
  });
}

function behaviourOf(reading: Reading, entry: Entry, consumables: Map<string, Purpose>): Loose {
  const { key, table, origin } = entry;
  const fired = asText(table.get('ammotype'))?.toUpperCase();
  if (table.get('type') === 'weapon')
    return weaponFields(reading, entry, AMMUNITION.find(({ ammotype }) => ammotype === fired)?.item);
  const box = AMMUNITION.find(({ item }) => item === key);
  if (box) return { base: 'ammo', category: 'ammo', boxSize: box.rounds };
  if (table.get('useable') !== true && !consumables.has(key)) return {};

  if (!consumables.has(key)) {
    const message =
      'Scripts decide what using these does. Those named as food, drink or medicine are used up, and no others';
    reading.warnOfMany(origin, message, key);
  }
  return scriptedUse(key, consumables.get(key) ?? purposeOf(key));
}
