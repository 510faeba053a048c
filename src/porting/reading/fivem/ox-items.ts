import { MAX_QUANTITY } from '../../../core/items/definition.ts';
import { asTable, asText, isTruthy, type Origin, type Value } from '../../evaluation/values.ts';
import type { Definition } from '../../schema.ts';
import { isURL } from '../../world/icons.ts';
import { OX_CASH } from './item-names.ts';
import { asNumber, type Entry, GRAMS_PER_KILOGRAM, type Loose, type Reading } from './reading.ts';
import { oxUses } from './uses.ts';
import { weaponFields } from './weapons.ts';

const SECTIONS = ['Weapons', 'Ammo', 'Components', 'Tints'];

/** data/items.lua. A snippet of weapons has no sections, so those are known by their names. */
export function oxItems(reading: Reading, list: Value, at: Origin): Definition[] {
  return reading.entriesOf(list, at).map((entry) => {
    const isWeapon = /^WEAPON_/.test(entry.key) && (entry.table.get('ammoname') || entry.table.get('durability'));
    return isWeapon ? weapon(reading, entry) : item(reading, entry, plainFields(reading, entry));
  });
}

/** data/weapons.lua, or a part of one of its sections. */
export function oxWeapons(reading: Reading, list: Value, at: Origin): Definition[] {
  return reading.entriesOf(list, at).flatMap((section) => {
    const isSection = SECTIONS.includes(section.key) || !section.table.entries.has('label');
    if (!isSection) return inSection(reading, section, sectionByName(section.key));
    const entries = reading.entriesOf(section.table, section.origin);
    return entries.map((entry) => inSection(reading, entry, section.key));
  });
}

function sectionByName(name: string): string {
  if (/^weapon_/i.test(name)) return 'Weapons';
  return /ammo/i.test(name) ? 'Ammo' : 'Components';
}

function inSection(reading: Reading, entry: Entry, section: string): Definition {
  if (section === 'Weapons') return weapon(reading, entry);
  if (section === 'Ammo') return item(reading, entry, { base: 'ammo', category: 'ammo' });
  return item(reading, entry, SECTIONS.includes(section) ? { category: 'attachment' } : {});
}

function weapon(reading: Reading, entry: Entry): Definition {
  const fields = weaponFields(reading, entry, asText(entry.table.get('ammoname')));
  return item(reading, entry, fields, entry.table.get('throwable') === true);
}

function plainFields(reading: Reading, entry: Entry): Loose {
  const { key, table, origin } = entry;
  if (table.get('degrade'))
    reading.warnOfMany(origin, 'These have a condition, but here it does not fall with time', key);
  if (table.get('decay')) reading.warnOfMany(origin, 'These vanish in the game when worn out, and stay here', key);
  return {
    ...oxUses(reading, entry),
    ...((isTruthy(table.get('degrade')) || isTruthy(table.get('durability'))) && { hasCondition: true }),
    ...(key === OX_CASH && { cashesInFor: 1 }),
  };
}

function item(reading: Reading, entry: Entry, added: Loose, stacksUnlessSet = true): Definition {
  const { key, table } = entry;
  const unlessSet = <Default>(field: string, value: Default) => (table.entries.has(field) ? undefined : value);
  const image = asText(asTable(table.get('client'))?.get('image')) ?? asText(table.get('image'));
  const definition = reading.define('item', key, entry, (fields) => {
    const { label, description, weight, stack, ammoname, ...others } = fields;
    const grams = asNumber(weight);
    const isStackable = stack === undefined ? unlessSet('stack', stacksUnlessSet) : stack !== false && stack !== 1;
    // Its stacks have no limit, but forks give one as `stack`.
    const most = typeof stack === 'number' && stack > 1 ? Math.min(stack, MAX_QUANTITY) : MAX_QUANTITY;
    return {
      ...others,
      name: label ?? unlessSet('label', key),
      desc: description ?? unlessSet('description', ''),
      width: 1,
      height: 1,
      weight: grams === undefined ? unlessSet('weight', 0) : grams / GRAMS_PER_KILOGRAM,
      isStackable,
      maxQuantity: isStackable ? most : undefined,
      ammoType: ammoname,
      icon: isURL(image) ? image : undefined,
      ...added,
    };
  });
  return withImage(definition, image);
}

/** A picture on the web is the item's `icon` instead. */
export function withImage(definition: Definition, image: string | undefined): Definition {
  const name = image?.split('/').at(-1);
  return name && !isURL(image) ? { ...definition, image: name } : definition;
}
