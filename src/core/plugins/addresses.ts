import { applyDeclaredRules } from '../inventory/declared-rules.ts';
import type { InventoryType } from '../inventory/type-registry.ts';
import { callbacksOf, type ItemDefinition } from '../items/definition.ts';
import type { Address } from './origins.ts';

export type Code = (...args: never[]) => unknown;

/** All that plugins can have put into one world. */
export interface Registrations {
  items: Iterable<[uniqueID: string, ItemDefinition]>;
  bases: Iterable<[name: string, ItemDefinition]>;
  listeners: Iterable<[hook: string, identifier: string, Code]>;
  types: InventoryType[];
}

/** The methods whose overrides have a say in a move. */
export const MOVING_METHODS = ['add', 'addItem', 'removeItem', 'canAccess'] as const;

/** Every function that can decide a verdict, with the address that it has if `plugin` registered it. */
export function addressedCode(plugin: string, { items, bases, listeners, types }: Registrations): [Address, Code][] {
  const found: [Address, Code][] = [];
  const note = (code: Code | undefined, ...place: (string | number)[]) => {
    if (code) found.push([JSON.stringify([plugin, ...place]), code]);
  };
  const noteDefinitions = (kind: string, definitions: Registrations['items']) => {
    for (const [id, definition] of definitions) {
      for (const [name, callback] of callbacksOf(definition)) note(callback, kind, id, name);
      for (const [key, { onCanRun }] of Object.entries(definition.functions ?? {}))
        note(onCanRun, kind, id, key, 'can');
    }
  };

  noteDefinitions('base', bases);
  noteDefinitions('item', items);
  for (const [hook, identifier, listener] of listeners) note(listener, 'hook', hook, identifier);
  for (const type of types) {
    // With their number, so that a type which has other rules in a browser than on the server matches in none.
    const rules = type.rules.all.filter((rule) => rule !== applyDeclaredRules);
    for (const [index, rule] of rules.entries()) note(rule, 'type', type.typeID, index, rules.length);
    for (const name of MOVING_METHODS) note(type.overrideOf(name), 'type', type.typeID, name);
  }
  return found;
}
