import type { Json, JsonObject } from '../../../core/data/json.ts';
import { type DeclaredAction, MOST_ACTIONS } from '../../../core/items/declared-actions.ts';
import type { Definition } from '../../schema.ts';
import { ammunitionOf } from './ammunition.ts';
import { bookTextOf, outfitSlotOf, weaponSlotOf } from './equipment.ts';
import { ActionReader } from './item-actions.ts';
import { functionsOf, type ItemFunction } from './item-functions.ts';
import { bindingOf, mayBeEquipped } from './item-guards.ts';
import type { Behaviour, Reading, Subject } from './reading.ts';

const EQUIPPING = /^[a-z]?(equip|wear|puton)$/i;
/** What moving, dragging and the equipment slots do here. */
const MOVING = /^(drop|take|combine|split\w*|[a-z]?(un_?)?(equip|wear)(un)?|puton|takeoff|holster)$/i;
/** What our own bases do. */
const DONE_BY_BASE: Record<string, RegExp> = {
  weapon: /^(use|(un|re)?load\w*|fire)$/i,
  outfit: /^use$/i,
  bag: /^(view|open|show)\w*$/i,
  book: /^(use|read|view|open)$/i,
};

/** The frameworks' own bases that have an action, and no base of ours to match. */
const BUILT_IN_ACTIONS: Record<string, DeclaredAction> = {
  'lilia grenade': { key: 'Use', label: 'Use', consume: 1 },
  'lilia entities': { key: 'Place', label: 'Place', consume: 1 },
  'lilia url': { key: 'use', label: 'Open' },
  'clockwork alcohol': { key: 'use', label: 'Drink', consume: 1 },
};
const BUILT_IN_ROLES: Record<string, string> = {
  pacoutfit: 'outfit',
  'clockwork accessory': 'outfit',
  'clockwork grenade': 'weapon',
};

/** What an item's code makes of it, as the world's fields. */
export function readItem(reading: Reading, subject: Subject): JsonObject {
  const { definition } = subject;
  const reader = new ActionReader(reading, subject);
  const all = functionsOf(reading.registry.dialect, subject);
  const ammo = ammunitionOf(reading, definition, reader, all);
  const kind = ammo?.fields ?? kindOf(reading, subject, reader, all);
  const role = kind.isBag ? 'bag' : String(kind.base === undefined ? definition.fields.base : kind.base);

  const own = all.filter(
    (each) => each !== ammo?.loading && !MOVING.test(each.key) && !DONE_BY_BASE[role]?.test(each.key),
  );
  const read = own.flatMap((each) => reader.read(each) ?? []);
  const actions = actionsOf(reading, definition, read);
  // Its own code has taken the place of what our base would do.
  const isAidReplaced = role === 'aid' && own.length > 0;
  const behaviour: Behaviour = {
    ...kind,
    ...(isAidReplaced && { base: null }),
    ...(actions.length > 0 && { declaredActions: actions as Json }),
    ...bindingOf(reading, subject, reader, all),
  };
  // This drops whatever is undefined, at any depth.
  return JSON.parse(JSON.stringify(behaviour));
}

function actionsOf({ registry, note }: Reading, definition: Definition, read: DeclaredAction[]): DeclaredAction[] {
  const { fields, source } = definition;
  const builtIn = BUILT_IN_ACTIONS[`${registry.dialect.id} ${String(fields.base)}`];
  // An export of ours has its actions as data, and some of them as code too.
  if (Array.isArray(fields.declaredActions)) return [];
  const distinct = [...new Map([builtIn ?? [], read].flat().map((action) => [action.key, action])).values()];
  if (distinct.length > MOST_ACTIONS) note(definition, source, `Only its first ${MOST_ACTIONS} actions come in.`);
  // A double click runs the first.
  return distinct.slice(0, MOST_ACTIONS).sort((a, b) => Number(a.closed ?? false) - Number(b.closed ?? false));
}

/** A weapon, an outfit, a bag or a book, whatever its base is called. */
function kindOf(reading: Reading, subject: Subject, reader: ActionReader, all: ItemFunction[]): Behaviour {
  const { definition } = subject;
  const { fields } = definition;
  const role =
    BUILT_IN_ROLES[`${reading.registry.dialect.id} ${String(fields.base)}`] ??
    BUILT_IN_ROLES[String(fields.base)] ??
    fields.base;
  const equip = all.find(({ key }) => EQUIPPING.test(key));

  const hasSize = typeof fields.invWidth === 'number' && typeof fields.invHeight === 'number';
  const opens = all.some(({ key }) => DONE_BY_BASE.bag?.test(key));
  const isBag = fields.isBag === true || (fields.isBag !== false && hasSize && opens);
  const isWeapon =
    role === 'weapon' || fields.isWeapon === true || (equip !== undefined && typeof fields.class === 'string');
  const isWorn = role === 'outfit' || equip !== undefined || typeof fields.outfitCategory === 'string';

  if ((isWeapon || isWorn) && !mayBeEquipped(reading, subject, reader, equip))
    return { base: null, slot: null, isBag: isBag || undefined };
  if (isWeapon) return { base: 'weapon', slot: fields.slot ?? weaponSlotOf(definition) };
  if (isBag && !isWorn) return { isBag };
  if (isBag)
    return { isBag, slot: fields.slot ?? outfitSlotOf(definition) ?? (fields.outfitCategory ? 'body' : 'back') };
  if (isWorn) return { base: 'outfit', slot: fields.slot ?? outfitSlotOf(definition) };

  const isRead = role === 'book' || all.some(({ key, name }) => /^(read|view)$/i.test(key) || /^read$/i.test(name));
  const contents = isRead ? bookTextOf(reading, definition) : undefined;
  if (contents) return { base: 'book', contents };
  // Its own code shows it, from a text that is not in its definition.
  return role === 'book' && all.length > 0 ? { base: null } : {};
}
