import { buildSyntaxFromArguments } from '../../core/commands/syntax.ts';
import { extractArgs } from '../../core/commands/tokens.ts';
import type { GroupKind } from '../../core/factions/definition.ts';
import type { Inventory } from '../../core/inventory/inventory.ts';
import { registerType } from '../../core/inventory/type-struct.ts';
import type { ItemDefinition } from '../../core/items/definition.ts';
import { Item } from '../../core/items/item.ts';
import { Refused } from '../../core/messages/refusal.ts';
import type { CommonGroups, CommonInventories, CommonItems, CommonWorld } from '../../core/plugins/common-world.ts';
import { type AnyListener, HOOK_ROLES, PANEL_HOOKS } from '../../core/plugins/hooks.ts';
import { RealmError } from '../../core/plugins/realms.ts';
import { leaveToServer } from '../../core/plugins/server-code.ts';
import { PLANNED_HOOKS } from '../../core/protocol/installing-definitions.ts';
import type { Model } from '../../core/world/model.ts';
import type { BrowserHooks, PluginPart } from './browser-hooks.ts';
import { partOfTable } from './missing-members.ts';
import type { PartialGroups } from './partial-groups.ts';
import type { SharedFunctions } from './shared-functions.ts';

/** The spec's functions that only the server has, by library. */
const SERVER_FUNCTIONS = {
  item: 'instance',
  inventory: `instance loadByID loadFromDefaultStorage loadAllFromCharID deleteByID cleanUpForCharacter
    getStorage getTrunk getAllStorage getAllTrunks`,
  faction: 'transfer setWhitelisted',
  class: 'transfer setWhitelisted',
  command: 'hasAccess run parse findPlayer',
};

export interface BrowserWorld extends CommonWorld {
  readonly realm: 'client';
  readonly hook: {
    add(name: string, identifier: string, listener: AnyListener): void;
    remove(name: string, identifier: string): void;
    run(name: string, ...args: unknown[]): unknown;
  };
}

export interface BrowserWorldParts {
  model: Model;
  part: PluginPart;
  hooks: BrowserHooks;
  shared: SharedFunctions;
  groups: Record<GroupKind, PartialGroups>;
  /** Filled with what this file registers. The types' data comes from the server, so only their code is used. */
  items: Map<string, ItemDefinition>;
  bases: Map<string, ItemDefinition>;
}

/** One plugin file's world in a browser, without the functions that need the screen. */
export function browserWorld(parts: BrowserWorldParts): BrowserWorld {
  const { model, part } = parts;
  // The server runs the same line of shared.js, and its registration is the one that counts.
  const leftToServer = (name: string) => (_key: string, definition: object) => {
    requireShared(part, name);
    return definition;
  };
  const registering = {
    registerStorage: leftToServer('inventory.registerStorage'),
    registerTrunk: leftToServer('inventory.registerTrunk'),
  };
  const world: BrowserWorld = {
    realm: 'client',
    config: model.settings.config,
    item: itemsOf(parts),
    inventory: Object.assign(inventoriesOf(model), registering),
    faction: groupsOf(parts, 'faction'),
    class: groupsOf(parts, 'class'),
    command: Object.assign({ buildSyntaxFromArguments, extractArgs }, { add: leftToServer('command.add') }),
    hook: hooksOf(parts),
    ...model.inventoryTypes.builtInClasses,
    Refused,
    findMetaTable: (className) => model.inventoryTypes.findClass(className),
  };

  for (const [library, names] of Object.entries(SERVER_FUNCTIONS)) {
    const refusing = names.split(/\s+/).map((name) => [name, serverOnly(`${library}.${name}`)]);
    Object.assign(world[library as keyof typeof SERVER_FUNCTIONS], Object.fromEntries(refusing));
  }
  Object.defineProperty(world.command, 'list', { get: serverOnly('command.list') });
  for (const library of ['events', 'place', 'player', 'scheduler']) {
    const refusing = new Proxy({}, { get: (_target, name) => serverOnly(`${library}.${String(name)}`) });
    Object.assign(world, { [library]: refusing });
  }
  return world;
}

function serverOnly(name: string): () => never {
  return () => {
    throw new RealmError(`world.${name}`, 'server');
  };
}

/** What only a browser had registered would have no effect, since the server decides. */
function requireShared({ realm }: PluginPart, name: string): void {
  if (realm !== 'shared') throw new RealmError(name, 'shared');
}

function itemsOf({ model, part, items, bases }: BrowserWorldParts): CommonItems {
  const { catalogue } = model;
  return {
    get list() {
      return catalogue.byUniqueID;
    },
    register(uniqueID, definition) {
      requireShared(part, 'item.register');
      // Tables of its own, so that a function which is assigned afterwards is found there, and leaves the stand-ins alone.
      const tables = { functions: { ...definition.functions }, hooks: {}, postHooks: {} };
      items.set(uniqueID, { ...definition, ...tables });
      return Object.freeze({ ...catalogue.typeOf(uniqueID), ...tables });
    },
    registerBase(name, definition) {
      requireShared(part, 'item.registerBase');
      bases.set(name, definition);
    },
    get: (uniqueID) => (catalogue.has(uniqueID) ? catalogue.typeOf(uniqueID) : undefined),
    getByID(id) {
      if (!model.item(id)) leaveToServer(model, 'mayAllow');
      return model.item(id);
    },
    isItem: (value) => value instanceof Item,
  };
}

function inventoriesOf(model: Model): CommonInventories {
  const { inventoryTypes, tables } = model;
  return {
    get types() {
      return inventoryTypes.classesByTypeID;
    },
    get instances() {
      const seen = Object.fromEntries(tables.inventory.all().map(({ id }) => [id, model.inventory(id) as Inventory]));
      return model.isPlanning ? partOfTable(model, seen) : seen;
    },
    newType: (typeID, definition) => registerType(model, typeID, definition),
    new: (typeID) => inventoryTypes.blank(inventoryTypes.get(typeID)),
  };
}

function groupsOf({ model, part, groups }: BrowserWorldParts, kind: GroupKind): CommonGroups {
  const registry = model.groups[kind];
  return {
    get list() {
      return Object.fromEntries(registry.all().map((group) => [group.uniqueID, group]));
    },
    get indices() {
      return Object.fromEntries(registry.all().map((group) => [group.index, group]));
    },
    register(uniqueID, definition) {
      requireShared(part, `${kind}.register`);
      return groups[kind].register(uniqueID, definition);
    },
    get: (key) => registry.get(key),
    getAll: () => registry.all(),
  };
}

function hooksOf({ model, part, hooks, shared }: BrowserWorldParts): BrowserWorld['hook'] {
  return {
    add(name, identifier, listener) {
      if (part.realm === 'client' && Object.hasOwn(HOOK_ROLES, name) && !PANEL_HOOKS.includes(name)) {
        throw new RealmError(`The hook ${name}`, PLANNED_HOOKS.some((hook) => hook === name) ? 'shared' : 'server');
      }
      hooks.add(part, name, identifier, listener);
    },
    remove: (name, identifier) => hooks.remove(name, identifier),
    run(name, ...args) {
      if (shared.lacksListenerOf(name)) leaveToServer(model, 'mayAllow');
      return hooks.raise(name, args);
    },
  };
}
