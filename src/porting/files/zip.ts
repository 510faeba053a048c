import CRC32 from 'crc-32';
import { Inflate, strToU8, zipSync } from 'fflate';
import { LIMITS, megabytes, PortingError } from '../limits.ts';
import { decodeSource } from './decode.ts';
import { type OfferedFile, requireFewFiles } from './drop.ts';

// The directory is read here, because fflate's own reader checks no checksum, and unpacks past a false size.

const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, longEnd: 0x07064b50 };
const [STORED, DEFLATED] = [0, 8];
const IN_ZIP64 = 0xffffffff;
const END_LENGTH = 22;
const LONGEST_COMMENT = 0xffff;
/** Deflate packs up to 1,032 to 1, so this bounds how far a false size is overrun. */
const PORTION = 16 * 1024;

interface Entry {
  isEncrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

export interface ZippedFile extends OfferedFile {
  /** Its contents some at a time, for a file that is too large to hold. */
  parts(): Iterable<Uint8Array>;
}

export function requireSmallZip(name: string, size: number): void {
  if (size > LIMITS.zipBytes) throw new PortingError(`${name} is larger than ${megabytes(LIMITS.zipBytes)}.`);
}

export function filesInZip(name: string, bytes: Uint8Array): ZippedFile[] {
  try {
    return readDirectory(bytes);
  } catch (error) {
    if (error instanceof PortingError) throw error;
    throw new PortingError(`${name} is not a zip file, or is damaged or cut short.`, { cause: error });
  }
}

export function zipOf(files: Iterable<[path: string, text: string]>): Uint8Array {
  return zipSync(Object.fromEntries(Array.from(files, ([path, text]) => [path, strToU8(text)])));
}

function readDirectory(bytes: Uint8Array): ZippedFile[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number) => view.getUint16(at, true);
  const word = (at: number) => view.getUint32(at, true);
  const long = (at: number) => Number(view.getBigUint64(at, true));

  let end = bytes.length - END_LENGTH;
  while (word(end) !== SIGNATURES.end) {
    if (--end < bytes.length - END_LENGTH - LONGEST_COMMENT) throw new Error('It has no directory');
  }
  const longEnd = end >= 20 && word(end - 20) === SIGNATURES.longEnd ? long(end - 12) : undefined;
  const count = longEnd === undefined ? short(end + 10) : long(longEnd + 32);
  requireFewFiles(count);

  const files: ZippedFile[] = [];
  let at = longEnd === undefined ? word(end + 16) : long(longEnd + 48);
  for (let index = 0; index < count; index++) {
    if (word(at) !== SIGNATURES.entry) throw new Error('Its directory is broken');
    const extras = at + 46 + short(at + 28);
    const path = decodeSource(bytes.subarray(at + 46, extras)).text;

    let wideField = extras;
    while (wideField < extras + short(at + 30) && short(wideField) !== 1) wideField += 4 + short(wideField + 2);
    let widened = 0;
    const wide = (value: number) => (value === IN_ZIP64 ? long(wideField + 4 + 8 * widened++) : value);

    const entry: Entry = {
      isEncrypted: (short(at + 8) & 1) === 1,
      method: short(at + 10),
      checksum: word(at + 16),
      size: wide(word(at + 24)),
      packedSize: wide(word(at + 20)),
      offset: wide(word(at + 42)),
    };
    const parts = () => {
      const start = entry.offset + 30 + short(entry.offset + 26) + short(entry.offset + 28);
      return unpack(entry, bytes.subarray(start, start + entry.packedSize));
    };
    const read = () => gather(parts(), entry.size);
    // The larger size counts toward the limits, or entries that share their data could each cost the whole zip.
    if (!/[/\\]$/.test(path)) files.push({ path, size: Math.max(entry.size, entry.packedSize), read, parts });
    at = extras + short(at + 30) + short(at + 32);
  }
  return files;
}

function* unpack({ isEncrypted, method, size, checksum }: Entry, packed: Uint8Array): Generator<Uint8Array> {
  if (isEncrypted) throw new Error('it has a password.');
  if (method !== STORED && method !== DEFLATED) throw new Error('it is not packed with Deflate. Zip it again.');
  let [length, sum] = [0, 0];
  for (const part of method === STORED ? [packed] : inflate(packed)) {
    length += part.length;
    if (length > size) throw new PortingError('it unpacks to more than the zip says.');
    sum = CRC32.buf(part, sum);
    yield part;
  }
  if (length < size || sum >>> 0 !== checksum) throw new Error('it is damaged in the zip.');
}

function* inflate(packed: Uint8Array): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflater = new Inflate((part) => ready.push(part));
  for (let at = 0; at < packed.length; at += PORTION) {
    inflater.push(packed.subarray(at, at + PORTION), at + PORTION >= packed.length);
    yield* ready.splice(0);
  }
}

function gather(parts: Iterable<Uint8Array>, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  for (const part of parts) {
    bytes.set(part, length);
    length += part.length;
  }
  return bytes;
}
