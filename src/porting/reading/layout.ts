import { type Dialect, KIND_FOLDERS, SUBJECTS } from '../frameworks/dialect.ts';
import type { FiledKind } from '../schema.ts';

/** What a file is to the framework's loader. `boot` is one of the few lines that name the framework. */
export type Role = FiledKind | 'base' | 'language' | 'attribute' | 'entry' | 'code' | 'entity' | 'boot' | 'unloaded';

export interface Location {
  /** Its path in the gamemode's folder. Loose files get the one that they belong at. */
  home: string;
  /** The folder of its schema or plugin. Empty for a file of neither. */
  unit: string;
  plugin?: string;
  /** Its path in its schema or plugin. */
  inner: string;
  role: Role;
  /** The folder under items/ that it is in. */
  folder?: string;
}

const PLUGIN_FOLDERS = new Set(['plugins', 'modules', 'submodules', 'preload', 'overrides', 'devmodules']);
const PLUGIN_ENTRY = /^(|.*?\/)(?:plugin\/)?(?:sh_plugin|module|boot)\.lua$/;
const KINDS = Object.keys(SUBJECTS) as FiledKind[];

export function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(/\.lua$/i, '');
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** Returns a function that says where each file of a drop stands. `root` is undefined for bare plugins and loose files. */
export function locator(dialect: Dialect, root: string | undefined, texts: Map<string, string>, dropName: string) {
  const pluginFolders = new Set([...texts.keys()].flatMap((path) => PLUGIN_ENTRY.exec(path)?.[1] ?? []));
  const schemaEntry = [...texts.keys()].find((path) => /(^|\/)(sh_)?schema\.lua$/.test(path));
  const { schema, plugins } = dialect.folders;

  function homeOf(path: string): string {
    if (root !== undefined && path.startsWith(root)) return path.slice(root.length);
    if (root === undefined && schemaEntry && path.startsWith(folderOf(schemaEntry)))
      return `${schema}/${path.slice(folderOf(schemaEntry).length)}`;

    const parts = path.split('/');
    const depth = parts.findIndex((_, index) =>
      pluginFolders.has(folderOf(`${parts.slice(0, index).join('/')}/`).replace(/^\/$/, '')),
    );
    if (depth >= 0)
      return `${plugins}/${parts[depth - 1] ?? dropName.replace(/\W/g, '_')}/${parts.slice(depth).join('/')}`;
    const amongPlugins = parts.findIndex((part) => PLUGIN_FOLDERS.has(part));
    if (amongPlugins >= 0) return `${plugins}/${parts.slice(amongPlugins + 1).join('/')}`;
    if (root !== undefined) return `outside/${path}`;

    const folders = [...Object.values(KIND_FOLDERS), dialect.folders.languages];
    const amongDefinitions = parts.findIndex((part) => folders.includes(part));
    return amongDefinitions >= 0 ? `${schema}/${parts.slice(amongDefinitions).join('/')}` : looseHomeOf(path, parts);
  }

  function looseHomeOf(path: string, parts: string[]): string {
    const text = texts.get(path) ?? '';
    const kind = KINDS.find((candidate) => new RegExp(`^(local )?${SUBJECTS[candidate]}\\b`, 'm').test(text));
    const name = parts.at(-1) ?? '';
    if (/^(PLUGIN|MODULE)\.name\b/m.test(text)) return `${plugins}/${name}`;
    if (/^LANGUAGE\b/m.test(text)) return `${schema}/${dialect.folders.languages}/${name}`;
    if (!kind) return `${schema}/${dialect.folders.libraries}/${name}`;
    const prefixed = dialect.filePrefix && !/^(sh|sv|cl)_/.test(name) ? dialect.filePrefix + name : name;
    return [schema, KIND_FOLDERS[kind], ...(kind === 'item' ? parts.slice(-2, -1) : []), prefixed].join('/');
  }

  return (path: string) => locate(dialect, homeOf(path));
}

export function locate(dialect: Dialect, home: string): Location {
  const parts = home.split('/');
  let at = parts[0] === 'gamemode' && parts.length > 2 ? 1 : 0;
  let isInUnit = parts[at] === 'schema';
  let plugin: string | undefined;
  if (isInUnit) at++;

  while (PLUGIN_FOLDERS.has(parts[at] ?? '') && at + 1 < parts.length) {
    plugin = stemOf(parts[at + 1] as string);
    isInUnit = true;
    at += 2;
    if (at === parts.length)
      return {
        home,
        unit: home,
        plugin,
        inner: dialect.entries.plugin,
        role: /\.lua$/i.test(home) ? 'entry' : 'unloaded',
      };
    if (parts[at] === 'plugin' && at + 1 < parts.length) at++;
  }

  const inner = parts.slice(at).join('/');
  if (isInUnit)
    return { home, unit: parts.slice(0, at).join('/'), plugin, inner, ...roleOf(dialect, inner, plugin !== undefined) };
  if (parts[0] === 'gamemode' && parts[at] === 'items')
    return { home, unit: 'gamemode', inner, ...roleOf(dialect, inner, false) };
  const role = parts[0] === 'entities' ? 'entity' : /^gamemode\/[^/]+$/.test(home) ? 'boot' : 'unloaded';
  return { home, unit: '', inner: home, role };
}

function roleOf(dialect: Dialect, inner: string, isInPlugin: boolean): Pick<Location, 'role' | 'folder'> {
  const [first = '', ...rest] = inner.split('/');
  if (inner === dialect.entries[isInPlugin ? 'plugin' : 'schema']) return { role: 'entry' };
  if (rest.length === 0) return { role: 'code' };
  if (first === 'entities') return { role: 'entity' };
  if (first === 'attributes') return { role: 'attribute' };
  if (first === dialect.folders.languages) return { role: 'language' };

  const kind = KINDS.find((candidate) => KIND_FOLDERS[candidate] === first);
  if (!kind) return { role: 'code' };
  if (dialect.id === 'clockwork') return { role: kind };
  const isReached = rest.length <= (kind === 'item' ? 2 : 1) && dialect.idOf(kind, stemOf(inner)) !== undefined;
  if (!isReached) return { role: 'unloaded' };
  const folder = rest.length === 2 ? rest[0] : undefined;
  return folder === 'base' ? { role: 'base' } : { role: kind, folder };
}
