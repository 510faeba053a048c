import { copyJsonObject, jsonEqual, readKey } from '../../../src/core/data/json.ts';
import type { Group, GroupFields, GroupKind } from '../../../src/core/factions/definition.ts';
import { checkGroup } from '../../../src/core/factions/validate-group.ts';
import { reasonOf } from '../../../src/core/messages/invalid-value.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Model } from '../../../src/core/world/model.ts';

/** A faction's or class's data, with the `version` that an edit has to name. 0 means that none is stored. */
export function describeGroup({ tables, groups }: Model, kind: GroupKind, group: Group) {
  const data = Object.entries(group).filter(([, value]) => typeof value !== 'function');
  const version = tables[kind].get(group.uniqueID)?.version ?? 0;
  const { uniqueID, name, index, isDefault } = group;
  const definedInCode = groups[kind].isCoded(uniqueID);
  return { ...Object.fromEntries(data), uniqueID, name, index, isDefault, version, definedInCode };
}

/** Inside an action: creates a stored faction or class, or replaces its fields. */
export function storeGroup(model: Model, kind: GroupKind, uniqueID: string, input: object): Group {
  const { version: _version, definedInCode: _definedInCode, ...given } = input as Record<string, unknown>;
  const registry = model.groups[kind];
  const assigned = Object.keys(registry.assigned.get(uniqueID) ?? {});
  const editable = Object.fromEntries(Object.entries(given).filter(([field]) => !assigned.includes(field)));
  const checked = checkGroup(model, kind, uniqueID, editable);
  if ('problem' in checked) refuse('badRequest', { detail: checked.problem });

  const { version = 0, fields: stored = {} } = model.tables[kind].get(uniqueID) ?? {};
  if (registry.isCoded(uniqueID)) refuse('definedInCode');

  // What a plugin has assigned cannot be edited, and what is stored beneath it waits for the plugin to go.
  const inEffect: Record<string, unknown> = registry.get(uniqueID) ?? {};
  const isLeftAlone = (field: string) =>
    [{}, stored, inEffect].some((fields) => jsonEqual(readKey(given, field), readKey(fields, field)));
  if (!assigned.every(isLeftAlone)) refuse('definedInCode');
  const beneath = Object.fromEntries(Object.entries(stored).filter(([field]) => assigned.includes(field)));

  const index = registry.indexFor(uniqueID, checked.value.index);
  model.put(kind, { id: uniqueID, version: version + 1, fields: storable({ ...checked.value, index, ...beneath }) });
  return registry.get(uniqueID) as Group;
}

function storable(fields: object): GroupFields {
  try {
    return copyJsonObject(fields, 'fields') as GroupFields;
  } catch (error) {
    return refuse('badRequest', { detail: reasonOf(error) });
  }
}
