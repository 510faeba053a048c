import type { FunctionNode } from '../lua/ast.ts';
import type { LuaFile } from '../lua/parse.ts';

/** What a trace knows of a value. Undefined is anything at all, and never makes a fault. */
export type Value = undefined | string | boolean | Missing | Table | Closure | Native;
export type Native = (args: Value[]) => Value;

/** A nil that the port is to blame for. */
export class Missing {
  readonly name: string;
  /** Disabled code would have set it, so a test of it has no right answer. */
  readonly isLost: boolean;

  constructor(name: string, isLost = false) {
    this.name = name;
    this.isLost = isLost;
  }
}

/** Thrown where the game would raise an error. */
export class Fault {
  readonly needs: string;
  /** `needs` is a part of the target's loader, which the code would replace. */
  readonly isOverride: boolean;

  constructor(needs: string, isOverride = false) {
    this.needs = needs;
    this.isOverride = isOverride;
  }
}

export class Table {
  readonly fields = new Map<string, Value>();
  /** The dotted name that it was first given, from the globals. */
  path: string | undefined;
  /** Its elements, if they are all known. */
  list: Value[] | undefined;
  /** What a key holds that nothing has set. */
  fallback: ((key: string, isCalled: boolean) => Value) | undefined;

  constructor(path?: string, fallback?: Table['fallback']) {
    this.path = path;
    this.fallback = fallback;
  }

  get(key: string, isCalled = false): Value {
    return this.fields.has(key) ? this.fields.get(key) : this.fallback?.(key, isCalled);
  }
}

export class Scope {
  readonly locals = new Map<string, Value>();
  readonly file: LuaFile;
  readonly #outer: Scope | undefined;

  constructor(file: LuaFile, outer?: Scope) {
    this.file = file;
    this.#outer = outer;
  }

  inner(): Scope {
    return new Scope(this.file, this);
  }

  holderOf(name: string): Map<string, Value> | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.#outer) {
      if (scope.locals.has(name)) return scope.locals;
    }
    return undefined;
  }
}

export class Closure {
  readonly node: FunctionNode;
  readonly scope: Scope;

  constructor(node: FunctionNode, scope: Scope) {
    this.node = node;
    this.scope = scope;
  }
}

export function present(value: Value): Value {
  if (value instanceof Missing) throw new Fault(value.name);
  return value;
}

/** Undefined if only the game can tell. */
export function truthOf(value: Value): boolean | undefined {
  if (value instanceof Missing) return false;
  return typeof value === 'boolean' || value === undefined ? value : true;
}
