import type { Json } from '../../../core/data/json.ts';
import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import type { Message } from '../../../core/messages/message.ts';
import type { ShopDefinition } from '../../../core/trade/terms-schema.ts';
import type { OfferedFile } from '../../files/drop.ts';
import { at, isEmpty, isTable, membersOf } from './formats/lua-table.ts';
import { luaText } from './gamemode-folders.ts';
import type { Reading } from './reading.ts';
import type { SavedVendor } from './saved-entities.ts';

/** What servers' own versions of the vendor plugin add to keep people out. */
const GUARDS = ['flag', 'flags', 'password', 'whitelist', 'steamIDs', 'usergroups', 'ranks'];

export interface VendorAccess {
  admission: Pick<ShopDefinition, 'factions' | 'classes' | 'closed'>;
  /** Who is kept out here that the game may let in. */
  notes: Message[];
}

/**
 * Helix and NutScript 1.1 let everyone in unless a list is given, and then ask for both lists.
 * NutScript 1.2 and Lilia let in whoever is on either list, and otherwise only admins.
 */
export type AccessRule = 'bothLists' | 'eitherList';

/** NutScript 1.1-beta has the tables of 1.2 and the vendors of 1.1. Where nothing tells which it is, the stricter rule holds. */
export async function accessRuleOf(reading: Reading, vendors: SavedVendor[], lua: OfferedFile[]): Promise<AccessRule> {
  if (reading.layout.framework === 'lilia') return 'eitherList';
  if (!reading.tables.has('invdata')) return 'bothLists';
  for (const file of lua.filter(({ path }) => path.includes('nut_vendor')).reverse()) {
    const method = /function ENT:(canAccess|isFactionAllowed)\b/.exec(await luaText(file))?.[1];
    if (method) return method === 'canAccess' ? 'bothLists' : 'eitherList';
  }
  const keys = vendors.flatMap(({ fields }) => membersOf(at(fields, 'factions')));
  return keys.length > 0 && keys.every((key) => !/^\d+$/.test(key)) ? 'bothLists' : 'eitherList';
}

/** Nobody is let in whom the game keeps out. */
export function accessOf(
  { names }: Reading,
  rule: AccessRule,
  vendor: Json,
  about: { name: string; map: string },
): VendorAccess {
  const unknown: string[] = [];
  const groups = (kind: 'faction' | 'class', field: string) =>
    membersOf(at(vendor, field)).flatMap((key) => {
      const uniqueID = names.group(kind, key);
      if (uniqueID === undefined) unknown.push(key);
      return uniqueID ?? [];
    });
  const factions = groups('faction', 'factions');
  const hasLostFactions = factions.length === 0 && unknown.length > 0;
  const classes = groups('class', 'classes');
  const hasLostClasses = classes.length === 0 && membersOf(at(vendor, 'classes')).length > 0;
  const closed = (note: Message): VendorAccess => ({ admission: admissionOf(factions, classes, true), notes: [note] });
  const lost = gmodText.vendorGroupsUnknown({ ...about, indexes: unknown });

  const guard = GUARDS.find((field) => isSet(at(vendor, field)));
  if (guard) return closed(gmodText.vendorGuarded({ ...about, field: guard }));
  const notes = unknown.length > 0 ? [gmodText.vendorSomeGroupsUnknown({ ...about, indexes: unknown })] : [];

  if (rule === 'bothLists')
    return hasLostFactions || hasLostClasses ? closed(lost) : { admission: admissionOf(factions, classes), notes };

  if (factions.length + classes.length === 0)
    return closed(unknown.length > 0 ? lost : gmodText.vendorForAdmins(about));
  if (factions.length === 0) return { admission: { classes }, notes };
  const outsiders = classes.filter((id) => !factions.includes(String(names.definition('class', id)?.fields.faction)));
  if (outsiders.length > 0) notes.push(gmodText.vendorClassesLeftOut({ ...about, classes: outsiders }));
  return { admission: { factions }, notes };
}

export function isSet(value: Json | undefined): boolean {
  return isTable(value) ? !isEmpty(value) : Boolean(value);
}

function admissionOf(factions: string[], classes: string[], closed = false): VendorAccess['admission'] {
  return {
    ...(factions.length > 0 && { factions }),
    ...(classes.length > 0 && { classes }),
    ...(closed && { closed }),
  };
}
