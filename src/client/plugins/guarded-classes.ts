import { adoptStaticMethods, isBuiltIn } from '../../core/inventory/base-class.ts';
import type { Inventory, InventoryClass } from '../../core/inventory/inventory.ts';
import { Refused } from '../../core/messages/refusal.ts';
import { leaveToServer } from '../../core/plugins/server-code.ts';
import { isFault, type Report } from './failures.ts';

type Method = (this: Inventory, ...args: unknown[]) => unknown;

const guarded = new WeakSet<object>();

/**
 * The screen calls an inventory's methods as it draws, so an override that throws would take the screen with it.
 * Wraps each override of a built-in member to report the fault, and to fall back on the built-in one.
 */
export function guardOverrides(Class: InventoryClass, report: Report): void {
  adoptStaticMethods(Class);
  const ownPrototypes: object[] = [];
  let builtIn: object = Class.prototype;
  for (; !isBuiltIn(builtIn); builtIn = Object.getPrototypeOf(builtIn)) ownPrototypes.push(builtIn);

  for (const prototype of ownPrototypes.filter((each) => !guarded.has(each))) {
    guarded.add(prototype);
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (name === 'constructor' || !(name in builtIn)) continue;
      const builtInValue = (inventory: Inventory) => Reflect.get(builtIn, name, inventory);
      if (member.get) {
        member.get = guard(member.get, report, builtInValue);
      } else if (typeof member.value === 'function') {
        member.value = guard(member.value, report, (inventory, args) => builtInValue(inventory).apply(inventory, args));
      }
      Object.defineProperty(prototype, name, member);
      // A method that was assigned to the class, as Lua would, is copied from there for each new object.
      const Owner = prototype.constructor;
      if (Object.hasOwn(Owner, name) && member.value) Reflect.set(Owner, name, member.value);
    }
  }
}

function guard(override: Method, report: Report, fallback: (inventory: Inventory, args: unknown[]) => unknown): Method {
  // An async override's throw arrives after its plan has been made, so the plans that follow are left to the server.
  let hasRejected = false;
  const onRejected = (error: unknown) => {
    hasRejected ||= !(error instanceof Refused);
    if (isFault(error)) report(error);
  };
  return function (...args) {
    if (hasRejected) leaveToServer(this.world, 'mayAllow');
    try {
      const result = override.apply(this, args);
      if (result instanceof Promise) result.catch(onRejected);
      return result;
    } catch (error) {
      if (error instanceof Refused && this.world.isPlanning) throw error;
      if (isFault(error)) report(error);
      if (!this.world.isPlanning) return fallback(this, args);
      leaveToServer(this.world, 'mayAllow');
      throw error;
    }
  };
}
