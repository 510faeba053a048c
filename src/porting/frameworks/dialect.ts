import type { JsonObject } from '../../core/data/json.ts';
import type { FiledKind, GamemodeFramework } from '../schema.ts';

type ByKind<Value> = Record<FiledKind, Value>;

/** How one framework lays out and spells a schema. Fields are named as in Lilia, except in the values of `spellings`. */
export interface Dialect {
  id: GamemodeFramework;
  namespace: string;
  schemaGlobal: string;
  pluginGlobal: string;
  folders: { schema: string; plugins: string; libraries: string; interface: string; languages: string };
  /** The file that a schema or a plugin starts from. */
  entries: { schema: string; plugin: string; loadFirst: boolean };
  /** Paths inside a schema or a plugin that run without being included. */
  autoloads: RegExp;
  /** Before the name of a definition's file. */
  filePrefix: string;
  /** Undefined for a file that the loader passes over. */
  idOf(kind: FiledKind, stem: string): string | undefined;
  basePrefix: string;
  /** What marks a text as a phrase key. Undefined where definitions' texts are never looked up. */
  phraseMark: string | undefined;
  /** The fields that it has another name for. */
  spellings: ByKind<Record<string, string>>;
  defaults: ByKind<JsonObject>;
  /** The fields of ours that it gives a meaning to. */
  reads: ByKind<string[]>;
  /** The data of its built-in item bases. */
  bases: Record<string, JsonObject>;
  /** An item does not get these from its base. */
  notInherited: string[];
  /** The keys of an item action's two functions. */
  actionKeys: { run: string; canRun: string };
  /** The keys of a command's table. `isSpread` if its function gets each argument as a parameter. */
  command: { add: string; desc: string; run: string; canRun: string; isSpread: boolean };
  /** The numbers behind the names of argument types. */
  types?: Record<string, number>;
}

export const GREY = { r: 150, g: 150, b: 150 };

export const SUBJECTS: ByKind<string> = { faction: 'FACTION', class: 'CLASS', item: 'ITEM' };
export const KIND_FOLDERS: ByKind<string> = { faction: 'factions', class: 'classes', item: 'items' };

/** What bases of these names are for, as our own built-in bases. */
const BASE_ROLES = new Map(
  Object.entries({
    weapon: ['weapons', 'weapon'],
    ammo: ['ammo'],
    outfit: ['outfit', 'outfits', 'clothes'],
    bag: ['bags', 'bag', 'container'],
    aid: ['aid'],
    book: ['books', 'book'],
  }).flatMap(([role, names]) => names.map((name) => [name, role])),
);

export function roleOfBase(name: string): string | undefined {
  return BASE_ROLES.get(name);
}

/** The framework's own base for a role, or else the usual name for one. */
export function baseFor({ bases }: Dialect, role: string): string {
  const hasRole = (name: string) => roleOfBase(name) === role;
  return Object.keys(bases).find(hasRole) ?? [...BASE_ROLES.keys()].find(hasRole) ?? role;
}

export function nativeName({ spellings }: Dialect, kind: FiledKind, field: string): string {
  return Object.hasOwn(spellings[kind], field) ? (spellings[kind][field] as string) : field;
}

/** Undefined for a name that the framework ignores and that means something to us, such as `desc` in Helix. */
export function commonName({ spellings }: Dialect, kind: FiledKind, native: string): string | undefined {
  const renamed = Object.keys(spellings[kind]).find((field) => spellings[kind][field] === native);
  return renamed ?? (Object.hasOwn(spellings[kind], native) ? undefined : native);
}

export function withoutRealm(stem: string): string {
  return stem.replace(/^(sh|sv|cl)_/, '');
}

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** The field in which the loader leaves a definition's id. */
export function idField({ id }: Dialect, kind: FiledKind): string {
  if (id !== 'parallax') return 'uniqueID';
  return kind === 'item' ? 'class' : 'id';
}
