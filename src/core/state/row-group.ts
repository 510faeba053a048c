export type Key = number | string;

const SPARE_GAPS = 8;

/**
 * The rows that share a key. A row that leaves keeps its gap, since it is usually back at once: a Map that is often deleted
 * from chains each copy of its storage to the next, and on a busy server only a full collection frees them.
 */
export class RowGroup<Row> {
  #slots = new Map<Key, Row | undefined>();
  size = 0;

  rows(): Row[] {
    const rows: Row[] = [];
    for (const row of this.#slots.values()) if (row) rows.push(row);
    return rows;
  }

  set(id: Key, row: Row): void {
    if (!this.#slots.get(id)) this.size++;
    this.#slots.set(id, row);
  }

  remove(id: Key): void {
    if (!this.#slots.get(id)) return;
    this.#slots.set(id, undefined);
    this.size--;
    if (this.#slots.size > 2 * this.size + SPARE_GAPS) this.#slots = new Map([...this.#slots].filter(([, row]) => row));
  }
}
