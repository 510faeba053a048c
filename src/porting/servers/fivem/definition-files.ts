import type { OfferedFile } from '../../files/drop.ts';
import { type FileKind, kindOfFile } from '../../reading/fivem/file-kinds.ts';
import { type Resource, readText } from './resources.ts';
import type { Setup } from './setup.ts';

const OX_DEFINITIONS = /^(data\/(items|weapons|shops|crafting|stashes)|modules\/items\/containers)\.lua$/;
/** Before it had that folder, qb-core kept them all in one file. */
const QB_GROUPS = /^(shared\/(jobs|gangs)|shared)\.lua$/;
const QB_ITEMS = /^shared\/items\.lua$/;

const NAMED_MODULE = /["']@?(\w[\w\-./[\]]{0,200})["']/g;
const LOADS = /\b(require|lib\.load|LoadResourceFile)\b/;

export async function definitionFilesOf({
  inventory,
  inventoryResource,
  core,
  helpers,
}: Setup): Promise<OfferedFile[]> {
  const ofOx = inventory === 'ox' ? await withRequired(inventoryResource, [OX_DEFINITIONS]) : [];
  // Qbox hands its own items to ox_inventory at each start. QBCore's were copied there once.
  const hasItems = inventory !== 'ox' || core?.kind === 'qbx_core' || ofOx.length === 0;
  const isQb = core?.kind === 'qb-core' || core?.kind === 'qbx_core';
  const ofCore = isQb ? await withRequired(core, hasItems ? [QB_GROUPS, QB_ITEMS] : [QB_GROUPS]) : [];
  const ofScripts =
    inventory === 'ox'
      ? await holding('containers', [inventoryResource], 'modules/items/server.lua')
      : await holding('config', [inventoryResource, ...helpers], 'config.lua');
  return [...new Set([...ofOx, ...ofCore, ...ofScripts])];
}

/** For a file that has definitions in only some versions of its resource. */
async function holding(kind: FileKind, resources: (Resource | undefined)[], path: string): Promise<OfferedFile[]> {
  const found: OfferedFile[] = [];
  for (const file of resources.flatMap((resource) => resource?.files.get(path) ?? [])) {
    if (kindOfFile(file.path, (await readText(file)) ?? '') === kind) found.push(file);
  }
  return found;
}

/** The files that match, and those that they load. A name that is put together as it runs brings its whole folder. */
async function withRequired(resource: Resource | undefined, patterns: RegExp[]): Promise<OfferedFile[]> {
  const lua = [...(resource?.files ?? [])].filter(([path]) => path.endsWith('.lua'));
  const wanted = new Set(
    lua.filter(([path]) => patterns.some((pattern) => pattern.test(path))).map(([, file]) => file),
  );
  for (const file of wanted) {
    const text = (await readText(file)) ?? '';
    if (!LOADS.test(text)) continue;
    for (const name of new Set(modulesNamedIn(text, resource?.kind))) {
      for (const [path, other] of lua) if (isNamed(path, name)) wanted.add(other);
    }
  }
  return [...wanted];
}

function modulesNamedIn(text: string, resource = ''): string[] {
  const names = [...text.replaceAll('%s', '').matchAll(NAMED_MODULE)].map(([, name = '']) => name.toLowerCase());
  const paths = names.map((name) =>
    name
      .replace(/\.lua$/, '')
      .replaceAll('.', '/')
      .replace(`${resource}/`, ''),
  );
  return paths.filter((path) => path.includes('/'));
}

function isNamed(path: string, name: string): boolean {
  return name.endsWith('/') ? path.startsWith(name) : path === `${name}.lua` || path === `${name}/init.lua`;
}
