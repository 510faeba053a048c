import type { Json, JsonObject } from '../../core/data/json.ts';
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

/** To lay over a definition's other fields. */
export function behaviourFields({ behaviour = {} }: Definition, idOf: IDOf): Record<string, Json | undefined> {
  return Object.fromEntries(
    Object.entries(withWorldIDs(behaviour, idOf)).map(([field, value]) => [field, value ?? undefined]),
  );
}
