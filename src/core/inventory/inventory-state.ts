import { type Json, type JsonObject, readKey } from '../data/json.ts';
import type { Item } from '../items/item.ts';
import { bagsIn } from '../state/item-index.ts';
import type { ContainerRecord, InventoryID, InventoryRecord } from '../state/records.ts';
import { Slot } from '../state/slot.ts';
import type { Model } from '../world/model.ts';
import type { DeclaredRule } from './declared-rules.ts';
import type { Inventory } from './inventory.ts';
import { weightIn } from './weight.ts';

/** The id of an inventory from `new`, which is not stored. */
export const UNSTORED = -1;

/** The reading half of `Inventory`: its data, its items, and where it sits in the world. */
export class InventoryState {
  /** @internal What it held, while `delete` runs on one that has already gone with its character. */
  declare lastContents: Item[] | undefined;
  readonly #model: Model;
  #slot: Slot<InventoryRecord>;

  constructor(model: Model, record: InventoryRecord) {
    this.#model = model;
    this.#slot = new Slot(record);
  }

  /** @internal */
  get world(): Model {
    return this.#model;
  }

  /** @internal */
  get record(): InventoryRecord {
    this.#slot = this.#model.tables.inventory.follow(this.#slot);
    return this.#slot.row;
  }

  /** False before `instance` or loading, and after `destroy` or `delete`. */
  get isLoaded(): boolean {
    return this.#model.tables.inventory.follow(this.#slot).isInTable;
  }

  get id(): InventoryID {
    return this.#slot.row.id;
  }

  /** For `restoreFromStorage`, to fill in an inventory from `new`. */
  set id(id: InventoryID) {
    this.stage({ id });
  }

  get data(): Readonly<JsonObject> {
    return this.#model.sharedCode?.dataOf(this.record) ?? this.record.data;
  }

  set data(data: JsonObject) {
    this.stage({ data });
  }

  /** The items directly inside, by id. */
  get items(): Record<number, Item> {
    return byID(this.contents);
  }

  /** The items directly inside, oldest first. */
  get contents(): Item[] {
    if (this.lastContents) return [...this.lastContents];
    return this.#model.tables.item
      .group(this.id)
      .sort(oldestFirst)
      .map((record) => this.#model.item(record.id) as Item);
  }

  /** The contents, with those of bags and worn equipment. */
  get everything(): Item[] {
    return [this, ...this.descendants].flatMap((inventory) => inventory.contents);
  }

  get declaredRules(): readonly DeclaredRule[] {
    return this.record.rules;
  }

  get name(): string {
    const bag = this.record.bag === undefined ? undefined : this.#model.item(this.record.bag);
    const ownName = typeof this.data.name === 'string' ? this.data.name : undefined;
    return this.container?.name ?? bag?.name ?? ownName ?? 'Inventory';
  }

  get container(): Readonly<ContainerRecord> | undefined {
    return this.#model.tables.container.get(this.id);
  }

  get isBag(): boolean {
    return this.record.bag !== undefined;
  }

  /** The inventory that holds this bag, or whose character wears this equipment. */
  get parent(): Inventory | undefined {
    const { bag, carrier } = this.record;
    return this.#model.inventory(bag === undefined ? carrier : this.#model.tables.item.get(bag)?.invID);
  }

  get root(): Inventory {
    return this.parent?.root ?? (this as InventoryState as Inventory);
  }

  /** The bags and equipment within, at any depth. */
  get descendants(): Inventory[] {
    const bags = bagsIn(this.#model.tables.item, this.id);
    const found: Inventory[] = [];
    for (const id of [...bags.sort(oldestFirst).map((bag) => bag.inner), this.record.equipment]) {
      const child = this.#model.inventory(id);
      if (child) found.push(child, ...child.descendants);
    }
    return found;
  }

  /** The id of the character who owns it, or owns what holds it. */
  get ownerID(): number | undefined {
    const { char } = this.root.data;
    return typeof char === 'number' ? char : undefined;
  }

  /** From the `maxWeight` data key. */
  get weightCap(): number | undefined {
    return typeof this.data.maxWeight === 'number' ? this.data.maxWeight : undefined;
  }

  encloses(other: Inventory | undefined): boolean {
    return other !== undefined && (other.id === this.id || this.encloses(other.parent));
  }

  getID(): InventoryID {
    return this.id;
  }

  getType(): string {
    return this.record.type;
  }

  getData(key: string): Json | undefined;
  getData<Value>(key: string, fallback: Value): Value;
  getData(key: string, fallback?: unknown): unknown {
    return readKey(this.data, key) ?? fallback;
  }

  /** Includes what is in bags, unless `topLevelOnly`. */
  getItems(topLevelOnly = false): Record<number, Item> {
    return byID(topLevelOnly ? this.contents : this.#withBagContents());
  }

  getItemsByType(itemType: string): Item[] {
    return this.#withBagContents().filter((item) => item.uniqueID === itemType);
  }

  getItemsByUniqueID(itemType: string): Item[] {
    return this.getItemsByType(itemType);
  }

  /** Sums quantities; of every type when none is given. */
  getItemCount(itemType?: string): number {
    const items = itemType === undefined ? this.#withBagContents() : this.getItemsByType(itemType);
    return items.reduce((sum, item) => sum + item.quantity, 0);
  }

  hasItem(itemType: string): boolean {
    return this.getItemsByType(itemType).length > 0;
  }

  /** Kilograms, with bags' contents and worn equipment. */
  getWeight(): number {
    return weightIn(this.#model, this.id);
  }

  /** The lowest of the weight cap and any declared weight rule. */
  getMaxWeight(): number | undefined {
    const caps = this.declaredRules.flatMap((rule) => (rule.kind === 'maxWeight' ? [rule.max] : []));
    if (this.weightCap !== undefined) caps.push(this.weightCap);
    return caps.length > 0 ? Math.min(...caps) : undefined;
  }

  /** @internal Changes an object that the world does not hold yet. */
  stage(fields: Partial<InventoryRecord>): void {
    if (this.#model.inventory(this.id) === (this as InventoryState)) {
      throw new TypeError('The id and data of a stored inventory are read-only. Use setData');
    }
    this.#slot = new Slot({ ...this.#slot.row, ...fields });
  }

  #withBagContents(): Item[] {
    return this.contents.flatMap((item) => [item, ...(item.getInv()?.contents ?? [])]);
  }
}

function byID(items: Item[]): Record<number, Item> {
  return Object.fromEntries(items.map((item) => [item.id, item]));
}

/** A browser gives the items it predicts negative ids, counting down; those are the newest. */
export function oldestFirst(a: { id: number }, b: { id: number }): number {
  return Number(a.id < 0) - Number(b.id < 0) || Math.abs(a.id) - Math.abs(b.id);
}
