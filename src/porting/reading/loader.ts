import { installEngine } from '../evaluation/engine.ts';
import { Evaluator } from '../evaluation/evaluator.ts';
import { Machine } from '../evaluation/machine.ts';
import { mergeInto } from '../evaluation/table-library.ts';
import { asText, type LuaTable, type Native, openTable, UNKNOWN, type Value } from '../evaluation/values.ts';
import { SUBJECTS, withoutRealm } from '../frameworks/dialect.ts';
import type { LuaFile } from '../lua/parse.ts';
import { CRAFTING_GLOBALS, presetCrafting } from './behaviour/crafting-files.ts';
import { installFramework } from './framework-api.ts';
import { attempt, type Gamemode, type GamemodeFile } from './gamemode.ts';
import { type Role, stemOf } from './layout.ts';
import { Registry } from './registry.ts';

/** Read from every plugin before any item is, since a class or an item may name a faction from anywhere. */
const READ_EARLY: Role[] = ['language', 'faction', 'class'];
const NOT_EVALUATED: Role[] = ['entity', 'boot', 'attribute', 'unloaded'];
const REPEAT_INCLUDE_STEPS = 50;

/** Goes through a gamemode's files in its framework's order, setting the globals that its loader would. */
export class Loader {
  readonly registry: Registry;
  /** The schema's own table. */
  readonly schema = openTable();
  readonly #gamemode: Gamemode;
  readonly #machine = new Machine();
  readonly #evaluator = new Evaluator(this.#machine);
  readonly #plugins = new Map<string, LuaTable>();
  readonly #started = new Set<GamemodeFile>();
  readonly #byLua: Map<LuaFile | undefined, GamemodeFile>;

  constructor(gamemode: Gamemode) {
    this.#gamemode = gamemode;
    this.#byLua = new Map(gamemode.files.map((file) => [file.lua, file]));
    this.registry = new Registry(gamemode.dialect, this.#machine);
    installEngine(this.#machine);
    installFramework(this.registry, this.#include);
    this.registry.phrasesOf('english');
    for (const name of ['Schema', 'SCHEMA']) this.#machine.globals.set(name, this.schema);
  }

  /** The schema's table and its plugins', whose methods are hooks. */
  get units(): LuaTable[] {
    return [...new Set([this.schema, ...this.#plugins.values()])];
  }

  load(): void {
    const evaluated = this.#gamemode.files.filter(
      ({ role, inner }) => !NOT_EVALUATED.includes(role) && !/(^|\/)cl_[^/]*$/.test(inner),
    );
    const ranked = evaluated.map((file) => ({ file, rank: this.#rankOf(file) }));
    for (const { file } of ranked.sort((a, b) => (a.rank < b.rank ? -1 : Number(a.rank > b.rank)))) {
      if (this.#started.has(file)) continue;
      this.#machine.globals.set(this.#gamemode.dialect.pluginGlobal, this.#pluginOf(file));
      for (const name of [...Object.values(SUBJECTS), ...CRAFTING_GLOBALS]) this.#machine.globals.set(name, undefined);
      this.#run(file);
    }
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
    const table = plugin === undefined ? this.schema : (this.#plugins.get(unit) ?? openTable({ uniqueID: plugin }));
    // In NutScript 1.1 this is the table that later became STORAGE_DEFINITIONS.
    if (this.#gamemode.dialect.id === 'nutscript' && plugin === 'storage' && !this.#plugins.has(unit))
      table.set('definitions', this.registry.storageTable);
    this.#plugins.set(unit, table);
    return table;
  }

  #run(file: GamemodeFile): Value[] {
    const { path, text, lua } = file;
    this.#started.add(file);
    if (!lua) return [UNKNOWN];
    const work = () => {
      this.#preset(file, lua);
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

  #preset({ role, inner, folder }: GamemodeFile, lua: LuaFile): void {
    const { dialect } = this.#gamemode;
    const kind =
      role === 'base' ? 'item' : role === 'item' || role === 'faction' || role === 'class' ? role : undefined;
    const stem = kind && dialect.idOf(kind, stemOf(inner));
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
    if (!file?.lua || file.role !== 'code' || stemOf(file.inner).startsWith('cl_')) return UNKNOWN;
    if (!this.#started.has(file)) return this.#run(file);
    // At the includer's cost, so that files which include each other cannot renew their budgets.
    this.#machine.spend(REPEAT_INCLUDE_STEPS);
    const { offset } = this.#machine;
    try {
      return this.#evaluate(file, file.lua);
    } finally {
      this.#machine.offset = offset;
    }
  };
}
