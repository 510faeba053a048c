import { importBundle, type PluginFunction } from '../../core/plugins/modules.ts';
import type { BrowserModule } from '../../core/protocol/plugins.ts';
import { ROOT } from '../../ui/site.ts';

/** Imports one file of a plugin, and links the styles that it has imported. */
export async function loadModule<World>(
  { script, styles }: BrowserModule,
  file: string,
): Promise<PluginFunction<World>> {
  const [plugin] = await Promise.all([importBundle<World>(new URL(script, ROOT), file), styles && linkStyles(styles)]);
  return plugin;
}

function linkStyles(path: string): Promise<unknown> | undefined {
  const { href } = new URL(path, ROOT);
  if ([...document.styleSheets].some((sheet) => sheet.href === href)) return undefined;
  return new Promise((onload, reject) => {
    const onerror = () => reject(new Error('Its styles could not be downloaded.'));
    document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload, onerror }));
  });
}
