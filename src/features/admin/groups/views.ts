import type { JsonObject } from '../../../core/data/json.ts';
import type { GroupKind } from '../../../core/factions/definition.ts';
import { GROUP_DEFAULTS } from '../../../core/factions/registry.ts';
import { BODY_DEFAULTS, LAST_PRIORITY } from '../../../core/factions/settings.ts';
import { useOptions } from '../data.ts';
import type { KindView } from '../editing/kind-view.ts';
import { EDIT_TAB } from '../editing/kind-view.ts';
import { choicesOf } from '../form/fields.tsx';
import type { Inheritance } from '../form/form-state.ts';
import { LUA_TAB } from '../porting/LuaPane.tsx';
import { GroupForm } from './GroupForm.tsx';
import { GroupPreview } from './GroupPreview.tsx';
import { FactionClasses, ROSTER_TABS } from './Roster.tsx';
import { useFactionFields } from './use-membership.ts';

/** A class has these for itself, whatever its faction says. */
const NOT_INHERITED = [
  'name',
  'desc',
  'index',
  'isDefault',
  'limit',
  'oneCharOnly',
  'scoreboardHidden',
  'scoreboardPriority',
];

/** A class adds to these, rather than overriding them. */
const ADDED_TO = ['NPCRelations', 'commands'];

function useSharedDefaults(): JsonObject {
  const { salaryInterval, pocketWidth, pocketHeight, pocketMaxWeight } = useOptions().config;
  return {
    ...BODY_DEFAULTS,
    pocketWidth,
    pocketHeight,
    pocketMaxWeight,
    pay: 0,
    payTimer: salaryInterval,
    scoreboardPriority: LAST_PRIORITY,
  };
}

function useFactionInheritance(): Inheritance {
  return { defaults: { ...useSharedDefaults(), ...GROUP_DEFAULTS.faction } };
}

function useClassInheritance({ faction: factionID, isDefault }: JsonObject): Inheritance {
  const faction = useFactionFields(factionID as string | undefined);
  const inherited = Object.entries(faction ?? {}).filter(([name]) => ![...NOT_INHERITED, ...ADDED_TO].includes(name));
  return {
    values: Object.fromEntries(inherited) as JsonObject,
    from: faction?.name,
    defaults: { ...useSharedDefaults(), color: GROUP_DEFAULTS.faction.color, isWhitelisted: !isDefault },
  };
}

function shared(kind: GroupKind) {
  return {
    noun: kind,
    idField: {
      label: 'Unique ID',
      hint: 'Plugins, rules and commands know it by this. It cannot be changed later.',
      followsName: true,
    },
    notCopied: ['index'],
    Form: GroupForm,
    Aside: GroupPreview,
    history: (id: string) => ({ record: `${kind}:${id}` }),
  };
}

export const FACTIONS: KindView = {
  ...shared('faction'),
  kind: 'factions',
  page: 'factions',
  title: 'Factions',
  blank: () => ({}),
  heirs: ({ factions }, { id }) => ({
    label: 'Its members move to',
    choices: choicesOf(factions.filter((faction) => faction.id !== id)),
  }),
  useInheritance: useFactionInheritance,
  tabs: [EDIT_TAB, ...ROSTER_TABS, { id: 'classes', label: 'Classes', Pane: FactionClasses }, LUA_TAB],
};

export const CLASSES: KindView = {
  ...shared('class'),
  kind: 'classes',
  page: 'classes',
  title: 'Classes',
  filters: ({ factions }) => ({ all: 'All factions', choices: choicesOf(factions) }),
  blank: ({ factions }, filter) => ({ faction: filter ?? factions[0]?.id ?? '' }),
  heirs: ({ classes }, { id, fields }) => ({
    label: 'Its members move to',
    choices: [
      ['', 'No class'],
      ...choicesOf(classes.filter((other) => other.id !== id && other.faction === fields.faction)),
    ],
  }),
  useInheritance: useClassInheritance,
  tabs: [EDIT_TAB, ...ROSTER_TABS, LUA_TAB],
};
