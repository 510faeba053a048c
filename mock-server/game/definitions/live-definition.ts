import { copyDefinition } from '../../../src/core/data/copy-definition.ts';
import { isPlainObject, jsonEqual } from '../../../src/core/data/json.ts';

const ARRAY_MUTATORS = new Set(['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin']);

export interface DefinitionSource<Definition> {
  /** For errors, such as `the faction "police"`. */
  what: string;
  /** The definition as it is now. It is never changed in place. */
  read(): Definition;
  /** Sets one field, or with undefined removes it. Throws if that is not valid, and then changes nothing. */
  assign(field: string, value: unknown): void;
  /** The fields whose lists and objects are checked too. Any other is a plugin's own, and is handed out as it is. */
  nestedFields: readonly string[];
}

/**
 * What a plugin holds of a definition. It reads as the definition is now, and each write, at any depth, goes to `assign`.
 * The game works on the plain definition, so that no proxy ends up in a record.
 */
export function liveDefinition<Definition extends object>(source: DefinitionSource<Definition>): Definition {
  // Kept equal to the definition, since `console.log` looks past a proxy's traps.
  const mirror: Record<PropertyKey, unknown> = {};
  const parts = new Map<string, NestedField>();

  function current() {
    const definition = source.read();
    for (const key of Reflect.ownKeys(mirror)) if (!Object.hasOwn(definition, key)) delete mirror[key];
    for (const [key, { value, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(definition))) {
      Object.defineProperty(mirror, key, { value, enumerable, writable: true, configurable: true });
    }
    return mirror;
  }

  function get(field: string | symbol) {
    const value: unknown = Reflect.get(source.read(), field);
    if (typeof field === 'symbol' || !source.nestedFields.includes(field) || !isNested(value)) return value;
    const known = parts.get(field);
    const part = known?.isCurrent ? known : new NestedField(source, field);
    parts.set(field, part);
    return part.view;
  }

  function assign(field: string, value: unknown) {
    source.assign(field, source.nestedFields.includes(field) ? copyDefinition(value) : value);
    current();
  }

  return new Proxy(current(), {
    ...writeTraps(assign),
    get: (_mirror, field) => get(field),
    has: (_mirror, field) => field in source.read(),
    ownKeys: () => Reflect.ownKeys(current()),
    getOwnPropertyDescriptor(_mirror, field) {
      const descriptor = Reflect.getOwnPropertyDescriptor(source.read(), field);
      return descriptor && { ...descriptor, value: get(field), writable: true, configurable: true };
    },
  }) as Definition;
}

/** Turns every way of writing to an object into a call of `assign`, with undefined for a deletion. */
export function writeTraps(assign: (key: string, value: unknown) => void): ProxyHandler<object> {
  function write(key: string | symbol, value: unknown) {
    if (typeof key === 'symbol' || key === '__proto__') return false;
    assign(key, value);
    return true;
  }
  return {
    set: (_target, key, value) => write(key, value),
    deleteProperty: (_target, key) => write(key, undefined),
    defineProperty: (_target, key, descriptor) => 'value' in descriptor && write(key, descriptor.value),
    setPrototypeOf: () => false,
    preventExtensions: () => false,
  };
}

/** A copy of a field's list or object. A change anywhere in it assigns the whole field. */
class NestedField {
  readonly view: object;
  readonly #source: DefinitionSource<object>;
  readonly #field: string;
  readonly #copy: object;
  readonly #views = new WeakMap<object, object>();
  #lastSeen: unknown;

  constructor(source: DefinitionSource<object>, field: string) {
    this.#source = source;
    this.#field = field;
    this.#lastSeen = this.#read();
    this.#copy = copyDefinition(this.#lastSeen as object);
    this.view = this.#viewOf(this.#copy);
  }

  get isCurrent(): boolean {
    return jsonEqual(this.#lastSeen, this.#read());
  }

  #read(): unknown {
    return Reflect.get(this.#source.read(), this.#field);
  }

  #viewOf(part: object): object {
    const view =
      this.#views.get(part) ??
      new Proxy(part, {
        ...writeTraps((key, value) => this.#change(part, () => setOrDelete(part, key, copyDefinition(value)))),
        get: (_part, key) => this.#get(part, key),
      });
    this.#views.set(part, view);
    return view;
  }

  #get(part: object, key: string | symbol): unknown {
    const value = Reflect.get(part, key);
    // As one change, since a list has holes and repeats part of the way through.
    if (Array.isArray(part) && ARRAY_MUTATORS.has(key as string)) {
      return (...args: unknown[]) => {
        const result = this.#change(part, () => value.apply(part, copyDefinition(args)));
        return result === part ? this.#viewOf(part) : result;
      };
    }
    return Object.hasOwn(part, key) && isNested(value) ? this.#viewOf(value) : value;
  }

  #change(part: object, change: () => unknown): unknown {
    if (!this.isCurrent || !contains(this.#copy, part)) {
      throw new TypeError(`This part of ${this.#field} no longer belongs to ${this.#source.what}. Read it again`);
    }
    const before = Object.getOwnPropertyDescriptors(part);
    try {
      const result = change();
      this.#source.assign(this.#field, copyDefinition(this.#copy));
      this.#lastSeen = this.#read();
      return result;
    } catch (error) {
      for (const key of Object.keys(part)) Reflect.deleteProperty(part, key);
      Object.defineProperties(part, before);
      throw error;
    }
  }
}

export function setOrDelete(object: object, key: string, value: unknown): void {
  if (value === undefined) Reflect.deleteProperty(object, key);
  else Reflect.set(object, key, value);
}

function isNested(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value);
}

function contains(whole: unknown, part: object): boolean {
  return whole === part || (isNested(whole) && Object.values(whole).some((inner) => contains(inner, part)));
}
