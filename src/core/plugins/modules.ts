import { EquipmentInv } from '../inventory/equipment-inv.ts';
import { GridInv } from '../inventory/grid-inv.ts';
import { Inventory } from '../inventory/inventory.ts';
import { WeightInv } from '../inventory/weight-inv.ts';
import { Refused } from '../messages/refusal.ts';
import { LIBRARY_GLOBAL } from '../protocol/plugins.ts';

/** What a plugin can import from the package, wherever it runs. */
export const BROWSER_LIBRARY = { EquipmentInv, GridInv, Inventory, Refused, WeightInv };

export type PluginFunction<World> = (world: World) => unknown;

export function defaultExportOf<World>(module: { default?: unknown }, file: string): PluginFunction<World> {
  if (typeof module.default === 'function') return module.default as PluginFunction<World>;
  throw new TypeError(`${file} must have a default export: a function that takes the world.`);
}

/** For a page or a worker. `file` is the one that the bundle was made from. */
export async function importBundle<World>(url: URL, file: string): Promise<PluginFunction<World>> {
  Object.assign(globalThis, { [LIBRARY_GLOBAL]: BROWSER_LIBRARY });
  return defaultExportOf(await import(/* @vite-ignore */ url.href), file);
}
