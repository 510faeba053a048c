import { asTable, type Native } from '../../evaluation/values.ts';
import { withoutRealm } from '../../frameworks/dialect.ts';
import type { LuaFile } from '../../lua/parse.ts';
import { type Location, stemOf } from '../layout.ts';
import type { Registry } from '../registry.ts';

export const CRAFTING_GLOBALS = ['RECIPE', 'STATION'];

/** ixcraft reads these two folders of the schema and of every plugin. Some forks sort them into further folders. */
const CRAFTING_FILE = /^(recipe|station)s\/(?!(?:disabled|old|unused)\/)(?:[^/]+\/)?sh_[^/]+\.lua$/;

/** Sets the global that ixcraft gives such a file to fill in. */
export function presetCrafting({ machine, crafting }: Registry, { inner }: Location, file: LuaFile): void {
  const kind = CRAFTING_FILE.exec(inner)?.[1] as 'recipe' | 'station' | undefined;
  if (!kind) return;
  const keepIn =
    (list: string): Native =>
    ([recipe, name, code], site) =>
      void asTable(asTable(recipe)?.get(list))?.set(name, code, site);
  const table = machine.table({
    preHooks: machine.table(),
    postHooks: machine.table(),
    PreHook: keepIn('preHooks'),
    PostHook: keepIn('postHooks'),
  });
  machine.globals.set(kind.toUpperCase(), table);
  const origin = { file, node: file.body[0] ?? { start: 0, end: 0 } };
  crafting.push({ kind, id: withoutRealm(stemOf(inner)), table, origin });
}
