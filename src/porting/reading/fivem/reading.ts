import type { Json, JsonObject } from '../../../core/data/json.ts';
import { asTable, LuaTable, type Origin, toJson, type Value } from '../../evaluation/values.ts';
import type { Drop } from '../../files/drop.ts';
import type { Definition, DefinitionKind, Problem, Source } from '../../schema.ts';
import { ownFieldsOf, sourceOf } from '../own-fields.ts';
import { DataLoader } from './data-loader.ts';
import { define, type Part } from './grades.ts';

export const GRAMS_PER_KILOGRAM = 1000;
/** As many slots as ox_inventory shows in a row. */
export const ROW_WIDTH = 5;

const UNDERSTOOD = 'label description weight stack name slots inventory items'.split(' ');
/** If one of these is unknown, the definition is the poorer. Others are for FiveM itself, or get a note of their own. */
const MISSED = 'label description weight stack name slots unique consume degrade ammoname payment'.split(' ');
const MOST_LISTED = 8;

export type Loose = Record<string, Json | undefined>;

export interface Entry {
  key: string;
  table: LuaTable;
  origin: Origin;
}

/** What the readers of each kind share: the way to a table's entries and fields, and the notes. */
export class Reading {
  readonly problems: Problem[] = [];
  readonly loader: DataLoader;
  readonly #alike = new Map<string, { problem: Omit<Problem, 'message'>; subjects: Set<string> }>();

  constructor(drop: Drop, language: string | undefined) {
    this.loader = new DataLoader(drop, this.problems, language);
  }

  /** The tables in a list. Whatever else it holds, or may hold, is noted. */
  entriesOf(list: Value, at: Origin): Entry[] {
    if (list === undefined) return [];
    if (!(list instanceof LuaTable)) return this.warn(at, 'Its list cannot be known without running the game.');
    if (list.isOpen) this.warn(at, 'The running game may add to this list, and what it adds is missing.');
    return [...list.entries].flatMap(([key, value]) => {
      const table = asTable(value);
      const [firstField] = table?.origins.values() ?? [];
      const origin = (table && this.loader.homes.get(table)) ?? list.origins.get(key) ?? firstField ?? at;
      if (table) return { key: String(key), table, origin };
      return this.warn(origin, `What ${String(key)} holds is left out: it is no table that can be known.`);
    });
  }

  json(value: Value): Json | undefined {
    return toJson(value, this.loader.machine.spend);
  }

  /** An entry's plain fields, reshaped. Its code and its other fields are kept. */
  part({ table, origin }: Entry, shape: (fields: JsonObject) => Loose): Part {
    const naming = {
      commonName: (native: string) => native,
      isUnderstood: (field: string) => UNDERSTOOD.includes(field),
    };
    const { fields, kept } = ownFieldsOf(table, naming, this.loader.machine.spend);
    for (const { kind, field, file, line } of kept) {
      const message = `The value of ${field} is unknown: it is not plain data, or depends on the running game.`;
      if (kind === 'unknown' && MISSED.includes(field)) this.problems.push({ file, line, message });
    }
    return { fields: shape(fields), kept, source: sourceOf(origin) };
  }

  define(kind: DefinitionKind, uniqueID: string, entry: Entry, shape: (fields: JsonObject) => Loose): Definition {
    return define(kind, uniqueID, this.part(entry, shape));
  }

  /** `isClosed` says that something came in closed, or for a job that nobody may have. */
  warn(at: Origin | Source, message: string, isClosed = false): [] {
    this.problems.push({ ...asSource(at), ...(isClosed && { isClosed }), message });
    return [];
  }

  /** For what holds of many definitions alike. They share one note, which ends with their names. */
  warnOfMany(at: Origin | Source, message: string, subject: string, isClosed = false): void {
    const problem = { ...asSource(at), ...(isClosed && { isClosed }) };
    const note = this.#alike.get(message) ?? { problem, subjects: new Set() };
    note.subjects.add(subject);
    this.#alike.set(message, note);
  }

  /** Gives a definition the notes that reading it has led to, for the console's review of it. */
  noted(read: () => Definition): Definition {
    const first = this.problems.length;
    const definition = read();
    const notes = this.problems.slice(first).map(({ message }) => message);
    return notes.length > 0 ? { ...definition, notes } : definition;
  }

  get notes(): Problem[] {
    const shared = Array.from(this.#alike, ([message, { problem, subjects }]) => ({
      ...problem,
      message: `${message}: ${listed([...subjects], problem.isClosed ? undefined : MOST_LISTED)}.`,
    }));
    return [...this.problems, ...shared];
  }
}

export function listed(names: string[], most = Number.POSITIVE_INFINITY): string {
  const shown = names.slice(0, most).join(', ');
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}

/** Lua takes a number in quotes for one. */
export function asNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

function asSource(at: Origin | Source): Source {
  return 'node' in at ? sourceOf(at) : at;
}
