import type { JsonObject } from '../../../core/data/json.ts';
import { jsonEqual, readKey } from '../../../core/data/json.ts';
import { DEFAULT_STACK } from '../../../core/items/catalogue.ts';
import { DEFAULT_BAG_SIDE } from '../../../core/items/creating.ts';
import { useOptions } from '../data.ts';
import type { KindView } from '../editing/kind-view.ts';
import { EDIT_TAB } from '../editing/kind-view.ts';
import type { Inheritance } from '../form/form-state.ts';
import { LUA_TAB } from '../porting/LuaPane.tsx';
import { ItemPreview } from '../previews/ItemPreview.tsx';
import { InstancesOfType } from './Instances.tsx';
import { ItemForm } from './ItemForm.tsx';

function useItemInheritance(fields: JsonObject): Inheritance {
  const { bases } = useOptions();
  const base = typeof fields.base === 'string' ? fields.base : '';
  const all = readKey(bases, base) ?? {};
  const fromBase = Object.entries(all).filter(([name, value]) => !jsonEqual(value, bases['']?.[name]));
  const { width, height, isStackable } = { ...all, ...fields };
  const derived = {
    weight: Number(width) * Number(height) || 1,
    maxQuantity: isStackable ? DEFAULT_STACK : 1,
    invWidth: DEFAULT_BAG_SIDE,
    invHeight: DEFAULT_BAG_SIDE,
  };
  return { values: Object.fromEntries(fromBase), from: base, defaults: { ...bases[''], ...derived } };
}

export const ITEMS: KindView = {
  kind: 'items',
  page: 'items',
  title: 'Items',
  noun: 'item',
  filters: ({ categories }) => ({ all: 'All categories', choices: categories.map((name) => [name, name]) }),
  blank: (_options, category): JsonObject => (category ? { category } : {}),
  idField: {
    label: 'Unique ID',
    hint: 'Plugins, shops and commands know it by this. It cannot be changed later.',
    followsName: true,
  },
  useInheritance: useItemInheritance,
  Form: ItemForm,
  Aside: ItemPreview,
  tabs: [EDIT_TAB, { id: 'instances', label: 'In the world', Pane: InstancesOfType }, LUA_TAB],
  history: (uniqueID) => ({ uniqueID }),
};
