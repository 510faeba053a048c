import type { Model } from '../world/model.ts';
import { Slot } from './slot.ts';
import type { Table } from './tables.ts';

/** An object that always reads the newest version of its record, and the last one once that is gone. */
export class LiveRecord<Row extends { id: number }> {
  readonly id: number;
  readonly #model: Model;
  readonly #table: Table<Row>;
  #slot: Slot<Row>;

  constructor(model: Model, table: Table<Row>, record: Row) {
    this.id = record.id;
    this.#model = model;
    this.#table = table;
    this.#slot = table.follow(new Slot(record));
  }

  /** @internal Not called `model`, which on an item is its game model. */
  get world(): Model {
    return this.#model;
  }

  /** @internal */
  get record(): Row {
    this.#slot = this.#table.follow(this.#slot);
    return this.#slot.row;
  }

  get exists(): boolean {
    return this.#table.follow(this.#slot).isInTable;
  }

  getID(): number {
    return this.id;
  }
}
