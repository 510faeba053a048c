import { importBundle } from '../../../src/core/plugins/modules.ts';
import type { BrowserPlugin, ServerBundle } from '../../../src/core/protocol/plugins.ts';
import type { PluginParts } from '../../library/plugin-loading.ts';
import type { World } from '../../library/world.ts';

/** A plugin for a game in a worker, from the bundle that has its server's side. `root` is the app's address. */
export function bundledPlugin(root: URL, bundle: ServerBundle, browser: BrowserPlugin | undefined): PluginParts {
  const partOf = (realm: 'shared' | 'server') => {
    const module = bundle[realm];
    if (!module || module === 'broken') return undefined;
    return () => importBundle<World>(new URL(module.script, root), `${realm}.js`);
  };
  const locations = bundle.folder ? [new URL(bundle.folder, root).href] : [];
  return { name: bundle.name, locations, browser, shared: partOf('shared'), server: partOf('server') };
}
