import { GAMEMODE_FOLDER, isTruthy, type Native, UNKNOWN, type Value } from '../../evaluation/values.ts';
import type { FiledKind, GamemodeFramework } from '../../schema.ts';
import type { Gamemode, GamemodeFile } from '../gamemode.ts';
import { folderOf, stemOf } from '../layout.ts';
import type { Registry } from '../registry.ts';
import { type Folder, filesUnder, type GameFolders } from './game-folders.ts';

type Site = Parameters<Native>[1];

/** What a file is loaded as. Without an id, its name gives one. */
export interface Preset {
  role: FiledKind | 'base';
  baseName?: string;
  id?: string;
}

export interface Loading {
  gamemode: Gamemode;
  registry: Registry;
  folders: GameFolders;
  fileAt(site: Site): GamemodeFile | undefined;
  define(file: GamemodeFile, preset: Preset): void;
  /** `unit` is the plugin's path in the gamemode. */
  loadPlugin(name: string, unit: string, files: GamemodeFile[]): void;
  /** Does nothing for a file that has run. */
  includeOnce(file: GamemodeFile): void;
}

/** What each framework calls for the `items` folder of the schema and of every plugin. */
export const ITEM_FOLDER_LOADERS: Partial<Record<GamemodeFramework, string>> = {
  helix: 'LoadFromDir',
  nutscript: 'loadFromDir',
  lilia: 'loadFromDir',
};

/** The functions with which a schema has its framework load further files. `register` is the framework's for one item. */
export function loadingApi(loading: Loading, register: Native): Record<string, Native> {
  const { gamemode, registry, folders, define } = loading;
  const defineAll = (folder: Folder | undefined, preset: Preset) => {
    for (const file of folder?.files.values() ?? []) define(file, preset);
  };
  const ofFolder =
    (load: (folder: Folder, path: string) => void): Native =>
    ([path], { node }) => {
      const folder = folders.at(path);
      if (!folder || typeof path !== 'string' || path.endsWith('.lua')) return UNKNOWN;
      gamemode.loadingCalls.set(node, 'loader');
      return void load(folder, path);
    };
  const filesAs = (role: Preset['role']) => ofFolder((folder) => defineAll(folder, { role }));
  const defineBased = ({ folders: inner }: Folder) => {
    for (const [baseName, folder] of inner) if (baseName !== 'base') defineAll(folder, { role: 'item', baseName });
  };
  const items = ofFolder((folder) => {
    defineAll(folder.folders.get('base'), { role: 'base' });
    defineBased(folder);
    defineAll(folder, { role: 'item' });
  });

  const loadItem = (path: Value, base: Value, isBase: Value, site: Site, id?: string) => {
    const from = loading.fileAt(site);
    const file = typeof path === 'string' && from ? gamemode.included(from, path) : undefined;
    if (!file || isBase === UNKNOWN) return UNKNOWN;
    gamemode.loadingCalls.set(site.node, 'loader');
    const name = isTruthy(isBase) ? registry.baseNameOf(id) : id;
    return void define(file, {
      role: isTruthy(isBase) ? 'base' : 'item',
      baseName: registry.baseNameOf(base),
      id: name,
    });
  };
  const item: Native = ([path, base, isBase], site) => loadItem(path, base, isBase, site);
  const registerOrLoad: Native = (args, site) => {
    const [id, base, isBase, path, isGenerated] = args;
    const hasFile = typeof id === 'string' && typeof path === 'string' && !isTruthy(isGenerated);
    return hasFile ? loadItem(path, base, isBase, site, id) : register(args, site);
  };

  const includeAll = (folder: Folder | undefined, isDeep: boolean): undefined => {
    for (const file of folder?.files.values() ?? []) loading.includeOnce(file);
    for (const inner of (isDeep && folder?.folders.values()) || []) includeAll(inner, true);
  };
  const includeDir: Native = ([path, isWhole, isDeep], site) => {
    const from = loading.fileAt(site);
    const isParallax = gamemode.dialect.id === 'parallax';
    if (typeof path !== 'string' || !from || (!isTruthy(isWhole) && !isParallax && from.plugin)) return UNKNOWN;
    const start = `${GAMEMODE_FOLDER}/${isParallax ? folderOf(from.home) : 'schema/'}`;
    return includeAll(folders.at(isTruthy(isWhole) ? path : start + path), isParallax || isDeep === true);
  };

  const loadPlugin = (name: string, path: string, folder: Folder) =>
    loading.loadPlugin(name, path.split('/').filter(Boolean).slice(1).join('/'), filesUnder(folder));
  const plugins = ofFolder((folder, path) => {
    for (const [name, inner] of folder.folders) loadPlugin(name, `${path}/${name}`, inner);
    if (gamemode.dialect.id === 'lilia') return;
    for (const file of folder.files.values()) loading.loadPlugin(stemOf(file.home), file.home, [file]);
  });
  const plugin: Native = ([name, given], site) =>
    typeof name === 'string' && /^[\w-]+$/.test(name)
      ? ofFolder((folder, path) => loadPlugin(name, path, folder))([given], site)
      : UNKNOWN;

  const ofNutScript = (namespace: string) => ({
    [`${namespace}.item.register`]: registerOrLoad,
    [`${namespace}.item.load`]: item,
    [`${namespace}.item.loadFromDir`]: items,
    [`${namespace}.faction.loadFromDir`]: filesAs('faction'),
    [`${namespace}.class.loadFromDir`]: filesAs('class'),
  });
  const apis: Record<GamemodeFramework, Record<string, Native>> = {
    helix: {
      'ix.item.Register': registerOrLoad,
      'ix.item.Load': item,
      'ix.item.LoadFromDir': items,
      'ix.faction.LoadFromDir': filesAs('faction'),
      'ix.class.LoadFromDir': filesAs('class'),
      'ix.plugin.LoadFromDir': plugins,
      'ix.plugin.Load': plugin,
      'ix.util.IncludeDir': includeDir,
    },
    nutscript: {
      ...ofNutScript('nut'),
      'nut.util.includeDir': includeDir,
      'nut.plugin.loadFromDir': plugins,
      'nut.plugin.load': plugin,
    },
    lilia: {
      ...ofNutScript('lia'),
      'lia.loader.includeDir': includeDir,
      'lia.module.loadFromDir': plugins,
      'lia.module.load': plugin,
    },
    parallax: {
      'ax.item:Register': register,
      'ax.item:Include': items,
      'ax.item:LoadBasesFromDirectory': filesAs('base'),
      'ax.item:LoadItemsWithInheritance': ofFolder(defineBased),
      'ax.faction:Include': filesAs('faction'),
      'ax.class:Include': filesAs('class'),
      'ax.util:IncludeDirectory': includeDir,
    },
    clockwork: {},
  };
  return apis[gamemode.dialect.id];
}
