import { type Json, type JsonObject, jsonEqual } from '../data/json.ts';
import { childrenOf, type Part, partsOf, type Step } from './field-parts.ts';

export type Side = 'yours' | 'theirs';

/** One thing on which two edits of a definition disagree. */
export interface Difference {
  id: string;
  path: Step[];
  /** It is about the order of a list. Each side then has the entries that both have. */
  isOrder: boolean;
  yours: Json | undefined;
  theirs: Json | undefined;
  changedBy: Side | 'both';
  kept: Side;
}

interface Versions {
  base: JsonObject;
  yours: JsonObject;
  theirs: JsonObject;
}

/**
 * Makes one version of two, down to single fields of single entries. Each difference goes to the side in `chosen`,
 * or else to whoever changed it, or else to you.
 */
export function merge(owner: string, versions: Versions, chosen: ReadonlyMap<string, Side> = new Map()) {
  const differences: Difference[] = [];

  function decide({ path, values: [base, yours, theirs] }: Part, isOrder = false): Side {
    const id = JSON.stringify(path.map(({ key }) => key));
    const changedBy = whoChanged(base, yours, theirs);
    const kept = chosen.get(id) ?? (changedBy === 'theirs' ? 'theirs' : 'yours');
    differences.push({ id, path, isOrder, yours, theirs, changedBy, kept });
    return kept;
  }

  function mergePart(part: Part): Json | undefined {
    const [, yours, theirs] = part.values;
    if (jsonEqual(yours, theirs)) return yours;
    const parts = yours === undefined || theirs === undefined ? undefined : partsOf(part);
    if (!parts) return decide(part) === 'yours' ? yours : theirs;

    const kept = new Map<string, Json>();
    for (const inner of parts) {
      const value = mergePart(inner);
      if (value !== undefined) kept.set((inner.path.at(-1) as Step).key, value);
    }
    return Array.isArray(yours) ? orderOf(part).flatMap((key) => keptAt(kept, key)) : Object.fromEntries(kept);
  }

  function orderOf({ path, values }: Part): string[] {
    const [base, yours, theirs] = values.map(childrenOf) as [Entries, Entries, Entries];
    const sharedIn = (entries: Entries) => [...entries.keys()].filter((key) => yours.has(key) && theirs.has(key));
    const orders = [base, yours, theirs].map((entries) => sharedIn(entries).map((key) => yours.get(key) as Json));
    const side = jsonEqual(orders[1], orders[2]) ? 'yours' : decide({ path, values: orders }, true);
    return side === 'yours' ? interleave(yours, theirs) : interleave(theirs, yours);
  }

  const { base, yours, theirs } = versions;
  const fields = mergePart({ path: [{ key: owner }], values: [base, yours, theirs] }) as JsonObject;
  return { fields, differences };
}

type Entries = Map<string, Json>;

function whoChanged(base: unknown, yours: unknown, theirs: unknown): Difference['changedBy'] {
  if (jsonEqual(base, yours)) return 'theirs';
  return jsonEqual(base, theirs) ? 'yours' : 'both';
}

function keptAt(kept: Entries, key: string): Json[] {
  return kept.has(key) ? [kept.get(key) as Json] : [];
}

/** The keys of `main` in order, with each that only `other` has placed after the key that it follows there. */
function interleave(main: Entries, other: Entries): string[] {
  const keys = [...main.keys()];
  let previous: string | undefined;
  for (const key of other.keys()) {
    if (!main.has(key)) keys.splice(previous === undefined ? 0 : keys.indexOf(previous) + 1, 0, key);
    previous = key;
  }
  return keys;
}
