import type { Machine } from '../../evaluation/machine.ts';
import { asText, GAMEMODE_FOLDER, type Native, UNKNOWN, type Value } from '../../evaluation/values.ts';
import type { Gamemode, GamemodeFile } from '../gamemode.ts';

export interface Folder {
  /** By name, in the game's order. */
  files: Map<string, GamemodeFile>;
  folders: Map<string, Folder>;
}

const emptyFolder = (): Folder => ({ files: new Map(), folders: new Map() });

/** The gamemode's Lua files as the game lists them to the schema's code. */
export class GameFolders {
  readonly #gamemode: Gamemode;
  readonly #machine: Machine;
  #root: Folder | undefined;

  constructor(gamemode: Gamemode, machine: Machine) {
    this.#gamemode = gamemode;
    this.#machine = machine;
  }

  /** By its path from the gamemodes folder. Undefined if that may be another gamemode's or an addon's. */
  at(path: Value): Folder | undefined {
    const [first, ...names] = asText(path)?.split('/').filter(Boolean) ?? [];
    if (first === undefined || first === this.#gamemode.dialect.id) return undefined;
    this.#root ??= treeOf(this.#gamemode.files);
    const found = names.reduce<Folder | undefined>((folder, name) => folder?.folders.get(name), this.#root);
    this.#machine.spend(names.length + (found ? found.files.size + found.folders.size : 0));
    if (first === GAMEMODE_FOLDER) return found ?? emptyFolder();
    return names.length > 0 ? found : undefined;
  }

  /** The engine's functions that look at them. */
  get api(): Record<string, Value> {
    const exists =
      (isFolderOnly: boolean): Native =>
      ([path, place]) => {
        const [folder, name] = this.#split(path, place);
        // Only Lua files are known here.
        if (!folder || /\.(?!lua$)\w+$/.test(name)) return UNKNOWN;
        return folder.folders.has(name) || (!isFolderOnly && folder.files.has(name));
      };
    return {
      'engine.ActiveGamemode': () => GAMEMODE_FOLDER,
      'GM.FolderName': GAMEMODE_FOLDER,
      'GAMEMODE.FolderName': GAMEMODE_FOLDER,
      'file.Find': this.#find,
      'file.Exists': exists(false),
      'file.IsDir': exists(true),
    };
  }

  readonly #find: Native = ([pattern, place]) => {
    const [folder, name] = this.#split(pattern, place);
    const [start = '', end, ...more] = name.split('*');
    if (!folder || more.length > 0 || /\.(?!lua$)\w+$/.test(name)) return [UNKNOWN, UNKNOWN];
    const matches = (candidate: string) =>
      end === undefined ? candidate === start : candidate.startsWith(start) && candidate.endsWith(end);
    return [folder.files, folder.folders].map((listed) => this.#machine.listOf([...listed.keys()].filter(matches)));
  };

  /** A path's folder, and its last name. */
  #split(given: Value, place: Value): [Folder | undefined, string] {
    const searched = asText(place)?.toUpperCase() ?? '';
    const text = asText(given)?.replace(/\/$/, '') ?? '';
    const fromGame = searched === 'GAME' ? /^gamemodes\/(.*)/.exec(text)?.[1] : undefined;
    const path = (['LUA', 'LSV'].includes(searched) ? text : fromGame) ?? '';
    const cut = path.lastIndexOf('/') + 1;
    return [this.at(path.slice(0, cut)), path.slice(cut)];
  }
}

export function filesUnder({ files, folders }: Folder): GamemodeFile[] {
  return [...files.values(), ...[...folders.values()].flatMap(filesUnder)];
}

function treeOf(files: GamemodeFile[]): Folder {
  const root = emptyFolder();
  for (const file of files.toSorted((a, b) => (a.home.toLowerCase() < b.home.toLowerCase() ? -1 : 1))) {
    const names = file.home.split('/');
    let folder = root;
    for (const name of names.slice(0, -1)) {
      const inner = folder.folders.get(name) ?? emptyFolder();
      folder.folders.set(name, inner);
      folder = inner;
    }
    folder.files.set(names.at(-1) ?? '', file);
  }
  return root;
}
