import * as z from 'zod/mini';
import { isPlainObject, type JsonObject } from '../data/json.ts';
import { coded, label } from '../data/schemas.ts';
import { type Checked, check } from '../data/validation.ts';
import { faultText } from '../messages/english/faults.ts';
import { snapshotFault } from '../messages/english/findings.ts';
import { FINDING_KINDS } from './findings.ts';
import { INVENTORY_KINDS, SNAPSHOT_FORMAT, SNAPSHOT_VERSION, type Snapshot } from './snapshot.ts';

// Only what leaves no meaning is refused here. An odd value is taken, and becomes a finding.

export const SNAPSHOT_LIMITS = {
  /** Of each list. */
  entries: 5_000_000,
  nesting: 200,
  fileBytes: 400 * 1024 * 1024,
};

/** Many programs write null for what is left out. */
function optional<Value>(schema: z.ZodMiniType<Value>) {
  return z.optional(
    z.pipe(
      z.nullable(schema),
      z.transform((value) => value ?? undefined),
    ),
  );
}

/** Lua cannot tell an empty list from an empty object. */
function eitherEmpty<Value>(schema: z.ZodMiniType<Value>, empty: () => object): z.ZodMiniType<Value> {
  const isEmpty = (value: unknown) => typeof value === 'object' && value !== null && !hasEntries(value);
  return z.pipe(
    z.transform((value) => (isEmpty(value) ? empty() : value)),
    schema,
  );
}

function hasEntries(value: object): boolean {
  return (Array.isArray(value) ? value : Object.keys(value)).length > 0;
}

function isShallow(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth < SNAPSHOT_LIMITS.nesting && Object.values(value).every((entry) => isShallow(entry, depth + 1));
}

const shallow = z.refine(isShallow, coded(faultText.tooDeep({ path: 'it', max: SNAPSHOT_LIMITS.nesting })));
const object = z.custom<JsonObject>(isPlainObject, coded(snapshotFault.notAnObject())).check(shallow);
const data = optional(eitherEmpty(object, () => ({})));
const list = <Value>(entry: z.ZodMiniType<Value>) =>
  eitherEmpty(z.array(entry).check(z.maxLength(SNAPSHOT_LIMITS.entries)), () => []);

/** A number past 2^53, such as a SteamID64, has already lost its last digits. */
const id = z.pipe(
  z.custom<string | number>(
    (value) => typeof value === 'string' || Number.isSafeInteger(value),
    coded(snapshotFault.badID()),
  ),
  z.transform(String),
);
const [words, number, flag] = [optional(z.string()), optional(z.number()), optional(z.boolean())];
const nameOrNone = z.pipe(
  words,
  z.transform((name) => name ?? ''),
);
const names = optional(list(id));

const account = z.strictObject({ identity: id, name: words, whitelists: names });
const character = z.strictObject({
  id,
  identity: id,
  name: nameOrNone,
  desc: words,
  model: words,
  faction: optional(id),
  class: optional(id),
  classWhitelists: names,
  flags: words,
  money: number,
  data,
});
const inventory = z.strictObject({
  id,
  kind: z.literal(INVENTORY_KINDS),
  character: optional(id),
  stash: optional(id),
  map: words,
  name: words,
  model: words,
  password: words,
  money: number,
  width: number,
  height: number,
  maxWeight: number,
  isList: flag,
  isPartial: flag,
  data,
});
const item = z.strictObject({
  id,
  uniqueID: z.string(),
  inventory: optional(id),
  quantity: number,
  x: number,
  y: number,
  rotated: flag,
  data,
  inner: optional(id),
});
/** Its terms are checked as it is saved, where a fault costs only its line. */
const shop = z.looseObject({ id, name: nameOrNone, map: words, money: number }).check(shallow);
const finding = z.object({
  kind: z.literal(FINDING_KINDS),
  text: z.string(),
  says: optional(object),
  item: optional(id),
  inventory: optional(id),
  character: optional(id),
});
const definitions = optional(list(z.looseObject({ uniqueID: z.string() }).check(shallow)));

const entries = <Value>(entry: z.ZodMiniType<Value>) =>
  z.pipe(
    optional(list(entry)),
    z.transform((given) => given ?? []),
  );

const snapshotSchema = z.strictObject({
  format: z.literal(SNAPSHOT_FORMAT),
  version: z.literal(SNAPSHOT_VERSION),
  source: label(200),
  isPartial: flag,
  hasSlotIDs: flag,
  readFrom: optional(z.strictObject({ hasFolder: z.boolean(), tables: z.record(z.string(), z.number()) })),
  settings: optional(
    eitherEmpty(z.strictObject({ pocketWidth: number, pocketHeight: number, pocketMaxWeight: number }), () => ({})),
  ),
  definitions: optional(
    eitherEmpty(
      z.strictObject({ factions: definitions, classes: definitions, items: definitions, storage: definitions }),
      () => ({}),
    ),
  ),
  accounts: entries(account),
  characters: entries(character),
  inventories: entries(inventory),
  items: entries(item),
  shops: entries(shop),
  findings: entries(finding),
});

/** As its file has it, where it may bring the definitions that it needs. */
export interface SnapshotDocument extends Snapshot {
  definitions?: Partial<Record<'factions' | 'classes' | 'items' | 'storage', (JsonObject & { uniqueID: string })[]>>;
}

/** A list that is left out is empty, so a long snapshot can be checked some entries at a time. */
export function checkSnapshot(input: unknown): Checked<SnapshotDocument> {
  if (!isPlainObject(input) || input.format !== SNAPSHOT_FORMAT) {
    return { problem: snapshotFault.notASnapshot({ format: SNAPSHOT_FORMAT }) };
  }
  if (typeof input.version === 'number' && input.version > SNAPSHOT_VERSION) {
    return { problem: snapshotFault.tooNew({ version: input.version }) };
  }
  return check(snapshotSchema, input) as Checked<SnapshotDocument>;
}
