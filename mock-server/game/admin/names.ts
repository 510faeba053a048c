import type { InventoryID } from '../../../src/core/state/records.ts';
import { DETACHED } from '../../../src/core/state/records.ts';
import { ownerOf } from '../../store/store.ts';
import type { Kernel } from '../kernel/kernel.ts';

/** Names for an admin to read, also of what is not in memory. One of these serves one request. */
export class Names {
  readonly #kernel: Kernel;
  readonly #inventories = new Map<InventoryID, Promise<string>>();

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  player(id: number | null): string {
    return id === null ? 'The server' : (this.#kernel.model.tables.player.get(id)?.name ?? `Player ${id}`);
  }

  place(id: string): string {
    return this.#kernel.model.tables.place.get(id)?.name ?? id;
  }

  item({ uniqueID }: { uniqueID: string }): string {
    const { catalogue } = this.#kernel.model;
    return catalogue.has(uniqueID) ? catalogue.typeOf(uniqueID).name : uniqueID;
  }

  inventory(id: InventoryID): Promise<string> {
    const name = this.#inventories.get(id) ?? this.#lookUp(id);
    this.#inventories.set(id, name);
    return name;
  }

  async #lookUp(id: InventoryID): Promise<string> {
    const { model, store } = this.#kernel;
    const { tables } = model;
    if (id === DETACHED) return 'no inventory';
    const container = tables.container.get(id);
    if (container) return `${container.name} (${tables.place.get(container.placeID)?.name})`;

    const record = await store.readInventory(id);
    const bag = record?.bag === undefined ? undefined : await store.readItem(record.bag);
    if (bag) return `${this.item(bag)} in ${await this.inventory(bag.invID)}`;
    const name = typeof record?.data.name === 'string' ? record.data.name : `inventory ${id}`;
    const owner = tables.character.get((record && ownerOf(record)) ?? 0);
    return owner ? `${owner.name}’s ${name.toLowerCase()}` : name;
  }
}
