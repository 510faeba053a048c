import type { InventoryID } from '../../../src/core/state/records.ts';
import { DETACHED } from '../../../src/core/state/records.ts';
import { ownerOf } from '../../store/store.ts';
import type { Game } from '../game.ts';

/** Names for an admin to read, also of what is not in memory. One of these serves one request. */
export class Names {
  readonly #game: Game;
  readonly #inventories = new Map<InventoryID, Promise<string>>();

  constructor(game: Game) {
    this.#game = game;
  }

  player(id: number | null): string {
    return id === null ? 'The server' : (this.#game.model.tables.player.get(id)?.name ?? `Player ${id}`);
  }

  place(id: string): string {
    return this.#game.model.tables.place.get(id)?.name ?? id;
  }

  item({ uniqueID }: { uniqueID: string }): string {
    const { catalogue } = this.#game.model;
    return catalogue.has(uniqueID) ? catalogue.typeOf(uniqueID).name : uniqueID;
  }

  inventory(id: InventoryID): Promise<string> {
    const name = this.#inventories.get(id) ?? this.#lookUp(id);
    this.#inventories.set(id, name);
    return name;
  }

  async #lookUp(id: InventoryID): Promise<string> {
    const { model, store } = this.#game;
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
