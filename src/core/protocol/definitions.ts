import { isJson } from '../data/json.ts';
import type { GroupDefinition, GroupKind } from '../factions/definition.ts';
import type { ItemBehaviour, ItemDefinition, ItemFields, ItemType } from '../items/definition.ts';
import type { Look } from '../layout/look.ts';
import { HOOK_ROLES, type HookName } from '../plugins/hooks.ts';
import type { Model } from '../world/model.ts';

const CALLBACKS = ['onCombine', 'onCombineTo', 'onCanBeTransfered'] as const;

/** An item type as a browser gets it: its data, and the names of the code that only the server has. */
export interface SharedItemType {
  uniqueID: string;
  fields: ItemFields;
  serverFunctions: { key: string; name?: string; anywhere?: boolean }[];
  serverCallbacks: (typeof CALLBACKS)[number][];
}

export interface Definitions {
  itemTypes: SharedItemType[];
  /** If set, `itemTypes` holds only those that have changed. */
  removed?: string[];
  /** Deciding hooks that a plugin listens to. */
  serverHooks: HookName[];
  taxRate: number;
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
  return {
    taxRate: model.settings.config.taxRate,
    groups: { faction: labelsOf('faction'), class: labelsOf('class') },
    itemTypes: types.map((type) => descriptionOf(model, type)),
    serverHooks: hookNames.filter((name) => HOOK_ROLES[name] === 'decides' && model.hooks.has(name)),
  };
}

/** Stands in for each piece of server code with one that leaves the verdict undecided. */
export function installDefinitions(
  model: Model,
  { itemTypes, serverHooks, groups, taxRate, removed }: Definitions,
): void {
  model.settings.coded.taxRate = taxRate;
  model.groups.faction.replaceAll(groups.faction);
  model.groups.class.replaceAll(groups.class);
  const askServer = (): undefined => {
    if (model.isPlanning) model.draft.undecided = true;
  };
  for (const name of Object.keys(HOOK_ROLES) as HookName[]) {
    if (serverHooks.includes(name)) model.hooks.add(name, 'server', askServer);
    else model.hooks.remove(name, 'server');
  }

  const runOnServer = () => askServer() ?? false;
  const combineOnServer = () => askServer() ?? true;
  const standIns = { onCombine: combineOnServer, onCombineTo: combineOnServer, onCanBeTransfered: askServer };
  model.catalogue.receive(
    itemTypes.map(({ uniqueID, fields, serverFunctions, serverCallbacks }): [string, ItemDefinition] => {
      const functions = serverFunctions.map(({ key, ...labels }) => [key, { ...labels, onRun: runOnServer }]);
      const callbacks = serverCallbacks.map((name) => [name, standIns[name]]);
      return [uniqueID, { ...fields, ...Object.fromEntries(callbacks), functions: Object.fromEntries(functions) }];
    }),
    removed,
  );
}

/** A type is replaced whenever it changes, so an unchanged one keeps its description, and can be compared by identity. */
const descriptions = new WeakMap<ItemType, SharedItemType>();

function descriptionOf(model: Model, type: ItemType): SharedItemType {
  const description = descriptions.get(type) ?? describeItemType(model, type);
  descriptions.set(type, description);
  return description;
}

function describeItemType(model: Model, type: ItemType): SharedItemType {
  const base = model.catalogue.builtInBaseOf(type);
  const shared: ItemBehaviour = model.catalogue.inherit({ base });
  const { functions, hooks, postHooks, uniqueID, isUnknown: _isUnknown, ...fields } = type;
  const isServerOnly = (key: string) =>
    functions[key] !== shared.functions?.[key] || Object.hasOwn(hooks, key) || Object.hasOwn(postHooks, key);
  return {
    uniqueID,
    fields: Object.fromEntries(Object.entries({ ...fields, base }).filter(([, value]) => isJson(value))),
    serverFunctions: Object.entries(functions)
      .filter(([key]) => isServerOnly(key))
      .map(([key, { name, anywhere }]) => ({ key, name, anywhere })),
    serverCallbacks: CALLBACKS.filter((name) => type[name] !== shared[name]),
  };
}
