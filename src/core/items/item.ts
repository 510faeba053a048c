import { type Json, type JsonObject, jsonEqual, readKey, withKey } from '../data/json.ts';
import { footprintSize, type Size } from '../inventory/grid-geometry.ts';
import type { Inventory } from '../inventory/inventory.ts';
import { deleteItem } from '../inventory/removing.ts';
import { roundWeight, unitWeightOf } from '../inventory/weight.ts';
import { refuse } from '../messages/refusal.ts';
import { LiveRecord } from '../state/live-record.ts';
import { DETACHED, type InventoryID, type ItemRecord, type Position } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import type { ItemType } from './definition.ts';
import { descOf, iconOf, nameOf } from './own-data.ts';

/** One stack. It has its definition's fields, and its `name`, `desc`, `icon` and `weight` can be overridden by instance data of those names. */
export class Item extends LiveRecord<ItemRecord> {
  declare readonly price: number;
  declare readonly model: string | undefined;
  declare readonly isStackable: boolean;
  declare readonly maxQuantity: number;

  /** @internal */
  constructor(model: Model, record: ItemRecord) {
    super(model, model.tables.item, record);
  }

  get uniqueID(): string {
    return this.record.uniqueID;
  }

  get type(): ItemType {
    return this.world.catalogue.typeOf(this.uniqueID);
  }

  /** 0 when the item is in no inventory. */
  get invID(): InventoryID {
    return this.exists ? this.record.invID : DETACHED;
  }

  get inventory(): Inventory | undefined {
    return this.world.inventory(this.invID);
  }

  get position(): Readonly<Position> {
    return this.record.at;
  }

  get quantity(): number {
    return this.record.quantity;
  }

  get data(): Readonly<JsonObject> {
    return this.record.data;
  }

  get name(): string {
    return nameOf(this.type, this.data);
  }

  get desc(): string {
    return descOf(this.type, this.data);
  }

  get icon(): string {
    return iconOf(this.type, this.data);
  }

  get category(): string {
    return this.type.category;
  }

  get width(): number {
    return this.type.width;
  }

  get height(): number {
    return this.type.height;
  }

  /** Width and height as it lies now. */
  get footprint(): Size {
    return footprintSize(this.type, this.position.rotated);
  }

  /** Of one unit. */
  get weight(): number {
    return unitWeightOf(this.world, this.record);
  }

  /** Of the whole stack, and of what is inside a bag. */
  get totalWeight(): number {
    return roundWeight(this.weight * this.quantity + (this.getInv()?.getWeight() ?? 0));
  }

  /** From 0 to 100, for types that wear out. */
  get condition(): number | undefined {
    if (!this.type.hasCondition) return undefined;
    return typeof this.data.condition === 'number' ? this.data.condition : 100;
  }

  get isBag(): boolean {
    return this.record.inner !== undefined;
  }

  get isEquipped(): boolean {
    return this.position.slot !== undefined;
  }

  /** Sorting and bulk moves leave a pinned item alone. */
  get isPinned(): boolean {
    return this.record.pinnedIn === this.record.invID;
  }

  /** A bag's inside. */
  getInv(): Inventory | undefined {
    return this.world.inventory(this.record.inner);
  }

  getQuantity(): number {
    return this.quantity;
  }

  getData(key: string): Json | undefined;
  getData<Value>(key: string, fallback: Value): Value;
  getData(key: string, fallback?: unknown): unknown {
    return readKey(this.data, key) ?? fallback;
  }

  /** Stacks join only when nothing would be lost by it, so their data has to match. */
  stacksWith(other: Item): boolean {
    const sameKind = other.id !== this.id && other.uniqueID === this.uniqueID;
    return sameKind && this.type.isStackable && jsonEqual(other.data, this.data);
  }

  setData(key: string, value: unknown): Promise<void> {
    return this.#change('setItemData', () => {
      this.world.put('item', { ...this.record, data: withKey(this.data, key, value) });
    });
  }

  /** Uses up part of the stack, or by default all of it. */
  consume(amount?: number): Promise<void> {
    return this.#change('consume', () => {
      const quantity = this.quantity - requireAmount(amount ?? this.quantity, this.quantity);
      if (quantity === 0) deleteItem(this);
      else this.world.put('item', { ...this.record, quantity });
    });
  }

  toJSON(): object {
    const { id, uniqueID, invID, quantity, position, data } = this;
    return { id, uniqueID, invID, quantity, ...position, data };
  }

  override toString(): string {
    return `item[${this.uniqueID}][${this.id}]`;
  }

  #change(type: string, work: () => void): Promise<void> {
    const guarded = () => (this.exists ? work() : refuse('itemGone'));
    return this.world.transact(type, guarded, [this.record.invID]);
  }
}

export function requireAmount(amount: number, max: number): number {
  if (!Number.isInteger(amount) || amount < 1 || amount > max) refuse('badQuantity', { max });
  return amount;
}
