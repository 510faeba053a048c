import { isJson } from '../data/json.ts';
import type { GroupDefinition, GroupKind } from '../factions/definition.ts';
import type { Slot } from '../inventory/equipment-inv.ts';
import { callbacksOf, type ItemFields, type ItemType } from '../items/definition.ts';
import type { Look } from '../layout/look.ts';
import { HOOK_ROLES, type HookName } from '../plugins/hooks.ts';
import type { Address } from '../plugins/origins.ts';
import type { Model } from '../world/model.ts';
import type { PluginDefinitions } from './plugins.ts';

/** An item type as a browser gets it: its data, and the names of its plugin's code, with an address for what is shared. */
export interface SharedItemType {
  uniqueID: string;
  fields: ItemFields;
  serverFunctions: { key: string; name?: string; anywhere?: boolean; canRunAt?: Address }[];
  serverCallbacks: { name: string; at?: Address }[];
}

export interface Definitions {
  itemTypes: SharedItemType[];
  /** If set, `itemTypes` holds only those that have changed. */
  removed?: string[];
  /** Deciding hooks that a plugin listens to. */
  serverHooks: HookName[];
  /** Left out by a server without plugins. */
  plugins?: PluginDefinitions;
  taxRate: number;
  equipmentSlots: Slot[];
  gameDecidesAccess: boolean;
  /** For the player screen, by faction. The one under "" is for everyone else. */
  looks?: Record<string, Look>;
  /** Just enough of each faction and class to name it. */
  groups: Record<GroupKind, [uniqueID: string, label: GroupDefinition][]>;
}

/** With `only`, just those item types. */
export function describeDefinitions(model: Model, only?: string[]): Definitions {
  const { catalogue } = model;
  const types = only
    ? [...new Set(only)].filter((id) => catalogue.has(id)).map((id) => catalogue.typeOf(id))
    : catalogue.all();
  const hookNames = Object.keys(HOOK_ROLES) as HookName[];
  const labelsOf = (kind: GroupKind) =>
    model.groups[kind]
      .all()
      .map(({ uniqueID, name, color, index }): [string, GroupDefinition] => [uniqueID, { name, color, index }]);
  const { taxRate, equipmentSlots, gameDecidesAccess } = model.settings.config;
  return {
    taxRate,
    equipmentSlots,
    gameDecidesAccess,
    groups: { faction: labelsOf('faction'), class: labelsOf('class') },
    itemTypes: types.map((type) => descriptionOf(model, type)),
    serverHooks: hookNames.filter((name) => HOOK_ROLES[name] === 'decides' && model.hooks.has(name)),
  };
}

/** A type is replaced whenever it changes, so an unchanged one keeps its description, and can be compared by identity. */
const descriptions = new WeakMap<ItemType, SharedItemType>();

function descriptionOf(model: Model, type: ItemType): SharedItemType {
  const description = descriptions.get(type) ?? describeItemType(model, type);
  descriptions.set(type, description);
  return description;
}

function describeItemType(model: Model, type: ItemType): SharedItemType {
  const { catalogue, plugins } = model;
  const base = catalogue.builtInBaseOf(type);
  const builtIn = catalogue.inherit({ base });
  const { functions, hooks: _hooks, postHooks: _postHooks, uniqueID, isUnknown: _isUnknown, ...fields } = type;
  return {
    uniqueID,
    fields: Object.fromEntries(Object.entries({ ...fields, base }).filter(([, value]) => isJson(value))),
    serverFunctions: Object.entries(functions)
      .filter(([key]) => catalogue.hasOwnCode(type, key))
      .map(([key, { name, anywhere, onCanRun }]) => ({ key, name, anywhere, canRunAt: plugins.addressOf(onCanRun) })),
    serverCallbacks: callbacksOf(type)
      .filter(([name, callback]) => callback !== builtIn[name])
      .map(([name, callback]) => ({ name, at: plugins.addressOf(callback) })),
  };
}
