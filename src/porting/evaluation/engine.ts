import { CONSTRUCTORS } from '../lua/literals.ts';
import type { Machine } from './machine.ts';
import { toNumber, toText } from './operators.ts';
import { stringLibrary } from './string-library.ts';
import { iterators, tableLibrary } from './table-library.ts';
import {
  asTable,
  asText,
  GroupIndex,
  isFunction,
  LuaTable,
  type Native,
  openTable,
  UNKNOWN,
  type Value,
} from './values.ts';

const BLOOD_COLOURS = ['RED', 'YELLOW', 'GREEN', 'MECH', 'ANTLION', 'ZOMBIE', 'ANTLION_WORKER'];
const HIT_GROUPS = ['GENERIC', 'HEAD', 'CHEST', 'STOMACH', 'LEFTARM', 'RIGHTARM', 'LEFTLEG', 'RIGHTLEG'];
const LONGEST_CHAIN = 8;
const CONSTANTS = {
  // Definitions are read as the server sees them.
  SERVER: true,
  CLIENT: false,
  D_HT: 1,
  D_FR: 2,
  D_LI: 3,
  D_NU: 4,
  DONT_BLEED: -1,
  ...Object.fromEntries(HIT_GROUPS.map((name, index) => [`HITGROUP_${name}`, index])),
  ...Object.fromEntries(BLOOD_COLOURS.map((name, index) => [`BLOOD_COLOR_${name}`, index])),
};

/** Gives back its first argument: a path stands for the model, sound or material that it names. */
export const identity: Native = ([value]) => value;

function numeric(work: (...numbers: number[]) => number): Native {
  return (args) => {
    const numbers = args.slice(0, 100).map(toNumber);
    return numbers.length === args.length && numbers.every((one) => one !== undefined) ? work(...numbers) : UNKNOWN;
  };
}

function typeOf(value: Value): string | typeof UNKNOWN {
  if (value === UNKNOWN) return UNKNOWN;
  if (value instanceof GroupIndex) return 'number';
  if (value instanceof LuaTable) return 'table';
  return isFunction(value) ? 'function' : value === undefined ? 'nil' : typeof value;
}

/** Follows an `__index` that is a table. What any other gives is unknown. */
function metatableSetter(): Native {
  // A table that others inherit from gets no parent afterwards, so that no chain can loop or grow without bound.
  const depths = new WeakMap<LuaTable, number>();
  return ([object, meta]) => {
    const index = asTable(meta)?.get('__index');
    if (!(object instanceof LuaTable) || index === undefined) return object;
    const parent = asTable(index);
    const depth = (parent && depths.get(parent)) ?? 0;
    if (!parent || parent === object || object.fallback || depths.has(object) || depth >= LONGEST_CHAIN) {
      object.isOpen = true;
      return object;
    }
    depths.set(parent, depth).set(object, depth + 1);
    object.fallback = parent;
    return object;
  };
}

/** Installs the parts of Lua and of the engine that have no effect outside, and whose results are certain. */
export function installEngine(machine: Machine): void {
  const construct =
    (keys: string[]): Native =>
    (args) => {
      const parts = keys.slice(0, 3).map((_, index) => toNumber(args[index] ?? (args.length === 0 ? 0 : undefined)));
      if (parts.includes(undefined)) return UNKNOWN;
      return machine.table(Object.fromEntries(parts.map((part, index) => [keys[index], part])));
    };
  const color: Native = (args, site) => {
    const made = construct(CONSTRUCTORS.Color)(
      args.map((arg) => (typeof arg === 'number' ? Math.min(arg, 255) : arg)),
      site,
    );
    if (made instanceof LuaTable && args[3] !== 255) made.set('a', args[3]);
    return made;
  };
  const isOfType =
    (name: string): Native =>
    ([value]) =>
      value === UNKNOWN ? UNKNOWN : typeOf(value) === name;
  const [string, table] = [stringLibrary(machine), tableLibrary(machine)];

  const globals: Record<string, Value> = {
    ...CONSTANTS,
    ...iterators(machine),
    ...Object.fromEntries(['string', 'number', 'table', 'function'].map((name) => [`is${name}`, isOfType(name)])),
    _G: machine.globals,
    string: openTable(string),
    table: openTable(table),
    math: openTable({
      ...Object.fromEntries(
        (['floor', 'ceil', 'abs', 'min', 'max', 'sqrt', 'pow'] as const).map((name) => [name, numeric(Math[name])]),
      ),
      Round: numeric((number = 0, decimals = 0) => Math.floor(number * 10 ** decimals + 0.5) / 10 ** decimals),
      Clamp: numeric((number = 0, low = 0, high = 0) => Math.min(Math.max(number, low), high)),
      huge: Number.POSITIVE_INFINITY,
      pi: Math.PI,
    }),
    bit: openTable({ bor: numeric((...numbers) => numbers.reduce((all, one) => all | one, 0)) }),
    Format: string.format,
    unpack: table.unpack,
    select: ([from, ...values]) => (typeof from === 'number' && from >= 1 ? values.slice(from - 1) : UNKNOWN),
    type: ([value]) => typeOf(value),
    tostring: ([value]) => toText(value) ?? (typeof value === 'boolean' ? String(value) : UNKNOWN),
    tonumber: ([value, base]) => (value === UNKNOWN || value instanceof GroupIndex || base ? UNKNOWN : toNumber(value)),
    setmetatable: metatableSetter(),
    Model: identity,
    Sound: identity,
    Material: ([path]) => asText(path) ?? UNKNOWN,
    Color: color,
    color_white: new LuaTable(0, { r: 255, g: 255, b: 255 }),
    color_black: new LuaTable(0, { r: 0, g: 0, b: 0 }),
    Vector: construct(CONSTRUCTORS.Vector),
    Angle: construct(CONSTRUCTORS.Angle),
    vec3: construct(CONSTRUCTORS.Vector),
    vector3: construct(CONSTRUCTORS.Vector),
  };
  for (const [name, value] of Object.entries(globals)) machine.globals.set(name, value);
}
