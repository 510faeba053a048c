import type { Inventory } from './inventory.ts';

type Method = (...args: unknown[]) => unknown;

/** For each inventory and method, how many overrides deep the call that is running now is. */
const depths = new WeakMap<Inventory, Map<PropertyKey, number>>();

/**
 * `this.BaseClass`, for classes written in Lua's style. The parent of the instance's own class would be
 * wrong for a method that it inherited, which would call itself forever. So each call goes to the next
 * override up from the one that is running.
 */
export function baseClassOf(inventory: Inventory): Inventory {
  const running = depths.get(inventory) ?? new Map<PropertyKey, number>();
  depths.set(inventory, running);
  return new Proxy(inventory, {
    get(_target, name) {
      const depth = running.get(name) ?? 0;
      const implementations = implementationsOf(inventory, name);
      const method = implementations[Math.min(depth + 1, implementations.length - 1)];
      if (!method) return Reflect.get(inventory, name);
      return (...args: unknown[]) => {
        running.set(name, depth + 1);
        try {
          // Lua passes self as the first argument, and code translated from it often still does.
          return method.apply(inventory, args[0] === inventory && name !== 'equals' ? args.slice(1) : args);
        } finally {
          running.set(name, depth);
        }
      };
    },
  });
}

/** Makes `Class.add = function () {}`, which is how Lua defines a method, define one here too. */
export function adoptStaticMethods(Class: { prototype: Inventory }): void {
  for (let Each = Class; !isBuiltIn(Each.prototype); Each = Object.getPrototypeOf(Each)) {
    for (const [name, { value, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(Each))) {
      // What is assigned is enumerable, unlike a static method of a class.
      const isMethod = typeof value === 'function' && (enumerable || name in Each.prototype);
      if (isMethod) Object.defineProperty(Each.prototype, name, { value, writable: true, configurable: true });
    }
  }
}

/** A plugin's overrides of a method, most derived first, and then the built-in one. */
function implementationsOf(inventory: Inventory, name: PropertyKey): Method[] {
  const methods: Method[] = [];
  for (let prototype = Object.getPrototypeOf(inventory); prototype; prototype = Object.getPrototypeOf(prototype)) {
    const value = Object.getOwnPropertyDescriptor(prototype, name)?.value;
    if (typeof value !== 'function') continue;
    methods.push(value);
    if (isBuiltIn(prototype)) break;
  }
  return methods;
}

export function isBuiltIn(prototype: object): boolean {
  return Object.hasOwn(prototype.constructor, 'isBuiltIn');
}
