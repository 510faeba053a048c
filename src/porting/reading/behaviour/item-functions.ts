import { asTable, asText, Closure, type LuaTable, type Value } from '../../evaluation/values.ts';
import type { Dialect } from '../../frameworks/dialect.ts';
import type { Source } from '../../schema.ts';
import { sourceOf } from '../own-fields.ts';
import { isFalse, isFalsy } from './admission.ts';
import type { Subject } from './reading.ts';
import { fieldIn } from './stand-ins.ts';
import type { Callback } from './trials.ts';

/** One entry of an item's menu, in any framework. */
export interface ItemFunction {
  key: string;
  /** It may be a phrase key. */
  name: string;
  source: Source | undefined;
  /** Undefined if its code cannot be found. */
  run?: Callback;
  guard?: Callback;
  before: Callback[];
  after: Callback[];
  /** Whether the framework removes the item when `run` returns that. */
  usesUp(outcome: Value): boolean;
  /** Whether the framework refuses when `guard` returns that. */
  refuses(outcome: Value): boolean;
}

const USES_UP: Record<Dialect['id'], ItemFunction['usesUp']> = {
  helix: (outcome) => outcome !== false,
  nutscript: (outcome) => outcome !== false,
  lilia: (outcome) => outcome !== false,
  parallax: (outcome) => outcome === true,
  clockwork: (outcome) => outcome === undefined,
};

export function callbackOf(code: Value, argsOf: Callback['argsOf']): Callback | undefined {
  return code instanceof Closure ? { code, argsOf } : undefined;
}

/** With those of its bases, which come first. */
export function functionsOf(dialect: Dialect, subject: Subject): ItemFunction[] {
  if (dialect.id === 'clockwork') return clockworkFunctions(subject);
  const { tables, definition } = subject;
  const [hooks, postHooks] = [merged(tables, 'hooks'), merged(tables, 'postHooks')];

  return [...merged(tables, 'functions')].flatMap(([key, versions]) => {
    if (versions[0] === undefined || versions[0] === false) return [];
    // A base's table and an item's own are merged field by field.
    const parts = versions.flatMap((version) => asTable(version) ?? []);
    const argsOf: Callback['argsOf'] =
      dialect.id === 'parallax' ? ({ player, item }) => [parts[0], player, item] : ({ item }) => [item];
    const run = callbackOf(fieldIn(parts, dialect.actionKeys.run), argsOf);
    const hooked = (list: typeof hooks) => [callbackOf(list.get(key)?.[0], ({ item }) => [item]) ?? []].flat();
    return {
      key,
      name: asText(fieldIn(parts, 'name')) ?? key,
      source: run ? sourceOf(run.code) : definition.source,
      run,
      guard: callbackOf(fieldIn(parts, dialect.actionKeys.canRun), argsOf),
      before: hooked(hooks),
      after: hooked(postHooks),
      usesUp: USES_UP[dialect.id],
      refuses: dialect.id === 'lilia' ? isFalsy : isFalse,
    };
  });
}

/** By key, what each table has in that list of its own, nearest first. Undefined where one has removed it. */
export function merged(tables: LuaTable[], list: string): Map<string, Value[]> {
  const versions = new Map<string, Value[]>();
  for (const table of tables.toReversed()) {
    const own = asTable(table.entries.get(list));
    for (const key of new Set([...(own?.origins.keys() ?? []), ...(own?.entries.keys() ?? [])])) {
      if (typeof key === 'string') versions.set(key, [own?.entries.get(key), ...(versions.get(key) ?? [])]);
    }
  }
  return versions;
}

function clockworkFunctions({ tables, definition }: Subject): ItemFunction[] {
  const common = { before: [], after: [], refuses: isFalse };
  const onUse = callbackOf(fieldIn(tables, 'OnUse'), ({ item, player }) => [item, player]);
  const useName = asText(fieldIn(tables, 'useText')) ?? 'Use';
  const functions: ItemFunction[] = onUse
    ? [{ ...common, key: 'use', name: useName, source: sourceOf(onUse.code), run: onUse, usesUp: USES_UP.clockwork }]
    : [];
  for (const name of asTable(fieldIn(tables, 'customFunctions'))?.list ?? []) {
    if (typeof name !== 'string') continue;
    const run = callbackOf(fieldIn(tables, 'OnCustomFunction'), ({ item, player }) => [item, player, name]);
    const source = run ? sourceOf(run.code) : definition.source;
    functions.push({ ...common, key: name, name, source, run, usesUp: () => false });
  }
  return functions;
}
