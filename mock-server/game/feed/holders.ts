import type { Holder } from '../../../src/core/protocol/feed.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { InventoryID, Records } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';

type Followed = 'item' | 'inventory' | 'character' | 'stash' | 'player';

/** The world on one side of an action whose changes have not been applied yet. */
export class WorldSide {
  readonly #model: Model;
  readonly #changes: Change[];
  readonly #changed = new Map<Followed, Map<InventoryID, object | null>>();
  readonly #holders = new Map<InventoryID, Holder | undefined>();

  /** With no `changes`, it is the world before the action. */
  constructor(model: Model, changes: Change[] = []) {
    this.#model = model;
    this.#changes = changes;
  }

  get<E extends Followed>(entity: E, id: InventoryID): Records[E] | undefined {
    const changed = this.#changedOf(entity);
    return ((changed.has(id) ? changed.get(id) : this.#model.tables[entity].get(id)) ?? undefined) as Records[E];
  }

  /** The character or the stash that an inventory is part of. A container in a place has neither. */
  holderOf(invID: InventoryID): Holder | undefined {
    if (!this.#holders.has(invID)) this.#holders.set(invID, this.#findHolder(invID));
    return this.#holders.get(invID);
  }

  stashOf(invID: InventoryID): string | undefined {
    const made = [...this.#changedOf('stash').values()] as (Records['stash'] | null)[];
    return (made.find((stash) => stash?.invID === invID) ?? this.#model.tables.stash.group(invID)[0])?.id;
  }

  #findHolder(invID: InventoryID): Holder | undefined {
    const inventory = this.get('inventory', invID);
    if (inventory?.bag !== undefined) {
      const bag = this.get('item', inventory.bag);
      return bag && this.holderOf(bag.invID);
    }
    const owner = typeof inventory?.data.char === 'number' ? this.get('character', inventory.data.char) : undefined;
    if (owner && [owner.inventory, owner.equipment, owner.overflow].includes(invID)) return { character: owner.id };
    const stash = this.stashOf(invID);
    return stash === undefined ? undefined : { stash };
  }

  #changedOf(entity: Followed): Map<InventoryID, object | null> {
    let changed = this.#changed.get(entity);
    if (!changed) {
      changed = new Map(this.#changes.filter((change) => change.entity === entity).map(({ id, after }) => [id, after]));
      this.#changed.set(entity, changed);
    }
    return changed;
  }
}
