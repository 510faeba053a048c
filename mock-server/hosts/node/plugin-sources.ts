import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import type { Realm } from '../../../src/core/plugins/realms.ts';
import { StartError } from './start-error.ts';

const REALMS: Realm[] = ['server', 'shared', 'client'];

/** A plugin on disk. */
export interface PluginSource {
  /** That of its folder, or of its one file. No two plugins of a server have the same. */
  name: string;
  /** As it was given, for messages. */
  path: string;
  folder: string;
  isSingleFile: boolean;
  files: Partial<Record<Realm, string>>;
}

export function findPlugins(paths: string[]): PluginSource[] {
  const plugins = paths.map((path) => findPlugin(resolve(path)));
  return plugins.map((plugin, index) => {
    const earlier = plugins.slice(0, index).filter(({ name }) => name === plugin.name).length;
    return earlier === 0 ? plugin : { ...plugin, name: `${plugin.name} (${earlier + 1})` };
  });
}

function findPlugin(path: string): PluginSource {
  if (!existsSync(path)) throw new StartError(`The plugin ${path} does not exist.`);
  const real = realpathSync(path);
  if (!statSync(real).isDirectory()) {
    return { name: parse(path).name, path, folder: dirname(real), isSingleFile: true, files: { server: real } };
  }
  const files = REALMS.map((realm) => [realm, join(real, `${realm}.js`)] as const).filter(([, file]) =>
    existsSync(file),
  );
  if (files.length === 0) throw new StartError(`The plugin ${path} has no server.js, shared.js or client.js.`);
  return { name: basename(path), path, folder: real, isSingleFile: false, files: Object.fromEntries(files) };
}

/** For files that look meant for browsers, and would silently never reach one. */
export function warningsAbout({ path, folder, isSingleFile, files }: PluginSource): string[] {
  if (isSingleFile) {
    const isPart = /^(shared|client)\.js$/.test(basename(path));
    return isPart ? [`${path} runs only on the server, as any single file does. For its realms, name its folder.`] : [];
  }
  return readdirSync(folder).flatMap((name) => {
    const realm = REALMS.find((each) => new RegExp(`^${each}\\.([cm]?js|ts)$`, 'i').test(name));
    return realm && !files[realm] ? `${join(path, name)} is not loaded. It has to be named ${realm}.js.` : [];
  });
}

/** Those that the plugin has, of the two that run on that side. */
export function realmsOf({ files }: PluginSource, side: Realm): Realm[] {
  return (['shared', side] as const).filter((realm) => files[realm]);
}
