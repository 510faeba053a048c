import { foundValue, isPlainObject } from '../data/json.ts';
import { type Checked, check, faultAt } from '../data/validation.ts';
import { faultText } from '../messages/english/faults.ts';
import { requireSynchronous } from '../plugins/sync-only.ts';
import type { Model } from '../world/model.ts';
import {
  CALLBACK_NAMES,
  classFieldsSchema,
  factionFieldsSchema,
  type GroupDefinition,
  type GroupKind,
} from './definition.ts';

const TEMPLATE_FIELDS = ['NameTemplate', 'GetDefaultName', 'GetDefaultDesc'];

/** Checks a faction or a class, from code or from an admin. A class's `faction` comes back as a uniqueID. */
export function checkGroup(model: Model, kind: GroupKind, uniqueID: string, input: unknown): Checked<GroupDefinition> {
  if (typeof uniqueID !== 'string' || !isUniqueID(uniqueID)) {
    return { problem: faultAt('uniqueID', faultText.badUniqueID()) };
  }
  if (!isPlainObject(input)) return { problem: faultText.notDefinition({ found: foundValue(input) }) };

  const { uniqueID: _ignored, ...given } = input;
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  const functions = Object.fromEntries(entries.filter(([, value]) => typeof value === 'function'));
  const data = Object.fromEntries(entries.filter(([name, value]) => typeof value !== 'function' || !isCallback(name)));
  const checked = kind === 'faction' ? check(factionFieldsSchema, data) : check(classFieldsSchema, data);
  if ('problem' in checked) return checked;

  for (const name of CALLBACK_NAMES) {
    requireSynchronous(functions[name], `${name} of the ${kind} "${uniqueID}"`);
    if (name in data && !TEMPLATE_FIELDS.includes(name)) return { problem: faultAt(name, faultText.notFunction()) };
  }

  const definition = { ...checked.value, ...functions } as GroupDefinition;
  const holder = model.groups[kind].get(definition.index);
  if (holder && holder.uniqueID !== uniqueID)
    return { problem: faultAt('index', faultText.indexTaken({ index: holder.index, holder: holder.uniqueID })) };
  if (kind === 'faction') return { value: definition };

  const faction = model.groups.faction.get(definition.faction ?? model.groups.class.get(uniqueID)?.faction);
  return faction
    ? { value: { ...definition, faction: faction.uniqueID } }
    : { problem: faultAt('faction', faultText.unknownFaction()) };
}

export function isUniqueID(text: string): boolean {
  return /^[\p{L}\p{N}_-][\p{L}\p{M}\p{N}_. -]{0,99}$/u.test(text);
}

function isCallback(name: string): boolean {
  return (CALLBACK_NAMES as readonly string[]).includes(name);
}
