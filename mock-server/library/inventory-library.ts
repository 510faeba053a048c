import { describeValue } from '../../src/core/data/json.ts';
import type { EquipmentInv } from '../../src/core/inventory/equipment-inv.ts';
import type { GridInv } from '../../src/core/inventory/grid-inv.ts';
import type { Inventory, InventoryClass } from '../../src/core/inventory/inventory.ts';
import type { Panel } from '../../src/core/inventory/panels.ts';
import { type InventoryTypeStruct, registerType } from '../../src/core/inventory/type-struct.ts';
import type { WeightInv } from '../../src/core/inventory/weight-inv.ts';
import type { Character } from '../../src/core/people/character.ts';
import type { Player } from '../../src/core/people/player.ts';
import type { InventoryID } from '../../src/core/state/records.ts';
import type { Game } from '../game/game.ts';
import { instanceInventory, requireInventoryID } from '../game/inventories/creating.ts';
import { StorageLibrary } from './storage-library.ts';

/** The instance type for each type id. A plugin can add its own by declaration merging. */
export interface InventoryTypes {
  GridInv: GridInv;
  WeightInv: WeightInv;
  EquipmentInv: EquipmentInv;
}

type InstanceOf<TypeID> = TypeID extends keyof InventoryTypes ? InventoryTypes[TypeID] : Inventory;

/** `world.inventory`. Inventories that it hands out stay in memory until their `destroy`. */
export class InventoryLibrary extends StorageLibrary {
  readonly #game: Game;

  /** @internal */
  constructor(game: Game) {
    super(game.storage);
    this.#game = game;
  }

  get types(): Record<string, InventoryClass> {
    return this.#game.model.inventoryTypes.classesByTypeID;
  }

  /** The inventories in memory, by id. */
  get instances(): Record<InventoryID, Inventory> {
    const { model } = this.#game;
    return Object.fromEntries(model.tables.inventory.all().map(({ id }) => [id, model.inventory(id) as Inventory]));
  }

  newType(typeID: string, invTypeStruct: InventoryClass | InventoryTypeStruct): void {
    registerType(this.#game.model, typeID, invTypeStruct);
  }

  /** An object of the type that is not stored. */
  new<TypeID extends string>(typeID: TypeID): InstanceOf<TypeID> {
    const { inventoryTypes } = this.#game.model;
    return inventoryTypes.blank(inventoryTypes.get(typeID)) as InstanceOf<TypeID>;
  }

  async instance<TypeID extends string>(
    typeID: TypeID,
    initialData: Record<string, unknown> = {},
  ): Promise<InstanceOf<TypeID>> {
    const type = this.#game.model.inventoryTypes.get(typeID);
    return (await instanceInventory(this.#game.kernel, type, initialData)) as InstanceOf<TypeID>;
  }

  /** With `noCache` it is read again into a new object, which replaces the cached one. */
  async loadByID(given: InventoryID, noCache = false): Promise<Inventory | undefined> {
    const id = this.#idFrom(given);
    const { loader } = this.#game.kernel;
    return this.#held(await (noCache ? loader.reload(id) : loader.load(id)));
  }

  async loadFromDefaultStorage(given: InventoryID, noCache = false): Promise<Inventory | undefined> {
    const id = this.#idFrom(given);
    const { loader } = this.#game.kernel;
    return this.#held(await (noCache ? loader.reloadFromStore(id) : loader.loadFromStore(id)));
  }

  async loadAllFromCharID(charID: number | string): Promise<Inventory[]> {
    const id = typeof charID === 'string' && charID.trim() !== '' ? Number(charID) : charID;
    if (typeof id !== 'number' || !Number.isInteger(id)) {
      throw new TypeError(`A character id must be a whole number, not ${describeValue(charID)}`);
    }
    const { loader } = this.#game.kernel;
    const inventories = await loader.loadAllOf(id);
    for (const inventory of inventories) loader.hold(inventory);
    return inventories;
  }

  async deleteByID(id: InventoryID): Promise<void> {
    const inventory = await this.#game.kernel.loader.load(this.#idFrom(id));
    await inventory?.delete();
  }

  /** Takes a character's inventories out of memory. Their own three stay for as long as a connected player plays them. */
  async cleanUpForCharacter(character: Character): Promise<void> {
    await Promise.all(character.getInv(true).map((inventory) => inventory.destroy()));
  }

  show(inventory: Inventory, parent: Player): Promise<Panel>;
  show(inventory: Inventory, parent?: Player): Promise<Panel | undefined>;
  show(inventory: Inventory, parent?: Player): Promise<Panel | undefined> {
    return inventory.show(parent);
  }

  /** Also takes a key of `instances`, which JavaScript has turned into a string. */
  #idFrom(given: InventoryID): InventoryID {
    const isKey = String(Number(given)) === given && this.#game.model.inventory(Number(given));
    if (isKey) return Number(given);
    requireInventoryID(given);
    return given;
  }

  #held(inventory: Inventory | undefined): Inventory | undefined {
    if (inventory) this.#game.kernel.loader.hold(inventory);
    return inventory;
  }
}
