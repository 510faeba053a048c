import type { Realm } from '../../../src/core/plugins/realms.ts';
import type { StaticPlugin } from '../../../src/core/protocol/plugins.ts';
import { type Bundle, BundleError, bundleRealms } from './plugin-bundles.ts';
import { findPlugins, type PluginSource, realmsOf } from './plugin-sources.ts';
import { StartError } from './start-error.ts';

/** For the static build, whose server is a worker and so needs a bundle too. Any fault stops the build. */
export async function bundleStaticPlugins(
  paths: string[],
): Promise<{ plugins: StaticPlugin[]; files: Bundle['files'] }> {
  const files: Bundle['files'] = new Map();
  async function bundle(plugin: PluginSource, side: Realm) {
    const realms = realmsOf(plugin, side);
    if (realms.length === 0) return undefined;
    const made = await bundleRealms(plugin, realms).catch((error) => {
      if (!(error instanceof BundleError)) throw error;
      throw new StartError(`The plugin ${plugin.path} cannot run in a browser.\n${error.message}`);
    });
    for (const [path, contents] of made.files) files.set(path, contents);
    return { name: plugin.name, folder: made.folder, ...made.modules };
  }

  const plugins: StaticPlugin[] = [];
  for (const plugin of findPlugins(paths)) {
    const server = (await bundle(plugin, 'server')) ?? { name: plugin.name };
    plugins.push({ server, browser: await bundle(plugin, 'client') });
  }
  return { plugins, files };
}
