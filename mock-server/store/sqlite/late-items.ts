import type { Change, Patch } from '../../../src/core/state/changes.ts';
import type { InventoryID, ItemRecord } from '../../../src/core/state/records.ts';
import { type Census, type ItemQuery, serialOf } from '../store.ts';
import { findItemRows, readRecord, rewriteItemBodies, writeItems } from './record-tables.ts';
import type { Statements } from './statements.ts';

/**
 * Reads items, some of which are newer than their rows. A late row is still there, with the right type and serial
 * number, so only its body and its inventory have to be corrected.
 */
export class LateItems {
  readonly #sql: Statements;
  readonly #newest = new Map<number, ItemRecord>();
  /** Those whose row may name another inventory. */
  readonly #moved = new Set<number>();

  constructor(sql: Statements) {
    this.#sql = sql;
  }

  get count(): number {
    return this.#newest.size;
  }

  /** Takes every change, in order. False if it has to be written now. */
  hold({ entity, id, before, after }: Change): boolean {
    if (entity !== 'item') return false;
    if (!before || !after || serialOf(before) !== serialOf(after)) {
      this.#newest.delete(id);
      this.#moved.delete(id);
      return false;
    }
    this.#newest.set(id, after);
    if (before.invID !== after.invID) this.#moved.add(id);
    return true;
  }

  write(): void {
    const stayed = [...this.#newest.values()].filter(({ id }) => !this.#moved.has(id));
    rewriteItemBodies(this.#sql, stayed);
    writeItems(this.#sql, this.#movedItems());
    this.#newest.clear();
    this.#moved.clear();
  }

  read(id: number): ItemRecord | undefined {
    return this.#copyOf(id) ?? readRecord(this.#sql, 'item', id);
  }

  readIn(invID: InventoryID): ItemRecord[] {
    const filed = this.#sql.bodies<ItemRecord>('SELECT body FROM items WHERE inventory = ?', invID);
    const stayed = filed.filter(({ id }) => !this.#moved.has(id));
    const arrived = this.#movedItems().filter((item) => item.invID === invID);
    return [...stayed, ...arrived].map((item) => this.#correct(item)).sort((a, b) => a.id - b.id);
  }

  find(query: ItemQuery): ItemRecord[] {
    return findItemRows(this.#sql, query).map((item) => this.#correct(item));
  }

  census(uniqueID: string): Census {
    const moved = this.#movedItems().filter((item) => item.uniqueID === uniqueID);
    const query = `SELECT count(*), count(DISTINCT inventory) FROM (
      SELECT inventory FROM items WHERE type = ?1 AND id NOT IN (SELECT value ->> 'id' FROM json_each(?2))
      UNION ALL SELECT value ->> 'invID' FROM json_each(?2))`;
    const places = JSON.stringify(moved.map(({ id, invID }) => ({ id, invID })));
    const [[stacks, inventories]] = this.#sql.rows(query, uniqueID, places) as [[number, number]];
    return { stacks, inventories };
  }

  correctAll(patches: Patch[]): Patch[] {
    return patches.map((patch) =>
      patch.entity === 'item' ? { ...patch, after: this.#copyOf(patch.id) ?? patch.after } : patch,
    );
  }

  #movedItems(): ItemRecord[] {
    return [...this.#moved].map((id) => this.#newest.get(id) as ItemRecord);
  }

  #correct(item: ItemRecord): ItemRecord {
    return this.#copyOf(item.id) ?? item;
  }

  /** Through JSON, so that it is exactly what its row will give. */
  #copyOf(id: number): ItemRecord | undefined {
    const item = this.#newest.get(id);
    return item && JSON.parse(JSON.stringify(item));
  }
}
