import type { OfferedFile } from '../../files/drop.ts';
import type { Target } from '../../schema.ts';
import { luaText } from './lua-files.ts';

/** The Lua of one gamemode. */
export interface GamemodeFolder {
  /** In lower case. It is empty if the gamemode's own folder was handed in. */
  name: string;
  /** With their paths from the folder. */
  files: OfferedFile[];
  isSchema: boolean;
  /** The gamemode that it derives from, in lower case. */
  base?: string;
}

const IN_GAMEMODES = /^(?:.*\/)?gamemodes\/[^/]+\//i;
const ABOVE_SCHEMA = /^(|.*?\/)(?:gamemode\/)?schema\//i;
const SCHEMA_FILE = /^(gamemode\/)?schema\//;
/** Where NutScript keeps the plugins that it does not load. */
const SWITCHED_OFF = /\/plugins\/_disabled\//;
const BOOT_FILE = /^gamemode\/(init|shared|cl_init)\.lua$/;
const DERIVES = /DeriveGamemode\s{0,9}\(?\s{0,9}["']([\w-]+)["']/;
/** What a framework's loader looks for, which a server on Windows finds in any case. */
const LOADED_NAME =
  /(?<=^|\/)((gamemode|schema|plugins|modules|items|base|factions|classes|libs|languages)(?=\/)|(sh_schema|sh_plugin|init|shared)\.lua$)|\.lua$/gi;

/** Those under `gamemodes`, and any schema that lies elsewhere. Of two with one name, the nearer comes first. */
export async function findGamemodes(files: OfferedFile[]): Promise<GamemodeFolder[]> {
  const lua = files.filter(({ path }) => /\.lua$/i.test(path) && !SWITCHED_OFF.test(path));
  const looseRoots = new Set(lua.flatMap(({ path }) => ABOVE_SCHEMA.exec(path)?.[1] ?? []));
  const byRoot = new Map<string, OfferedFile[]>();
  for (const file of lua) {
    const root = IN_GAMEMODES.exec(file.path)?.[0] ?? outermost(looseRoots, file.path);
    if (root === undefined) continue;
    const path = file.path.slice(root.length).replace(LOADED_NAME, (name) => name.toLowerCase());
    if (!byRoot.has(root)) byRoot.set(root, []);
    byRoot.get(root)?.push(movedTo(path, file));
  }

  const folders: GamemodeFolder[] = [];
  for (const [root, inside] of [...byRoot].sort(([a], [b]) => a.split('/').length - b.split('/').length)) {
    const name = root.split('/').at(-2)?.toLowerCase() ?? '';
    const isSchema = inside.some(({ path }) => SCHEMA_FILE.test(path));
    folders.push({ name, files: inside, isSchema, base: isSchema ? await baseOf(inside) : undefined });
  }
  return folders;
}

/** A schema that derives from a renamed copy of its framework could be any framework's. */
export function mayRunOn({ isSchema, base }: GamemodeFolder, framework: Target): boolean {
  return isSchema && (base === framework || !/^(helix|nutscript|lilia|parallax|clockwork)$/.test(base ?? ''));
}

export function movedTo(path: string, file: OfferedFile): OfferedFile {
  return { path, size: file.size, read: () => file.read() };
}

function outermost(roots: Set<string>, path: string): string | undefined {
  for (let end = 0; ; ) {
    if (roots.has(path.slice(0, end))) return path.slice(0, end);
    end = path.indexOf('/', end) + 1;
    if (end === 0) return undefined;
  }
}

async function baseOf(files: OfferedFile[]): Promise<string | undefined> {
  for (const file of files.filter(({ path }) => BOOT_FILE.test(path))) {
    const base = DERIVES.exec(await luaText(file))?.[1];
    if (base) return base.toLowerCase();
  }
  return undefined;
}
