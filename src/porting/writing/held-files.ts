import { walk } from '../lua/walk.ts';
import type { Gamemode, GamemodeFile } from '../reading/gamemode.ts';
import { inclusionBy } from '../reading/inclusions.ts';
import { folderOf, locate } from '../reading/layout.ts';
import { needsAtLoad } from './load-time.ts';
import type { Port } from './port.ts';

/** No framework loads a folder of this name by itself, once Parallax is told to ignore it. */
const HELD_FOLDER = 'included';
/** Parallax loads these folders of a module whatever its `ignorePaths` says. */
const ALWAYS_LOADED = /^(libraries|meta|core|hooks|networking|interface)\//;
/** Parallax loads entities from modules only. */
const SCHEMA_ENTITIES = 'schema_entities';

/** Keeps the target's loader away from the files that have to load at another time, or by the schema's own code. */
export class HeldFiles {
  /** Libraries that the entry file has to begin by including. */
  readonly early = new Set<GamemodeFile>();
  /** By a module's folder, the names in it that Parallax has to pass over. */
  readonly ignored = new Map<string, Set<string>>();
  readonly #held = new Set<GamemodeFile>();
  readonly #named = new Set<GamemodeFile>();
  readonly #port: Port;
  readonly #gamemode: Gamemode;

  constructor(port: Port, gamemode: Gamemode) {
    this.#port = port;
    this.#gamemode = gamemode;
    for (const file of port.isSameFramework ? [] : gamemode.files) {
      walk(file.lua?.body ?? [], (node) => {
        if (node.type !== 'call') return;
        for (const named of inclusionBy(node, gamemode, file)?.files ?? []) this.#named.add(named);
      });
    }
  }

  has(file: GamemodeFile): boolean {
    return this.#held.has(file);
  }

  /** Where a file goes whose place in the target's layout would be `path`. */
  place(file: GamemodeFile, path: string): string {
    const { to } = this.#port;
    const { unit, inner, plugin, role } = locate(to, path);
    const isParallaxSchema = to.id === 'parallax' && plugin === undefined;
    if (role === 'entity' && isParallaxSchema && unit !== '')
      return `${this.#port.unitFolder(SCHEMA_ENTITIES)}/${inner}`;
    if (file.role !== 'code' || !to.autoloads.test(inner)) return path;

    const wasLoaded = this.#gamemode.dialect.autoloads.test(file.inner);
    if (wasLoaded && !this.#isLibraryOutOfOrder(file, inner)) return path;
    const isIgnorable = to.id === 'parallax' && !isParallaxSchema && !ALWAYS_LOADED.test(inner);
    // The schema's own loader finds its files by their path, so those can only stay where they were.
    const isFoundByPath = !wasLoaded && !this.#named.has(file);
    if (isFoundByPath && !isIgnorable && !isParallaxSchema) return path;

    this.#held.add(file);
    if (isParallaxSchema)
      return isFoundByPath ? `schema/${file.inner}` : `${folderOf(path)}rq_${path.slice(folderOf(path).length)}`;
    const heldInner = isIgnorable ? inner : `${HELD_FOLDER}/${inner}`;
    if (to.id === 'parallax')
      this.ignored.set(unit, (this.ignored.get(unit) ?? new Set<string>()).add(heldInner.split('/')[0] as string));
    return `${unit}/${heldInner}`;
  }

  #isLibraryOutOfOrder(file: GamemodeFile, inner: string): boolean {
    const { to } = this.#port;
    const { dialect, files } = this.#gamemode;
    if (!inner.startsWith(`${to.folders.libraries}/`) || dialect.entries.loadFirst === to.entries.loadFirst)
      return false;
    if (to.entries.loadFirst) {
      this.early.add(file);
      return true;
    }
    const isEarlier = ({ role }: GamemodeFile) =>
      role === 'entry' || (dialect.id === 'lilia' && (role === 'faction' || role === 'class'));
    return needsAtLoad(
      [file],
      files.filter((other) => other.unit === file.unit && isEarlier(other)),
    );
  }
}
