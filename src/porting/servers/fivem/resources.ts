import { decodeSource } from '../../files/decode.ts';
import { isClutter, type OfferedFile } from '../../files/drop.ts';
import { LIMITS } from '../../limits.ts';

/** Their configs define QBCore's shops, benches and food. */
export const QB_HELPERS = ['qb-shops', 'qb-crafting', 'qb-smallresources'] as const;

export type ResourceKind =
  'ox_inventory' | 'qb-inventory' | 'qb-core' | 'qbx_core' | 'es_extended' | 'ox_core' | (typeof QB_HELPERS)[number];

export interface Resource {
  kind: ResourceKind;
  /** Its folder's own, in lower case. */
  name: string;
  /** Ends in a slash, unless it is the top. */
  folder: string;
  /** By their paths inside it, in lower case. */
  files: Map<string, OfferedFile>;
}

/** By a folder's name, which may have gained something, as in ox_inventory-main. */
const NAMES: [ResourceKind, RegExp][] = [
  ['ox_inventory', /ox[-_ ]?inventory/],
  ['qb-inventory', /(qb|ps|lj)[-_ ]?inventory/],
  ['qb-core', /qb[-_]core/],
  ['qbx_core', /qbx[-_]core/],
  ['es_extended', /es[-_]extended/],
  ['ox_core', /ox[-_]core/],
  ...QB_HELPERS.map((kind): [ResourceKind, RegExp] => [kind, new RegExp(kind)]),
];

/** An inventory of another name is known by one of these. */
const SIGNS: [ResourceKind, RegExp][] = [
  ['ox_inventory', /^data\/(items|weapons)\.lua$/],
  ['qb-inventory', /^html\/images\//],
];

const MANIFEST = /^(fxmanifest|__resource)\.lua$/;
const IMAGE_FOLDER = /^(web|html)\/(build\/)?(images|img)\//;
const TOWARDS_IMAGES = /^((web|html)\/(build\/)?)?$/;
const IMAGE = /\.(png|jpe?g|webp|gif)$/;
const USEFUL_FOLDER = /^(data|shared|config|configs|items|modules)\//;
const BULKY =
  /^(stream|cache|crashes|logs|db|citizen|alpine|artifacts?|garrysmod|addons|gamemodes|materials|models|sound|maps)$/;
/** How far above `resources` the chosen folder may be, as with FXServer/txData/NAME.base. */
const MOST_FOLDERS_ABOVE = 4;

const isCategory = (name: string) => name.startsWith('[');
const isHolder = (name: string) => name === 'resources' || isCategory(name);
const kindOfName = (name: string) => NAMES.find(([, pattern]) => pattern.test(name))?.[0];

/** Where among a path's folders a resource of ours starts, or -1. */
function rootAmong(folders: string[]): number {
  const start = folders.lastIndexOf('resources') + 1;
  const isRoot = (name: string, index: number) => {
    // Its own folders may have any names, but a category holds resources.
    if (index < start || isCategory(name) || isCategory(folders[index + 1] ?? '')) return false;
    const isAtTop = index === 0 || isHolder(folders[index - 1] ?? '');
    return kindOfName(name) !== undefined || (isAtTop && name.includes('inventory'));
  };
  return folders.findLastIndex(isRoot);
}

export function wantsPath(given: string): boolean {
  const parts = given.toLowerCase().split('/');
  const [folders, file = ''] = [parts.slice(0, -1), parts.at(-1)];
  const root = rootAmong(folders);
  if (isClutter(given) || folders.slice(root + 1).some((name) => BULKY.test(name))) return false;
  if (file.endsWith('.cfg')) return true;

  const holder = folders.findLastIndex(isHolder);
  // With no holder above it, the chosen folder may be the resource.
  if ((root >= 0 || holder < 0) && wantsInResource(parts.slice(root + 1).join('/'))) return true;
  // Another resource is looked into only for its configs, or in case it is a plain folder of resources.
  return file === '' && folders.length - 1 - holder <= (holder < 0 ? MOST_FOLDERS_ABOVE : 1);
}

function wantsInResource(inner: string): boolean {
  const isFolder = inner === '' || inner.endsWith('/');
  if (IMAGE_FOLDER.test(inner)) return isFolder || IMAGE.test(inner);
  if (isFolder) return TOWARDS_IMAGES.test(inner) || USEFUL_FOLDER.test(inner);
  return inner.endsWith('.lua') && (!inner.includes('/') || USEFUL_FOLDER.test(inner));
}

/** Every copy of the frameworks and the inventories. */
export function findResources(files: OfferedFile[]): Resource[] {
  const byFolder = new Map<string, Map<string, OfferedFile>>();
  for (const file of files) {
    if (isClutter(file.path)) continue;
    const parts = file.path.split('/');
    const root = rootAmong(parts.slice(0, -1).map((name) => name.toLowerCase()));
    const folder = root < 0 ? '' : `${parts.slice(0, root + 1).join('/')}/`;
    const inside = byFolder.get(folder) ?? new Map<string, OfferedFile>();
    byFolder.set(folder, inside.set(file.path.slice(folder.length).toLowerCase(), file));
  }
  return [...byFolder].flatMap(([folder, inside]) => {
    const name = folder.split('/').at(-2)?.toLowerCase() ?? '';
    const paths = [...inside.keys()];
    const isResource = paths.some((path) => path.endsWith('.lua') || IMAGE_FOLDER.test(path));
    const kind = kindOfName(name) ?? SIGNS.find(([, sign]) => paths.some((path) => sign.test(path)))?.[0];
    return kind && isResource ? { kind, name, folder, files: inside } : [];
  });
}

/** The folder that holds a resource's `resources`, or else its categories. */
export function serverFolderOf({ folder }: Resource): string {
  const folders = folder.split('/').slice(0, -2);
  const names = folders.map((name) => name.toLowerCase());
  const end = [names.lastIndexOf('resources'), names.findIndex(isCategory), names.length].find((index) => index >= 0);
  return folders
    .slice(0, end)
    .map((name) => `${name}/`)
    .join('');
}

const SET_ASIDE = /(^|[^a-z])(old|bak|backups?|disabled?|unused|copy|archived?|off|orig|original)([^a-z]|$)|(^|\/)[._]/;

/** Whether server.cfg starts it, by its name or a category's. Undefined if it says nothing. */
export function isStarted({ folder }: Resource, started: Map<string, boolean>): boolean | undefined {
  const folders = folder.toLowerCase().split('/').slice(0, -1);
  const names = [folders.at(-1) ?? '', ...folders.filter(isCategory).reverse()];
  return names.map((name) => started.get(name)).find((state) => state !== undefined);
}

export function isSetAside({ folder }: Resource): boolean {
  return SET_ASIDE.test(folder.toLowerCase());
}

/** The copy that the server runs comes first. */
export function byLikelihood(resources: Resource[], started = new Map<string, boolean>()): Resource[] {
  const signs = (resource: Resource) => [
    isStarted(resource, started) === true,
    !isSetAside(resource),
    [...resource.files.keys()].some((path) => MANIFEST.test(path)),
    kindOfName(resource.name) !== undefined,
    resource.name === resource.kind,
  ];
  const score = (resource: Resource) => signs(resource).reduce((sum, sign) => sum * 2 + Number(sign), 0);
  return resources.toSorted(
    (a, b) => score(b) - score(a) || a.folder.length - b.folder.length || (a.folder < b.folder ? -1 : 1),
  );
}

export function imagesOf(resource: Resource | undefined): OfferedFile[] {
  const images = [...(resource?.files ?? [])].filter(([path]) => IMAGE_FOLDER.test(path) && IMAGE.test(path));
  const depthOf = (path: string) => path.split('/').length;
  return images.sort(([a], [b]) => depthOf(a) - depthOf(b) || (a < b ? -1 : 1)).map(([, file]) => file);
}

/** Undefined if it is too large, or cannot be read. */
export async function readText(file: OfferedFile): Promise<string | undefined> {
  if (file.size > LIMITS.fileBytes) return undefined;
  try {
    return decodeSource(await file.read()).text;
  } catch {
    return undefined;
  }
}
