import type { Json } from '../data/json.ts';
import { isJson } from '../data/json.ts';
import type { InventoryRecord } from '../state/records.ts';
import { ShopInv } from '../trade/shop-inv.ts';
import type { Model } from '../world/model.ts';
import { RuleList, recipientsRule } from './access-rules.ts';
import { adoptStaticMethods } from './base-class.ts';
import { applyDeclaredRules } from './declared-rules.ts';
import { EquipmentInv } from './equipment-inv.ts';
import { GridInv } from './grid-inv.ts';
import { Inventory, type InventoryClass } from './inventory.ts';
import { UNSTORED } from './inventory-state.ts';
import { WeightInv } from './weight-inv.ts';

export type DataProxy = (oldValue: Json | undefined, newValue: Json | undefined) => void;

export interface DataKeyOptions {
  /** Forgotten when the inventory leaves memory. */
  notPersistent?: boolean;
  /** Never sent to a browser. */
  noReplication?: boolean;
  proxies?: DataProxy[];
}

export interface InventoryConfig {
  data: Record<string, DataKeyOptions>;
  [key: string]: unknown;
}

/** Most specific first. The names are spelled out because a minifier renames classes. */
const BUILT_IN_TYPES = { GridInv, WeightInv, EquipmentInv, ShopInv, Inventory };

export class InventoryType {
  readonly typeID: string;
  readonly Class: InventoryClass;
  config: InventoryConfig;
  /** @internal */
  rules = new RuleList(applyDeclaredRules);

  /** @internal */
  constructor(typeID: string, Class: InventoryClass, config: Partial<InventoryConfig> = {}) {
    this.typeID = typeID;
    this.Class = Class;
    this.config = { data: {}, ...config };
  }

  /** @internal */
  copyConfig(): InventoryConfig {
    // Without a prototype, so that a data key such as "constructor" has no options by accident.
    const data: InventoryConfig['data'] = Object.create(null);
    for (const [key, options] of Object.entries(this.config.data)) data[key] = { ...options };
    const copies = Object.entries(this.config).map(([key, value]) => [
      key,
      isJson(value) ? structuredClone(value) : value,
    ]);
    return { ...Object.fromEntries(copies), data };
  }

  /** @internal The built-in type that a browser can draw this one as. */
  get baseType(): string {
    const builtIn = Object.entries(BUILT_IN_TYPES).find(([, Base]) => this.Class.prototype instanceof Base);
    return builtIn?.[0] ?? 'Inventory';
  }

  /** @internal */
  overrides(method: keyof Inventory): boolean {
    return this.overrideOf(method) !== undefined;
  }

  /** @internal */
  overrideOf<Name extends keyof Inventory>(method: Name): Inventory[Name] | undefined {
    adoptStaticMethods(this.Class);
    const own = this.Class.prototype[method];
    return own === Inventory.prototype[method] ? undefined : own;
  }
}

export class InventoryTypeRegistry {
  readonly #model: Model;
  readonly #types = new Map<string, InventoryType>();
  readonly #classes = new Map<string, InventoryClass>();

  constructor(model: Model) {
    this.#model = model;
    for (const [typeID, Class] of Object.entries(BUILT_IN_TYPES)) {
      this.register(typeID, this.extend(Class, typeID));
    }
  }

  all(): InventoryType[] {
    return [...this.#types.values()];
  }

  get classesByTypeID(): Record<string, InventoryClass> {
    return Object.fromEntries(this.all().map((type) => [type.typeID, type.Class]));
  }

  /** The classes that plugins extend, tied to this world so that their subclasses can `register`. */
  get builtInClasses() {
    const classOf = (typeID: string) => this.get(typeID).Class;
    return {
      Inventory: classOf('Inventory'),
      GridInv: classOf('GridInv') as InventoryClass<GridInv>,
      WeightInv: classOf('WeightInv') as InventoryClass<WeightInv>,
      EquipmentInv: classOf('EquipmentInv') as InventoryClass<EquipmentInv>,
    };
  }

  find(typeID: string): InventoryType | undefined {
    return this.#types.get(typeID);
  }

  get(typeID: string): InventoryType {
    const type = this.find(typeID);
    if (type) return type;
    throw new Error(`"${typeID}" is not an inventory type. The types are ${[...this.#types.keys()].join(', ')}`);
  }

  ofClass(Class: InventoryClass): InventoryType {
    const type = this.all().find((candidate) => candidate.Class === Class);
    if (!type) throw new Error(`${Class.className} is not registered. Call its register(typeID) first`);
    return type;
  }

  /** A class that is not registered yet has the id, the configuration and the rules of the nearest one that is. */
  nearestTo(Class: InventoryClass): InventoryType {
    const own = this.all().find((candidate) => candidate.Class === Class);
    if (own) return own;
    const { typeID, config, rules } = this.nearestTo(Object.getPrototypeOf(Class));
    return Object.assign(new InventoryType(typeID, Class, config), { rules });
  }

  isInventoryClass(value: unknown): value is InventoryClass {
    return typeof value === 'function' && (value === Inventory || value.prototype instanceof Inventory);
  }

  findClass(className: string): InventoryClass | undefined {
    return this.#classes.get(className);
  }

  /** A named subclass that belongs to this world. */
  extend(Base: InventoryClass, className: string, members: object = {}): InventoryClass {
    if (typeof className !== 'string' || className === '') throw new TypeError('extend takes a class name');
    const Extended = class extends Base {} as InventoryClass;
    Object.defineProperty(Extended, 'name', { value: className });
    Object.defineProperties(Extended.prototype, Object.getOwnPropertyDescriptors(members));
    Extended.world = this.#model;
    this.#classes.set(className, Extended);
    return Extended;
  }

  register(typeID: string, Class: InventoryClass, config?: Partial<InventoryConfig>): void {
    this.requireFree(typeID);
    const type = new InventoryType(typeID, Class, config);
    // Lua runs configure on the class. Here it runs on a template that every instance copies.
    const template = this.blank(type);
    template.configure(template.config);
    if (type.overrides('getRecipients')) template.rules.add(recipientsRule());
    type.config = template.config;
    type.rules = template.rules;
    this.#types.set(typeID, type);
    this.#classes.set(Class.className, Class);
  }

  requireFree(typeID: string): void {
    if (typeof typeID !== 'string' || typeID === '') throw new TypeError('A type id must be a non-empty string');
    if (this.#types.has(typeID)) throw new Error(`The inventory type "${typeID}" is already registered`);
  }

  blank(type: InventoryType): Inventory {
    return this.construct({ id: UNSTORED, type: type.typeID, data: {}, rules: [] }, type);
  }

  construct(record: InventoryRecord, type = this.#typeOf(record)): Inventory {
    // Each time, since Lua may define a method after it registers the class.
    adoptStaticMethods(type.Class);
    return new type.Class({ model: this.#model, type, record });
  }

  #typeOf(record: InventoryRecord): InventoryType {
    return this.#model.sharedCode?.typeOf(record) ?? this.get(record.baseType ?? record.type);
  }
}
