import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Drop, isClutter, type OfferedFile, readDrop, requireFewFiles } from '../../../src/porting/files/drop.ts';
import { filesInZip, requireSmallZip } from '../../../src/porting/files/zip.ts';
import { PortingError } from '../../../src/porting/limits.ts';

export interface Offer {
  drop: Drop;
  /** Those that are not Lua too, for a port to copy. */
  files: OfferedFile[];
}

/** Reads a folder, a zip or one file. */
export async function readPath(path: string, codePage: string | undefined): Promise<Offer> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory() && !stats?.isFile()) throw new PortingError(`There is no folder or file ${path}.`);
  const name = basename(path);
  const isZip = stats.isFile() && /\.zip$/i.test(name);
  if (isZip) requireSmallZip(name, stats.size);

  const single = () =>
    isZip ? filesInZip(name, readFileSync(path)) : [{ path: name, size: stats.size, read: () => readFileSync(path) }];
  const files = stats.isDirectory() ? filesUnder(path) : single();
  return { files, drop: await readDrop(name.replace(/\.(zip|lua)$/i, ''), files, { codePage }) };
}

/**
 * Links are followed only where they stay inside, so a downloaded schema cannot bring other files into a port.
 * With `wants` it is an owner's own server, which is often put together from links, and only part of it is listed.
 */
export function filesUnder(root: string, wants?: (path: string) => boolean): OfferedFile[] {
  const inside = join(realpathSync(root), '/');
  const files: OfferedFile[] = [];
  const folders = [''];
  const linked = new Set<string>();
  for (const folder of folders) {
    for (const entry of entriesOf(join(root, folder))) {
      const path = folder + entry.name;
      const location = join(root, path);
      if (isClutter(path)) continue;
      requireFewFiles(files.length + folders.length);
      const target = entry.isSymbolicLink() && existsSync(location) ? realpathSync(location) : undefined;
      if (entry.isDirectory() || (wants && target && statSync(target).isDirectory())) {
        const leadsBack = target !== undefined && (linked.has(target) || inside.startsWith(join(target, '/')));
        if (target) linked.add(target);
        if (!leadsBack && wants?.(`${path}/`) !== false) folders.push(`${path}/`);
      } else if (wants?.(path) !== false) {
        const isPlain = target ? statSync(target).isFile() && (!!wants || target.startsWith(inside)) : entry.isFile();
        files.push(isPlain ? plainFile(path, location) : { path, size: 0, read: refuseLink });
      }
    }
  }
  return files;
}

function plainFile(path: string, location: string): OfferedFile {
  return { path, size: statSync(location, { throwIfNoEntry: false })?.size ?? 0, read: () => readFileSync(location) };
}

function refuseLink(): never {
  throw new Error('it is a link that leads outside the folder, or is not a plain file.');
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new PortingError(`${folder} cannot be read: ${(error as Error).message}`, { cause: error });
  }
}
