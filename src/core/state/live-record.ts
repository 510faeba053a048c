import type { Model } from '../model.ts';
import type { Table } from './tables.ts';

/** An object that always reads the newest version of its record, and the last one seen once that is gone. */
export class LiveRecord<Row extends { id: number }> {
  readonly id: number;
  readonly #model: Model;
  readonly #table: Table<Row>;
  #lastSeen: Row;

  constructor(model: Model, table: Table<Row>, record: Row) {
    this.id = record.id;
    this.#model = model;
    this.#table = table;
    this.#lastSeen = record;
  }

  /** @internal Not called `model`, which on an item is its game model. */
  get world(): Model {
    return this.#model;
  }

  /** @internal */
  get record(): Row {
    this.#lastSeen = this.#table.get(this.id) ?? this.#lastSeen;
    return this.#lastSeen;
  }

  get exists(): boolean {
    return this.#table.get(this.id) !== undefined;
  }

  getID(): number {
    return this.id;
  }
}
