import { createItem, requireType } from '../../src/core/items/creating.ts';
import type { ItemDefinition, ItemType } from '../../src/core/items/definition.ts';
import { Item, requireAmount } from '../../src/core/items/item.ts';
import { validateDefinition } from '../../src/core/items/validate-definition.ts';
import type { Model } from '../../src/core/world/model.ts';

/** `world.item` */
export class ItemLibrary {
  readonly #model: Model;

  /** @internal */
  constructor(model: Model) {
    this.#model = model;
  }

  /** Every item type, by uniqueID. */
  get list(): Record<string, ItemType> {
    return Object.fromEntries(this.#model.catalogue.all().map((type) => [type.uniqueID, type]));
  }

  /** Registering a uniqueID again replaces its definition. */
  register(uniqueID: string, definition: ItemDefinition): ItemType {
    const { catalogue } = this.#model;
    return catalogue.register(uniqueID, validateDefinition(catalogue, uniqueID, definition));
  }

  registerBase(name: string, definition: ItemDefinition): void {
    const { catalogue } = this.#model;
    catalogue.registerBase(name, validateDefinition(catalogue, name, definition));
  }

  get(uniqueID: string): ItemType | undefined {
    const { catalogue } = this.#model;
    return catalogue.has(uniqueID) ? catalogue.typeOf(uniqueID) : undefined;
  }

  /** An item that is in memory: in a loaded inventory, or in none. */
  getByID(id: number): Item | undefined {
    return this.#model.item(id);
  }

  /** Makes a stored item that is in no inventory yet. */
  instance(uniqueID: string, data: Record<string, unknown> = {}, quantity = 1): Promise<Item> {
    return this.#model.transact('instanceItem', () => {
      const type = requireType(this.#model, uniqueID);
      return createItem(this.#model, type, requireAmount(quantity, type.maxQuantity), data);
    });
  }

  isItem(value: unknown): value is Item {
    return value instanceof Item;
  }
}
