export type Key = number | string;

const SPARE_GAPS = 8;

/** Below this, working a tally out afresh is cheaper than keeping it. */
const LARGE_GROUP = 64;

/** Something worked out from a group's rows. It has to come out the same in whatever order they come and go. */
export interface Tally<Row> {
  count(row: Row, sign: 1 | -1): void;
}

/**
 * The rows that share a key. A row that leaves keeps its gap, since it is usually back at once: a Map that is often deleted
 * from chains each copy of its storage to the next, and on a busy server only a full collection frees them.
 */
export class RowGroup<Row> {
  #slots = new Map<Key, Row | undefined>();
  #tallies: Map<string, { basis: string; tally: Tally<Row> }> | undefined;
  size = 0;

  rows(): Row[] {
    const rows: Row[] = [];
    for (const row of this.#slots.values()) if (row) rows.push(row);
    return rows;
  }

  set(id: Key, row: Row): void {
    const old = this.#slots.get(id);
    if (old) this.#count(old, -1);
    else this.size++;
    this.#slots.set(id, row);
    this.#count(row, 1);
  }

  remove(id: Key): void {
    const old = this.#slots.get(id);
    if (!old) return;
    this.#count(old, -1);
    this.#slots.set(id, undefined);
    this.size--;
    if (this.#slots.size > 2 * this.size + SPARE_GAPS) this.#slots = new Map([...this.#slots].filter(([, row]) => row));
  }

  /**
   * A large group keeps its tallies up to date, so that moving many rows does not cost the square of their number.
   * `basis` spells out all else that the tally depends on, and it is worked out afresh when that changes.
   */
  tally<Kind extends Tally<Row>>(name: string, basis: string, create: () => Kind): Kind {
    const kept = this.#tallies?.get(name);
    if (kept?.basis === basis) return kept.tally as Kind;
    const tally = create();
    for (const row of this.#slots.values()) if (row) tally.count(row, 1);
    if (kept || this.size >= LARGE_GROUP) {
      this.#tallies ??= new Map();
      this.#tallies.set(name, { basis, tally });
    }
    return tally;
  }

  #count(row: Row, sign: 1 | -1): void {
    if (this.#tallies) for (const { tally } of this.#tallies.values()) tally.count(row, sign);
  }
}
