import { isPlainObject, type JsonObject, readKey } from '../../core/data/json.ts';
import { asText, GroupIndex, LuaTable } from '../evaluation/values.ts';
import { commonName, type Dialect, idField, roleOfBase } from '../frameworks/dialect.ts';
import { lilia } from '../frameworks/lilia.ts';
import { liliaDifferences } from '../frameworks/lilia-differences.ts';
import { type Definition, type FiledKind, keyOf, type Problem } from '../schema.ts';
import { fromClockwork } from './clockwork-fields.ts';
import { type OwnFields, ownFieldsOf, sourceOf } from './own-fields.ts';
import type { Registration, Registry } from './registry.ts';

const DEFAULT_PAY_INTERVAL = 300;
const DEEPEST_INHERITANCE = 16;

interface Layer extends Pick<OwnFields, 'fields' | 'unknown'> {
  /** Its bases' names, nearest first. */
  ancestry: string[];
  /** Its own table, and then those that it inherits from. */
  tables: LuaTable[];
}

/** Turns the factions, classes and items that were registered into definitions, with what each inherits. */
export class DefinitionReader {
  /** Where each definition's code is: its own table, and then those that it inherits from. */
  readonly tables = new Map<Definition, LuaTable[]>();
  readonly #registry: Registry;
  readonly #dialect: Dialect;
  readonly #problems: Problem[];
  readonly #own = new Map<Registration, OwnFields>();
  /** Each base's registrations in order, with their place in the whole. */
  readonly #bases = new Map<string, [position: number, Registration][]>();
  readonly #positions: Map<Registration, number>;
  readonly #latest = new Map<string, { definition: Definition; layer: Layer }>();
  /** Factions that set their own index. */
  readonly #numbered = new Map<unknown, string>();
  readonly #indexGlobals = new Map<unknown, string>();

  constructor(registry: Registry, registrations: Registration[], problems: Problem[]) {
    this.#registry = registry;
    this.#dialect = registry.dialect;
    this.#problems = problems;
    this.#positions = new Map(registrations.map((registration, position) => [registration, position]));
    for (const [position, base] of registrations.entries()) {
      if (!base.isBase) continue;
      if (!this.#bases.has(base.id)) this.#bases.set(base.id, []);
      this.#bases.get(base.id)?.push([position, base]);
    }
    for (const [name, value] of registry.machine.globals.entries) {
      if (value instanceof GroupIndex && /^(FACTION|CLASS)_/i.test(String(name)) && !this.#indexGlobals.has(value))
        this.#indexGlobals.set(value, String(name));
    }
  }

  read(registration: Registration): Definition {
    const { table, origin, isPreset, isBase } = registration;
    const kind = registration.kind as FiledKind;
    const [uniqueID, gameID] = [this.#registry.uniqueIDOf(registration), this.#registry.gameIDOf(registration)];
    const key = keyOf({ kind, uniqueID });
    const earlier = isBase ? undefined : this.#latest.get(key);
    // These two register over the table that already has the id.
    const mergesRepeats = this.#dialect.id === 'helix' || this.#dialect.id === 'nutscript';
    const layer = this.#layerOf(registration, mergesRepeats && kind !== 'class' ? earlier?.layer : undefined, 0);

    const definition: Definition = {
      kind,
      uniqueID,
      gameID: gameID === uniqueID ? undefined : gameID,
      fields: isBase ? layer.fields : this.#withDefaults(kind, layer),
      phraseKeys: {},
      kept: this.#ownOf(registration).kept,
      source: sourceOf(origin),
      offset: isPreset ? undefined : origin.node.start,
      isOpenedByCall: registration.isOpenedByCall,
      isUnsure: registration.isUnsure,
      isLate: registration.isLate,
      baseName: layer.ancestry[0],
      indexGlobal: this.#indexGlobals.get(table.entries.get('index')),
    };
    const base = layer.ancestry.map(roleOfBase).find(Boolean) ?? layer.ancestry[0];
    if (base !== undefined) definition.fields.base = base;
    if (this.#dialect.id === 'clockwork') fromClockwork(definition, asText(table.get('name')));
    if (kind === 'faction' && typeof layer.fields.index === 'number') this.#numbered.set(layer.fields.index, uniqueID);
    if (kind === 'class') nameFaction(definition, this.#numbered);
    this.#warnOfDoubts(registration, definition);
    if (isBase) return definition;
    this.tables.set(definition, [...layer.tables, ...this.#lendersOfActions(registration)]);

    // The first class of an id stands. Of anything else, the last does.
    const [loser, winner] =
      kind === 'class' && mergesRepeats ? [definition, earlier?.definition] : [earlier?.definition, definition];
    if (loser && winner)
      loser.skipped ??= `${winner.source?.file} defines "${uniqueID}" too, and the game uses that one.`;
    if (loser !== definition || !winner) this.#latest.set(key, { definition, layer });
    return definition;
  }

  #ownOf(registration: Registration): OwnFields {
    const kind = registration.kind as FiledKind;
    const naming = {
      commonName: (native: string) => commonName(this.#dialect, kind, native),
      isUnderstood: (field: string) => lilia.reads[kind].includes(field) || this.#dialect.reads[kind].includes(field),
      passedOver: ['uniqueID', 'formerID', 'base', 'isBase', 'baseItem', 'isBaseItem', idField(this.#dialect, kind)],
    };
    const own = this.#own.get(registration) ?? ownFieldsOf(registration.table, naming, this.#registry.machine.spend);
    this.#own.set(registration, own);
    return own;
  }

  #layerOf(registration: Registration, under: Layer | undefined, depth: number): Layer {
    const { baseName, table, isBase } = registration;
    // Only Helix lets a file choose a base to inherit from, and that fills in what the folder's base leaves.
    const chosen = this.#dialect.id === 'helix' ? this.#registry.baseNameOf(table.entries.get('base')) : undefined;
    const names = [...new Set([baseName, chosen].filter((name) => name !== undefined))];
    const bases = names.flatMap((name) => this.#baseLayer(name, registration, depth) ?? []);
    const builtIn = isBase && this.#dialect.id === 'helix' ? readKey(this.#dialect.bases, registration.id) : undefined;

    const fields: JsonObject = { ...builtIn };
    let unknown: string[] = [];
    for (const layer of [...bases.toReversed(), under ?? [], this.#ownOf(registration)].flat()) {
      const isLeftOut = (field: string) => bases.includes(layer as Layer) && this.#dialect.notInherited.includes(field);
      for (const field of layer.unknown) delete fields[field];
      for (const [field, value] of Object.entries(layer.fields)) {
        if (!isLeftOut(field)) fields[field] = value;
      }
      unknown = [...unknown, ...layer.unknown];
    }
    if (bases.length > 0) this.#registry.machine.spend(JSON.stringify(fields).length / 16 + unknown.length);
    const ancestry = [...bases.map((base) => base.ancestry).toReversed(), under?.ancestry ?? []].flat();
    const tables = new Set([table, ...(under?.tables ?? []), ...bases.flatMap((base) => base.tables)]);
    return { fields, unknown, ancestry: [...new Set(ancestry)], tables: [...tables] };
  }

  /** In Parallax, `ITEM.base` gives an item that base's actions and none of its fields. */
  #lendersOfActions({ table }: Registration): LuaTable[] {
    const name = this.#dialect.id === 'parallax' ? asText(table.entries.get('base')) : undefined;
    const base = this.#bases.get(name ?? '')?.at(-1)?.[1];
    return base ? [new LuaTable(0, { functions: base.table.get('functions') })] : [];
  }

  #baseLayer(name: string, heir: Registration, depth: number): Layer | undefined {
    this.#registry.machine.spend(10);
    // Clockwork looks for bases once everything is loaded, and the others as they go.
    const before = this.#dialect.id === 'clockwork' ? Number.POSITIVE_INFINITY : (this.#positions.get(heir) ?? 0);
    const base = this.#bases
      .get(name)
      ?.findLast(([position, candidate]) => position < before && candidate !== heir)?.[1];
    const builtIn = readKey(this.#dialect.bases, name);
    const layer =
      base && depth < DEEPEST_INHERITANCE
        ? this.#layerOf(base, undefined, depth + 1)
        : builtIn && { fields: builtIn, unknown: [], ancestry: [], tables: [] };
    if (layer) return { ...layer, ancestry: [name, ...layer.ancestry] };
    if (depth === 0)
      this.#problems.push({
        ...sourceOf(heir.origin),
        message: `No base "${name}" is loaded before it, so it inherits nothing from that.`,
      });
    return undefined;
  }

  #withDefaults(kind: FiledKind, { fields, unknown }: Layer): JsonObject {
    const payTimer = kind === 'faction' && fields.pay && this.#dialect.reads.faction.includes('payTimer');
    const defaults = Object.entries({
      ...this.#dialect.defaults[kind],
      ...(payTimer && { payTimer: DEFAULT_PAY_INTERVAL }),
    });
    return {
      ...fields,
      ...Object.fromEntries(defaults.filter(([field]) => !(field in fields) && !unknown.includes(field))),
    };
  }

  #warnOfDoubts({ table, origin, isUnsure }: Registration, { kind, uniqueID, fields }: Definition): void {
    const warn = (at: typeof origin, message: string) => this.#problems.push({ ...sourceOf(at), message });
    if (isUnsure) warn(origin, `"${uniqueID}" is registered under a condition that only the game can decide.`);
    if (table.isOpen) warn(origin, `"${uniqueID}" is given fields whose names only the game can work out.`);
    if (table.handedAway)
      warn(table.handedAway, `"${uniqueID}" is handed to a function that is not in this schema, which may change it.`);
    if (this.#dialect.id === 'nutscript' && kind === 'faction' && fields.limit === 0)
      warn(origin, 'In NutScript a limit of 0 keeps everyone out. Here it is no limit.');
    for (const { field, inLilia, here } of this.#dialect.id === 'lilia' && kind !== 'item'
      ? liliaDifferences(fields)
      : [])
      warn(origin, `In today’s Lilia ${field} is ${inLilia}. Here it is ${here}.`);
  }
}

/** A class names its faction by index, which only the faction's own file gives a meaning to. */
function nameFaction(definition: Definition, numbered: Map<unknown, string>): void {
  const { faction, ...others } = definition.fields;
  const uniqueID = isPlainObject(faction) ? faction.factionIndex : numbered.get(faction);
  if (typeof uniqueID === 'string') {
    definition.fields.faction = uniqueID;
    return;
  }
  const code = definition.kept.find(({ field }) => field === 'faction')?.code ?? JSON.stringify(faction);
  definition.fields = others;
  definition.skipped = code
    ? `Its faction, ${code.slice(0, 80)}, is not one that this schema defines.`
    : 'It names no faction.';
}
