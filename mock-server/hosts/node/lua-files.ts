import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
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

/** Links are followed only where they stay inside, so a downloaded schema cannot bring other files into a port. */
function filesUnder(root: string): OfferedFile[] {
  const inside = join(realpathSync(root), '/');
  const files: OfferedFile[] = [];
  const folders = [''];
  for (const folder of folders) {
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      const path = folder + entry.name;
      if (isClutter(path)) continue;
      requireFewFiles(files.length + folders.length);
      if (entry.isDirectory()) {
        folders.push(`${path}/`);
        continue;
      }
      const location = join(root, path);
      const stats = statSync(location, { throwIfNoEntry: false });
      const isPlain = stats?.isFile() && (entry.isFile() || realpathSync(location).startsWith(inside));
      const refuse = () => {
        throw new Error('it is a link that leads outside the folder, or is not a plain file.');
      };
      files.push({
        path,
        size: isPlain ? (stats?.size ?? 0) : 0,
        read: isPlain ? () => readFileSync(location) : refuse,
      });
    }
  }
  return files;
}
