import { describeValue, isPlainObject } from '../data/json.ts';
import type { Model } from '../world/model.ts';
import type { Inventory, InventoryClass } from './inventory.ts';
import type { InventoryConfig } from './type-registry.ts';

/** An inventory type written as one object, the way a Lua table would have it. */
export type InventoryTypeStruct = {
  /** The class to inherit from. "table" means the plain `Inventory`. */
  __index: InventoryClass | 'table';
  typeID: string;
  className: string;
  config?: Partial<InventoryConfig>;
} & Partial<Omit<Inventory, 'config' | 'className'>> &
  Record<string, unknown> &
  ThisType<Inventory>;

export function registerType(model: Model, typeID: string, definition: InventoryClass | InventoryTypeStruct): void {
  const types = model.inventoryTypes;
  types.requireFree(typeID);
  if (types.isInventoryClass(definition)) {
    types.register(typeID, definition.world === model ? definition : types.extend(definition, definition.className));
    return;
  }

  const fail = (problem: string): never => {
    throw new TypeError(`The inventory type "${typeID}" is not valid: ${problem}`);
  };
  if (!isPlainObject(definition)) fail(`expected an object or an Inventory class, not ${describeValue(definition)}`);

  const { __index, typeID: ownID, className, config = {}, ...members } = definition;
  const Base = __index === 'table' ? types.get('Inventory').Class : __index;
  if (!types.isInventoryClass(Base)) fail('__index must be an Inventory class or "table"');
  if (ownID !== typeID) fail(`typeID must be "${typeID}", not ${describeValue(ownID)}`);
  if (typeof className !== 'string' || className === '') fail('className must be a non-empty string');
  if (!isPlainObject(config)) fail('config must be an object');
  if (config.data !== undefined && !(isPlainObject(config.data) && Object.values(config.data).every(isPlainObject))) {
    fail('config.data must hold an object of options for each key');
  }
  for (const [name, member] of Object.entries(members)) {
    if (isMethod(Base, name) && typeof member !== 'function') fail(`${name} must be a function`);
  }
  types.register(typeID, types.extend(Base, className, members), config);
}

/** Looks at descriptors, since running a getter on a prototype would throw. */
function isMethod(Class: InventoryClass, name: string): boolean {
  for (let prototype = Class.prototype; prototype; prototype = Object.getPrototypeOf(prototype)) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
    if (descriptor) return typeof descriptor.value === 'function';
  }
  return false;
}
