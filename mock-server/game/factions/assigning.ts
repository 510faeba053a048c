import { copyDefinition } from '../../../src/core/data/copy-definition.ts';
import { readKey } from '../../../src/core/data/json.ts';
import {
  classFieldsSchema,
  factionFieldsSchema,
  type Group,
  type GroupDefinition,
  type GroupKind,
} from '../../../src/core/factions/definition.ts';
import { GROUP_DEFAULTS } from '../../../src/core/factions/registry.ts';
import { checkGroup } from '../../../src/core/factions/validate-group.ts';
import { say } from '../../../src/core/messages/message.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { liveDefinition, setOrDelete } from '../definitions/live-definition.ts';

const SCHEMAS = { faction: factionFieldsSchema, class: classFieldsSchema };
const READ_ONLY = ['uniqueID', 'CheckFactionLimitReached'];
const REQUIRED = { faction: ['index'], class: ['index', 'faction'] };

/** For a new model: gives each group one object for plugins to hold, which stays up to date and takes assignments. */
export function allowAssignment(model: Model, kind: GroupKind): void {
  const registry = model.groups[kind];
  const latest = new Map<string, Group>();
  const held = new Map<string, Group>();

  function liveGroup(uniqueID: string): Group {
    const live =
      held.get(uniqueID) ??
      liveDefinition({
        what: `the ${kind} "${uniqueID}"`,
        nestedFields: Object.keys(SCHEMAS[kind].shape),
        assign: (field, value) => assignField(model, kind, uniqueID, field, value),
        read() {
          // Asking the registry refreshes `latest`. A group that was deleted goes on reading as it last was.
          registry.get(uniqueID);
          return latest.get(uniqueID) as Group;
        },
      });
    held.set(uniqueID, live);
    return live;
  }

  registry.forPlugins = ({ uniqueID }) => liveGroup(uniqueID);
  registry.wrap = (group) => {
    const { uniqueID } = group;
    const defaults = { ...GROUP_DEFAULTS[kind], name: uniqueID };
    for (const [field, value] of Object.entries(registry.assigned.get(uniqueID) ?? {})) {
      setOrDelete(group, field, value === undefined ? copyDefinition(readKey(defaults, field)) : value);
    }
    latest.set(uniqueID, group);
    return withCallbacksOn(group, () => liveGroup(uniqueID));
  };
}

/** Merges fields from code over the stored ones, and over any that were assigned. */
export function registerGroup(model: Model, kind: GroupKind, uniqueID: string, definition: GroupDefinition): void {
  const registry = model.groups[kind];
  const checked = requireValid(model, kind, uniqueID, definition);
  for (const field of Object.keys(checked)) delete registry.assigned.get(uniqueID)?.[field];
  registry.register(uniqueID, checked);
}

function assignField(model: Model, kind: GroupKind, uniqueID: string, field: string, value: unknown): void {
  const registry = model.groups[kind];
  const group = registry.get(uniqueID);
  if (!group) throw new Error(`The ${kind} "${uniqueID}" has been deleted`);
  if (READ_ONLY.includes(field)) {
    if (value === group[field]) return;
    throw new TypeError(`The ${field} of the ${kind} "${uniqueID}" cannot be changed`);
  }
  if (value === undefined && REQUIRED[kind].includes(field)) {
    throw new TypeError(`The ${kind} "${uniqueID}" cannot be without its ${field}`);
  }
  const checked = readKey(requireValid(model, kind, uniqueID, { [field]: value }), field);
  registry.assigned.set(uniqueID, { ...registry.assigned.get(uniqueID), [field]: checked });
  registry.invalidate();
}

function requireValid(model: Model, kind: GroupKind, uniqueID: string, definition: unknown): GroupDefinition {
  const checked = checkGroup(model, kind, uniqueID, definition);
  if ('problem' in checked) throw new TypeError(`The ${kind} "${uniqueID}" is not valid: ${say(checked.problem)}`);
  return checked.value;
}

/** A copy for the game to use, whose functions get the object that plugins hold as their `this`. */
function withCallbacksOn(group: Group, self: () => Group): Group {
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(group)) as Group;
  for (const [name, callback] of Object.entries(group)) {
    if (typeof callback === 'function') copy[name] = (...args: unknown[]) => callback.apply(self(), args);
  }
  return copy;
}
