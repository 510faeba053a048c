import { canonicalJson, isPlainObject, type Json, type JsonObject, readKey } from '../data/json.ts';

/** A key of an object, or with `entry` an entry of a list. */
export interface Step {
  key: string;
  entry?: Json;
}

/** One place in a record, and what each version of that record has there. The first step names the kind of record. */
export interface Part {
  path: Step[];
  values: (Json | undefined)[];
}

/** Half of one of these from each version would be what nobody chose. */
const INDIVISIBLE = ['color', 'position', 'angle', 'angles', 'mainMenuPosition', 'spawn', 'model', 'hotbar'];

/** The fields or entries of any version, lined up. Undefined where the value is not made of parts. */
export function partsOf({ path, values }: Part): Part[] | undefined {
  const given = values.filter((value) => value !== undefined);
  if (INDIVISIBLE.includes(path.at(-1)?.key ?? '')) return undefined;
  const isList = given.every(Array.isArray);
  if (!isList && !given.every(isPlainObject)) return undefined;

  const versions = values.map((value) => childrenOf(value));
  const keys = new Set(versions.flatMap((children) => [...children.keys()]));
  return [...keys].map((key) => {
    const inner = versions.map((children) => children.get(key));
    const step = isList ? { key, entry: inner.find((value) => value !== undefined) } : { key };
    return { path: [...path, step], values: inner };
  });
}

/** An object's fields by name, or a list's entries by what each is about, so that one is followed when it moves. */
export function childrenOf(value: Json | undefined): Map<string, Json> {
  if (!Array.isArray(value)) return new Map(isPlainObject(value) ? Object.entries(value as JsonObject) : []);
  const seen = new Map<string, number>();
  return new Map(
    value.map((entry) => {
      const identity = canonicalJson(identityOf(entry)?.value ?? entry) + goodsOf(entry);
      const occurrence = (seen.get(identity) ?? 0) + 1;
      seen.set(identity, occurrence);
      return [`${occurrence} ${identity}`, entry];
    }),
  );
}

/** A shop can list one type several times, and its lines must not be paired by their places. */
function goodsOf(entry: Json): string {
  const isLineWithData = isPlainObject(entry) && 'uniqueID' in entry && 'data' in entry;
  return isLineWithData ? canonicalJson(entry.data) : '';
}

/** A rule goes by its kind, an item's action by its key, a shop's line by its item type, and a slot by its id. */
export function identityOf(entry: Json | undefined): { field: string; value: string } | undefined {
  if (!isPlainObject(entry)) return undefined;
  if (typeof entry.key === 'string' && 'label' in entry) return { field: 'key', value: entry.key };
  for (const field of ['kind', 'uniqueID', 'id']) {
    const value = readKey(entry, field);
    if (typeof value === 'string') return { field, value };
  }
  return undefined;
}

export function isEntry({ path }: Pick<Part, 'path'>): boolean {
  return path.at(-1)?.entry !== undefined;
}
