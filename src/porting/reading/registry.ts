import type { Machine } from '../evaluation/machine.ts';
import {
  asTable,
  asText,
  GroupIndex,
  LuaTable,
  type Native,
  type Origin,
  openTable,
  type Value,
} from '../evaluation/values.ts';
import { type Dialect, idField, nativeName } from '../frameworks/dialect.ts';
import { languageName } from '../frameworks/languages.ts';
import type { FiledKind } from '../schema.ts';

/** A table that the schema has handed to its framework. It is read once every file has had its say. */
export interface Registration {
  kind: FiledKind | 'storage' | 'command';
  id: string;
  table: LuaTable;
  origin: Origin;
  /** The loader made it for a file, where a call makes the others. */
  isPreset?: boolean;
  /** A call made it empty, and the statements after that fill it in. */
  isOpenedByCall?: boolean;
  isBase?: boolean;
  /** Without the framework's prefix. */
  baseName?: string;
  isTrunk?: boolean;
  /** It is made under a condition that only the game could decide. */
  isUnsure?: boolean;
  /** It is made once every plugin has loaded. */
  isLate?: boolean;
}

export interface CraftingFile extends Pick<Registration, 'id' | 'table' | 'origin'> {
  kind: 'recipe' | 'station';
}

/** An item's tables of functions, which the loader makes for it. */
export const CODE_TABLES = ['functions', 'hooks', 'postHooks'];

/** Stands in for the framework's own lists. */
export class Registry {
  readonly dialect: Dialect;
  readonly machine: Machine;
  readonly registrations: Registration[] = [];
  /** By id, as the schema's code can look them up. */
  readonly lists = { faction: openTable(), class: openTable(), item: openTable(), base: openTable() };
  /** Storage that is defined by assigning to a table, by model. */
  readonly storageTable = new LuaTable();
  readonly languages = new LuaTable();
  /** The methods that the schema adds to these. */
  readonly metas = { player: openTable(), character: openTable() };
  /** What `hook.Add` was given. */
  readonly listeners: [hook: Value, code: Value][] = [];
  /** The files of a crafting plugin. */
  readonly crafting: CraftingFile[] = [];
  /** Bases that are built in, and at the end of every chain an item's methods. */
  readonly #builtIn = new Map<string | undefined, LuaTable>();

  constructor(dialect: Dialect, machine: Machine) {
    this.dialect = dialect;
    this.machine = machine;
    const keepIn =
      (name: string): Native =>
      ([item, key, code], { file, node }) =>
        void asTable(asTable(item)?.get(name))?.set(key, code, { file, node });
    const methods = new LuaTable(0, {
      AddAction: keepIn('functions'),
      Hook: keepIn('hooks'),
      hook: keepIn('hooks'),
      PostHook: keepIn('postHooks'),
      postHook: keepIn('postHooks'),
    });
    this.#builtIn.set(undefined, methods);
    for (const [name, fields] of Object.entries(dialect.bases)) {
      const entries = Object.entries(fields).map(([field, value]) => [nativeName(dialect, 'item', field), value]);
      this.#builtIn.set(name, Object.assign(new LuaTable(0, Object.fromEntries(entries)), { fallback: methods }));
    }
  }

  add(registration: Omit<Registration, 'isUnsure'>): void {
    this.machine.spend(20);
    this.registrations.push({ ...registration, isUnsure: this.machine.isInDoubt });
  }

  /** The table that a definition's fields are then written to. */
  open(
    details: Omit<Registration, 'table' | 'kind'> & { kind: FiledKind },
    table = this.blank(details.kind, details.baseName),
  ): LuaTable {
    const { kind, id, isBase } = details;
    const listedAs = isBase ? this.dialect.basePrefix + id : id;
    const idKey = idField(this.dialect, kind);
    if (!table.entries.has(idKey)) table.set(idKey, listedAs);
    if (kind !== 'item') table.set('index', new GroupIndex(kind, () => this.uniqueIDOf({ ...details, table })));
    this.lists[isBase ? 'base' : kind].set(listedAs, table);
    this.add({ ...details, table });
    return table;
  }

  blank(kind: FiledKind, baseName?: string): LuaTable {
    const table = this.machine.table();
    if (kind !== 'item') return table;
    for (const name of CODE_TABLES) table.set(name, this.machine.table());
    // One step only, with the built-in base behind it, so that no chain can grow without bound.
    const base = asTable(this.lists.base.entries.get(this.dialect.basePrefix + baseName));
    const builtIn = this.#builtIn.get(baseName) ?? this.#builtIn.get(undefined);
    table.fallback = base ? flattened(base, builtIn, this.machine) : builtIn;
    // A file may change one field of an action that it inherits.
    for (const key of asTable(base?.entries.get('functions'))?.entries.keys() ?? [])
      asTable(table.get('functions'))?.set(key, this.machine.table());
    return table;
  }

  hasBase(name: string): boolean {
    return this.#builtIn.has(name) || this.lists.base.entries.has(this.dialect.basePrefix + name);
  }

  /** "base_weapons" and "weapon_base" without what marks them as a base. */
  baseNameOf(given: Value): string | undefined {
    const name = asText(given);
    if (this.dialect.id === 'clockwork') return name?.replace(/_base$/, '');
    return name?.startsWith(this.dialect.basePrefix) ? name.slice(this.dialect.basePrefix.length) : name;
  }

  /** The id in its game. Parallax goes by an item's file name, whatever the file says. */
  gameIDOf({ kind, id, table, isBase }: Registration): string {
    const isFixed = isBase || this.dialect.id === 'clockwork' || (this.dialect.id === 'parallax' && kind === 'item');
    return (isFixed ? undefined : asText(table.entries.get(idField(this.dialect, kind as FiledKind)))) ?? id;
  }

  /** An export that had to change an id leaves the old one in `formerID`. */
  uniqueIDOf(registration: Registration): string {
    return asText(registration.table.entries.get('formerID')) ?? this.gameIDOf(registration);
  }

  phrasesOf(language: string): LuaTable {
    const name = languageName(language);
    const table = asTable(this.languages.get(name)) ?? new LuaTable();
    this.languages.set(name, table);
    return table;
  }
}

function flattened(base: LuaTable, last: LuaTable | undefined, machine: Machine): LuaTable {
  const table = Object.assign(machine.table(), { fallback: last });
  for (const layer of [base.fallback, base]) {
    machine.spend((layer?.entries.size ?? 0) / 4);
    for (const [key, value] of layer?.entries ?? []) table.set(key, value);
  }
  return table;
}
