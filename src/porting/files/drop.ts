import { LIMITS, megabytes, PortingError } from '../limits.ts';
import type { Definition, Problem } from '../schema.ts';
import { decodeSource } from './decode.ts';

/** A file in a folder or a zip, which is read only if it is wanted. */
export interface OfferedFile {
  path: string;
  size: number;
  read(): Uint8Array | Promise<Uint8Array>;
}

/** What was handed in. It is plain data, and is what a world keeps of an import. */
export interface Drop {
  name: string;
  texts: [path: string, text: string][];
  /** The paths of files that are not Lua. */
  others: string[];
  problems: Problem[];
  /** What a FiveM server's database defines. Where the Lua defines the same, the Lua wins. */
  database?: { definitions: Definition[]; problems: Problem[] };
  /** What ox_inventory's `shared.police` stands for, if server.cfg was read and says. */
  policeJobs?: string[];
}

export interface DropOptions {
  codePage?: string;
  onProgress?(done: number, total: number): void;
}

const CLUTTER = /(^|\/)(\.git|\.github|\.svn|\.vscode|node_modules|__MACOSX|\.DS_Store|Thumbs\.db)(\/|$)|(^|\/)\._/;

export function isClutter(path: string): boolean {
  return CLUTTER.test(path);
}

function isLua(path: string): boolean {
  return /\.lua$/i.test(path);
}

export async function readDrop(name: string, offered: OfferedFile[], options: DropOptions = {}): Promise<Drop> {
  requireFewFiles(offered.length);
  const drop: Drop = { name, texts: [], others: [], problems: [] };
  const skip = (file: string, message: string) => drop.problems.push({ file, isFatal: true, message });
  const wanted = new Map<string, OfferedFile>();

  for (const file of offered) {
    const path = file.path.replaceAll('\\', '/').replace(/^(\.\/)+/, '');
    if (isClutter(path)) continue;
    const fault = pathFault(path);
    if (fault) skip(path, fault);
    else if (!isLua(path)) drop.others.push(path);
    else if (file.size > LIMITS.fileBytes) skip(path, `It is larger than ${megabytes(LIMITS.fileBytes)}.`);
    else if (wanted.has(path)) skip(path, 'Two files have this path. Only the first was read.');
    else wanted.set(path, file);
  }
  requireWithinLimits([...wanted.values()]);

  const inOrder = [...wanted].sort(([a], [b]) => (a < b ? -1 : 1));
  for (const [index, [path, file]] of inOrder.entries()) {
    options.onProgress?.(index, inOrder.length);
    try {
      const { text, codePage } = decodeSource(await file.read(), options.codePage);
      drop.texts.push([path, text]);
      if (codePage && !options.codePage)
        drop.problems.push({ file: path, isCodePageJudged: true, message: judgedAs(codePage) });
    } catch (error) {
      skip(path, `It cannot be read: ${(error as Error).message}`);
    }
  }
  return drop;
}

function judgedAs(codePage: string): string {
  return `It is not Unicode, and was read as ${codePage}. If its letters look wrong, choose its encoding.`;
}

function pathFault(path: string): string | undefined {
  const parts = path.split('/');
  if (parts.length > LIMITS.folderDepth) return `It is more than ${LIMITS.folderDepth} folders down.`;
  const leaves = parts.some((part) => /^[. ]*$/.test(part)) || /[:\p{Cc}]/u.test(path);
  return leaves ? 'Its path does not stay inside the folder.' : undefined;
}

export function requireFewFiles(count: number): void {
  if (count <= LIMITS.allFiles) return;
  throw new PortingError(
    `There are more than ${LIMITS.allFiles.toLocaleString('en')} files. Choose the gamemode's own folder.`,
  );
}

function requireWithinLimits(files: OfferedFile[]): void {
  if (files.length > LIMITS.luaFiles)
    throw new PortingError(`There are more than ${LIMITS.luaFiles.toLocaleString('en')} Lua files.`);
  if (files.reduce((sum, { size }) => sum + size, 0) > LIMITS.totalBytes)
    throw new PortingError(`The Lua files come to more than ${megabytes(LIMITS.totalBytes)}, unpacked.`);
}
