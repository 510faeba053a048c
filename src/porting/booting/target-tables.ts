import type { Dialect } from '../frameworks/dialect.ts';
import { OWN_LANGUAGES } from '../frameworks/languages.ts';
import { type DefinedNames, definedBy } from '../mapping/defined.ts';
import type { PortedFile, PortedFiles } from './ported-files.ts';
import { Missing, type Native, Table, type Value } from './values.ts';

export type Realm = 'server' | 'client';

/** A loader sets these while one file runs. */
const PRESET = /^(ITEM|FACTION|CLASS|ATTRIBUTE|ENT|SWEP|EFFECT|TOOL|PLUGIN|MODULE)$/;
/** Frameworks replace these, and the engine has them. */
const ENGINE_OVERRIDES = /^(SoundDuration|ACT_\w+)$/;
const UNIT_FIELDS = /^(name|desc|description|author|uniqueID|folder|path|plugin|module|loading|IsValid)$/;
const ACTION_LISTS = ['functions', 'hooks', 'postHooks'];

/** The tables that the target hands to a schema, each of which knows what it lacks. */
export class TargetTables {
  /** By dotted name, the functions whose work the trace does itself. */
  readonly natives = new Map<string, Native>();
  /** While false, a name that the schema sets somewhere may have been set by code that the trace has not seen. */
  isOrderKnown = true;
  readonly #bases = new Map<string, Table>();
  readonly #libraries = new Map<string, Table>();
  readonly #from: Dialect;
  readonly #to: Dialect;
  readonly #source: DefinedNames;
  readonly #target: DefinedNames;
  readonly #realm: Realm;
  readonly #files: PortedFiles;
  readonly #lostEntries: Set<string>;

  constructor(from: Dialect, to: Dialect, realm: Realm, files: PortedFiles, lostEntries: Set<string>) {
    this.#lostEntries = lostEntries;
    [this.#from, this.#to, this.#realm, this.#files] = [from, to, realm, files];
    [this.#source, this.#target] = [definedBy(from.id), definedBy(to.id)];
  }

  unsetAt(path: string): Value {
    return this.isOrderKnown && this.#files.declared.has(path) ? new Missing(path) : undefined;
  }

  global(name: string): Value {
    if (name === 'SERVER' || name === 'CLIENT') return name.toLowerCase() === this.#realm;
    if (name === this.#to.namespace) return this.#library(name);
    if (PRESET.test(name)) return this.isOrderKnown ? new Missing(name) : undefined;
    if (this.#isInTarget(name) || ENGINE_OVERRIDES.test(name)) return undefined;
    const isElsewhere = this.#source.realmOf('global', name) ?? this.#target.realmOf('global', name);
    const isOwn = this.#files.declared.has(name) && !this.isOrderKnown;
    return name === this.#from.namespace || (isElsewhere && !isOwn) ? new Missing(name) : this.unsetAt(name);
  }

  #isInTarget(name: string): boolean {
    const realm = this.#target.realmOf('global', name);
    return realm === 'shared' || realm === this.#realm;
  }

  #library(path: string): Table {
    const library =
      this.#libraries.get(path) ??
      new Table(path, (key, isCalled) => {
        const name = `${path}.${key}`;
        const isTop = path === this.#to.namespace;
        if (this.natives.has(name)) return this.natives.get(name);
        if (this.#isInTarget(name)) return isTop ? this.#library(name) : this.#registry(name, isCalled);
        if (this.#files.declared.has(name)) return this.unsetAt(name);
        // A library may gain data as the game runs, and a class inherits methods.
        return isTop || (isCalled && /^[a-z]/.test(path.split('.')[1] ?? '')) ? new Missing(name) : undefined;
      });
    this.#libraries.set(path, library);
    return library;
  }

  /** Such as `lia.chat.classes`, which lacks what a disabled call would have put there. */
  #registry(path: string, isCalled: boolean): Value {
    if (isCalled) return undefined;
    const isLost = (key: string) =>
      this.#lostEntries.has(`${path.split('.')[1]} ${key.toLowerCase()}`) ||
      (path.endsWith('.lang.stored') && this.#lacksLanguage(key));
    const registry =
      this.#libraries.get(path) ?? new Table(path, (key) => (isLost(key) ? new Missing(`${path}.${key}`) : undefined));
    this.#libraries.set(path, registry);
    return registry;
  }

  /** The source framework brings it, and neither the target nor the schema does. */
  #lacksLanguage(name: string): boolean {
    const brings = ({ namespace }: Dialect) => OWN_LANGUAGES[namespace]?.includes(name);
    const isItsFile = ({ home }: PortedFile) => /languages\/(?:sh_)?(\w+)\.lua$/.exec(home)?.[1] === name;
    return brings(this.#from) === true && !brings(this.#to) && !this.#files.all.some(isItsFile);
  }

  /** Whether the target or the schema has defined that class of animations. */
  hasAnimations(name: string): boolean {
    const path = `${this.#to.namespace}.anim`;
    return this.#isInTarget(`${path}.${name}`) || this.#library(path).fields.get(name) instanceof Table;
  }

  /** A schema's or a plugin's own table. */
  unit(global: string, fields: Record<string, string>): Table {
    const table = new Table(global, (key, isCalled) => {
      const name = `${global}.${key}`;
      if (UNIT_FIELDS.test(key) || /^[gs]etData$/i.test(key)) return undefined;
      return isCalled && !this.#files.keys.has(key) ? new Missing(name) : this.unsetAt(name);
    });
    for (const [key, value] of Object.entries(fields)) table.fields.set(key, value);
    return table;
  }

  hasBase(name: string): boolean {
    return this.#bases.has(name) || Object.hasOwn(this.#to.bases, name);
  }

  addBase(name: string, base: Table): void {
    this.#bases.set(name, base);
    const actions = base.fields.get('functions');
    // In Parallax such a table is the base's own, and none of its actions is in it.
    if (actions instanceof Table)
      actions.fallback ??= (key) => (this.#to.id === 'parallax' ? new Missing(`ITEM.functions.${key}`) : undefined);
  }

  item(baseName: string | undefined): Table {
    const base = this.#bases.get(baseName ?? '');
    const isBuiltIn = !base && this.hasBase(baseName ?? '');
    const isParallax = this.#to.id === 'parallax';
    const item = new Table(undefined, (key, isCalled) => {
      if (base) return base.get(key, isCalled);
      if (isParallax && ACTION_LISTS.includes(key)) return new Missing(`ITEM.${key}`);
      if (!isCalled || this.#target.realmOf('method', `item:${key}`)) return undefined;
      const isForeign = !isBuiltIn || this.#source.realmOf('method', `item:${key}`);
      return isForeign ? new Missing(`ITEM:${key}`) : undefined;
    });
    if (isParallax) return item;

    const inherited = base?.fields.get('functions');
    const actions = new Table(undefined, (key) => {
      if (inherited instanceof Table) return inherited.get(key);
      return base || isBuiltIn || key === 'drop' || key === 'take' ? undefined : new Missing(`ITEM.functions.${key}`);
    });
    item.fields.set('functions', actions);
    return item;
  }
}
