import CRC32 from 'crc-32';
import { isPlainObject, type Json, type JsonObject, jsonEqual, readKey } from '../../core/data/json.ts';
import { GROUP_DEFAULTS } from '../../core/factions/registry.ts';
import { isUploaded } from '../../core/images/icon-path.ts';
import { BUILT_IN_STORAGE } from '../../core/inventory/built-in-storage.ts';
import { DEFAULT_STACK } from '../../core/items/catalogue.ts';
import type { PortingWorld, SourceSummary, WorldDefinition } from '../../core/protocol/porting.ts';
import { type Definition, type DefinitionKind, keyOf, type Schema } from '../schema.ts';
import type { DefinitionToExport } from '../writing/port.ts';
import { fittingIcon, isURL } from './icons.ts';
import { referencesOf, withReferences } from './references.ts';
import type { Candidate } from './to-world.ts';
import { toWorld, WORLD_KINDS } from './to-world.ts';

const TEMPLATES = ['NameTemplate', 'GetDefaultName', 'GetDefaultDesc'];
/** An import may give a shop these, or an admin may add them. */
export const OPTIONAL_SHOP_FIELDS = ['desc', 'factions', 'classes', 'closed', 'buys'];

/** How an import's definitions and the world's are matched. */
export function worldKey({ kind, id, fields }: Pick<WorldDefinition, 'kind' | 'id' | 'fields'>): string {
  return `${kind}:${kind === 'shops' ? String(fields.name) : id}`;
}

/** A stored definition's fields with the world's defaults, in the form that Lua's are read into. */
export function commonFields(
  { kind, id, fields }: Pick<WorldDefinition, 'kind' | 'id' | 'fields'>,
  bases: PortingWorld['bases'],
): JsonObject {
  if (kind === 'shops') return shopFields(id, fields);
  if (kind === 'storage') return { desc: '', ...fields };
  if (kind === 'items') return itemFields(id, { ...readKey(bases, String(fields.base)), ...fields });

  const { index: _index, logo, ...others } = fields;
  // In Lua these are functions, and a text in their place would be an error.
  const templates = Object.entries(others).filter(([field]) => TEMPLATES.includes(field));
  const plain = Object.entries(others).filter(([field]) => !TEMPLATES.includes(field));
  return {
    ...GROUP_DEFAULTS[kind === 'factions' ? 'faction' : 'class'],
    ...Object.fromEntries(plain),
    ...(logo !== undefined && { [isPicture(logo) ? 'logo' : 'tileIcon']: logo }),
    ...(templates.length > 0 && { templates: Object.fromEntries(templates) }),
  };
}

function shopFields(id: string, fields: JsonObject): JsonObject {
  const isSet = (value: Json | undefined) => (Array.isArray(value) ? value.length > 0 : Boolean(value));
  const optional = Object.entries(fields).filter(
    ([field, value]) => OPTIONAL_SHOP_FIELDS.includes(field) && isSet(value),
  );
  const { name = id, sells = [], recipes = [] } = fields;
  return { name, sells, recipes, ...Object.fromEntries(optional) };
}

function itemFields(id: string, { icon, isStackable, maxQuantity, ...others }: JsonObject): JsonObject {
  const fields: JsonObject = { name: id, desc: '', category: 'misc', width: 1, height: 1, ...others };
  const stacks = isStackable === true || Number(maxQuantity) > 1;
  if (stacks && fields.isBag !== true)
    Object.assign(fields, { isStackable: true, maxQuantity: maxQuantity ?? DEFAULT_STACK });
  if (icon !== undefined && icon !== fittingIcon(id, fields)) fields[isPicture(icon) ? 'icon' : 'tileIcon'] = icon;
  return fields;
}

/** As opposed to the name of a bundled icon. */
export function isPicture(icon: unknown): boolean {
  return isURL(icon) || isUploaded(icon);
}

export function changedFields(before: JsonObject, after: JsonObject): string[] {
  return Object.keys({ ...before, ...after }).filter(
    (field) => !jsonEqual(readKey(before, field), readKey(after, field)),
  );
}

/** Tells later whether a definition is still as an import left it. */
export function fingerprint(fields: JsonObject): string {
  const sorted = (_key: string, value: Json) =>
    isPlainObject(value) ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)) : value;
  return (CRC32.str(JSON.stringify(fields, sorted)) >>> 0).toString(36);
}

export interface Selection {
  world: PortingWorld;
  /** The kept import whose code comes along, and its record. */
  schema?: Schema;
  source?: SourceSummary;
  /** Also the definitions that did not come from it. */
  withOthers: boolean;
}

/** What to export: the import's definitions with the console's edits laid over them, and then the world's own. */
export function definitionsToExport({ world, schema, source, withOthers }: Selection): DefinitionToExport[] {
  const remaining = new Map(world.definitions.map((definition) => [worldKey(definition), definition]));
  const candidates = schema ? toWorld(schema) : [];
  const unread = schema ? toWorld({ ...schema, definitions: schema.definitions.map(withoutBehaviour) }) : [];
  const sourceIDs = new Map(candidates.map(({ kind, id, definition }) => [`${kind}:${id}`, definition.uniqueID]));

  const imported = candidates.flatMap((candidate, index): DefinitionToExport | [] => {
    const key = worldKey(candidate);
    const current = remaining.get(key);
    remaining.delete(key);
    const wasTaken = Object.hasOwn(source?.applied ?? {}, key);
    if (!current) return wasTaken ? [] : candidate.definition;
    // The world's own that only shares its id is no edit of the source's, and replaces it only when asked for.
    const isEdit = !current.definedInCode && (wasTaken || withOthers);
    if (!isEdit) return candidate.definition;
    const older = unread[index] as Candidate;
    // An import from before code was read has none of that, and lacking it is no edit.
    const isOlder = fingerprint(commonFields(older, world.bases)) === readKey(source?.applied ?? {}, key);
    return withEdits(isOlder ? { ...candidate, fields: older.fields } : candidate, current, world);
  });

  const others = [...remaining].flatMap(([key, stored]) => {
    // An import may have taken it from a database or a snapshot.
    const cameWithSource = Object.hasOwn(source?.applied ?? {}, key);
    const isWanted =
      (withOthers || cameWithSource) &&
      stored.kind !== 'shops' &&
      !(stored.kind === 'storage' && isBuiltInStorage(stored));
    return isWanted ? ownDefinition(stored, world) : [];
  });
  const definitions = withAllNamed([...imported, ...others], [...remaining.values()], world);
  for (const definition of definitions) {
    // What the console wrote has the world's ids, and the export goes by the source's.
    definition.fields = withReferences(definition, ({ field, kind, uniqueID }) => {
      const isFromConsole = !definition.source || definition.edited?.includes(field);
      return (isFromConsole ? sourceIDs.get(`${WORLD_KINDS[kind]}:${uniqueID}`) : undefined) ?? uniqueID;
    });
  }
  const shops = [...remaining.values()].filter(({ kind }) => kind === 'shops' && withOthers);
  return [...definitions, ...shops.map((shop) => ownDefinition(shop, world))];
}

/** Adds those of `stored` that the definitions name, and whatever those name in turn. */
export function withAllNamed(
  definitions: DefinitionToExport[],
  stored: WorldDefinition[],
  world: PortingWorld,
): DefinitionToExport[] {
  const available = new Map(stored.map((one) => [worldKey(one), one]));
  const all = new Map(definitions.map((definition) => [keyOf(definition), { ...definition }]));
  for (const definition of all.values()) {
    for (const reference of referencesOf(definition)) {
      const named = available.get(`${WORLD_KINDS[reference.kind]}:${reference.uniqueID}`);
      if (named && !all.has(keyOf(reference))) all.set(keyOf(reference), ownDefinition(named, world));
    }
  }
  return [...all.values()];
}

function withoutBehaviour(definition: Definition): Definition {
  return { ...definition, behaviour: undefined };
}

function isBuiltInStorage({ id, definedInCode }: WorldDefinition): boolean {
  return definedInCode === true && Object.hasOwn(BUILT_IN_STORAGE, id);
}

function withEdits(candidate: Candidate, current: WorldDefinition, { bases }: PortingWorld): DefinitionToExport {
  const [before, now] = [commonFields(candidate, bases), commonFields(current, bases)];
  const uploaded = uploadedFieldsOf(now);
  // Where an uploaded image has taken the place of the source's own icon, that one stays.
  const replaced = uploaded.length > 0 ? [...uploaded, 'tileIcon'] : [];
  const edited = changedFields(before, now).filter((field) => !replaced.includes(field));
  const { definition } = candidate;
  const wanted: DefinitionToExport = {
    ...definition,
    edited,
    hasUploadedImage: uploaded.length > 0,
    fields: { ...definition.fields },
    phraseKeys: { ...definition.phraseKeys },
  };
  for (const field of edited) {
    delete wanted.phraseKeys[field];
    if (Object.hasOwn(now, field)) wanted.fields[field] = now[field] as Json;
    else delete wanted.fields[field];
  }
  if (edited.includes('base')) wanted.baseName = undefined;
  return wanted;
}

export function ownDefinition(stored: WorldDefinition, { bases }: PortingWorld): DefinitionToExport {
  const kind = (Object.keys(WORLD_KINDS) as DefinitionKind[]).find(
    (candidate) => WORLD_KINDS[candidate] === stored.kind,
  ) as DefinitionKind;
  const fields = commonFields(stored, bases);
  if (kind === 'item') fields.weight ??= Number(fields.width) * Number(fields.height);
  const uploaded = uploadedFieldsOf(fields);
  for (const field of uploaded) delete fields[field];
  const hasUploadedImage = uploaded.length > 0;
  return {
    kind,
    uniqueID: stored.id,
    fields,
    phraseKeys: {},
    kept: [],
    hasServerCode: stored.definedInCode,
    hasUploadedImage,
  };
}

/** Their values are paths on this server, and would mean nothing in a game. */
function uploadedFieldsOf(fields: JsonObject): string[] {
  return Object.keys(fields).filter((field) => isUploaded(fields[field]));
}
