import { isPlainObject } from './json.ts';

/** A deep copy that keeps the functions. Each world takes one of a built-in definition, since a plugin may change it. */
export function copyDefinition<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyDefinition) as Value;
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyDefinition(inner)])) as Value;
}
