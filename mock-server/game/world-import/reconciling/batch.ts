import { LOST_AND_FOUND } from '../../../../src/core/inventory/reflow.ts';
import type { InventoryID } from '../../../../src/core/state/records.ts';
import type { Facts } from '../groundwork/facts.ts';
import type { Run } from '../run.ts';
import type { ItemOrigin, ItemOrigins } from './items/item-origins.ts';

/** One write of an import, with what it has to load first and let go of afterwards. */
export class Batch {
  readonly run: Run;
  readonly facts: Facts;
  readonly items: ItemOrigins;
  /** The ids of the items that are now as the game has them. */
  readonly placedItems: number[] = [];
  /** Loaded before the write, or made by it. */
  readonly inventories = new Set<InventoryID>([LOST_AND_FOUND]);
  readonly #wereLoaded: Set<InventoryID>;
  readonly #stored = new Set<number>();

  constructor(run: Run, facts: Facts, items: ItemOrigins) {
    this.run = run;
    this.facts = facts;
    this.items = items;
    this.#wereLoaded = new Set(run.parts.model.tables.inventory.all().map(({ id }) => id));
  }

  async load(ids: InventoryID[]): Promise<void> {
    const wanted = [...new Set(ids)].filter((id) => !this.inventories.has(id));
    for (const id of wanted) this.inventories.add(id);
    await Promise.all(wanted.map((id) => this.run.parts.kernel.loader.ensure([id])));
  }

  /** Wherever they have got to. */
  async loadItems(origins: ItemOrigin[]): Promise<void> {
    const { model, kernel } = this.run.parts;
    const holders: InventoryID[] = [];
    for (const { id } of origins) {
      const record = model.tables.item.get(id) ?? (await kernel.store.readItem(id));
      if (record) holders.push(record.invID);
      if (record && !model.tables.item.get(id)) this.#stored.add(id);
    }
    await this.load(holders);
    for (const id of this.#stored) if (model.tables.item.get(id)) this.#stored.delete(id);
  }

  /** It exists, in an inventory that cannot be loaded, such as one whose plugin is gone. */
  isOutOfReach({ id }: ItemOrigin): boolean {
    return this.#stored.has(id);
  }

  async write(work: () => void): Promise<void> {
    const { run } = this;
    const { model, kernel } = run.parts;
    await run.write([...this.inventories], () => {
      work();
      this.items.store();
      // From the records, so that the totals say what is there and not what was meant.
      for (const id of this.placedItems) {
        const record = model.tables.item.get(id);
        if (record) run.report.countStack('placed', record.quantity);
      }
    });
    await kernel.loader.release([...this.inventories].filter((id) => !this.#wereLoaded.has(id)));
  }
}
