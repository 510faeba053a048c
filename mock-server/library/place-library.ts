import * as z from 'zod/mini';
import { MAX_PASSWORD_LENGTH } from '../../src/core/actions/containers.ts';
import { copyJsonObject } from '../../src/core/data/json.ts';
import { checkArgument } from '../../src/core/data/validation.ts';
import { type Vector, vectorSchema } from '../../src/core/factions/definition.ts';
import type { Inventory } from '../../src/core/inventory/inventory.ts';
import type { ContainerRecord, PlaceRecord } from '../../src/core/state/records.ts';
import type { ShopDefinition } from '../../src/core/trade/terms-schema.ts';
import { shopSchema } from '../../src/core/trade/terms-schema.ts';
import type { Game } from '../game/game.ts';
import { allocateStorage, insertInventory } from '../game/inventories/creating.ts';
import { SERVER } from '../game/kernel/actor.ts';
import { hashPassword } from '../game/kernel/secrets.ts';
import { createPlace, placeContainer } from '../game/places/places.ts';
import type { RegisteredStorage } from '../game/storage/registry.ts';
import { containerFor, stageStorage } from '../game/storage/spawning.ts';
import { placeShop } from '../game/trade/shops.ts';
import type { StorageLibrary } from './storage-library.ts';

const label = z.string().check(z.minLength(1), z.maxLength(100));
const looks = { name: z.optional(label), desc: z.optional(z.string()), icon: z.optional(label) };
const placeSchema = z.strictObject({ ...looks, id: label, name: label, position: z.optional(vectorSchema) });
const spawnSchema = z.strictObject({
  ...looks,
  password: z.optional(z.string().check(z.minLength(1), z.maxLength(MAX_PASSWORD_LENGTH))),
});

export interface PlaceDefinition {
  name: string;
  desc?: string;
  icon?: string;
}

export interface SpawnOptions extends Partial<PlaceDefinition> {
  password?: string;
}

/** A copy, since a write to the record itself would reach neither the store nor any browser. */
function frozen<Row>(record: Row): Readonly<Row> {
  return copyJsonObject(record, 'record') as Row;
}

/** `world.place`: where characters are, and what stands there. */
export class PlaceLibrary {
  readonly #game: Game;
  readonly #storage: StorageLibrary;

  /** @internal */
  constructor(game: Game, storage: StorageLibrary) {
    this.#game = game;
    this.#storage = storage;
  }

  getAll(): Readonly<PlaceRecord>[] {
    return this.#game.model.tables.place.all().map(frozen);
  }

  /** A container's id is also its inventory's. */
  getContainers(placeID: string): Readonly<ContainerRecord>[] {
    return this.#game.model.tables.container.group(placeID).map(frozen);
  }

  create(id: string, definition: PlaceDefinition & { position?: Vector }): Promise<void> {
    const { model } = this.#game;
    return model.transact('createPlace', () => {
      const {
        name,
        desc = '',
        icon = 'position-marker',
        ...rest
      } = checkArgument(placeSchema, { ...definition, id }, 'The place');
      createPlace(model, { ...rest, name, desc, icon });
    });
  }

  async spawnStorage(placeID: string, model: string, options: SpawnOptions = {}): Promise<Inventory> {
    const storage = this.#storage.getStorage(model);
    if (!storage) throw new Error(`No storage is registered for the model "${model}"`);
    return this.#spawn(placeID, model, storage, options);
  }

  /** A class without a trunk of its own gets the one registered as "vehicle". Trunks have no lock. */
  async spawnVehicle(
    placeID: string,
    vehicleClass: string,
    options: Partial<PlaceDefinition> = {},
  ): Promise<Inventory> {
    const trunk = this.#storage.getTrunk(vehicleClass) ?? this.#storage.getTrunk('vehicle');
    if (!trunk) throw new Error(`No trunk is registered for the class "${vehicleClass}"`);
    return this.#spawn(placeID, vehicleClass, trunk, options);
  }

  /** A vendor or a workbench, which is stored. */
  spawnShop(placeID: string, definition: ShopDefinition): Promise<Inventory> {
    const { model } = this.#game;
    return model.transact('spawn', () => placeShop(model, placeID, checkArgument(shopSchema, definition, 'The shop')));
  }

  async #spawn(placeID: string, modelName: string, storage: RegisteredStorage, options: SpawnOptions) {
    const { kernel, model } = this.#game;
    const { password, ...overrides } = checkArgument(spawnSchema, options, 'The options');
    if (password !== undefined && storage.isTrunk) throw new Error('A trunk cannot have a password');
    const passwordHash = password === undefined ? undefined : await hashPassword(password);
    const container = { ...containerFor(placeID, modelName, { ...storage, ...overrides }), passwordHash };

    const inventory = stageStorage(model, storage, container.name);
    const allocated = await allocateStorage(kernel, inventory);
    await kernel.write(SERVER, 'spawn', [], () => placeContainer(insertInventory(inventory, allocated), container));
    kernel.loader.hold(inventory);
    return inventory;
  }
}
