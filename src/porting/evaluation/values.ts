import type { Json } from '../../core/data/json.ts';
import type { Call, FunctionNode, Range } from '../lua/ast.ts';
import type { LuaFile } from '../lua/parse.ts';

/** What only the running game could tell. */
export const UNKNOWN = Symbol('unknown');

/** Stands for the name of the gamemode's folder in a path. Only the server knows it, so a text that holds it is not data. */
export const GAMEMODE_FOLDER = '<gamemode>';

export function namesGamemodeFolder(value: Value): boolean {
  return typeof value === 'string' && value.includes(GAMEMODE_FOLDER);
}

/** Where a value was written. */
export interface Origin {
  file: LuaFile;
  node: Range;
}

/** A function of the game or the framework that we stand in for. */
export type Native = (args: Value[], site: { file: LuaFile; node: Call }) => Value | Value[];

export class Closure {
  readonly file: LuaFile;
  readonly node: FunctionNode;
  readonly scope: Scope;

  constructor(file: LuaFile, node: FunctionNode, scope: Scope) {
    this.file = file;
    this.node = node;
    this.scope = scope;
  }
}

/** The index of a faction or a class. Its number depends on what else the server loads, so it is never given one. */
export class GroupIndex {
  readonly kind: 'faction' | 'class';
  readonly idOf: () => string;

  constructor(kind: 'faction' | 'class', idOf: () => string) {
    this.kind = kind;
    this.idOf = idOf;
  }
}

export type Value = undefined | boolean | number | string | typeof UNKNOWN | LuaTable | Closure | Native | GroupIndex;

export class LuaTable {
  readonly entries = new Map<Value, Value>();
  /** When it was made, by the evaluator's clock. */
  readonly born: number;
  /** Where a missing key is looked for. */
  fallback: LuaTable | undefined;
  /** It may have entries that we have not seen, so a missing key is unknown rather than nil. */
  isOpen = false;
  /** Where it was first passed to a function that we cannot see. */
  handedAway: Origin | undefined;
  /** Hears of each such call. */
  onHandedAway: ((call: Call) => void) | undefined;
  /** What calling the table does. */
  onCall: Native | undefined;
  #length = 0;
  /** Made when needed, since most tables are a local variable or a trial's and have none. */
  #origins: Map<Value, Origin> | undefined;

  constructor(born = 0, entries?: Record<string, Value>) {
    this.born = born;
    for (const key in entries) this.set(key, entries[key]);
  }

  get origins(): Map<Value, Origin> {
    this.#origins ??= new Map();
    return this.#origins;
  }

  get length(): number {
    while (this.entries.has(this.#length + 1)) this.#length++;
    return this.#length;
  }

  get list(): Value[] {
    return Array.from({ length: this.length }, (_, index) => this.entries.get(index + 1));
  }

  get(key: Value): Value {
    return this.entries.get(key) ?? this.fallback?.get(key) ?? (this.isOpen ? UNKNOWN : undefined);
  }

  set(key: Value, value: Value, origin?: Origin): void {
    if (origin) this.origins.set(key, origin);
    if (value !== undefined) this.entries.set(key, value);
    else if (this.entries.delete(key) && typeof key === 'number' && key >= 1)
      this.#length = Math.min(this.#length, Math.ceil(key) - 1);
  }
}

/** A local variable is a table of one entry, so that doubt about it is tracked like any other write. */
export interface Scope {
  variables: Map<string, LuaTable>;
  parent?: Scope;
}

export function openTable(entries?: Record<string, Value>): LuaTable {
  return Object.assign(new LuaTable(0, entries), { isOpen: true });
}

export function isFunction(value: Value): value is Closure | Native {
  return value instanceof Closure || typeof value === 'function';
}

export function isTruthy(value: Value): boolean {
  return value !== undefined && value !== false;
}

export function asText(value: Value): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function asTable(value: Value): LuaTable | undefined {
  return value instanceof LuaTable ? value : undefined;
}

const DEEPEST_DATA = 16;

/** Undefined if any part of it is code or unknown. `spend` is told the size, since tables can share their parts. */
export function toJson(value: Value, spend: (steps: number) => void, depth = 0): Json | undefined {
  spend(typeof value === 'string' ? 1 + value.length / 8 : 1);
  if (typeof value === 'string' || typeof value === 'boolean') return namesGamemodeFolder(value) ? undefined : value;
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : undefined;
  if (value instanceof GroupIndex) return { [`${value.kind}Index`]: value.idOf() };
  if (!(value instanceof LuaTable) || value.isOpen || value.fallback || depth > DEEPEST_DATA) return undefined;

  const isList = value.length === value.entries.size;
  const entries: [string, Json][] = [];
  for (const [key, entry] of isList ? value.list.entries() : value.entries) {
    const json = toJson(entry, spend, depth + 1);
    if (json === undefined || (typeof key !== 'string' && typeof key !== 'number')) return undefined;
    entries.push([String(key), json]);
  }
  return isList ? entries.map(([, json]) => json) : Object.fromEntries(entries);
}
