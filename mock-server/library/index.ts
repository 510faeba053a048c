// The package's public surface. Whatever is exported here has to keep working in every later release.
import type { ClientWorld } from '../../src/core/plugins/client-world.ts';
import type { CommonWorld } from '../../src/core/plugins/common-world.ts';
import type { CommandDefinition } from '../game/commands/definition.ts';
import { Game } from '../game/game.ts';
import { MemoryStore } from '../store/memory.ts';
import { World } from './world.ts';

export type { Group, GroupDefinition } from '../../src/core/factions/definition.ts';
export type { AccessContext, AccessRule, TransferContext } from '../../src/core/inventory/access-rules.ts';
export type { AddOptions } from '../../src/core/inventory/adding.ts';
export type { DeclaredRule } from '../../src/core/inventory/declared-rules.ts';
export { EquipmentInv } from '../../src/core/inventory/equipment-inv.ts';
export { GridInv } from '../../src/core/inventory/grid-inv.ts';
export { Inventory } from '../../src/core/inventory/inventory.ts';
export type { Panel } from '../../src/core/inventory/panels.ts';
export type { InventoryConfig } from '../../src/core/inventory/type-registry.ts';
export { WeightInv } from '../../src/core/inventory/weight-inv.ts';
export type { ItemDefinition, ItemFunction, ItemType } from '../../src/core/items/definition.ts';
export type { Item } from '../../src/core/items/item.ts';
export { Refused } from '../../src/core/messages/refusal.ts';
export type { Character } from '../../src/core/people/character.ts';
export type { Player } from '../../src/core/people/player.ts';
export type { Answer, Verdict } from '../../src/core/plugins/answer.ts';
export type { ClientHooks, ClientInventory, ClientPanel, Material } from '../../src/core/plugins/client-world.ts';
export type { Hooks } from '../../src/core/plugins/hooks.ts';
export type { InventoryID } from '../../src/core/state/records.ts';
export type { ShopDefinition } from '../../src/core/trade/terms-schema.ts';
export type { CommandArgument, CommandDefinition } from '../game/commands/definition.ts';
export type { StorageDefinition } from '../game/storage/registry.ts';
export type { EventArguments } from './event-library.ts';
export type { InventoryTypes } from './inventory-library.ts';
export type { ClientWorld, World };

/** What `shared.js` can count on, on the server and in a browser alike. */
export interface SharedWorld extends CommonWorld {
  readonly hook: HookFunctions;
  readonly inventory: CommonWorld['inventory'] & Pick<World['inventory'], 'registerStorage' | 'registerTrunk'>;
  readonly command: CommonWorld['command'] & { add(command: string, data: CommandDefinition): void };
}

type HookFunctions = Pick<World['hook'], 'add' | 'remove' | 'run'>;

/** The default export of a plugin's `server.js`, or of a plugin that is one file. */
export type Plugin = (world: World) => void | Promise<void>;

/** The default export of a plugin's `shared.js`. */
export type SharedPlugin = (world: SharedWorld) => void | Promise<void>;

/** The default export of a plugin's `client.js`. */
export type ClientPlugin = (world: ClientWorld) => void | Promise<void>;

/** A world held in memory, with the built-in types. */
export async function createWorld(): Promise<World> {
  return new World(await Game.open({ store: new MemoryStore() }));
}
