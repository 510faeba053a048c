import { DEFINITION_SCHEMAS } from '../../core/admin/schemas.ts';
import { isPlainObject, type Json, type JsonObject, readKey } from '../../core/data/json.ts';
import { faultsIn } from '../../core/data/validation.ts';
import { isUniqueID } from '../../core/factions/validate-group.ts';
import { BUILT_IN_BASES } from '../../core/items/bases/index.ts';
import { say } from '../../core/messages/message.ts';
import type { PortedKind } from '../../core/protocol/porting.ts';
import { lineID } from '../../core/trade/lines.ts';
import { words } from '../frameworks/dialect.ts';
import { looksLikeKey, wordsOfKey } from '../reading/phrases.ts';
import type { Definition, DefinitionKind, Schema } from '../schema.ts';
import { isLive, keyOf } from '../schema.ts';
import { suggestedWeight } from '../suggested-weight.ts';
import { fileStem } from '../writing/output.ts';
import { iconOf, isURL } from './icons.ts';
import { behaviourFields, type IDOf, withWorldIDs } from './references.ts';

/** A definition as the world would store it. */
export interface Candidate {
  kind: PortedKind;
  /** A shop is known by its name, since the server numbers them. */
  id: string;
  fields: JsonObject;
  definition: Definition;
  /** What could not be carried into the world, or is not done there. */
  notes: string[];
}

export const WORLD_KINDS: Record<DefinitionKind, PortedKind> = {
  faction: 'factions',
  class: 'classes',
  item: 'items',
  storage: 'storage',
  shop: 'shops',
};

/** These are code, or the server's own book-keeping. */
const RESERVED =
  words(`functions hooks postHooks onCombine onCombineTo onCanBeTransfered OnCheckLimitReached OnTransferred OnSpawn OnCanBe
  uniqueID isUnknown index version definedInCode tileIcon templates`);
/** Every player's browser gets every item's fields. A longer one stays in the kept source, and is exported from there. */
const LONGEST_OWN_FIELD = 1000;
const SHOP_LISTS = ['sells', 'buys', 'recipes'];
const SLOTS: [RegExp, string][] = [
  [/sidearm|pistol|secondary/i, 'sidearm'],
  [/melee/i, 'melee'],
  [/hat|head|helmet|mask|face|glasses/i, 'head'],
  [/boot|shoe|feet/i, 'feet'],
];

export function toWorld(schema: Schema): Candidate[] {
  const live = schema.definitions.filter(isLive);
  const ids = worldIDs(live);
  const idOf = (kind: DefinitionKind) => (uniqueID: Json) => ids.get(`${kind}:${String(uniqueID)}`) ?? uniqueID;

  return live.map((definition) => {
    const kind = WORLD_KINDS[definition.kind];
    const id = ids.get(keyOf(definition)) as string;
    const notes = [...(definition.notes ?? [])];
    if (id !== definition.uniqueID && kind !== 'shops')
      notes.push(`Its id here is "${id}", since ids cannot hold every character.`);
    const given = { ...definition.fields };
    if (typeof given.desc === 'string' && looksLikeKey(given.desc)) given.desc = '';
    const fields = SHAPES[definition.kind](given, { definition, schema, id, idOf, has: (key) => ids.has(key) });
    return {
      kind,
      id,
      definition,
      notes,
      fields: validOnly(kind, id, { ...fields, ...behaviourFields(definition, idOf) }, notes),
    };
  });
}

function worldIDs(definitions: Definition[]): Map<string, string> {
  const ids = new Map<string, string>();
  const taken = new Set<string>();
  const isUsable = ({ kind, uniqueID }: Definition) =>
    kind === 'storage'
      ? /^[^\p{Cc}\p{Cs}]{1,400}$/u.test(uniqueID) && uniqueID === uniqueID.trim()
      : isUniqueID(uniqueID);
  for (const definition of definitions.toSorted((a, b) => Number(isUsable(b)) - Number(isUsable(a)))) {
    const { kind, uniqueID, fields } = definition;
    const first =
      kind === 'shop'
        ? String(fields.name).trim().slice(0, 80) || 'Shop'
        : isUsable(definition)
          ? uniqueID
          : fileStem(uniqueID, kind);
    let id = first;
    // A shop is found again by its name, so its number must not depend on what else the source defines.
    for (let number = kind === 'shop' ? 2 : taken.size; taken.has(`${kind}:${id}`); number++)
      id = `${first}${kind === 'shop' ? ' ' : '_'}${number}`;
    taken.add(`${kind}:${id}`);
    ids.set(keyOf(definition), id);
  }
  return ids;
}

interface Context {
  definition: Definition;
  schema: Schema;
  id: string;
  idOf: IDOf;
  has(key: string): boolean;
}

type Loose = Record<string, Json | undefined>;

const SHAPES: Record<DefinitionKind, (fields: JsonObject, context: Context) => Loose> = {
  faction: groupFields,
  class: (fields, context) => ({
    ...(context.schema.framework !== 'lilia' && { isWhitelisted: false }),
    ...groupFields(fields, context),
    faction: context.idOf('faction')(fields.faction ?? ''),
  }),
  item: itemFields,
  storage: ({ name, desc, icon, isTrunk, invType, invData, rules, exclusive, lockable }) => ({
    name,
    desc,
    icon,
    isTrunk,
    invType,
    invData,
    rules,
    exclusive,
    lockable,
  }),
  shop: shopFields,
};

function groupFields(fields: JsonObject, { idOf }: Context): Loose {
  const { logo, tileIcon, templates, items, color } = fields;
  return {
    ...fields,
    ...(isPlainObject(templates) && (templates as JsonObject)),
    // If it cannot be known whether a faction is open to all, it is not.
    isDefault: fields.isDefault ?? false,
    logo: tileIcon ?? (isURL(logo) ? logo : undefined),
    items: Array.isArray(items) ? items.map(idOf('item')) : items,
    color: isPlainObject(color)
      ? Object.fromEntries(Object.entries(color).map(([channel, value]) => [channel, Math.round(Number(value))]))
      : color,
  };
}

function itemFields(fields: JsonObject, { definition, schema, idOf, has }: Context): Loose {
  const { desc, category, isStackable, maxQuantity, ammoType, ammoAmount, weaponCategory, outfitCategory } = fields;
  const base = readKey(BUILT_IN_BASES, String(fields.base))
    ? fields.base
    : fields.isWeapon === true
      ? 'weapon'
      : undefined;
  const wornAs = base === 'weapon' ? weaponCategory : base === 'outfit' ? outfitCategory : undefined;
  return {
    ...fields,
    base,
    icon: iconOf(definition),
    category: typeof category === 'string' && looksLikeKey(category) ? wordsOfKey(category) : category,
    weight: fields.weight ?? (schema.framework === 'lilia' ? undefined : suggestedWeight(fields)),
    desc:
      base === 'ammo' && typeof desc === 'string' ? desc.replace('%s', String(ammoAmount ?? maxQuantity ?? '')) : desc,
    // Here a size of stack alone makes a thing stack, and the ammo base brings one.
    maxQuantity: isStackable === true ? maxQuantity : base === 'ammo' ? 1 : undefined,
    slot: fields.slot ?? SLOTS.find(([pattern]) => typeof wornAs === 'string' && pattern.test(wornAs))?.[1],
    ammoType: has(`item:${String(ammoType)}`) ? idOf('item')(ammoType ?? '') : undefined,
  };
}

function shopFields(fields: JsonObject, context: Context): Loose {
  const { desc, sells = [], buys, recipes = [] } = fields;
  const admitted = (lines: Json | undefined) =>
    Array.isArray(lines) ? lines.map((line) => withWorldIDs(line as JsonObject, context.idOf)) : lines;
  const { factions, classes, closed } = withWorldIDs(fields, context.idOf);
  return {
    name: context.id,
    desc,
    factions,
    classes,
    closed,
    sells: admitted(withoutRepeats(sells)),
    buys: admitted(buys),
    recipes: admitted(recipes),
  };
}

/** Of the lines that give the same goods for the same currency, the first. */
function withoutRepeats(wares: Json): Json {
  if (!Array.isArray(wares)) return wares;
  const seen = new Set<string>();
  return wares.filter((ware) => seen.size < seen.add(lineID(ware as { uniqueID: string })).size);
}

/** A value that the world would refuse costs that field, or that line of a shop, and not the definition. */
function validOnly(kind: PortedKind, id: string, loose: Loose, notes: string[]): JsonObject {
  const { shape } = DEFINITION_SCHEMAS[kind] as { shape: object };
  const isCarried = ([field, value]: [string, Json | undefined]) =>
    value !== undefined &&
    !RESERVED.includes(field) &&
    (Object.hasOwn(shape, field) || JSON.stringify(value).length <= LONGEST_OWN_FIELD);
  const fields = Object.fromEntries(Object.entries(loose).filter(isCarried)) as JsonObject;

  const faults = faultsIn(DEFINITION_SCHEMAS[kind], kind === 'shops' ? { ...fields, placeID: 'any' } : fields);
  const faultyLines = new Set<Json | undefined>();
  for (const { path, message } of faults) {
    const [field = '', index] = path.split('.');
    const value = fields[field];
    if (value !== undefined) notes.push(`${path} is left out. ${say(message)}.`);
    const isLine = kind === 'shops' && SHOP_LISTS.includes(field) && Array.isArray(value) && index !== undefined;
    if (isLine) faultyLines.add(value[Number(index)]);
    else delete fields[field];
    // Without its list of who may open it, a shop would be open to all.
    if (kind === 'shops' && (field === 'factions' || field === 'classes')) fields.closed = true;
    if (kind === 'storage' && field === 'rules') fields.rules = [{ kind: 'closed' }];
  }
  for (const list of kind === 'shops' ? SHOP_LISTS : [])
    fields[list] = ((fields[list] ?? []) as Json[]).filter((line) => !faultyLines.has(line));
  if (kind === 'storage') fields.invData ??= {};
  return { ...fields, name: typeof fields.name === 'string' ? fields.name.trim() : id.slice(0, 100) };
}
