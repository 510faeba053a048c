import type { Problem } from '../../schema.ts';
import { isArchived } from '../gamemode-root.ts';
import { folderOf, stemOf } from '../layout.ts';
import { CORE_KINDS, type DataFile, type FileKind, isInData, isOxFile, kindOfFile } from './file-kinds.ts';

const MOST_NAMED = 10;
export const MANIFEST = /(^|\/)(fxmanifest|__resource)\.lua$/;

export interface Selection {
  /** Shallowest first, so that a file comes before those that it gathers. */
  files: DataFile[];
  /** Why each other Lua file is not read, unless one of `files` loads it. */
  passedOver: Map<string, string | undefined>;
}

/** A server has old copies, and resources that bring items to paste in. The game reads only the framework's own files. */
export function selectFiles(texts: [path: string, text: string][]): Selection {
  const all = texts.flatMap(([path, text]) => {
    const kind = kindOfFile(path, text);
    return kind ? { path, text, kind } : [];
  });
  const core = resourceOf(all, /^(|.*\/)shared(?:\/(?:items|jobs))?\.lua$/i, /(^|\/)qbx?[_-]core\/$/, CORE_KINDS);
  const scripts = texts
    .flatMap(([path]) => (MANIFEST.test(path) ? folderOf(path) : []))
    .filter((folder) => folder !== '' && !/inventory[^/]*\/$/i.test(folder));
  // Beside a framework, what another resource has is for pasting in, or is its own business.
  const isOfScript = ({ path }: DataFile) => core !== undefined && scripts.some((folder) => path.startsWith(folder));
  const ofOx = all.filter((file) => isOxFile(file) && !isOfScript(file));
  const ox = resourceOf(ofOx, /^(|.*\/)data\/items\.lua$/i, /(^|\/)ox_inventory\/$/);
  const paths = new Set(all.map(({ path }) => path.toLowerCase()));
  const hasLiveFiles = all.some(({ path }) => !isArchived(path));

  const objectionTo = (file: DataFile) => {
    const { path, kind } = file;
    const resource = kind === 'config' ? undefined : isOxFile(file) ? ox : core;
    if (resource && !path.startsWith(resource)) return `The game reads these from ${resource}.`;
    if (isOxFile(file) && !ofOx.includes(file)) return 'It belongs to a resource that is no inventory.';
    if (ox !== undefined && isOxFile(file) && kind !== 'containers' && !isInData(path))
      return `The game reads these from ${ox}data/.`;
    if (hasLiveFiles && isArchived(path)) return 'It is in a folder of old copies.';
    const original = `${folderOf(path)}${/^[a-z]*/i.exec(stemOf(path))?.[0]}.lua`.toLowerCase();
    const isCopy = original !== path.toLowerCase() && paths.has(original) && /(^|\/)(data|shared)\/[^/]+$/.test(path);
    return isCopy ? 'It is taken for a copy of the file beside it, which the game reads.' : undefined;
  };
  const passedOver = new Map<string, string | undefined>(texts.map(([path]) => [path, undefined]));
  const files: DataFile[] = [];
  for (const file of all) {
    const objection = objectionTo(file);
    if (objection) passedOver.set(file.path, objection);
    else if (passedOver.delete(file.path)) files.push(file);
  }
  return { files: files.sort((a, b) => depthOf(a.path) - depthOf(b.path)), passedOver };
}

/** The folder with that main file. Of several, the one with the resource's own name. */
function resourceOf(files: DataFile[], main: RegExp, name: RegExp, kinds?: FileKind[]): string | undefined {
  const folders = files.flatMap(({ path, kind }) =>
    kinds?.includes(kind) === false ? [] : (main.exec(path)?.[1] ?? []),
  );
  const rank = (folder: string) => 2 * Number(isArchived(folder)) + Number(!name.test(folder));
  return folders.sort((a, b) => rank(a) - rank(b) || a.length - b.length)[0];
}

function depthOf(path: string): number {
  return path.split('/').length;
}

/** A whole server has thousands of scripts, so those that define nothing share a note. */
export function notesOfUnread(passedOver: Selection['passedOver']): Problem[] {
  const noDefinitions = 'items, weapons, bags, shops, recipes, stashes, jobs or gangs in a form that is known';
  const scripts = [...passedOver].flatMap(([path, reason]) => (reason ? [] : path));
  const isCounted = scripts.length > MOST_NAMED;
  const named = [...passedOver].filter(([path, reason]) => reason || !isCounted || isInData(path));
  const notes = named.map(([file, reason]) => ({
    file,
    message: `Not read. ${reason ?? `It has no ${noDefinitions}.`}`,
  }));
  const rest = scripts.filter((path) => isCounted && !isInData(path));
  const message = `Not read, like ${rest.length - 1} other scripts. They have no ${noDefinitions}.`;
  return rest[0] === undefined ? notes : [...notes, { file: rest[0], message }];
}
