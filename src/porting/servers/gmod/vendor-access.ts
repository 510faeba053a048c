import type { Json } from '../../../core/data/json.ts';
import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import type { Message } from '../../../core/messages/message.ts';
import type { ShopDefinition } from '../../../core/trade/terms-schema.ts';
import { at, isEmpty, isTable, membersOf } from './formats/lua-table.ts';
import type { Reading } from './reading.ts';
import type { VendorRules } from './vendor-rules.ts';

/** What servers' own versions of the vendor plugin add to keep people out. */
const GUARDS = ['flag', 'flags', 'password', 'whitelist', 'steamIDs', 'usergroups', 'ranks'];

export interface VendorAccess {
  admission: Pick<ShopDefinition, 'factions' | 'classes' | 'closed'>;
  /** Who is kept out here that the game may let in. */
  notes: Message[];
}

/** Nobody is let in whom the game keeps out. */
export function accessOf(
  { names }: Reading,
  rules: VendorRules,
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
  if (rules.vetoFile) return closed(gmodText.vendorVetoed({ ...about, file: rules.vetoFile }));
  const notes = unknown.length > 0 ? [gmodText.vendorSomeGroupsUnknown({ ...about, indexes: unknown })] : [];

  if (rules.lists === 'both')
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
