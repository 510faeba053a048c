import type { ArgumentShape } from '../commands/syntax.ts';
import type { Group, GroupDefinition } from '../factions/definition.ts';
import type { EquipmentInv } from '../inventory/equipment-inv.ts';
import type { GridInv } from '../inventory/grid-inv.ts';
import type { Inventory, InventoryClass } from '../inventory/inventory.ts';
import type { InventoryTypeStruct } from '../inventory/type-struct.ts';
import type { WeightInv } from '../inventory/weight-inv.ts';
import type { ItemDefinition, ItemType } from '../items/definition.ts';
import type { Item } from '../items/item.ts';
import type { Refused } from '../messages/refusal.ts';
import type { InventoryID } from '../state/records.ts';
import type { WorldConfig } from '../world/settings.ts';

export interface CommonItems {
  readonly list: Record<string, ItemType>;
  register(uniqueID: string, definition: ItemDefinition): ItemType;
  registerBase(name: string, definition: ItemDefinition): void;
  get(uniqueID: string): ItemType | undefined;
  getByID(id: number): Item | undefined;
  isItem(value: unknown): value is Item;
}

export interface CommonInventories {
  readonly types: Record<string, InventoryClass>;
  /** In a browser, those that its player can see. */
  readonly instances: Record<InventoryID, Inventory>;
  newType(typeID: string, invTypeStruct: InventoryClass | InventoryTypeStruct): void;
  'new'(typeID: string): Inventory;
}

export interface CommonGroups {
  readonly list: Record<string, Group>;
  readonly indices: Record<number, Group>;
  register(uniqueID: string, definition: GroupDefinition): Group;
  get(uniqueIDOrIndex: string | number): Group | undefined;
  getAll(): Group[];
}

export interface CommonCommands {
  buildSyntaxFromArguments(args: readonly ArgumentShape[]): string;
  extractArgs(text: string): string[];
}

/** What a plugin's world has both on the server and in a browser. */
export interface CommonWorld {
  /** The side that the code is running on. */
  readonly realm: 'server' | 'client';
  readonly config: WorldConfig;
  readonly item: CommonItems;
  readonly inventory: CommonInventories;
  readonly faction: CommonGroups;
  readonly class: CommonGroups;
  readonly command: CommonCommands;
  readonly Inventory: InventoryClass;
  readonly GridInv: InventoryClass<GridInv>;
  readonly WeightInv: InventoryClass<WeightInv>;
  readonly EquipmentInv: InventoryClass<EquipmentInv>;
  /** To throw, for a plugin that has not installed the package. */
  readonly Refused: typeof Refused;
  findMetaTable(className: string): InventoryClass | undefined;
}
