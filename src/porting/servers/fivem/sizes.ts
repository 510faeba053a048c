import type { Json } from '../../../core/data/json.ts';
import { installEngine } from '../../evaluation/engine.ts';
import { Evaluator } from '../../evaluation/evaluator.ts';
import { Machine } from '../../evaluation/machine.ts';
import { asTable, type Value } from '../../evaluation/values.ts';
import type { OfferedFile } from '../../files/drop.ts';
import { parseLua } from '../../lua/parse.ts';
import { attempt } from '../../reading/gamemode.ts';
import { numberIn } from './cells.ts';
import { type Resource, readText } from './resources.ts';
import type { ServerConfig } from './server-config.ts';

/** As many slots as both inventories show in a row. */
export const ROW_WIDTH = 5;
const GRAMS_PER_KILOGRAM = 1000;
/** GTA's class of vehicle that stands in for one whose class is not stored. */
const SEDAN = 1;

export interface Size {
  slots: number;
  /** 0 is no limit. */
  kilograms: number;
  /** Otherwise it is only the usual size, and gives way to what the inventory holds. */
  isCertain?: boolean;
}

export type VehiclePart = 'trunk' | 'glovebox';

export interface Sizes {
  pockets: Size;
  /** Of one that no file defines. */
  stash?: Size;
  vehicle(part: VehiclePart, vehicleClass?: number): Size;
  /** The paths of the files that should have said, and cannot be read. */
  unread: string[];
}

export function sizeOf(slots: Json | undefined, grams: Json | undefined, isCertain = false): Size | undefined {
  const count = numberIn(slots) ?? 0;
  if (count < 1) return undefined;
  return { slots: count, kilograms: Math.max(0, numberIn(grams) ?? 0) / GRAMS_PER_KILOGRAM, isCertain };
}

const OX_USUAL = { trunk: { slots: 41, kilograms: 328 }, glovebox: { slots: 11, kilograms: 88 } };
const QB_USUAL = { trunk: { slots: 35, kilograms: 60 }, glovebox: { slots: 5, kilograms: 10 } };

export async function oxSizes(resource: Resource | undefined, config: ServerConfig): Promise<Sizes> {
  const lua = new SettingsFiles();
  const vehicles = await lua.run(resource?.files.get('data/vehicles.lua'));
  const grams = config.weight ?? 30_000;
  return {
    pockets: sizeOf(config.slots ?? 50, grams, config.isFound) as Size,
    vehicle(part, vehicleClass) {
      const [slots, weight] = [1, 2].map((index) => numberAt(vehicles, part, vehicleClass ?? SEDAN, index));
      return sizeOf(slots, weight) ?? OX_USUAL[part];
    },
    unread: lua.unread,
  };
}

/** The pockets' size has been in qb-core's config, and then under two names in qb-inventory's. */
export async function qbSizes(inventory: Resource | undefined, core: Resource | undefined): Promise<Sizes> {
  const lua = new SettingsFiles();
  await lua.run(core?.files.get('config.lua'));
  for (const path of ['config.lua', 'shared/config.lua', 'config/config.lua', 'config/vehicles.lua']) {
    await lua.run(inventory?.files.get(path));
  }
  const setting = (...paths: string[]) =>
    paths.map((path) => numberAt(lua.globals, ...path.split('.'))).find((value) => value !== undefined);
  const slots = setting('Config.MaxSlots', 'Config.MaxInventorySlots', 'QBConfig.Player.MaxInvSlots');
  const grams = setting('Config.MaxWeight', 'Config.MaxInventoryWeight', 'QBConfig.Player.MaxWeight') ?? 120_000;
  return {
    pockets: sizeOf(slots, grams, true) ?? (sizeOf(40, grams) as Size),
    stash: sizeOf(setting('Config.StashSize.slots'), setting('Config.StashSize.maxweight')),
    vehicle: (part) =>
      sizeOf(setting(`VehicleStorage.default.${part}Slots`), setting(`VehicleStorage.default.${part}Weight`)) ??
      QB_USUAL[part],
    unread: lua.unread,
  };
}

/** ESX's own inventory has no slots, and its weights have no unit. */
export async function esxSizes(core: Resource | undefined): Promise<Sizes> {
  const lua = new SettingsFiles();
  await lua.run(core?.files.get('shared/config/main.lua') ?? core?.files.get('config.lua'));
  const weight = numberAt(lua.globals, 'Config', 'MaxWeight') ?? 0;
  const kilograms = weight >= GRAMS_PER_KILOGRAM ? weight / GRAMS_PER_KILOGRAM : weight;
  return { pockets: { slots: 50, kilograms, isCertain: true }, vehicle: (part) => OX_USUAL[part], unread: lua.unread };
}

/** Runs files that share their globals. */
class SettingsFiles {
  readonly unread: string[] = [];
  readonly #machine = new Machine();
  readonly globals = this.#machine.globals;

  constructor() {
    installEngine(this.#machine);
  }

  /** Gives what the file returns. */
  async run(file: OfferedFile | undefined): Promise<Value> {
    if (!file) return undefined;
    const text = await readText(file);
    const evaluate = (source: string) =>
      this.#machine.withBudget(source.length, () =>
        new Evaluator(this.#machine).runFile(parseLua(file.path, source, true), () => {}),
      );
    const values = text === undefined ? undefined : attempt(file.path, text, [], () => evaluate(text));
    if (!values) this.unread.push(file.path);
    return values?.[0];
  }
}

function numberAt(root: Value, ...keys: (string | number)[]): number | undefined {
  const value = keys.reduce<Value>((table, key) => asTable(table)?.entries.get(key), root);
  return typeof value === 'number' ? value : undefined;
}
