import { installEngine } from '../evaluation/engine.ts';
import { Evaluator } from '../evaluation/evaluator.ts';
import { Machine } from '../evaluation/machine.ts';
import { mergeInto } from '../evaluation/table-library.ts';
import {
  asTable,
  asText,
  GAMEMODE_FOLDER,
  type LuaTable,
  type Native,
  openTable,
  UNKNOWN,
  type Value,
} from '../evaluation/values.ts';
import { SUBJECTS, withoutRealm } from '../frameworks/dialect.ts';
import type { LuaFile } from '../lua/parse.ts';
import { CRAFTING_GLOBALS, presetCrafting } from './behaviour/crafting-files.ts';
import { installApi, installFramework, itemOpener } from './framework-api.ts';
import { attempt, type Gamemode, type GamemodeFile } from './gamemode.ts';
import { locate, type Role, stemOf } from './layout.ts';
import { LiliaWeapons } from './lilia-weapons.ts';
import { runBootHooks } from './own-loaders/boot-hooks.ts';
import { FilledTables } from './own-loaders/filled-tables.ts';
import { GameFolders } from './own-loaders/game-folders.ts';
import { type Loading, loadingApi, type Preset } from './own-loaders/loading-api.ts';
import { Registry } from './registry.ts';
import { hasOwnLoader } from './unread-calls.ts';

/** Read from every plugin before any item is, since a class or an item may name a faction from anywhere. */
const READ_EARLY: Role[] = ['language', 'faction', 'class'];
const NOT_EVALUATED: Role[] = ['entity', 'boot', 'attribute', 'unloaded'];
const REPEAT_INCLUDE_STEPS = 50;
const PRESET_GLOBALS = [...Object.values(SUBJECTS), ...CRAFTING_GLOBALS];

/** Goes through a gamemode's files in its framework's order, setting the globals that its loader would. */
export class Loader {
  readonly registry: Registry;
  /** The schema's own table. */
  readonly schema = openTable({ folder: GAMEMODE_FOLDER });
  readonly #gamemode: Gamemode;
  readonly #machine = new Machine();
  readonly #evaluator = new Evaluator(this.#machine);
  readonly #plugins = new Map<string, LuaTable>();
  readonly #started = new Set<GamemodeFile>();
  readonly #byLua: Map<LuaFile | undefined, GamemodeFile>;
  readonly #pluginsAsked = new Set<string>();
  readonly #filled: FilledTables;
  readonly #weapons: LiliaWeapons | undefined;
  /** A schema may replace these with its own version of the same, which would register nothing here. */
  readonly #itemMakers: Record<string, Native>;

  constructor(gamemode: Gamemode) {
    this.#gamemode = gamemode;
    this.#byLua = new Map(gamemode.files.map((file) => [file.lua, file]));
    this.registry = new Registry(gamemode.dialect, this.#machine);
    installEngine(this.#machine);
    installFramework(this.registry, this.#include);
    this.#filled = new FilledTables(this.registry);
    this.#weapons = gamemode.dialect.id === 'lilia' ? new LiliaWeapons(this.registry) : undefined;
    const folders = new GameFolders(gamemode, this.#machine);
    const loading: Loading = {
      gamemode,
      folders,
      registry: this.registry,
      fileAt: ({ file }) => this.#byLua.get(file),
      define: (file, preset) => this.#define(file, preset),
      loadPlugin: (name, unit, files) => this.#loadPlugin(name, unit, files),
      includeOnce: (file) => {
        if (this.#reachAsCode(file) && !this.#started.has(file)) this.#run(file);
      },
    };
    const api = loadingApi(loading, itemOpener(this.registry));
    installApi(this.#machine, { ...folders.api, ...api });
    this.#itemMakers = Object.fromEntries(Object.entries(api).filter(([name]) => /item.(register|load)$/i.test(name)));
    this.registry.phrasesOf('english');
    for (const name of ['Schema', 'SCHEMA']) this.#machine.globals.set(name, this.schema);
  }

  /** The schema's table and its plugins', whose methods are hooks. */
  get units(): LuaTable[] {
    return [...new Set([this.schema, ...this.#plugins.values()])];
  }

  load(): void {
    this.#runInOrder(this.#gamemode.files);
    if (hasOwnLoader(this.#gamemode.files)) runBootHooks(this.registry, this.#evaluator, this.#plugins);
    this.#filled.settle(this.#gamemode);
    this.#weapons?.register(this.#gamemode.files, this.#evaluator);
    this.#gamemode.noteUnreached();
  }

  #runInOrder(files: GamemodeFile[]): void {
    const evaluated = files.filter(
      ({ role, inner }) => !NOT_EVALUATED.includes(role) && !/(^|\/)cl_[^/]*$/.test(inner),
    );
    const ranked = evaluated.map((file) => ({ file, rank: this.#rankOf(file) }));
    for (const { file } of ranked.sort((a, b) => (a.rank < b.rank ? -1 : Number(a.rank > b.rank)))) {
      if (this.#started.has(file)) continue;
      this.#machine.globals.set(this.#gamemode.dialect.pluginGlobal, this.#pluginOf(file));
      for (const name of PRESET_GLOBALS) this.#machine.globals.set(name, undefined);
      this.#run(file);
      if (file.role === 'code' || file.role === 'entry') installApi(this.#machine, this.#itemMakers);
    }
  }

  /** Loads a folder or a file as a plugin, at the schema's own request. */
  #loadPlugin(name: string, unit: string, files: GamemodeFile[]): void {
    const { dialect } = this.#gamemode;
    const moved = files.filter((file) => unit.length > file.unit.length && !this.#pluginsAsked.has(unit));
    this.#pluginsAsked.add(unit);
    for (const file of moved) {
      const usual = `${dialect.folders.plugins}/${name}`;
      const { role, ...place } = locate(
        dialect,
        file.home === unit ? `${usual}.lua` : usual + file.home.slice(unit.length),
      );
      const inUnit = file.home === unit ? '' : place.unit.slice(usual.length);
      Object.assign(file, place, { home: file.home, unit: unit + inUnit, folder: place.folder });
      this.#gamemode.reach(file, role);
      this.#byLua.set(file.lua, file);
      this.#started.delete(file);
    }
    const { globals } = this.#machine;
    const outer = globals.get(dialect.pluginGlobal);
    this.#runInOrder(moved);
    globals.set(dialect.pluginGlobal, outer);
  }

  /** Sorts as text: the phase, then the schema before its plugins, then the step within each. */
  #rankOf({ role, inner, unit, plugin, folder }: GamemodeFile): string {
    const { entries, folders } = this.#gamemode.dialect;
    const isLibrary = role === 'code' && (inner.startsWith(`${folders.libraries}/`) || inner.startsWith('libs/'));
    const isSchemaSetUp = !plugin && (isLibrary || (role === 'entry' && entries.loadFirst));
    const phase = READ_EARLY.includes(role) ? READ_EARLY.indexOf(role) * 2 : isSchemaSetUp ? 1 : 5;
    const steps = [
      role === 'entry' && entries.loadFirst,
      isLibrary,
      role === 'base',
      folder !== undefined,
      role === 'item',
      role === 'entry',
      true,
    ];
    // Lilia reads its files of factions before its files of classes.
    return `${phase} ${plugin ? 1 : 0} ${unit}\0${steps.indexOf(true)} ${/faction/.test(inner) && role === 'code' ? 0 : 1}`;
  }

  #pluginOf({ unit, plugin }: GamemodeFile): LuaTable {
    const folder = this.#gamemode.dialect.id === 'parallax' ? plugin : `${GAMEMODE_FOLDER}/${unit}`;
    const table =
      plugin === undefined ? this.schema : (this.#plugins.get(unit) ?? openTable({ uniqueID: plugin, folder }));
    // In NutScript 1.1 this is the table that later became STORAGE_DEFINITIONS.
    if (this.#gamemode.dialect.id === 'nutscript' && plugin === 'storage' && !this.#plugins.has(unit))
      table.set('definitions', this.registry.storageTable);
    this.#plugins.set(unit, table);
    return table;
  }

  /** Loads a file as a definition's, at the schema's own request. */
  #define(file: GamemodeFile, preset: Preset): void {
    const { globals } = this.#machine;
    const kind = preset.role === 'base' ? 'item' : preset.role;
    const id = preset.id ?? this.#gamemode.dialect.idOf(kind, stemOf(file.inner));
    const isFree = file.role === 'code' || file.role === 'unloaded';
    if (id === undefined || !(isFree || (file.role === preset.role && !this.#started.has(file)))) return;
    this.#gamemode.reach(file, preset.role);
    this.#byLua.set(file.lua, file);
    file.folder = preset.baseName;
    const outer = asTable(globals.entries.get(SUBJECTS[kind]));
    this.#run(file, preset.id);
    globals.set(SUBJECTS[kind], outer);
  }

  /** False for a file that the server does not run, or that the framework loads as something else. */
  #reachAsCode(file: GamemodeFile): boolean {
    if (stemOf(file.inner).startsWith('cl_')) return false;
    this.#gamemode.seenIncluded.add(file);
    if (file.role === 'unloaded' && file.unit !== '') {
      this.#gamemode.reach(file, 'code');
      this.#byLua.set(file.lua, file);
    }
    return file.role === 'code';
  }

  #run(file: GamemodeFile, id?: string): Value[] {
    const { path, text, lua } = file;
    this.#started.add(file);
    if (!lua) return [UNKNOWN];
    const work = () => {
      this.#preset(file, lua, id);
      presetCrafting(this.registry, file, lua);
      const results = this.#evaluate(file, lua);
      if (file.role === 'language') this.#takePhrases(file);
      return results;
    };
    return attempt(path, text, this.#gamemode.problems, () => this.#machine.withBudget(text.length, work)) ?? [UNKNOWN];
  }

  #evaluate({ path, role }: GamemodeFile, lua: LuaFile): Value[] {
    return this.#evaluator.runFile(lua, ({ start }) => {
      const message = 'It stops here under a condition that only the game can decide. It was read as if it did not.';
      if (role in SUBJECTS) this.#gamemode.problems.push({ file: path, line: lua.lineAt(start), message });
    });
  }

  #preset({ role, inner, folder }: GamemodeFile, lua: LuaFile, givenID: string | undefined): void {
    const { dialect } = this.#gamemode;
    const kind =
      role === 'base' ? 'item' : role === 'item' || role === 'faction' || role === 'class' ? role : undefined;
    const stem = kind && (givenID ?? dialect.idOf(kind, stemOf(inner)));
    if (!kind || stem === undefined) return;

    const isParallax = dialect.id === 'parallax';
    const id = isParallax && folder ? `${folder}_${stem}` : stem;
    const baseName = isParallax && folder && !this.registry.hasBase(folder) ? undefined : folder;
    const origin = { file: lua, node: lua.body[0] ?? { start: 0, end: 0 } };
    this.#machine.globals.set(
      SUBJECTS[kind],
      this.registry.open({ kind, id, baseName, isBase: role === 'base', isPreset: true, origin }),
    );
  }

  #takePhrases({ inner }: GamemodeFile): void {
    const { globals } = this.#machine;
    const phrases = globals.entries.get('LANGUAGE');
    if (phrases) mergeInto(this.#machine, this.registry.phrasesOf(withoutRealm(stemOf(inner))), phrases);
    globals.set('LANGUAGE', undefined);
  }

  readonly #include: Native = ([given], site) => {
    const [path, from] = [asText(given), this.#byLua.get(site.file)];
    const file = path !== undefined && from ? this.#gamemode.included(from, path) : undefined;
    if (!file || !this.#reachAsCode(file)) return UNKNOWN;
    return this.#filled.watch(site.node, file, () =>
      this.#started.has(file) ? this.#runAgain(file) : this.#run(file),
    );
  };

  /** At the includer's cost, so that files which include each other cannot renew their budgets. */
  #runAgain(file: GamemodeFile): Value[] {
    if (!file.lua) return [UNKNOWN];
    this.#machine.spend(REPEAT_INCLUDE_STEPS);
    const { offset } = this.#machine;
    try {
      return this.#evaluate(file, file.lua);
    } finally {
      this.#machine.offset = offset;
    }
  }
}
