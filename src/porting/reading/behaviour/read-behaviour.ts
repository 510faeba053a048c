import { counted } from '../../../core/text/counted.ts';
import { Closure, type LuaTable } from '../../evaluation/values.ts';
import { words } from '../../frameworks/dialect.ts';
import { type Definition, isLive, type Problem } from '../../schema.ts';
import { sourceOf } from '../own-fields.ts';
import type { Phrasebook } from '../phrases.ts';
import type { Registry } from '../registry.ts';
import { loadWeapons } from './equipment.ts';
import { readGroup, readStorageGuards } from './groups.ts';
import { readItem } from './items.ts';
import type { Reading } from './reading.ts';
import { readBenches } from './recipes.ts';
import { Trials } from './trials.ts';
import { Armoury } from './weapons.ts';

const BUSINESS_FIELDS = ['flag', 'factions', 'classes', 'permit', 'access'];
/** Hooks that can refuse something for any item or container. Closing all that they may guard would close everything. */
const SWEEPING_GUARDS = words(`CanPlayerInteractItem CanPlayerDropItem CanPlayerTakeItem CanPlayerEquipItem
  CanPlayerUnequipItem CanPlayerCombineItem CanTransferItem CanItemBeTransfered CanPlayerAccessContainer
  StorageCanTransferItem CanPlayerUseItem PlayerCanUseItem PlayerCanDropItem`);

export interface LoadedSchema {
  registry: Registry;
  /** The schema's table and its plugins'. */
  units: LuaTable[];
  phrasebook: Phrasebook;
  definitions: Definition[];
  tables: Map<Definition, LuaTable[]>;
  /** Every Lua file of the drop. */
  texts: [path: string, text: string][];
  problems: Problem[];
}

/** Gives each definition the `behaviour` that its code has, and returns the benches of its recipes. */
export function readBehaviour(schema: LoadedSchema): Definition[] {
  const { registry, tables, problems } = schema;
  const live = schema.definitions.filter(isLive);
  const items = live.filter(({ kind }) => kind === 'item');
  const reading = readingOf(schema, items);

  for (const definition of live) {
    const subject = { definition, tables: tables.get(definition) ?? [] };
    if (definition.kind === 'storage') definition.behaviour = readStorageGuards(reading, definition);
    else definition.behaviour = (definition.kind === 'item' ? readItem : readGroup)(reading, subject);
  }
  loadWeapons(reading, new Armoury(registry.machine, schema.texts), items);

  for (const hook of SWEEPING_GUARDS) {
    for (const { code } of reading.listenersOf(hook))
      reading.report(sourceOf(code), `What this ${hook} refuses is not refused here. A plugin can do that.`);
  }

  const ordered = items.filter(({ fields }) => BUSINESS_FIELDS.some((field) => fields[field] !== undefined));
  const limited = `Who may order is set on ${counted(ordered.length, 'item')}, from this one on.`;
  reading.report(ordered[0]?.source, `The business menu is not imported, so nobody can order anything. ${limited}`);
  const broken = new Set(problems.flatMap(({ file, isFatal }) => (isFatal ? file : [])));
  return readBenches(
    reading,
    registry.crafting.filter(({ origin }) => !broken.has(origin.file.path)),
  );
}

function readingOf({ registry, units, phrasebook, problems }: LoadedSchema, items: Definition[]): Reading {
  return {
    registry,
    phrasebook,
    trials: new Trials(registry),
    items: new Map(items.map((item) => [item.gameID ?? item.uniqueID, item])),
    listenersOf(hook) {
      const methods = units.map((self) => ({ self, code: self.entries.get(hook) }));
      const added = registry.listeners.flatMap(([name, code]) => (name === hook ? { self: undefined, code } : []));
      return [...methods, ...added].flatMap(({ self, code }) => (code instanceof Closure ? { self, code } : []));
    },
    report(at, message) {
      if (at) problems.push({ ...at, message });
    },
    note(definition, at, message, isClosed) {
      definition.notes = [...new Set([...(definition.notes ?? []), message])];
      if (at) problems.push({ ...at, ...(isClosed && { isClosed }), message });
    },
  };
}
