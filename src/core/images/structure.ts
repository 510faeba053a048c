import CRC32 from 'crc-32';
import type { ImageFormat } from './image-id.ts';

// A header says nothing of whether the rest is there, so each format's blocks are followed to their end.

export interface Structure {
  frames: number;
  /** How far a GIF's frames reach. A browser enlarges the picture to hold them, whatever its header says. */
  width?: number;
  height?: number;
}

/** Each gives undefined for a damaged file, and may read past the end of one that is cut short. */
const READERS: Record<ImageFormat, (bytes: Uint8Array, view: DataView) => Structure | undefined> = {
  png: pngStructure,
  jpeg: jpegStructure,
  webp: webpStructure,
  gif: gifStructure,
};

/** Undefined if the file is damaged, is cut short, or holds no picture. */
export function structureOf(bytes: Uint8Array, format: ImageFormat): Structure | undefined {
  try {
    const structure = READERS[format](bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
    return structure?.frames ? structure : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}

function pngStructure(bytes: Uint8Array, view: DataView): Structure | undefined {
  // Apple's own variant puts another chunk first, and most browsers cannot draw it.
  if (tagAt(bytes, 12) !== 'IHDR') return undefined;
  let hasPixels = false;
  let frames = 0;
  for (let at = 8; ; ) {
    const tag = tagAt(bytes, at + 4);
    const end = at + 8 + view.getUint32(at);
    const checksum = view.getInt32(end);
    // Browsers pass over a wrong checksum on a chunk that is optional, which a small first letter marks.
    if (/^[A-Z]/.test(tag) && CRC32.buf(bytes.subarray(at + 4, end)) !== checksum) return undefined;
    if (tag === 'IEND') return hasPixels ? { frames: Math.max(frames, 1) } : undefined;
    if (tag === 'IDAT') hasPixels = true;
    if (tag === 'fcTL') frames++;
    at = end + 4;
  }
}

const JPEG = { marker: 0xff, scan: 0xda, end: 0xd9, firstRestart: 0xd0, start: 0xd8, temporary: 0x01 };

function jpegStructure(_bytes: Uint8Array, view: DataView): Structure {
  let frames = 0;
  for (let at = 2; ; ) {
    const kind = view.getUint8(at + 1);
    const standsAlone = kind <= JPEG.temporary || (kind >= JPEG.firstRestart && kind <= JPEG.start);
    if (view.getUint8(at) !== JPEG.marker || kind === JPEG.marker || standsAlone) {
      at++;
      continue;
    }
    if (kind === JPEG.end) return { frames };
    if (kind === JPEG.scan) frames = 1;
    // By its length, since a segment may hold a thumbnail with an end of its own.
    at += 2 + view.getUint16(at + 2);
  }
}

function webpStructure(bytes: Uint8Array, view: DataView): Structure | undefined {
  const end = 8 + view.getUint32(4, true);
  if (end > bytes.length) return undefined;
  let frames = 0;
  for (let at = 12; at < end; ) {
    const length = view.getUint32(at + 4, true);
    if (at + 8 + length > end) return undefined;
    if (['VP8 ', 'VP8L', 'ANMF'].includes(tagAt(bytes, at))) frames++;
    at += 8 + length + (length % 2);
  }
  return { frames };
}

const GIF = { extension: 0x21, frame: 0x2c, end: 0x3b };

function gifStructure(_bytes: Uint8Array, view: DataView): Structure | undefined {
  const short = (at: number) => view.getUint16(at, true);
  const paletteLength = (flags: number) => (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0);
  const found = { frames: 0, width: 0, height: 0 };

  for (let at = 13 + paletteLength(view.getUint8(10)); ; ) {
    const kind = view.getUint8(at);
    if (kind === GIF.end) return found;
    if (kind === GIF.frame) {
      found.frames++;
      found.width = Math.max(found.width, short(at + 1) + short(at + 5));
      found.height = Math.max(found.height, short(at + 3) + short(at + 7));
      at += 11 + paletteLength(view.getUint8(at + 9));
    } else if (kind === GIF.extension) {
      at += 2;
    } else {
      return undefined;
    }
    while (view.getUint8(at) > 0) at += 1 + view.getUint8(at);
    at++;
  }
}
