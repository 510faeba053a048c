import CRC32 from 'crc-32';
import { Gunzip } from 'fflate';
import { isClutter } from '../files/drop.ts';
import { filesInZip, requireSmallZip } from '../files/zip.ts';
import { megabytes, PortingError } from '../limits.ts';
import { type Bytes, joined, partsOf } from './bytes.ts';
import type { DatabaseOptions } from './database.ts';
import { DATABASE_LIMITS } from './limits.ts';
import type { Problems } from './problems.ts';

/** Deflate packs up to 1,032 to 1, so this bounds what one step can unpack to. */
const PORTION = 32 * 1024;
const DATABASE_FILE = /\.(sql|dump|db|sqlite3?)(\.gz)?$/i;

/** It keeps what comes before a fault, which the platform's own DecompressionStream does not. */
export async function* gunzip(
  name: string,
  packed: Bytes,
  problems: Problems,
  options: DatabaseOptions,
): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  let [checksum, size] = [0, 0];
  const unpacker = new Gunzip((part) => {
    checksum = CRC32.buf(part, checksum);
    size += part.length;
    ready.push(part);
  });
  // The file ends with the checksum of its last member only.
  unpacker.onmember = () => {
    checksum = 0;
  };
  const push = (portion: Uint8Array) => {
    try {
      unpacker.push(portion);
      return true;
    } catch {
      return false;
    }
  };

  reading: for await (const part of partsOf(packed, options.onProgress)) {
    for (let at = 0; at < part.length; at += PORTION) {
      const isSound = push(part.subarray(at, at + PORTION));
      requireUnpackable(name, size);
      if (ready.length > 0) yield joined(ready.splice(0));
      if (!isSound) break reading;
    }
  }

  const ending = joined([await packed.read(Math.max(0, packed.size - 8), packed.size), new Uint8Array(4)]);
  if (new DataView(ending.buffer).getInt32(0, true) === checksum && size > 0) return;
  if (size === 0) throw new PortingError(`${name} is a gzip file that is empty or damaged.`);
  problems.addLoss(`${name} is damaged or cut short. What could be unpacked was read, and may be wrong or incomplete.`);
}

export async function* unzip(name: string, packed: Bytes, options: DatabaseOptions): AsyncGenerator<Uint8Array> {
  requireSmallZip(name, packed.size);
  const files = filesInZip(name, await packed.read(0, packed.size)).filter(({ path }) => !isClutter(path));
  const [file, another] = files.length === 1 ? files : files.filter(({ path }) => DATABASE_FILE.test(path));
  if (!file) throw new PortingError(`${name} holds no SQL dump and no SQLite file.`);
  if (another)
    throw new PortingError(
      `${name} holds more than one database, such as ${file.path} and ${another.path}. Unpack it and choose one.`,
    );
  requireUnpackable(name, file.size);

  let done = 0;
  try {
    for (const part of file.parts()) {
      yield part;
      done += part.length;
      options.onProgress?.(done, file.size);
    }
  } catch (error) {
    throw new PortingError(`${file.path} in ${name} cannot be read: ${(error as Error).message}`, { cause: error });
  }
}

function requireUnpackable(name: string, size: number): void {
  if (size <= DATABASE_LIMITS.unpackedBytes) return;
  throw new PortingError(`${name} unpacks to more than ${megabytes(DATABASE_LIMITS.unpackedBytes)}. Unpack it first.`);
}
