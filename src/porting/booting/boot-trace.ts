import { type Dialect, SUBJECTS } from '../frameworks/dialect.ts';
import { folderOf, stemOf } from '../reading/layout.ts';
import { functionIn, realmOf } from '../writing/include-lua.ts';
import type { Findings } from './findings.ts';
import { BOOT_HOOKS, inLoadingOrder, LOADED_CALLBACKS } from './loading-steps.ts';
import type { PortedFile, PortedFiles } from './ported-files.ts';
import { type Realm, TargetTables } from './target-tables.ts';
import { Tracer } from './tracer.ts';
import { Fault, type Native, Table, type Value } from './values.ts';

/** Stands for the gamemode's folder, whatever that is called. */
const GAMEMODE = 'gamemode_folder';
const ENTITY_GLOBALS: Record<string, string> = { weapons: 'SWEP', effects: 'EFFECT', tools: 'TOOL' };
const MOST_RUNS_OF_A_FILE = 3;
const DEEPEST_INCLUDE = 20;

/** Goes through a port in one realm, as the target's loader would. */
export class BootTrace extends Tracer {
  readonly #to: Dialect;
  readonly #realm: Realm;
  readonly #files: PortedFiles;
  readonly #tables: TargetTables;
  readonly #runs = new Map<PortedFile, number>();
  readonly #loading: PortedFile[] = [];
  readonly #listeners: { name: Value; listener: Value }[] = [];
  readonly #units: Table[] = [];

  constructor(from: Dialect, realm: Realm, files: PortedFiles, findings: Findings) {
    super(findings);
    [this.#to, this.#realm, this.#files] = [findings.to, realm, files];
    this.#tables = new TargetTables(from, this.#to, realm, files, findings.lostEntries);
    this.globals.fallback = (name) => this.#tables.global(name);
    this.#installEngine();
    this.#installFramework();
  }

  protected unsetAt(path: string): Value {
    return this.#tables.unsetAt(path);
  }

  run(): void {
    const { all } = this.#files;
    const entries = all.filter(({ role }) => role === 'entry');
    for (const entry of entries) if (entry.plugin === undefined) this.#loadUnit(entry);
    for (const entry of entries) if (entry.plugin !== undefined) this.#loadUnit(entry);
    for (const file of all) if (file.role === 'base' && !this.#runs.has(file)) this.#load(file);
    for (const file of all) if (file.role === 'item' && !this.#runs.has(file)) this.#load(file);

    this.#tables.isOrderKnown = false;
    for (const file of all) if (file.unit === '' && file.role !== 'unloaded') this.#load(file);
    const gamemodes = ['GM', 'GAMEMODE'].map((name) => this.globals.get(name)).filter((one) => one instanceof Table);
    for (const hook of BOOT_HOOKS) {
      for (const unit of [...this.#units, ...gamemodes]) this.runHook(unit.fields.get(hook), unit);
      for (const { name, listener } of [...this.#listeners]) if (name === hook) this.runHook(listener);
    }
  }

  /** Any other file might be loaded by a path that could not be worked out, with globals of its loader's. */
  runTheRest(): void {
    for (const file of this.#files.all) {
      if (this.findings.reached.has(file.home) || file.role !== 'code') continue;
      this.globals.fields.set(this.#to.pluginGlobal, undefined);
      if (this.#isInRealm(realmOf(file.home))) this.runFile(file.lua);
    }
  }

  #loadUnit({ unit, plugin }: PortedFile): void {
    const { id, schemaGlobal, pluginGlobal } = this.#to;
    const global = plugin === undefined ? schemaGlobal : pluginGlobal;
    const path = `${GAMEMODE}/${unit}`;
    const table = this.#tables.unit(global, { path, folder: plugin === undefined ? GAMEMODE : path });
    this.#units.push(table);
    this.globals.fields.set(global, table);
    if (id === 'lilia') this.globals.fields.set(pluginGlobal, table);

    const areItemsLate = id === 'nutscript' || (id === 'lilia' && plugin === undefined);
    for (const file of inLoadingOrder(this.#to, this.#files.ofUnit(unit))) {
      const ignored = table.fields.get('ignorePaths');
      if (ignored instanceof Table && ignored.list?.includes(file.inner.split('/')[0])) continue;
      if (!areItemsLate || (file.role !== 'item' && file.role !== 'base')) this.#load(file);
    }
    for (const callback of LOADED_CALLBACKS) this.runHook(table.fields.get(callback), table);
    if (id !== 'lilia') this.globals.fields.delete(pluginGlobal);
  }

  /** Runs a file that the loader finds, with the table that it is to fill. */
  #load(file: PortedFile): void {
    const { role, home, folder } = file;
    if (role === 'entity') this.findings.reached.add(home);
    const realm = role === 'entity' && /\/init\.lua$/.test(home) ? 'server' : realmOf(home);
    const global = presetOf(file);
    if (global === undefined) return void this.#include(file, realm);

    const table = global === 'ITEM' ? this.#tables.item(folder) : new Table();
    this.globals.fields.set(global, table);
    this.#include(file, role === 'entity' ? realm : 'shared');
    if (role === 'base') this.#tables.addBase(this.#to.idOf('item', stemOf(home)) ?? '', table);
    if (global === 'ITEM' && this.#to.id !== 'parallax')
      this.runHook(table.get(this.#to.id === 'helix' ? 'OnRegistered' : 'onRegistered'), table);
    this.globals.fields.delete(global);
  }

  #isInRealm(realm: string): boolean {
    return realm === 'shared' || realm === this.#realm;
  }

  #include(file: PortedFile, realm: string): Value {
    const runs = this.#runs.get(file) ?? 0;
    this.findings.reached.add(file.home);
    if (!this.#isInRealm(realm) || runs >= MOST_RUNS_OF_A_FILE || this.#loading.includes(file)) return undefined;
    if (this.#loading.length > DEEPEST_INCLUDE) {
      this.findings.hasUnknownInclude = true;
      return undefined;
    }
    this.#runs.set(file, runs + 1);
    this.#loading.push(file);
    const result = this.runFile(file.lua);
    this.#loading.pop();
    return result;
  }

  #includePath(path: Value, realm: Value): Value {
    if (typeof path !== 'string') {
      this.findings.hasUnknownInclude = true;
      return undefined;
    }
    const beside = folderOf(this.#loading.at(-1)?.home ?? '') + path;
    const file = this.#files.at(beside) ?? this.#files.at(withoutGamemode(path));
    return file && this.#include(file, typeof realm === 'string' ? realm : realmOf(file.home));
  }

  #find(pattern: Value): Value {
    const [, folder, prefix = ''] = (typeof pattern === 'string' && /^(.*)\/(\w*)\*(\.lua)?$/.exec(pattern)) || [];
    if (folder === undefined) return undefined;
    const found = new Table();
    found.list = this.#files
      .inFolder(withoutGamemode(folder))
      .map(({ home }) => home.slice(folderOf(home).length))
      .filter((name) => name.startsWith(prefix));
    return found;
  }

  #installEngine(): void {
    const library = (name: string, functions: Record<string, Native>) => {
      const table = new Table(undefined, (key) => (Object.hasOwn(functions, key) ? functions[key] : undefined));
      this.globals.fields.set(name, table);
    };
    library('engine', { ActiveGamemode: () => GAMEMODE });
    library('file', { Find: ([pattern]) => this.#find(pattern) });
    library('hook', { Add: ([name, , listener]) => void this.#listeners.push({ name, listener }) });
    library('GM', {});
    library('GAMEMODE', {});
    this.globals.fields.set('_G', this.globals);
    this.globals.fields.set('include', ([path]) => this.#includePath(path, 'shared'));
  }

  #installFramework(): void {
    const { id, namespace, basePrefix } = this.#to;
    const { natives } = this.#tables;
    const define = (inHelix: string, native: Native) =>
      natives.set(functionIn(this.#to, inHelix).replace(':', '.'), native);
    const loadAll = (list: (folder: string) => PortedFile[]): Native => {
      return ([folder]) => {
        if (typeof folder !== 'string') this.findings.hasUnknownInclude = true;
        else for (const file of list(withoutGamemode(folder))) this.#load(file);
        return undefined;
      };
    };
    const loadFolder = loadAll((folder) => this.#files.inFolder(folder));
    const basesFirst = (a: PortedFile, b: PortedFile) => Number(b.role === 'base') - Number(a.role === 'base');

    define('ix.util.Include', ([path, realm]) => this.#includePath(path, realm));
    for (const name of ['ix.util.IncludeDir', 'ix.faction.LoadFromDir', 'ix.class.LoadFromDir'])
      define(name, loadFolder);
    define(
      'ix.item.LoadFromDir',
      loadAll((folder) => this.#files.under(folder).sort(basesFirst)),
    );
    if (id === 'parallax') natives.set('ax.item.LoadBasesFromDirectory', loadFolder);
    else
      natives.set(
        `${namespace}.item.${id === 'helix' ? 'Load' : 'load'}`,
        loadAll((path) => [this.#files.at(path) ?? []].flat()),
      );

    if (id === 'helix' || id === 'nutscript')
      define('ix.anim.SetModelClass', ([, name]) => {
        if (typeof name !== 'string' || this.#tables.hasAnimations(name)) return undefined;
        throw new Fault(`${namespace}.anim.${name}`);
      });
    define('ix.item.Register', ([itemID, baseID]) => {
      const base = typeof baseID === 'string' ? baseID.slice(basePrefix.length) : undefined;
      const item = this.#tables.item(base);
      // It may be a base for others.
      if (typeof itemID === 'string' && itemID.startsWith('base_'))
        this.#tables.addBase(itemID.slice(basePrefix.length), item);
      const insists = id === 'lilia' || id === 'nutscript';
      if (insists && base !== undefined && this.#tables.isOrderKnown && !this.#tables.hasBase(base))
        throw new Fault(basePrefix + base);
      if (id === 'helix') this.globals.fields.set('ITEM', item);
      return item;
    });
  }
}

function withoutGamemode(path: string): string {
  return path.slice(path.indexOf('/') + 1).replace(/\/+/g, '/');
}

function presetOf({ role, inner }: PortedFile): string | undefined {
  if (role === 'entity') return ENTITY_GLOBALS[inner.split('/')[1] ?? ''] ?? 'ENT';
  if (role === 'attribute') return 'ATTRIBUTE';
  if (role === 'base') return 'ITEM';
  return role === 'item' || role === 'faction' || role === 'class' ? SUBJECTS[role] : undefined;
}
