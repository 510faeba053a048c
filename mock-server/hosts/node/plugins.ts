import { basename, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defaultExportOf } from '../../../src/core/plugins/modules.ts';
import type { BrowserPlugin } from '../../../src/core/protocol/plugins.ts';
import type { Game } from '../../game/game.ts';
import type { Log } from '../../game/kernel/log.ts';
import { installPlugin } from '../../library/plugin-loading.ts';
import type { World } from '../../library/world.ts';
import type { Bundle } from './plugin-bundles.ts';
import { findPlugins, type PluginSource, realmsOf, warningsAbout } from './plugin-sources.ts';
import { StartError } from './start-error.ts';

/** Runs the plugins' server and shared code in order. Resolves to the files that browsers may have, by their paths. */
export async function loadPlugins(game: Game, world: World, paths: string[]): Promise<Bundle['files']> {
  const served: Bundle['files'] = new Map();
  for (const plugin of findPlugins(paths)) {
    for (const warning of warningsAbout(plugin)) game.kernel.log(warning);
    const { browser, files } = await prepareForBrowsers(plugin, game.kernel.log);
    for (const [path, contents] of files ?? []) served.set(path, contents);

    const { shared, server } = plugin.files;
    await installPlugin(game, world, {
      name: plugin.name,
      locations: locationsOf(plugin),
      browser,
      shared: shared ? () => importFile(plugin, shared) : undefined,
      server: server ? () => importFile(plugin, server) : undefined,
    }).catch((cause) => {
      throw cause instanceof StartError
        ? cause
        : new StartError(`The plugin ${plugin.path} failed to load.`, { cause });
    });
  }
  return served;
}

async function importFile(plugin: PluginSource, file: string) {
  const { path, isSingleFile } = plugin;
  const module = await import(pathToFileURL(file).href).catch(async (error) => {
    const where =
      error instanceof SyntaxError && (await (await import('./plugin-bundles.ts')).findSyntaxFault(plugin, file));
    throw where ? new StartError(`The plugin ${path} failed to load.\n${error}\n${where}`) : error;
  });
  try {
    return defaultExportOf<World>(
      module,
      isSingleFile ? `The plugin ${path}` : `${basename(file)} of the plugin ${path}`,
    );
  } catch (error) {
    throw new StartError((error as Error).message);
  }
}

/** A stack names a module by its URL, and a CommonJS file by its path. */
function locationsOf({ folder, files, isSingleFile }: PluginSource): string[] {
  const path = isSingleFile ? (files.server as string) : folder + sep;
  return [path, pathToFileURL(path).href];
}

/** Code that browsers cannot have does not stop the server, which then gives its verdicts for them. */
async function prepareForBrowsers(
  plugin: PluginSource,
  log: Log,
): Promise<Partial<Bundle> & { browser?: BrowserPlugin }> {
  const realms = realmsOf(plugin, 'client');
  if (realms.length === 0) return {};
  // Only now, so that a server without such plugins never starts the bundler.
  const { BundleError, bundleRealms } = await import('./plugin-bundles.ts');
  const broken = Object.fromEntries(realms.map((realm) => [realm, 'broken' as const]));

  // A fault in one realm need not cost the other.
  const attempts = realms.length > 1 ? [realms, ...realms.map((realm) => [realm])] : [realms];
  for (const attempt of attempts) {
    try {
      const { folder, modules, files } = await bundleRealms(plugin, attempt);
      return { files, browser: { name: plugin.name, folder, ...broken, ...modules } };
    } catch (error) {
      if (!(error instanceof BundleError)) throw error;
      if (attempt === realms) log(`The plugin ${plugin.path} cannot be sent to browsers whole.\n${error.message}`);
    }
  }
  return { browser: { name: plugin.name, ...broken } };
}
