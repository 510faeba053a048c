import * as z from 'zod/mini';
import { describeValue, type Json, type JsonObject, withKey } from '../data/json.ts';
import { integer, number } from '../data/schemas.ts';
import { checkArgument } from '../data/validation.ts';
import { Item } from '../items/item.ts';
import { faultText } from '../messages/english/faults.ts';
import { refuse } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import type { Verdict } from '../plugins/answer.ts';
import { unwatched } from '../state/draft.ts';
import type { InventoryID, InventoryRecord, Position } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import type { AccessAction, AccessContext, AccessRule, RuleList } from './access-rules.ts';
import { type AddOptions, addByType, addInstance, checkAddOptions, placeItem } from './adding.ts';
import { baseClassOf } from './base-class.ts';
import { type DeclaredRule, declaredRulesSchema } from './declared-rules.ts';
import { InventoryState, UNSTORED } from './inventory-state.ts';
import { openPanel, type Panel } from './panels.ts';
import { overflowIDOf, reflow } from './reflow.ts';
import { deleteInventory, deleteItem, detachItem } from './removing.ts';
import type { DataProxy, InventoryConfig, InventoryType } from './type-registry.ts';

export type InventoryClass<Instance extends Inventory = Inventory> = Omit<typeof Inventory, 'prototype'> & {
  new (setup: InventorySetup): Instance;
  prototype: Instance;
};

/** Handed to the constructor by the world. A subclass with a constructor passes it on. */
export interface InventorySetup {
  /** @internal */
  model: Model;
  /** @internal */
  record: InventoryRecord;
  type: InventoryType;
}

type Recipients = Player | Player[];

const commonDataSchema = z.looseObject({
  char: z.optional(integer(1)),
  maxWeight: z.optional(number(0)),
});

/** An inventory without a shape: a list with no limits but its rules. */
export class Inventory extends InventoryState {
  /** @internal The world that a class belongs to. Set on `world.Inventory` and its siblings. */
  static world: Model | undefined;

  /** @internal */
  static isBuiltIn = true;

  static get className(): string {
    return this.name;
  }

  /** The parent class's prototype. */
  static get BaseClass(): Inventory {
    return Object.getPrototypeOf(this.prototype);
  }

  static extend<Base extends Inventory, Members extends Partial<Base> & Record<string, unknown>>(
    this: InventoryClass<Base>,
    className: string,
    members?: Members & ThisType<Base & Members>,
  ): InventoryClass<Base & Members> {
    return worldOf(this).inventoryTypes.extend(this, className, members) as InventoryClass<Base & Members>;
  }

  static register(this: InventoryClass, typeID: string): void {
    worldOf(this).inventoryTypes.register(typeID, this);
  }

  /** An object of this class that is not stored. */
  static new<Instance extends Inventory>(this: InventoryClass<Instance>): Instance {
    const { inventoryTypes } = worldOf(this);
    return inventoryTypes.blank(inventoryTypes.nearestTo(this)) as Instance;
  }

  static instance<Instance extends Inventory>(
    this: InventoryClass<Instance>,
    initialData: Record<string, unknown> = {},
  ): Promise<Instance> {
    const { inventoryTypes, authority } = worldOf(this);
    return authority.instance(inventoryTypes.ofClass(this), initialData) as Promise<Instance>;
  }

  /** This instance's copy of its type's configuration. */
  readonly config: InventoryConfig;
  /** @internal */
  readonly rules: RuleList;

  constructor(setup: InventorySetup) {
    if (!setup?.model) throw new TypeError('Make an inventory with instance(), or an unstored one with new()');
    super(setup.model, setup.record);
    this.config = setup.type.copyConfig();
    this.rules = setup.type.rules.copy();
  }

  get className(): string {
    return this.constructor.name;
  }

  /** The overridden methods, as `super` gives them in a subclass. */
  get BaseClass(): Inventory {
    return baseClassOf(this);
  }

  equals(other: Inventory | undefined): boolean {
    return other?.id === this.id;
  }

  override toString(): string {
    return `${this.className}[${this.id}]`;
  }

  toJSON(): object {
    return { id: this.id, type: this.getType(), data: this.data, items: this.contents };
  }

  // Hooks for subclasses

  /** Runs once, when the type is registered. Rules and proxies added here apply to every instance. */
  configure(_config: InventoryConfig): void {}

  onInstanced(): void {}

  onLoaded(): void {}

  onItemsLoaded(_items: Record<number, Item>): void {}

  onDataChanged(key: string, oldValue: Json | undefined, newValue: Json | undefined): void {
    for (const proxy of this.config.data[key]?.proxies ?? []) proxy(oldValue, newValue);
  }

  // Access

  addAccessRule(rule: AccessRule, priority?: number): void {
    this.#customise(() => this.rules.add(rule, priority));
  }

  removeAccessRule(rule: AccessRule): void {
    this.#customise(() => this.rules.remove(rule));
  }

  /** The first answer of the rules, as `[allowed, reason]`. `allowed` is undefined if all abstain. */
  canAccess(action: AccessAction, context: AccessContext = {}): Verdict {
    return this.rules.run(this, action, context);
  }

  setDeclaredRules(rules: DeclaredRule[]): Promise<void> {
    return this.#change('setRules', () => {
      const checked = checkArgument(declaredRulesSchema, rules, 'The list of rules');
      this.world.put('inventory', { ...this.record, rules: checked });
    });
  }

  // Data

  addDataProxy(key: string, onChange: DataProxy): void {
    if (typeof onChange !== 'function') throw new TypeError('addDataProxy takes a key and a function');
    const options = this.config.data[key];
    this.#customise(() => {
      this.config.data[key] = { ...options, proxies: [...(options?.proxies ?? []), onChange] };
    });
  }

  /** `undefined` deletes the key. */
  setData(key: string, value: unknown): Promise<void> {
    const write = (save: (data: JsonObject) => void) => {
      const oldValue = this.getData(key);
      const data = withKey(this.data, key, value);
      this.validateData(data);
      save(data);
      return oldValue;
    };
    if (this.id === UNSTORED) {
      const oldValue = write((data) => this.stage({ data }));
      return Promise.resolve(this.onDataChanged(key, oldValue, this.getData(key)));
    }
    const store = () => {
      const oldValue = write((data) => this.world.put('inventory', { ...this.record, data }));
      reflow(this);
      if (this.world.draft.isTrial) return;
      if (this.#overrides('syncData')) unwatched(this.syncData(key));
      this.onDataChanged(key, oldValue, this.getData(key));
    };
    return this.#change('setData', store, overflowIDOf(this));
  }

  /** Throws if this type could not work with `data`. */
  validateData(data: JsonObject): void {
    checkArgument(commonDataSchema, data, faultText.inventoryData({ type: this.className }));
  }

  // Items

  /** Asks the `add` rules, then adds an item or makes new ones. Resolves to the last stack touched. */
  add(itemOrType: Item | string, options: AddOptions = {}): Promise<Item> {
    const work = () => {
      checkAddOptions(options);
      return itemOrType instanceof Item ? addInstance(this, itemOrType, options) : addByType(this, itemOrType, options);
    };
    return this.#change('add', work, itemOrType instanceof Item ? itemOrType.record.invID : undefined);
  }

  /** Adds without asking any rule. The item still has to fit. */
  addItem(item: Item, position: Position = {}): Promise<Item> {
    if (!(item instanceof Item))
      throw new TypeError(`addItem takes an item, not ${describeValue(item)}. Use add for a uniqueID`);
    const place = () => {
      if (this.#overrides('syncItemAdded')) this.world.draft.afterwards(() => unwatched(this.syncItemAdded(item)));
      return placeItem(this, item, position);
    };
    return this.#change('add', place, item.record.invID);
  }

  remove(itemID: number): Promise<void> {
    return this.removeItem(itemID);
  }

  /** Deletes an item, here or in a bag here. With `preserveItem` it is only detached. */
  removeItem(itemID: number, preserveItem = false): Promise<void> {
    return this.#change('remove', () => {
      const item = this.world.item(toItemID(itemID));
      if (!item || !this.encloses(item.inventory)) return;
      if (preserveItem) detachItem(item);
      else deleteItem(item);
    });
  }

  // Shape. A list has none; grids and equipment override these.

  /** @internal Whether `position` names one spot, rather than leaving the choice to the inventory. */
  pinpoints(_position: Position): boolean {
    return false;
  }

  /** @internal The items that `item` would cover at a pinpointed position. */
  itemsUnder(_item: Item, _position: Position): Item[] {
    return [];
  }

  /** @internal Where a detached item goes, or a refusal. */
  locate(_item: Item, _wanted: Position): Position {
    return {};
  }

  /** @internal A spot for `item` in the space that `leaver` had at `vacated`. */
  locateInPlaceOf(_item: Item, _leaver: Item, _vacated: Position): Position | undefined {
    return {};
  }

  /** @internal Items that no longer fit, after the inventory or their type changed shape. */
  misfits(): Item[] {
    return [];
  }

  // Storage

  /** Resolves to the new inventory's id. Override it, and `restoreFromStorage`, to store the data elsewhere. */
  initializeStorage(_initialData: JsonObject): Promise<InventoryID> {
    return Promise.resolve(this.world.authority.reserveInventoryID());
  }

  /** Resolves to the inventory if this type is responsible for that id. */
  restoreFromStorage(_id: InventoryID): Promise<Inventory | undefined> | undefined {
    return undefined;
  }

  /** The ids of a character's inventories in this type's own storage, which the world cannot search. */
  findInStorage(_charID: number): InventoryID[] | Promise<InventoryID[]> {
    return [];
  }

  loadItems(): Promise<void> {
    return this.world.authority.loadItems(this);
  }

  /** Deletes the inventory and its items for good. */
  async delete(): Promise<void> {
    if (!this.lastContents) await this.#change('delete', () => deleteInventory(this));
    await this.destroy();
  }

  /** Takes the inventory out of memory and off every screen. It stays in storage. */
  destroy(): Promise<void> {
    return this.world.authority.destroy(this);
  }

  // Replication

  getRecipients(): Player[] {
    return this.world.authority.recipientsOf(this);
  }

  sync(recipients?: Recipients): Promise<void> {
    return this.world.authority.sync(this, recipients && [recipients].flat(), 'all');
  }

  /** Changes replicate by themselves; this sends the current value again. */
  async syncData(key: string, recipients?: Recipients): Promise<void> {
    if (this.config.data[key]?.noReplication) return;
    await this.world.authority.sync(this, recipients && [recipients].flat(), 'data');
  }

  syncItemAdded(item: Item): Promise<void> {
    return this.world.authority.sync(this, undefined, { itemID: item.id });
  }

  /** Opens the inventory on a player's screen, wherever they are and whatever its lock. By default, for every recipient. */
  show(parent: Player): Promise<Panel>;
  show(parent?: Player): Promise<Panel | undefined>;
  show(parent?: Player): Promise<Panel | undefined> {
    // A browser's version is typed by `ClientInventory`.
    if (this.world.showOnScreen) return this.world.showOnScreen(this, parent as never) as never;
    return this.#change('show', () => {
      if (parent && !this.world.authority.isConnected(parent)) refuse('nobodyThere', {});
      return (parent ? [parent] : this.getRecipients()).map((player) => openPanel(player, this.id))[0];
    });
  }

  #change<Result>(type: string, work: () => Result, alsoNeeds?: InventoryID): Promise<Result> {
    if (this.id === UNSTORED) {
      return Promise.reject(new Error(`This ${this.className} came from new() and is not stored. Use instance()`));
    }
    const needs = alsoNeeds === undefined ? [this.id] : [this.id, alsoNeeds];
    return this.world.transact(type, () => (this.isLoaded ? work() : refuse('unavailable')), needs);
  }

  /** Changes replicate by themselves, so these are called only for a type that wants to know. */
  #overrides(name: 'syncData' | 'syncItemAdded'): boolean {
    return this[name] !== Inventory.prototype[name];
  }

  #customise(change: () => void): void {
    change();
    if (this.id !== UNSTORED && this.world.isServer) this.world.authority.customised(this);
  }
}

/** Also takes an item, and a key of `getItems()`, which JavaScript has turned into a string. */
function toItemID(given: unknown): number {
  if (given instanceof Item) return given.id;
  if (typeof given === 'number' || (typeof given === 'string' && /^\d+$/.test(given))) return Number(given);
  throw new TypeError(`Expected an item's id, not ${describeValue(given)}`);
}

function worldOf(Class: InventoryClass): Model {
  if (Class.world) return Class.world;
  throw new Error(`${Class.className} belongs to no world. Extend world.Inventory, or use world.inventory.newType`);
}
