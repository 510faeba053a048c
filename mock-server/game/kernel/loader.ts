import { copyJsonObject } from '../../../src/core/data/json.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { overflowIDOf } from '../../../src/core/inventory/reflow.ts';
import { needsResizing, refit } from '../../../src/core/people/pockets.ts';
import { type Patch, patchOf } from '../../../src/core/state/changes.ts';
import { DETACHED, type InventoryID, type InventoryRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Store } from '../../store/store.ts';
import type { Audience } from './audience.ts';
import type { Clock } from './clock.ts';
import { inSlices } from './event-loop.ts';
import type { Log } from './log.ts';
import type { Pipeline } from './pipeline.ts';

/** How long an inventory that nobody is looking at stays in memory. */
export const IDLE_LIMIT_MS = 30_000;

interface LoaderParts {
  model: Model;
  store: Store;
  clock: Clock;
  log: Log;
  audience: Audience;
  pipeline: Pipeline;
  /** In the server's name. */
  write(type: string, needs: InventoryID[], work: () => unknown): Promise<unknown>;
}

/**
 * Brings inventories into memory and takes them out again. The unit is a whole tree: an inventory with
 * its bags and equipment. Both happen only while memory equals the store, so no older copy can return.
 */
export class Loader {
  readonly #parts: LoaderParts;
  readonly #loading = new Map<string, Promise<Inventory | undefined>>();
  readonly #lastUsed = new Map<InventoryID, number>();
  readonly #held = new Set<InventoryID>();
  /** The owners of the inventories that have left memory for a plugin's storage, where the store cannot find them. */
  readonly #externalOwners = new Map<InventoryID, number>();

  constructor(parts: LoaderParts) {
    this.#parts = parts;
  }

  /** Whether they are all in memory. They count as used, so that none is evicted while the caller waits for its turn. */
  claim(ids: InventoryID[]): boolean {
    return ids.every((id) => {
      const inventory = this.#parts.model.inventory(id);
      if (inventory) this.#lastUsed.delete(inventory.root.id);
      return id === DETACHED || inventory;
    });
  }

  /** A failed load is logged, and the action that needed it then finds the inventory unavailable. */
  async ensure(ids: InventoryID[]): Promise<void> {
    for (const id of ids.filter((candidate) => candidate !== DETACHED)) {
      await this.load(id).catch((error) => this.#parts.log(`Inventory ${id} could not be loaded`, error));
    }
  }

  load(id: InventoryID): Promise<Inventory | undefined> {
    return this.#cached(id, `any:${id}`, () => this.reload(id));
  }

  loadFromStore(id: InventoryID): Promise<Inventory | undefined> {
    return this.#cached(id, `store:${id}`, () => this.reloadFromStore(id));
  }

  /** Every inventory with that `char`, from the store, from memory and from plugins' storage. */
  async loadAllOf(characterID: number): Promise<Inventory[]> {
    const { model, store, pipeline } = this.#parts;
    const ids = new Set(await pipeline.exclusive(() => store.readInventoryIDsOf(characterID)));
    for (const { id, data } of model.tables.inventory.all()) if (data.char === characterID) ids.add(id);
    for (const [id, owner] of this.#externalOwners) if (owner === characterID) ids.add(id);
    for (const type of model.inventoryTypes.all().filter((candidate) => candidate.overrides('findInStorage'))) {
      for (const id of await model.inventoryTypes.blank(type).findInStorage(characterID)) ids.add(id);
    }

    const inventories: Inventory[] = [];
    for (const id of ids) {
      const inventory = await this.load(id);
      if (inventory?.data.char === characterID) inventories.push(inventory);
    }
    return inventories;
  }

  /** Asks the types with storage of their own, then the world's store. Ignores what is in memory. */
  async reload(id: InventoryID): Promise<Inventory | undefined> {
    const guarded = this.#guardedInstance(id);
    if (guarded) return this.#fill(guarded);

    const { inventoryTypes } = this.#parts.model;
    for (const type of inventoryTypes.all().filter((candidate) => candidate.overrides('restoreFromStorage'))) {
      const inventory = await inventoryTypes.blank(type).restoreFromStorage(id);
      if (!inventory) continue;
      if (this.#parts.model.inventory(id) === inventory) return inventory;
      inventory.stage({ id });
      return this.#fill(inventory);
    }
    return this.#parts.model.inventory(id) ? this.reloadFromStore(id) : this.loadFromStore(id);
  }

  async reloadFromStore(id: InventoryID): Promise<Inventory | undefined> {
    const guarded = this.#guardedInstance(id);
    if (guarded) return this.#fill(guarded);

    const { store, model, log } = this.#parts;
    const record = await store.readInventory(id);
    if (!record) return undefined;

    const parentID = record.bag === undefined ? record.carrier : (await store.readItem(record.bag))?.invID;
    if (parentID !== undefined) {
      await this.load(parentID);
      return model.inventory(id);
    }
    if (model.inventoryTypes.find(record.type)) return this.#fill(model.inventoryTypes.construct(record));
    log(`Inventory ${id} has the type "${record.type}", which is not registered. It is left in storage.`);
    return undefined;
  }

  loadItems(inventory: Inventory): Promise<void> {
    const { model, store, pipeline, audience } = this.#parts;
    return pipeline.exclusive(async () => {
      const isNew = model.inventory(inventory.id) !== inventory;
      const record = isNew
        ? ((await store.readInventory(inventory.id)) ?? externalRecord(inventory))
        : inventory.record;
      if (!record) return;

      model.apply(await this.#readTree(record));
      model.adopt(inventory);
      this.#externalOwners.delete(inventory.id);
      try {
        inventory.onItemsLoaded(inventory.items);
        if (isNew) inventory.onLoaded();
      } catch (error) {
        // The hook may have been about to add the rules that guard this inventory.
        this.#remove(inventory.root);
        throw error;
      }
      audience.review(inventory);
    });
  }

  /** Items that were in no inventory when the server stopped. */
  async loadDetachedItems(): Promise<void> {
    this.#parts.model.apply(await this.#readItems(DETACHED));
  }

  /** Keeps an inventory in memory until it is destroyed, because code outside the game refers to it. */
  hold(inventory: Inventory): void {
    this.#held.add(inventory.id);
  }

  /** One that `isNeeded` is only no longer held, and leaves once it is idle. */
  unload(inventory: Inventory, isNeeded: () => boolean): Promise<void> {
    return this.#parts.pipeline.exclusive(() => {
      this.#held.delete(inventory.id);
      // A bag's weight and access are part of its carrier's, so it leaves only with them.
      if (inventory.isLoaded && !inventory.isBag && !isNeeded()) this.#remove(inventory.root);
    });
  }

  evictIdle(): Promise<void> {
    const { model, pipeline, audience } = this.#parts;
    for (const id of this.#lastUsed.keys()) {
      if (audience.isWatched(id) || !model.tables.inventory.get(id)) this.#lastUsed.delete(id);
    }
    const unwatchedRoots = model.tables.inventory
      .all()
      .filter(({ id, bag, carrier }) => bag === undefined && carrier === undefined && !audience.isWatched(id));
    return inSlices(unwatchedRoots, (roots) =>
      pipeline.exclusive(() => {
        for (const { id } of roots) this.#evictIfIdle(id);
      }),
    );
  }

  /** Lets them leave at once, unless they are in use. For work that goes through more than memory holds. */
  release(ids: InventoryID[]): Promise<void> {
    const { model, pipeline } = this.#parts;
    return pipeline.exclusive(() => {
      for (const id of ids) {
        const root = model.inventory(id)?.root;
        if (root && !this.#isInUse(root)) this.#remove(root);
      }
    });
  }

  /** Resizes outdated pockets, and moves items that no longer fit, as when a plugin has made their type larger. */
  async settle(inventory: Inventory): Promise<void> {
    if (!needsResizing(inventory) && inventory.misfits().length === 0) return;
    const needs = [inventory.id, overflowIDOf(inventory) ?? DETACHED];
    await this.#parts
      .write('reflow', needs, () => inventory.isLoaded && refit(inventory))
      .catch((error) => this.#parts.log(`Items in ${inventory} no longer fit, and have nowhere to go`, error));
  }

  #evictIfIdle(rootID: InventoryID): void {
    const { model, clock } = this.#parts;
    const root = model.inventory(rootID);
    if (!root) return;
    const now = clock.monotonic();
    const lastUsed = this.#isInUse(root) ? now : (this.#lastUsed.get(rootID) ?? now);
    this.#lastUsed.set(rootID, lastUsed);
    if (now - lastUsed >= IDLE_LIMIT_MS) this.#remove(root);
  }

  #isInUse(root: Inventory): boolean {
    return [root, ...root.descendants].some(({ id }) => this.#held.has(id) || this.#parts.audience.isWatched(id));
  }

  /** Callers who ask at the same time share one load, and so get the same object. */
  async #cached(id: InventoryID, key: string, read: () => Promise<Inventory | undefined>) {
    let inventory = this.#parts.model.inventory(id);
    if (!inventory) {
      const loading = this.#loading.get(key) ?? read().finally(() => this.#loading.delete(key));
      this.#loading.set(key, loading);
      inventory = await loading;
    }
    if (inventory) this.#lastUsed.set(inventory.root.id, this.#parts.clock.monotonic());
    return inventory;
  }

  /** A cached object with coded rules is read again in place, since a new one might not have them. */
  #guardedInstance(id: InventoryID): Inventory | undefined {
    const cached = this.#parts.model.inventory(id);
    return cached?.rules.codedRules ? cached : undefined;
  }

  async #fill(inventory: Inventory): Promise<Inventory | undefined> {
    await inventory.loadItems();
    if (!inventory.isLoaded) return undefined;
    for (const part of [inventory, ...inventory.descendants]) await this.settle(part);
    return inventory;
  }

  async #readTree(record: InventoryRecord): Promise<Patch[]> {
    const own = patchOf('inventory', record.id, record);
    return [own, ...(await this.#readItems(record.id)), ...(await this.#readChild(record.equipment))];
  }

  async #readItems(invID: InventoryID): Promise<Patch[]> {
    const patches: Patch[] = [];
    for (const item of await this.#parts.store.readItemsIn(invID)) {
      patches.push(patchOf('item', item.id, item));
      if (item.inner !== undefined) patches.push(...(await this.#readChild(item.inner)));
    }
    return patches;
  }

  async #readChild(id: InventoryID | undefined): Promise<Patch[]> {
    const record = id === undefined ? undefined : await this.#parts.store.readInventory(id);
    return record ? this.#readTree(record) : [];
  }

  #remove(root: Inventory): void {
    if (root.record.external && root.ownerID !== undefined) this.#externalOwners.set(root.id, root.ownerID);
    const tree = [root, ...root.descendants];
    const items = root.everything.map(({ id }) => patchOf('item', id, null));
    this.#parts.model.apply([...items, ...tree.map(({ id }) => patchOf('inventory', id, null))]);
    for (const inventory of tree) {
      this.#held.delete(inventory.id);
      this.#parts.audience.review(inventory);
    }
  }
}

/** The record of an inventory that its own type restored. Any other that the store lacks was deleted. */
function externalRecord(inventory: Inventory): InventoryRecord | undefined {
  if (!inventory.world.inventoryTypes.get(inventory.getType()).overrides('restoreFromStorage')) return undefined;
  const data = copyJsonObject(inventory.data, `The data of ${inventory}`);
  inventory.validateData(data);
  return { ...inventory.record, data, external: true };
}
