import type { Machine } from './machine.ts';
import { toText } from './operators.ts';
import { asTable, LuaTable, type Native, UNKNOWN, type Value } from './values.ts';

const DEEPEST_COPY = 32;

export function tableLibrary(machine: Machine): Record<string, Native> {
  const onTable =
    (work: (table: LuaTable, ...rest: Value[]) => Value | Value[]): Native =>
    ([first, ...rest]) => {
      if (!(first instanceof LuaTable)) return UNKNOWN;
      machine.spend(first.entries.size);
      return work(first, ...rest);
    };
  const ifWhole = (work: Parameters<typeof onTable>[0]) =>
    onTable((table, ...rest) => (table.isOpen ? UNKNOWN : work(table, ...rest)));

  return {
    insert([first, ...rest]) {
      if (!(first instanceof LuaTable)) return UNKNOWN;
      const end = first.length + 1;
      const at = rest.length > 1 ? rest[0] : end;
      if (typeof at !== 'number' || at < 1) return void machine.write(first, UNKNOWN, UNKNOWN);
      machine.spend(Math.max(0, end - at));
      for (let index = end; index > at; index--) machine.write(first, index, first.get(index - 1));
      machine.write(first, at, rest.at(-1));
      return first.isOpen ? UNKNOWN : at;
    },
    Add: onTable((table, source) => {
      const added = asTable(source);
      if (!added || added.isOpen) table.isOpen = true;
      machine.spend(added?.entries.size ?? 0);
      for (const value of [...(added?.entries.values() ?? [])]) machine.write(table, table.length + 1, value);
      return table;
    }),
    Merge: onTable((table, source) => mergeInto(machine, table, source)),
    Copy: onTable((table) => copyOf(machine, table, 0)),
    Count: ifWhole((table) => table.entries.size),
    GetKeys: ifWhole((table) => machine.listOf([...table.entries.keys()])),
    HasValue: ifWhole((table, wanted) => {
      const values = [...table.entries.values()];
      return [wanted, ...values].includes(UNKNOWN) ? UNKNOWN : values.includes(wanted);
    }),
    concat: ifWhole((table, separator = '', ...bounds) => {
      const [glue, parts] = [toText(separator), table.list.map(toText)];
      if (glue === undefined || parts.includes(undefined) || bounds.length > 0) return UNKNOWN;
      machine.spend(parts.reduce((sum, part = '') => sum + part.length + glue.length, 0) / 8);
      return parts.join(glue);
    }),
    unpack: ifWhole((table, ...bounds) => (bounds.length > 0 ? UNKNOWN : table.list)),
    // Listed so that the table is known to be left as it was.
    Random: () => UNKNOWN,
  };
}

export function mergeInto(machine: Machine, table: LuaTable, source: Value, depth = 0): LuaTable {
  if (!(source instanceof LuaTable) || source.isOpen || depth > DEEPEST_COPY) table.isOpen = true;
  if (!(source instanceof LuaTable) || depth > DEEPEST_COPY) return table;
  machine.spend(source.entries.size);
  for (const [key, value] of [...source.entries]) {
    const existing = table.entries.get(key);
    if (existing instanceof LuaTable && value instanceof LuaTable) mergeInto(machine, existing, value, depth + 1);
    else machine.write(table, key, value, source.origins.get(key));
  }
  return table;
}

function copyOf(machine: Machine, table: LuaTable, depth: number): Value {
  if (depth > DEEPEST_COPY) return UNKNOWN;
  machine.spend(table.entries.size);
  const copy = Object.assign(machine.table(), { isOpen: table.isOpen, fallback: table.fallback });
  for (const [key, value] of table.entries)
    copy.set(key, value instanceof LuaTable ? copyOf(machine, value, depth + 1) : value, table.origins.get(key));
  return copy;
}

/** `pairs` and its kin. A table that may hold more than we have seen ends on an unknown turn. */
export function iterators(machine: Machine): Record<string, Native> {
  const over =
    (keysOf: (table: LuaTable) => Value[]): Native =>
    ([table]) => {
      if (!(table instanceof LuaTable)) return UNKNOWN;
      machine.spend(table.entries.size);
      const keys = keysOf(table).values();
      return () => {
        const { done, value: key } = keys.next();
        if (done) return table.isOpen ? UNKNOWN : undefined;
        return [key, table.get(key)];
      };
    };
  const ascending = (a: Value, b: Value) =>
    typeof a === 'number' && typeof b === 'number' ? a - b : Number((toText(a) ?? '') > (toText(b) ?? '')) || -1;

  return {
    pairs: over((table) => [...table.entries.keys()]),
    ipairs: over((table) => table.list.map((_, index) => index + 1)),
    SortedPairs: over((table) => [...table.entries.keys()].sort(ascending)),
  };
}
