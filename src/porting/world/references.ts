import { isPlainObject, type Json, type JsonObject } from '../../core/data/json.ts';
import type { Definition, DefinitionKind } from '../schema.ts';

/** From a definition's id in its source to its id in the world, which cannot hold every character. */
export type IDOf = (kind: DefinitionKind) => (uniqueID: Json) => Json;

const REFERENCES: Record<string, DefinitionKind> = {
  uniqueID: 'item',
  currency: 'item',
  ammoType: 'item',
  factions: 'faction',
  exceptFactions: 'faction',
  classes: 'class',
};
const NESTED_LISTS = ['ingredients', 'declaredActions', 'gives'];

/** A shop, one of its lines or an item's behaviour, with what it names under the world's ids. */
export function withWorldIDs(fields: JsonObject, idOf: IDOf): JsonObject {
  const renamed = { ...fields };
  for (const [field, kind] of Object.entries(REFERENCES)) {
    const value = fields[field];
    if (value !== undefined) renamed[field] = Array.isArray(value) ? value.map(idOf(kind)) : idOf(kind)(value);
  }
  for (const field of NESTED_LISTS) {
    const list = fields[field];
    if (Array.isArray(list)) renamed[field] = list.map((entry) => withWorldIDs(entry as JsonObject, idOf));
  }
  return renamed;
}

/** By kind of definition, the fields that name others or hold what does. */
const NAMING_FIELDS: Record<DefinitionKind, string[]> = {
  faction: ['items'],
  class: ['faction', 'items'],
  item: ['ammoType', 'declaredActions', 'invRules'],
  storage: ['rules'],
  shop: [],
};
const NAMED_KINDS: Record<string, DefinitionKind> = {
  ...REFERENCES,
  items: 'item',
  uniqueIDs: 'item',
  faction: 'faction',
};

export interface Reference {
  /** The definition's own field that it is in. */
  field: string;
  kind: DefinitionKind;
  uniqueID: string;
}

/** Its fields with each id of another definition replaced. */
export function withReferences(
  { kind, fields }: Pick<Definition, 'kind' | 'fields'>,
  replace: (reference: Reference) => string,
): JsonObject {
  const visit = (field: string, key: string, value: Json): Json => {
    if (Array.isArray(value)) return value.map((entry) => visit(field, key, entry));
    if (isPlainObject(value))
      return Object.fromEntries(Object.entries(value).map(([inner, entry]) => [inner, visit(field, inner, entry)]));
    const named = Object.hasOwn(NAMED_KINDS, key) ? NAMED_KINDS[key] : undefined;
    return named && typeof value === 'string' ? replace({ field, kind: named, uniqueID: value }) : value;
  };
  const replaced = { ...fields };
  for (const field of NAMING_FIELDS[kind]) {
    const value = fields[field];
    if (value !== undefined) replaced[field] = visit(field, field, value);
  }
  return replaced;
}

export function referencesOf(definition: Pick<Definition, 'kind' | 'fields'>): Reference[] {
  const references: Reference[] = [];
  withReferences(definition, (reference) => {
    references.push(reference);
    return reference.uniqueID;
  });
  return references;
}

/** To lay over a definition's other fields. */
export function behaviourFields({ behaviour = {} }: Definition, idOf: IDOf): Record<string, Json | undefined> {
  return Object.fromEntries(
    Object.entries(withWorldIDs(behaviour, idOf)).map(([field, value]) => [field, value ?? undefined]),
  );
}
