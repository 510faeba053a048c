import type { Json, JsonObject } from '../../../core/data/json.ts';
import { isPlainObject, readKey } from '../../../core/data/json.ts';

/** Where a value is in a definition. A string alone names a top-level field. */
export type FieldPath = string | (string | number)[];

export function stepsOf(at: FieldPath): (string | number)[] {
  return typeof at === 'string' ? [at] : at;
}

export function valueAt(root: Json | undefined, at: FieldPath): Json | undefined {
  return stepsOf(at).reduce<Json | undefined>(
    (value, step) => (value && typeof value === 'object' ? readKey(value as JsonObject, String(step)) : undefined),
    root,
  );
}

/** A copy with one value set. Undefined removes a key, or an entry of a list. */
export function withValue(root: Json | undefined, at: FieldPath, value: Json | undefined): Json | undefined {
  const [step, ...rest] = stepsOf(at);
  if (step === undefined) return value;
  const inner = withValue(valueAt(root, [step]), rest, value);
  if (typeof step === 'number') {
    const list = Array.isArray(root) ? root : [];
    return inner === undefined ? list.toSpliced(step, 1) : list.toSpliced(step, 1, inner);
  }
  const entries = Object.entries({ ...(isPlainObject(root) ? root : {}), [step]: inner });
  return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined)) as JsonObject;
}
