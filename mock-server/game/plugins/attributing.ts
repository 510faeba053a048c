import type { ItemDefinition } from '../../../src/core/items/definition.ts';
import { addressedCode } from '../../../src/core/plugins/addresses.ts';
import type { LoadedPlugin } from '../../../src/core/plugins/origins.ts';
import type { Model } from '../../../src/core/world/model.ts';

/** Runs one file of a plugin, and notes that the functions which it has registered are that plugin's. */
export async function runAs(
  model: Model,
  { name: plugin }: LoadedPlugin,
  realm: 'shared' | 'server',
  run: () => unknown,
): Promise<void> {
  const claimed = new Set(registeredCode(model, plugin).map(([, code]) => code));
  await run();
  for (const [address, code] of registeredCode(model, plugin)) {
    if (claimed.has(code)) continue;
    claimed.add(code);
    model.plugins.byFunction.set(code, realm === 'shared' ? { plugin, address } : { plugin });
  }
}

function registeredCode({ catalogue, hooks, inventoryTypes }: Model, plugin: string) {
  const items = [...catalogue.coded.items].map(([uniqueID, definition]): [string, ItemDefinition] => {
    // From the type, since a function may have been assigned to it after it was registered.
    const type = catalogue.typeOf(uniqueID);
    const own = Object.entries(type.functions).filter(([key]) => catalogue.hasOwnCode(type, key));
    return [uniqueID, { ...definition, functions: Object.fromEntries(own) }];
  });
  const { bases } = catalogue.coded;
  return addressedCode(plugin, { items, bases, listeners: hooks.entries(), types: inventoryTypes.all() });
}

/** A rule or a listener may be added long after the start. It then belongs to the plugin that is calling. */
export function claimForCaller(model: Model, functions: readonly object[]): void {
  const { byFunction } = model.plugins;
  const unclaimed = functions.filter((code) => !byFunction.has(code));
  const plugin = unclaimed.length > 0 ? pluginBehind(model, new Error()) : undefined;
  if (plugin) for (const code of unclaimed) byFunction.set(code, { plugin });
}

/** The plugin whose files are nearest to where an error was made. */
export function pluginBehind({ plugins }: Model, error: unknown): string | undefined {
  const frames = error instanceof Error ? (error.stack ?? '').split('\n') : [];
  for (const frame of frames) {
    const plugin = plugins.loaded.find(({ locations }) => locations.some((location) => frame.includes(location)));
    if (plugin) return plugin.name;
  }
  return undefined;
}
