import type { Drop } from '../files/drop.ts';
import type { Dialect } from '../frameworks/dialect.ts';
import type { Call, Range } from '../lua/ast.ts';
import { LuaError } from '../lua/lexer.ts';
import { lineFinder } from '../lua/lines.ts';
import { type LuaFile, parseLua } from '../lua/parse.ts';
import type { Problem } from '../schema.ts';
import { ignoredFolderOf, type Roots } from './gamemode-root.ts';
import { folderOf, type Location, locator, type Role } from './layout.ts';

export interface GamemodeFile extends Location {
  /** As it was dropped. */
  path: string;
  text: string;
  /** Undefined if it is broken, or is never loaded. */
  lua?: LuaFile;
}

export const NOT_REACHED =
  'The framework’s own loader passes over a file of this name or folder, and no code of the schema’s was seen to load it.';

/** A drop's Lua files, each parsed and placed. */
export class Gamemode {
  readonly dialect: Dialect;
  readonly files: GamemodeFile[] = [];
  readonly problems: Problem[] = [];
  readonly locate: (path: string) => Location;
  /** Calls that load definitions' files: a framework's loader, or the include in a loop of the schema's own. */
  readonly loadingCalls = new Map<Call, 'loader' | 'include'>();
  /** Calls that made the table for such a loop's file, and so are not the origin of any definition. */
  readonly readCalls = new Set<Range>();
  /** Files that the schema's code was seen to include. */
  readonly seenIncluded = new Set<GamemodeFile>();
  readonly #byHome = new Map<string, GamemodeFile>();

  constructor(
    dialect: Dialect,
    drop: Drop,
    { main, ignored }: Roots,
    onProgress?: (done: number, total: number) => void,
  ) {
    this.dialect = dialect;
    const texts = new Map(drop.texts.filter(([path]) => ignoredFolderOf(ignored, path) === undefined));
    this.locate = locator(dialect, main, texts, drop.name);
    for (const [file, reason] of ignored) this.problems.push({ file, message: `Not read. ${reason}` });

    for (const [path, text] of texts) {
      onProgress?.(this.files.length, texts.size);
      const location = this.locate(path);
      const isLoaded = location.role !== 'unloaded';
      const lua = isLoaded ? attempt(path, text, this.problems, () => parseLua(path, text)) : undefined;
      const file = { ...location, path, text, lua };
      this.files.push(file);
      this.#byHome.set(location.home, file);
    }
  }

  /** The schema's own code loads this file, and in that role. */
  reach(file: GamemodeFile, role: Role): void {
    const { path, text } = file;
    if (file.role === 'unloaded' && role !== 'unloaded')
      file.lua = attempt(path, text, this.problems, () => parseLua(path, text));
    file.role = role;
  }

  /** Code that the framework does not load, and that nothing was seen to include. It is read all the same. */
  isStray(file: GamemodeFile): boolean {
    return file.role === 'code' && !this.dialect.autoloads.test(file.inner) && !this.seenIncluded.has(file);
  }

  noteUnreached(): void {
    for (const { path, role } of this.files) {
      if (role === 'unloaded') this.problems.push({ file: path, message: `Not read. ${NOT_REACHED}` });
    }
  }

  /** The file that an include names: beside the includer, or by its path from the gamemodes folder. */
  included(from: Location, path: string): GamemodeFile | undefined {
    const fromGamemodes = path.slice(path.indexOf('/') + 1);
    const homes = [folderOf(from.home) + path, `${from.unit}/${path}`, fromGamemodes, path];
    return homes.map((home) => this.#byHome.get(home.replace(/\/{2,}/g, '/'))).find(Boolean);
  }
}

/** Undefined if the work finds a fault, which then costs that file only. */
export function attempt<Result>(
  file: string,
  text: string,
  problems: Problem[],
  work: () => Result,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LuaError)) throw error;
    const message = /[.?]$/.test(error.message) ? error.message : `${error.message}.`;
    problems.push({ file, line: lineFinder(text)(error.offset), isFatal: true, message });
    return undefined;
  }
}
