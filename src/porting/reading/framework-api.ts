import { identity } from '../evaluation/engine.ts';
import type { Machine } from '../evaluation/machine.ts';
import { mergeInto } from '../evaluation/table-library.ts';
import {
  asTable,
  asText,
  isTruthy,
  LuaTable,
  type Native,
  openTable,
  UNKNOWN,
  type Value,
} from '../evaluation/values.ts';
import type { FiledKind, GamemodeFramework } from '../schema.ts';
import type { Registration, Registry } from './registry.ts';

/** By the name that a schema calls it by. One with a colon is not given its `self`. */
type Api = Record<string, Value>;

/** Installs the few functions of a framework that register something. The rest of it stays unknown. */
export function installFramework(registry: Registry, include: Native): void {
  const { machine, dialect } = registry;
  const types = Object.entries(dialect.types ?? {}).map(([name, value]) => [
    `${dialect.namespace}.type.${name}`,
    value,
  ]);
  const { player, character } = registry.metas;
  installApi(machine, {
    include,
    FindMetaTable: ([name]) => (name === 'Player' ? player : UNKNOWN),
    [`${dialect.namespace}.meta.character`]: character,
    'hook.Add': ([name, , code]) => void registry.listeners.push([name, code]),
    ...Object.fromEntries(types),
    ...APIS[dialect.id](partsOf(registry), registry, include),
  });
}

export function installApi(machine: Machine, api: Api): void {
  for (const [name, value] of Object.entries(api)) {
    const path = name.split(/[.:]/);
    let table = machine.globals;
    for (const key of path.slice(0, -1)) {
      if (!asTable(table.entries.get(key))) table.set(key, openTable());
      table = table.get(key) as LuaTable;
    }
    const isMethod = name.includes(':') && typeof value === 'function';
    table.set(path.at(-1), isMethod ? (args, site) => value(args.slice(1), site) : value);
  }
}

/** The framework's function that makes an empty item, for the code after it to fill in. */
export function itemOpener(registry: Registry): Native {
  return ([id, base, isBase], origin) => {
    if (typeof id !== 'string') return UNKNOWN;
    const table = registry.open({
      kind: 'item',
      id: isTruthy(isBase) ? (registry.baseNameOf(id) as string) : id,
      baseName: registry.baseNameOf(base),
      isBase: isTruthy(isBase),
      isOpenedByCall: true,
      origin,
    });
    if (registry.dialect.id !== 'parallax') registry.machine.globals.set('ITEM', table);
    return table;
  };
}

function partsOf(registry: Registry) {
  const { machine, lists } = registry;
  const keep =
    (kind: Registration['kind'], isTrunk?: boolean): Native =>
    ([id, table], origin) => {
      if (typeof id === 'string' && table instanceof LuaTable) registry.add({ kind, id, table, origin, isTrunk });
      return table;
    };
  const addPhrases: Native = ([language, phrases]) => {
    if (typeof language === 'string') mergeInto(machine, registry.phrasesOf(language), phrases);
    return undefined;
  };
  // A key stands for its text, which is looked up once every language file has been read.
  const phrase: Native = ([key, ...formatted]) => (formatted.length === 0 ? key : UNKNOWN);
  const getItem: Native = ([id]) => lists.item.get(id);
  return { keep, addPhrases, phrase, getItem };
}

type Parts = ReturnType<typeof partsOf>;

const APIS: Record<GamemodeFramework, (parts: Parts, registry: Registry, include: Native) => Api> = {
  helix: ({ keep, addPhrases, phrase, getItem }, { lists, languages }, include) => ({
    L: phrase,
    'ix.item.Get': getItem,
    'ix.item.list': lists.item,
    'ix.item.base': lists.base,
    'ix.faction.teams': lists.faction,
    'ix.container.Register': keep('storage'),
    'ix.command.Add': keep('command'),
    'ix.lang.AddTable': addPhrases,
    'ix.lang.stored': languages,
    'ix.util.Include': include,
    'ix.util.GetMaterial': identity,
  }),

  nutscript: ({ keep, addPhrases, phrase, getItem }, { lists, languages, storageTable }, include) => ({
    L: phrase,
    STORAGE_DEFINITIONS: storageTable,
    'nut.item.get': getItem,
    'nut.item.list': lists.item,
    'nut.item.base': lists.base,
    'nut.faction.teams': lists.faction,
    'nut.command.add': keep('command'),
    // As it was in version 1.0.
    'nut.command.Register': ([table, name], origin) => keep('command')([name, table], origin),
    'nut.lang.addTable': addPhrases,
    'nut.lang.stored': languages,
    'nut.util.include': include,
    'nut.util.getMaterial': identity,
  }),

  lilia({ keep, addPhrases, phrase, getItem }, registry, include) {
    const { lists, machine } = registry;
    const group =
      (kind: FiledKind): Native =>
      ([id, fields], origin) => {
        if (typeof id !== 'string') return UNKNOWN;
        const table = mergeInto(machine, registry.open({ kind, id, origin }), fields);
        machine.globals.set(`${kind}_${id}`.toUpperCase(), table.get('index'));
        return [table.get('index'), table];
      };
    return {
      L: phrase,
      'lia.item.registerItem': ([id, base, fields], origin) =>
        typeof id === 'string'
          ? mergeInto(
              machine,
              registry.open({ kind: 'item', id, baseName: registry.baseNameOf(base), origin }),
              fields ?? machine.table(),
            )
          : UNKNOWN,
      'lia.item.get': getItem,
      'lia.item.list': lists.item,
      'lia.item.base': lists.base,
      'lia.faction.teams': lists.faction,
      'lia.faction.register': group('faction'),
      'lia.class.register': group('class'),
      'lia.inventory.registerStorage': keep('storage'),
      'lia.inventory.registerTrunk': keep('storage', true),
      'lia.command.add': keep('command'),
      'lia.lang.addTable': addPhrases,
      'lia.loader.include': include,
    };
  },

  parallax: ({ keep, addPhrases, phrase, getItem }, { lists }, include) => ({
    'ax.item:Get': getItem,
    'ax.item.stored': lists.item,
    'ax.faction.stored': lists.faction,
    'ax.container:Register': keep('storage'),
    'ax.command:Add': keep('command'),
    'ax.localization:Register': addPhrases,
    'ax.localisation:Register': addPhrases,
    'ax.localization:GetPhrase': phrase,
    'ax.util:Include': include,
    'ax.util:GetMaterial': identity,
  }),

  clockwork: ({ phrase }, registry, include) => ({
    L: phrase,
    CW_ENGLISH: registry.phrasesOf('english'),
    'cwStorage.containerList': registry.storageTable,
    'Clockwork.lang:GetTable': ([language]) => (typeof language === 'string' ? registry.phrasesOf(language) : UNKNOWN),
    'Clockwork.kernel:IncludePrefixed': include,
    'Clockwork.item:New': clockworkItem(registry),
    'Clockwork.item:Register': ([item], site) => (asTable(item)?.get('Register') as Native | undefined)?.([item], site),
    'Clockwork.faction:New': clockworkNamed(registry, 'faction'),
    'Clockwork.class:New': clockworkNamed(registry, 'class'),
    'Clockwork.command:New': clockworkNamed(registry, 'command'),
  }),
};

function clockworkItem(registry: Registry): Native {
  return ([base, isBase], origin) => {
    const table = registry.blank('item', registry.baseNameOf(base));
    table.set('Register', () => {
      const given = asText(table.entries.get('uniqueID')) ?? asText(table.entries.get('name'))?.replace(/\s/g, '_');
      const id = given?.replace(/['.]/g, '').replace(/[A-Z]/g, (letter) => letter.toLowerCase());
      if (id === undefined) return undefined;
      const isBaseItem = isTruthy(table.entries.get('isBaseItem') ?? isBase);
      const baseName = registry.baseNameOf(table.entries.get('baseItem') ?? base);
      registry.open(
        {
          kind: 'item',
          id: isBaseItem ? (registry.baseNameOf(id) as string) : id,
          baseName,
          isBase: isBaseItem,
          origin,
        },
        table,
      );
      return undefined;
    });
    return table;
  };
}

function clockworkNamed(registry: Registry, kind: 'faction' | 'class' | 'command'): Native {
  return ([given], origin) => {
    const table = registry.machine.table({ name: given });
    table.set('Register', () => {
      const id = asText(table.get('name'));
      if (id === undefined) return UNKNOWN;
      if (kind === 'command') return void registry.add({ kind, id, table, origin });
      return registry.open({ kind, id, origin }, table).get('index');
    });
    return table;
  };
}
