import type { PluginFunction } from '../../src/core/plugins/modules.ts';
import type { LoadedPlugin } from '../../src/core/plugins/origins.ts';
import type { Game } from '../game/game.ts';
import { runAs } from '../game/plugins/attributing.ts';
import type { World } from './world.ts';

/** A plugin as a host has found it. Each part is imported only when its turn comes. */
export interface PluginParts extends LoadedPlugin {
  shared?(): Promise<PluginFunction<World>>;
  server?(): Promise<PluginFunction<World>>;
}

/** The shared part runs first, so that the server's can use its types. */
export async function installPlugin({ model }: Game, world: World, parts: PluginParts): Promise<void> {
  const { shared, server, ...plugin } = parts;
  model.plugins.loaded.push(plugin);
  if (shared) await runAs(model, plugin, 'shared', async () => (await shared())(world));
  if (server) await runAs(model, plugin, 'server', async () => (await server())(world));
  model.authority.definitionsChanged();
}
