import type { Json } from '../../../core/data/json.ts';
import type { Closure, LuaTable } from '../../evaluation/values.ts';
import type { Definition, Source } from '../../schema.ts';
import type { Phrasebook } from '../phrases.ts';
import type { Registry } from '../registry.ts';
import type { Trials } from './trials.ts';

/** Fields of the world's. Null stands for one that the definition is to be without. */
export type Behaviour = Record<string, Json | undefined>;

/** Finishes a sentence about one action or recipe. */
export type Note = (message: string, isClosed?: boolean) => void;

/** What the readers of behaviour share. */
export interface Reading {
  registry: Registry;
  trials: Trials;
  phrasebook: Phrasebook;
  /** By the id that the schema's code uses. */
  items: Map<string, Definition>;
  /** What listens to a hook, with the table that it is a method of. */
  listenersOf(hook: string): { code: Closure; self?: LuaTable }[];
  /** Items that inherit some code get the same words at the same place, and so one line in the list of notes. */
  note(definition: Definition, at: Source | undefined, message: string, isClosed?: boolean): void;
  /** A note about no one definition. */
  report(at: Source | undefined, message: string): void;
}

/** A definition with its code. */
export interface Subject {
  definition: Definition;
  /** Its own, and then those that it inherits from. */
  tables: LuaTable[];
}

const LIST = new Intl.ListFormat('en');

export function listed(names: string[]): string {
  return LIST.format(names);
}
