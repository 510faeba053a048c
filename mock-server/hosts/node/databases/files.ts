import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Bytes, Spool } from '../../../../src/porting/databases/bytes.ts';
import { PortingError } from '../../../../src/porting/limits.ts';

export function bytesOfFile(name: string, handle: FileHandle, size: number): Bytes {
  return {
    size,
    async read(start, end) {
      const bytes = new Uint8Array(end - start);
      for (let done = 0; done < bytes.length; ) {
        const { bytesRead } = await handle.read(bytes, done, bytes.length - done, start + done);
        if (bytesRead === 0) throw new PortingError(`${name} changed while it was being read.`);
        done += bytesRead;
      }
      return bytes;
    },
    close: () => handle.close(),
  };
}

/** The file loses its name at once, so that an import that is killed leaves no players' details behind. */
export const spoolToFile: Spool = async (parts) => {
  const path = join(tmpdir(), `quartermaster-${randomUUID()}`);
  const handle = await open(path, 'wx+', 0o600);
  try {
    await unlink(path);
    await writeFile(handle, parts);
    return bytesOfFile(path, handle, (await handle.stat()).size);
  } catch (error) {
    await handle.close();
    throw error;
  }
};
