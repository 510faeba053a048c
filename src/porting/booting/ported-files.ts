import { addTo } from '../../core/data/grouping.ts';
import type { Dialect } from '../frameworks/dialect.ts';
import type { Expression } from '../lua/ast.ts';
import type { LuaFile } from '../lua/parse.ts';
import { dottedName, keyName, walk } from '../lua/walk.ts';
import { folderOf, type Location, locate } from '../reading/layout.ts';

/** A schema may add to these, and they are there before it does. */
const ENGINE_TABLES = new Set(
  `bit cam chat concommand cookie debug derma draw effects engine ents file game gamemode gui halo hook http input jit
  language list markup math net os player properties render scripted_ents sound spawnmenu sql string surface system table
  team timer utf8 util vgui weapons GAMEMODE GM`.split(/\s+/),
);

export type PortedFile = Location & { lua: LuaFile };

/** The Lua of a port, and the names that it gives values to anywhere. */
export class PortedFiles {
  /** In the order that the game lists a folder in. */
  readonly all: PortedFile[];
  /** Dotted names, and those globals that are surely not the engine's. */
  readonly declared = new Set<string>();
  /** The last parts of all that is assigned. */
  readonly keys = new Set<string>();
  readonly #byPath = new Map<string, PortedFile>();
  readonly #byFolder = new Map<string, PortedFile[]>();
  readonly #byUnit = new Map<string, PortedFile[]>();

  constructor(to: Dialect, files: LuaFile[]) {
    const order = ({ home }: Location) => home.toLowerCase().replace(/\/([^/]*)$/, '/\0$1');
    this.all = files.map((lua) => ({ ...locate(to, lua.path), lua })).sort((a, b) => (order(a) < order(b) ? -1 : 1));
    for (const file of this.all) {
      this.#byPath.set(file.home.toLowerCase(), file);
      addTo(this.#byFolder, folderOf(file.home).toLowerCase(), file);
      addTo(this.#byUnit, file.unit, file);
      walk(file.lua.body, (node) => {
        if (node.type !== 'assign') return;
        for (const [index, target] of node.targets.entries()) this.#declare(target, node.values[index]);
      });
    }
  }

  #declare(target: Expression, value: Expression | undefined): void {
    const name = dottedName(target)?.replace(/^_G\./, '') ?? '';
    this.keys.add(keyName(target) ?? '');
    if (ENGINE_TABLES.has(name.split('.')[0] as string)) return;
    const isTable = (value?.type === 'binary' ? value.right : value)?.type === 'table';
    const isMade = /^[A-Z][A-Z_\d]+$/.test(name) && (value?.type === 'call' || keyName(value) === 'index');
    if (name.includes('.') || isTable || isMade) this.declared.add(name);
  }

  at(path: string): PortedFile | undefined {
    return this.#byPath.get(path.toLowerCase());
  }

  inFolder(folder: string): PortedFile[] {
    return this.#byFolder.get(folder.toLowerCase().replace(/\/*$/, '/')) ?? [];
  }

  under(folder: string): PortedFile[] {
    const start = folder.toLowerCase().replace(/\/*$/, '/');
    return [...this.#byFolder].flatMap(([path, files]) => (path.startsWith(start) ? files : []));
  }

  ofUnit(unit: string): PortedFile[] {
    return this.#byUnit.get(unit) ?? [];
  }
}
