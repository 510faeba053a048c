import type { Json, JsonObject } from '../../core/data/json.ts';
import { readKey } from '../../core/data/json.ts';
import { isUploaded } from '../../core/images/icon-path.ts';
import type { ImportRequest, PortingWorld, WorldDefinition } from '../../core/protocol/porting.ts';
import { changedFields, commonFields, fingerprint, isPicture, OPTIONAL_SHOP_FIELDS, worldKey } from './from-world.ts';
import type { Candidate } from './to-world.ts';

export const STATUSES = { new: 'New', changed: 'Changed', conflict: 'In conflict', same: 'The same' };
export type Status = keyof typeof STATUSES;

export interface Reviewed extends Candidate {
  key: string;
  status: Status;
  /** What the world has under that id. */
  current?: WorldDefinition;
  differences: { field: string; here: Json | undefined; imported: Json | undefined }[];
}

/** "Changed" replaces what an earlier import of this source left. "In conflict" would replace something else. */
export function review(sourceID: string, candidates: Candidate[], world: PortingWorld): Reviewed[] {
  const { definitions, bases } = world;
  const earlier = appliedFrom(world, sourceID);
  const stored = new Map(definitions.map((definition) => [worldKey(definition), definition]));
  return candidates.map((read) => {
    const key = worldKey(read);
    const current = stored.get(key);
    if (!current) return { ...read, key, status: 'new', differences: [] };

    const candidate = keepingPicture(read, current);
    const [whole, imported] = [commonFields(current, bases), commonFields(candidate, bases)];
    const isUntouched = readKey(earlier, key) === fingerprint(whole);
    const here = candidate.kind === 'shops' && !isUntouched ? withoutAdditions(whole, imported) : whole;
    const differences = changedFields(here, imported).map((field) => ({
      field,
      here: readKey(here, field),
      imported: readKey(imported, field),
    }));
    const isAsImported = !current.definedInCode && readKey(earlier, key) === fingerprint(here);
    return {
      ...candidate,
      key,
      current,
      differences,
      status: differences.length === 0 ? 'same' : isAsImported || current.isPlaceholder ? 'changed' : 'conflict',
    };
  });
}

/** An import that brings no picture for a definition leaves it the one that was uploaded. */
function keepingPicture(candidate: Candidate, { fields }: WorldDefinition): Candidate {
  const field = ['icon', 'logo'].find((name) => isUploaded(fields[name]) && !isPicture(candidate.fields[name]));
  return field ? { ...candidate, fields: { ...candidate.fields, [field]: fields[field] as Json } } : candidate;
}

/** What an admin has added to a shop, where the import says nothing, is no difference and stays. */
function withoutAdditions(shop: JsonObject, imported: JsonObject): JsonObject {
  const isAddition = (field: string) => OPTIONAL_SHOP_FIELDS.includes(field) && !Object.hasOwn(imported, field);
  return Object.fromEntries(Object.entries(shop).filter(([field]) => !isAddition(field)));
}

function appliedFrom({ sources }: PortingWorld, sourceID: string): Record<string, string> {
  return sources.find(({ id }) => id === sourceID)?.applied ?? {};
}

/** One that a plugin defines cannot be replaced from here. */
export function canBeTaken({ status, current }: Reviewed): boolean {
  return status !== 'same' && !current?.definedInCode;
}

/** Those that will be saved. `choices` holds what the admin has ticked or unticked, and a class needs its faction. */
export function takenOf(reviewed: Reviewed[], choices: ReadonlyMap<string, boolean>): Set<Reviewed> {
  const isChosen = (one: Reviewed) => canBeTaken(one) && (choices.get(one.key) ?? one.status !== 'conflict');
  const missing = new Set(
    reviewed.flatMap((one) => (one.kind === 'factions' && !one.current && !isChosen(one) ? one.id : [])),
  );
  return new Set(
    reviewed.filter((one) => isChosen(one) && !(one.kind === 'classes' && missing.has(String(one.fields.faction)))),
  );
}

interface Plan {
  source: Omit<ImportRequest['source'], 'applied'>;
  reviewed: Reviewed[];
  taken: Set<Reviewed>;
  /** Where new shops stand. */
  placeID: string;
  world: PortingWorld;
}

export function importRequest({ source, reviewed, taken, placeID, world }: Plan): ImportRequest {
  const earlier = appliedFrom(world, source.id);
  const applied = reviewed.flatMap((one) => {
    const print =
      taken.has(one) || one.status === 'same'
        ? fingerprint(commonFields(one, world.bases))
        : one.current && readKey(earlier, one.key);
    return print ? [[one.key, print]] : [];
  });
  const definitions = [...taken].map(({ kind, id, fields, current, differences }) => {
    const base = current?.fields ?? null;
    if (kind !== 'shops') return { kind, id, base, fields };
    const shop: JsonObject = { placeID, ...fields, ...base };
    for (const { field, imported } of differences) {
      if (imported === undefined) delete shop[field];
      else shop[field] = imported;
    }
    return { kind, id: current?.id ?? '', base, fields: shop };
  });
  return { source: { ...source, applied: Object.fromEntries(applied) }, definitions };
}
