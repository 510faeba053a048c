import { asTable, LuaTable } from '../../evaluation/values.ts';
import type { Call } from '../../lua/ast.ts';
import { stringIn } from '../../lua/walk.ts';
import type { Gamemode, GamemodeFile } from '../gamemode.ts';
import type { Registry } from '../registry.ts';

interface Inclusion {
  call: Call;
  file: GamemodeFile;
  /** What ITEM was, if the file then wrote to it. */
  table: LuaTable | undefined;
}

/** Finds the items of a loop that sets ITEM and includes a file, for each of some files. */
export class FilledTables {
  readonly #registry: Registry;
  readonly #inclusions: Inclusion[] = [];

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  watch<Result>(call: Call, file: GamemodeFile, include: () => Result): Result {
    if (stringIn(call.args[0]) !== undefined) return include();
    const table = asTable(this.#registry.machine.globals.entries.get('ITEM'));
    const result = include();
    this.#registry.machine.spend(table?.origins.size ?? 0);
    const isFilled = [...(table?.origins.values() ?? [])].some((origin) => origin.file === file.lua);
    this.#inclusions.push({ call, file, table: isFilled ? table : undefined });
    return result;
  }

  /** Makes each such file its item's own, as if the framework had loaded it. */
  settle(gamemode: Gamemode): void {
    this.#registerListed();
    const registrations = new Map(this.#registry.registrations.map((one) => [one.table, one]));
    const timesSeen = new Map<object | undefined, number>();
    for (const { file, table } of this.#inclusions) {
      for (const part of [file, table]) timesSeen.set(part, (timesSeen.get(part) ?? 0) + 1);
    }
    const isPlain = ({ file, table }: Inclusion) =>
      table && registrations.get(table)?.isPreset !== true && timesSeen.get(file) === 1 && timesSeen.get(table) === 1;
    // A loop that loads anything else as well has to stay in a port, and so its files have to stay where they are.
    const mixed = new Set(this.#inclusions.flatMap((inclusion) => (isPlain(inclusion) ? [] : inclusion.call)));

    for (const { call, file, table } of this.#inclusions) {
      const registration = table && registrations.get(table);
      if (!registration || !file.lua || mixed.has(call)) continue;
      const origin = { file: file.lua, node: file.lua.body[0] ?? call };
      gamemode.readCalls.add(registration.origin.node);
      Object.assign(registration, { origin, isPreset: true, isOpenedByCall: false });
      gamemode.reach(file, registration.isBase ? 'base' : 'item');
      gamemode.loadingCalls.set(call, 'include');
    }
  }

  /** Some loaders make the table themselves, and put it straight into the framework's list. */
  #registerListed(): void {
    const registry = this.#registry;
    const known = new Set(registry.registrations.map(({ table }) => table));
    // A copy of an item has what that one inherits.
    const baseNames = new Map(registry.registrations.map(({ table, baseName }) => [table.fallback, baseName]));
    for (const [id, origin] of registry.lists.item.origins) {
      const table = registry.lists.item.entries.get(id);
      if (typeof id !== 'string' || !(table instanceof LuaTable) || known.has(table)) continue;
      known.add(table);
      const baseName = table.fallback && baseNames.get(table.fallback);
      registry.registrations.push({ kind: 'item', id, table, origin, baseName, isOpenedByCall: true, isLate: true });
    }
  }
}
