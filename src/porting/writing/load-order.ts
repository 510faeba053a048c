import { KIND_FOLDERS } from '../frameworks/dialect.ts';
import { luaString } from '../lua/literals.ts';
import type { Gamemode, GamemodeFile } from '../reading/gamemode.ts';
import { folderOf, type Location, locate, stemOf } from '../reading/layout.ts';
import { fullPathLua, functionIn, includeStatement } from './include-lua.ts';
import { namesUsedAtLoad, needsAtLoad } from './load-time.ts';
import type { Port } from './port.ts';

/** It comes with one of NutScript's own plugins, whose items load in no fixed order with the schema's. */
const NUTSCRIPT_BAGS = 'nutscript/plugins/gridinv/items/base/sh_bags.lua';
const ITEM_REGISTRY = /^\w+\.item\.(list|base|stored|[gG]et|[rR]egister)$/;

/** Begins each entry file by loading what the source's framework had loaded by then, and the target has not. */
export function keepLoadOrder(port: Port): void {
  const { to, output, isSameFramework, imported } = port;
  if (isSameFramework) return;
  const located = [...output.files.keys()].filter((path) => path.endsWith('.lua')).map((path) => locate(to, path));
  // To the game, folders that differ only in their case are one.
  const units = new Map(located.filter(({ role }) => role === 'entry').map(({ unit }) => [unit.toLowerCase(), unit]));
  const results = located.map((result) => ({ ...result, unit: units.get(result.unit.toLowerCase()) ?? result.unit }));
  const order = new LoadOrder(port, imported?.gamemode, results);

  for (const entry of results.filter(({ role }) => role === 'entry')) {
    const lines = order.linesFor(entry);
    if (lines.length === 0) continue;
    const opening = `-- These lines keep the order of loading that this code relies on.\n${lines.join('\n')}\n`;
    // Helix has loaded a plugin's items by the time of its entry file.
    if (to.id === 'helix') port.create('plugins', `${entry.unit}/libs/sh_load_order.lua`, opening);
    else output.files.set(entry.home, `${opening}\n${output.files.get(entry.home)}`);
  }
}

class LoadOrder {
  readonly #port: Port;
  readonly #gamemode: Gamemode | undefined;
  readonly #results: Location[];
  readonly #bases = new Map<string, Location>();
  /** Whether the source's items were there when an entry file ran. */
  readonly #hadItemsFirst: boolean;

  constructor(port: Port, gamemode: Gamemode | undefined, results: Location[]) {
    this.#port = port;
    this.#gamemode = gamemode;
    this.#results = results;
    this.#hadItemsFirst = port.from?.id === 'helix';
    for (const base of results.filter(({ role }) => role === 'base')) {
      const name = port.to.idOf('item', stemOf(base.inner)) ?? '';
      if (!this.#bases.has(name) || base.plugin === undefined) this.#bases.set(name, base);
    }
  }

  linesFor(entry: Location): string[] {
    const { to, homes, held } = this.#port;
    const isOwn = ({ unit, plugin }: GamemodeFile) => unit !== '' && this.#port.unitFolder(plugin) === entry.unit;
    const sources = this.#gamemode?.files.filter(isOwn) ?? [];
    const libraries = sources.filter((file) => held?.early.has(file)).map((file) => homes.get(file) as string);
    return [
      ...this.#parallaxSettings(entry, sources),
      ...libraries.map((home) => includeStatement(to, folderOf(entry.home), home)),
      ...this.#groups(entry, sources),
      ...this.#basesNeededBy(entry),
      ...this.#items(entry, sources),
      ...this.#attributes(entry),
    ];
  }

  #parallaxSettings({ unit, plugin }: Location, sources: GamemodeFile[]): string[] {
    if (this.#port.to.id !== 'parallax' || plugin === undefined) return [];
    const ignored = [...(this.#port.held?.ignored.get(unit) ?? [])];
    const uses = (field: string) => sources.some(({ text }) => text.includes(`.${field}`));
    const fields = this.#port.from?.id === 'helix' ? ['folder'] : ['folder', 'path'];
    return [
      ...fields.filter(uses).map((field) => `MODULE.${field} = ${fullPathLua(unit)}`),
      ...(ignored.length > 0 ? [`MODULE.ignorePaths = {${ignored.map(luaString).join(', ')}}`] : []),
    ];
  }

  /** The target loads these again afterwards, as it does on a refresh, and they keep their indices. */
  #groups({ unit }: Location, sources: GamemodeFile[]): string[] {
    const { from, to } = this.#port;
    const hadGroupsFirst = from?.id === 'lilia' || from?.entries.loadFirst === false;
    if (!to.entries.loadFirst || !hadGroupsFirst) return [];
    const code = sources.filter(({ role }) => role === 'entry' || role === 'code');
    const groups = sources.filter(({ role }) => role === 'faction' || role === 'class');
    const usesRegistry = () => [...namesUsedAtLoad(code)].some((name) => /^\w+\.(faction|class)\./.test(name));
    if (groups.length === 0 || !(needsAtLoad(code, groups) || usesRegistry())) return [];
    return (['faction', 'class'] as const)
      .filter((kind) => groups.some(({ role }) => role === kind))
      .map((kind) => `${functionIn(to, `ix.${kind}.LoadFromDir`)}(${fullPathLua(`${unit}/${KIND_FOLDERS[kind]}`)})`);
  }

  /** Lilia and NutScript end the boot at an item whose base is not there yet, and the others load it without. */
  #basesNeededBy(entry: Location): string[] {
    const { to } = this.#port;
    const isSchema = entry.plugin === undefined;
    if (to.id === 'lilia' && isSchema) return this.#schemaBasesInLilia(entry);

    const folders = new Set(this.#results.flatMap(({ unit, folder }) => (unit === entry.unit && folder) || []));
    const late = [...folders]
      .flatMap((name) => this.#bases.get(name) ?? [])
      .filter((base) => this.#isLate(base, entry));
    const needsBags =
      to.id === 'nutscript' &&
      isSchema &&
      !this.#bases.has('bags') &&
      this.#results.some(({ folder }) => folder === 'bags');
    const bags = needsBags ? [`nut.item.load(${luaString(NUTSCRIPT_BAGS)}, nil, true)`] : [];
    return [...new Set([...bags, ...late.map((base) => this.#loadBase(base))])];
  }

  #schemaBasesInLilia({ unit }: Location): string[] {
    if (!this.#results.some(({ plugin }) => plugin !== undefined)) return [];
    const lines = [...this.#bases.values()].filter((base) => base.unit === unit).map((base) => this.#loadBase(base));
    if (this.#hadItemsFirst || lines.length === 0) return lines;
    return ['hook.Add("InitializedSchema", "LoadItemBases", function()', ...lines.map((line) => `\t${line}`), 'end)'];
  }

  #isLate(base: Location, entry: Location): boolean {
    if (base.unit === entry.unit) return false;
    if (this.#port.to.id === 'nutscript' && !this.#hadItemsFirst) return true;
    if (base.plugin === undefined) return false;
    return entry.plugin === undefined || base.plugin.toLowerCase() > entry.plugin.toLowerCase();
  }

  #loadBase({ home }: Location): string {
    const { id, namespace } = this.#port.to;
    if (id === 'parallax') return `ax.item:LoadBasesFromDirectory(${fullPathLua(folderOf(home).slice(0, -1))})`;
    return `${namespace}.item.${id === 'helix' ? 'Load' : 'load'}(${fullPathLua(home)}, nil, true)`;
  }

  #items({ unit, plugin }: Location, sources: GamemodeFile[]): string[] {
    const { to } = this.#port;
    const own = this.#results.filter((result) => result.unit === unit && ['item', 'base'].includes(result.role));
    if (!this.#hadItemsFirst || own.length === 0) return [];
    const load = `${functionIn(to, 'ix.item.LoadFromDir')}(${fullPathLua(`${unit}/items`)})`;
    // NutScript would load them after every plugin, when PLUGIN is gone, and in no fixed order.
    if (to.id === 'nutscript') {
      const table = plugin === undefined ? to.schemaGlobal : to.pluginGlobal;
      return [`hook.Remove("InitializedPlugins", "nutItems" .. ${table}.path)`, load];
    }
    const isAfterModules = to.id === 'lilia' && plugin === undefined;
    const users = isAfterModules ? (this.#gamemode?.files ?? []) : sources.filter(({ role }) => role !== 'item');
    const isUsed = [...namesUsedAtLoad(users)].some((name) => ITEM_REGISTRY.test(name));
    const hasOthersBase = own.some(({ folder }) => (this.#bases.get(folder ?? '')?.unit ?? unit) !== unit);
    return isUsed && !(isAfterModules && hasOthersBase) ? [load] : [];
  }

  /** NutScript's attributes are a plugin, which loads after the schema. */
  #attributes({ unit, plugin }: Location): string[] {
    const hasAttributes = this.#results.some((result) => result.unit === unit && result.role === 'attribute');
    if (this.#port.to.id !== 'nutscript' || plugin !== undefined || !hasAttributes) return [];
    return [
      'hook.Add("InitializedPlugins", "LoadSchemaAttributes", function()',
      `\tnut.attribs.loadFromDir(${fullPathLua(`${unit}/attributes`)})`,
      'end)',
    ];
  }
}
