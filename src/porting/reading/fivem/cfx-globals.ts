import { identity, installEngine } from '../../evaluation/engine.ts';
import type { Evaluator } from '../../evaluation/evaluator.ts';
import { mergeInto } from '../../evaluation/table-library.ts';
import { asTable, LuaTable, type Native, openTable, UNKNOWN, type Value } from '../../evaluation/values.ts';

/** What FiveM's Lua and ox_lib give a data file. `load` stands in for every way of loading another. */
export function installCfx(evaluator: Evaluator, load: Native, police: LuaTable): void {
  const { machine } = evaluator;
  const { globals } = machine;
  installEngine(machine);
  const table = asTable(globals.get('table')) as LuaTable;
  const merge: Native = ([into, from]) => (into instanceof LuaTable ? mergeInto(machine, into, from) : UNKNOWN);
  const vector: Native = (parts) =>
    parts.every((part) => typeof part === 'number')
      ? machine.table(Object.fromEntries(parts.slice(0, 4).map((part, index) => ['xyzw'.charAt(index), part])))
      : UNKNOWN;

  const tableFunctions: Record<string, Value> = {
    create: () => machine.table(),
    type: ([value]) => (value instanceof LuaTable && !value.isOpen ? shapeOf(value) : UNKNOWN),
    clone: table.get('Copy'),
    deepclone: table.get('Copy'),
    merge,
  };
  for (const [name, value] of Object.entries(tableFunctions)) table.set(name, value);

  const added: Record<string, Value> = {
    ...Object.fromEntries(['vec', 'vec2', 'vec4', 'vector', 'vector2', 'vector4'].map((name) => [name, vector])),
    require: load,
    // ox_inventory's own loader, before ox_lib had one.
    data: ([name], site) => load([typeof name === 'string' ? `data.${name}` : name], site),
    lib: openTable({ load, require: load, table }),
    shared: openTable({ police }),
    assert: identity,
    pcall([callee, ...args], site) {
      const results = evaluator.call(callee, args, site);
      return [results[0] === UNKNOWN ? UNKNOWN : true, ...results];
    },
  };
  for (const [name, value] of Object.entries(added)) globals.set(name, value);
}

function shapeOf({ entries, length }: LuaTable): string {
  if (entries.size === 0) return 'empty';
  if (length === 0) return 'hash';
  return length === entries.size ? 'array' : 'mixed';
}
