import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { basename, isAbsolute, join, relative, sep } from 'node:path';
import { type BuildFailure, type Plugin as BundlerPlugin, build, formatMessages, type Loader } from 'esbuild';
import { BROWSER_LIBRARY } from '../../../src/core/plugins/modules.ts';
import type { Realm } from '../../../src/core/plugins/realms.ts';
import { type BrowserModule, LIBRARY_GLOBAL } from '../../../src/core/protocol/plugins.ts';
import type { PluginSource } from './plugin-sources.ts';

/** Importing one of these gives its address. */
const ASSET_TYPES = 'png jpg jpeg gif webp avif svg woff woff2 ttf mp3 ogg wav'.split(' ');

/** Some of a plugin's realms with all that they import, and nothing else of its folder. */
export interface Bundle {
  /** Relative to the app's address. Its name follows from the contents, so they can be cached for good. */
  folder: string;
  modules: Partial<Record<Realm, BrowserModule>>;
  /** By their paths from the app's address. */
  files: Map<string, Uint8Array>;
}

/** Its message says what is wrong, and where in which file. */
export class BundleError extends Error {}

/** The realms share one copy of a file that several import, as they do on the server. */
export async function bundleRealms(plugin: PluginSource, realms: Realm[]): Promise<Bundle> {
  const { outputFiles } = await build({
    absWorkingDir: plugin.folder,
    entryPoints: Object.fromEntries(realms.map((realm) => [realm, plugin.files[realm] as string])),
    outdir: 'out',
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    // The oldest that the player screen runs in.
    target: ['es2022', 'chrome102'],
    keepNames: true,
    logLevel: 'silent',
    loader: Object.fromEntries(ASSET_TYPES.map((type): [string, Loader] => [`.${type}`, 'dataurl'])),
    plugins: [libraryOfThePage, ...(realms.includes('server') ? [] : [onlyBrowserFiles(plugin)])],
  }).catch(async (failure) => {
    throw new BundleError(await describeFailure(failure));
  });

  const hash = createHash('sha256').update(plugin.name);
  for (const { contents } of outputFiles) hash.update(contents);
  const folder = `plugins/${hash.digest('hex').slice(0, 16)}/`;
  const files = new Map(outputFiles.map(({ path, contents }) => [folder + basename(path), contents]));
  const moduleOf = (realm: Realm): BrowserModule => {
    const styles = `${folder}${realm}.css`;
    return { script: `${folder}${realm}.js`, ...(files.has(styles) && { styles }) };
  };
  return { folder, files, modules: Object.fromEntries(realms.map((realm) => [realm, moduleOf(realm)])) };
}

/** Node's own error names no file or line of a module that cannot be parsed. Undefined if all can be. */
export function findSyntaxFault({ folder }: PluginSource, file: string): Promise<string | undefined> {
  const parsing = build({
    absWorkingDir: folder,
    entryPoints: [file],
    write: false,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    logLevel: 'silent',
  });
  return parsing.then(() => undefined, describeFailure);
}

async function describeFailure({ errors }: BuildFailure): Promise<string> {
  return (await formatMessages(errors, { kind: 'error' })).join('').trim();
}

/** A second copy of the classes would not be the ones that the page checks for. */
const libraryOfThePage: BundlerPlugin = {
  name: 'library',
  setup(bundler) {
    const contents = `export const { ${Object.keys(BROWSER_LIBRARY).join(', ')} } = globalThis.${LIBRARY_GLOBAL};`;
    bundler.onResolve({ filter: /^quartermaster$/ }, ({ path }) => ({ path, namespace: 'library' }));
    bundler.onLoad({ filter: /./, namespace: 'library' }, () => ({ contents }));
  },
};

/** Paths arrive with their links resolved, so no other name for a file gets past. */
function onlyBrowserFiles({ folder, files }: PluginSource): BundlerPlugin {
  const serverFile = files.server && realpathSync(files.server);
  function objectionTo(path: string): string | undefined {
    if (path === serverFile || path === join(folder, 'server.js')) return 'server.js never leaves the server.';
    const inside = relative(folder, path);
    const isOwn = inside.split(sep)[0] !== '..' && !isAbsolute(inside);
    const isPackage = path.split(sep).includes('node_modules');
    return isOwn || isPackage ? undefined : 'A browser is sent only packages, and files in the plugin’s folder.';
  }
  return {
    name: 'browser-files',
    setup(bundler) {
      // Shared code may load one of Node's modules on the server alone.
      bundler.onResolve({ filter: /^node:/ }, ({ kind }) =>
        kind === 'dynamic-import' ? { external: true } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: 'file' }, ({ path }) => {
        const text = objectionTo(path);
        return text ? { errors: [{ text }] } : undefined;
      });
    },
  };
}
