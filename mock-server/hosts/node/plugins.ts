import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { World } from '../../library/world.ts';
import { StartError } from './start-error.ts';

export async function loadPlugin(world: World, file: string): Promise<void> {
  const path = resolve(file);
  if (!existsSync(path)) throw new StartError(`The plugin ${path} does not exist.`);
  const failed = (cause: unknown): never => {
    throw new StartError(`The plugin ${path} failed to load.`, { cause });
  };

  const module: { default?: unknown } = await import(pathToFileURL(path).href).catch(failed);
  const plugin = module.default;
  if (typeof plugin !== 'function') {
    throw new StartError(`The plugin ${path} must have a default export: a function that takes the world.`);
  }
  try {
    await plugin(world);
  } catch (error) {
    failed(error);
  }
}
