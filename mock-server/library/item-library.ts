import { createItem, requireType } from '../../src/core/items/creating.ts';
import type { ItemDefinition, ItemType } from '../../src/core/items/definition.ts';
import { Item, requireAmount } from '../../src/core/items/item.ts';
import { validateDefinition } from '../../src/core/items/validate-definition.ts';
import { refuse } from '../../src/core/messages/refusal.ts';
import { unwatched } from '../../src/core/state/draft.ts';
import { DETACHED, type InventoryID } from '../../src/core/state/records.ts';
import type { Model } from '../../src/core/world/model.ts';

type Nil = null | undefined;
type Data = Record<string, unknown>;

type ByType = [uniqueID: string, data?: Data, quantity?: number];
type ByInventory = [
  invID: InventoryID | Nil,
  uniqueID: string,
  data?: Data | Nil,
  x?: number | Nil,
  y?: number | Nil,
  callback?: (item: Item) => unknown,
];

/** `world.item` */
export class ItemLibrary {
  readonly #model: Model;

  /** @internal */
  constructor(model: Model) {
    this.#model = model;
  }

  /** Every item type, by uniqueID. */
  get list(): Record<string, ItemType> {
    return this.#model.catalogue.byUniqueID;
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
  instance(uniqueID: string, data?: Data, quantity?: number): Promise<Item>;
  /** NutScript's form. Unless `invID` is 0 the item is put in that inventory, as by `addItem`. */
  instance(...args: ByInventory): Promise<Item>;
  instance(...args: ByType | ByInventory): Promise<Item> {
    if (typeof args[1] === 'string') return this.#instanceIn(...(args as ByInventory));
    return this.#model.transact('instanceItem', () => this.#create(...(args as ByType)));
  }

  #instanceIn(...[given, uniqueID, data, x, y, callback]: ByInventory): Promise<Item> {
    const model = this.#model;
    const invID = given ?? DETACHED;
    const create = () => {
      const item = this.#create(uniqueID, data ?? {});
      if (invID === DETACHED) return item;
      const inventory = model.inventory(invID) ?? refuse('unavailable');
      model.draft.ignore(inventory.addItem(item, { x: x ?? undefined, y: y ?? undefined }));
      return item;
    };
    const made = model.transact('instanceItem', create, [invID]);
    const reported = made.then((item) => {
      callback?.(item);
      return item;
    });
    // The action that this is part of reports its own failure.
    if (model.isPlanning) made.catch(() => void unwatched(reported));
    return reported;
  }

  #create(uniqueID: string, data: Data = {}, quantity = 1): Item {
    const type = requireType(this.#model, uniqueID);
    return createItem(this.#model, type, requireAmount(quantity, type.maxQuantity), data);
  }

  isItem(value: unknown): value is Item {
    return value instanceof Item;
  }
}
