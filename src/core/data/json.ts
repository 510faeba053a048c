import { faultText } from '../messages/english/faults.ts';
import { InvalidValue } from '../messages/invalid-value.ts';
import { type Message, say, toMessage } from '../messages/message.ts';

export type Json = string | number | boolean | null | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

const MAX_JSON_DEPTH = 32;

export function jsonEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  return keys.every((key) => Object.hasOwn(b, key) && jsonEqual(a[key], b[key]));
}

/** The same text for equal values, in whatever order their keys were written. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_key, part) =>
    isPlainObject(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );
}

/**
 * Copies a value for storage, or throws naming the part that would not survive a restart.
 * The copy is frozen because records are shared between memory, the ledger and rollbacks.
 */
export function copyJson(value: unknown, path: string, depth = 0): Json {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (depth >= MAX_JSON_DEPTH) {
    throw new InvalidValue(faultText.tooDeep({ path, max: MAX_JSON_DEPTH }));
  }
  if (!Array.isArray(value)) return copyJsonObject(value, path, depth);
  const copy = Array.from(value, (entry, index) => copyJson(entry, `${path}[${index}]`, depth + 1));
  Object.freeze(copy);
  return copy;
}

/** A plugin may hang anything on a definition, and only plain data can leave the server. */
export function isJson(value: unknown): boolean {
  try {
    copyJson(value, 'field');
    return true;
  } catch {
    return false;
  }
}

export function copyJsonObject(value: unknown, path: string, depth = 0): JsonObject {
  if (!isPlainObject(value)) {
    const fault = depth === 0 ? faultText.notPlainObject : faultText.notJsonData;
    throw new InvalidValue(fault({ path, found: foundValue(value) }));
  }
  const entries = Object.entries(value)
    .filter(([, entry]) => entry !== undefined)
    .map(([key, entry]) => [key, copyJson(entry, `${path}.${key}`, depth + 1)]);
  return Object.freeze(Object.fromEntries(entries));
}

/** Reads a key without falling through to `constructor` and the rest of the prototype. */
export function readKey<Value>(object: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** A copy of `data` with one key set. `undefined` deletes the key. */
export function withKey(data: JsonObject, key: string, value: unknown): JsonObject {
  return copyJsonObject({ ...data, [key]: value }, 'data');
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** For a fault that says what it found in place of what it expected. */
export function foundValue(value: unknown): Message {
  if (value === null || value === undefined) return toMessage(String(value));
  if (typeof value === 'function') return faultText.foundFunction();
  if (Array.isArray(value)) return faultText.foundList();
  if (isObject(value)) return faultText.foundInstance({ className: value.constructor?.name ?? 'Object' });
  const written = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return faultText.foundPrimitive({ type: typeof value, value: written });
}

export function describeValue(value: unknown): string {
  return say(foundValue(value));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
