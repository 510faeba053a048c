import type { OfferedFile } from '../files/drop.ts';
import { fileNameOf, hasTakenExtension, plainName } from '../files/pictures.ts';

/** Where a FiveM resource keeps its page's pictures. What comes before is the resource. */
const PICTURE_FOLDER = /(^|\/)(web|html|ui)\/((build|dist|assets|img)\/)?(images|items)\/$/i;
/** An address that only the game's own browser can open. What follows it is a resource's name and a path. */
const IN_GAME_ADDRESS = /^(nui:\/\/|https?:\/\/cfx-nui-|asset:\/\/garrysmod\/)/i;
const NAMED_FOR_ITEMS = /item|icon|inventory/i;

export function isInGameAddress(text: string): boolean {
  return IN_GAME_ADDRESS.test(text);
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** Those of resources that are named as inventories, or if there are none, that of the one which was handed in. */
function inventoryFoldersOf(pictures: OfferedFile[]): Set<string> {
  const folders = [...new Set(pictures.map(({ path }) => folderOf(path)))].filter((folder) =>
    PICTURE_FOLDER.test(folder),
  );
  const resourceOf = (folder: string) => folder.replace(PICTURE_FOLDER, '');
  const named = folders.filter((folder) => /inventory/i.test(fileNameOf(resourceOf(folder))));
  return new Set(named.length > 0 ? named : folders.filter((folder) => !resourceOf(folder).includes('/')));
}

/** Finds the files that a name may stand for, the likeliest first. `near` is the path of the Lua that has the name. */
export class PictureSearch {
  readonly #byName = new Map<string, OfferedFile[]>();
  readonly #inventoryFolders: Set<string>;

  constructor(pictures: OfferedFile[]) {
    for (const picture of pictures) {
      const name = plainName(fileNameOf(picture.path));
      if (!this.#byName.has(name)) this.#byName.set(name, []);
      this.#byName.get(name)?.push(picture);
    }
    this.#inventoryFolders = inventoryFoldersOf(pictures);
  }

  /** Whether it is where a FiveM inventory keeps its items' pictures. */
  isInInventoryFolder({ path }: OfferedFile): boolean {
    return this.#inventoryFolders.has(folderOf(path));
  }

  /** By a file's name, a material's path, or an address inside the game. */
  named(reference: string, near = ''): OfferedFile[] {
    const path = reference
      .trim()
      .replace(IN_GAME_ADDRESS, '')
      .replaceAll('\\', '/')
      .replace(/^[./]+/, '');
    const wanted = plainName(path);
    const namesakes = this.#byName.get(fileNameOf(wanted)) ?? [];
    const fits = (file: OfferedFile) => {
      // A server's other resources have a water.png too, for a phone or a status bar.
      if (!wanted.includes('/')) return this.#inventoryFolders.size === 0 || this.isInInventoryFolder(file);
      const own = `/${plainName(file.path)}`;
      // The folder that was handed in may have been renamed, or lie below the start of the path.
      return own.endsWith(`/${wanted}`) || wanted.endsWith(own.replace(/^\/[^/]+(?=\/)/, ''));
    };
    const merits = ({ path: own }: OfferedFile) => [
      Number(hasTakenExtension(own)),
      sharedFolders(own, near),
      Number(fileNameOf(own).toLowerCase() === fileNameOf(path).toLowerCase()),
      Number(NAMED_FOR_ITEMS.test(folderOf(own))),
      Number(/\.png$/i.test(own)),
      Number(fileNameOf(own).startsWith(fileNameOf(path))),
    ];
    return namesakes.filter(fits).sort((a, b) => firstDifference(merits(b), merits(a)));
  }
}

function sharedFolders(path: string, other: string): number {
  const [folders, others] = [folderOf(path).split('/'), folderOf(other).split('/')];
  const differing = folders.findIndex((folder, index) => folder !== others[index]);
  return differing === -1 ? folders.length : differing;
}

function firstDifference(a: number[], b: number[]): number {
  return a.map((value, index) => value - (b[index] ?? 0)).find((difference) => difference !== 0) ?? 0;
}
