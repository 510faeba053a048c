/** A file that is read a part at a time. */
export interface Bytes {
  size: number;
  read(start: number, end: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** Puts what has been unpacked or converted where it can be read again without filling memory. */
export type Spool = (parts: AsyncIterable<Uint8Array>) => Promise<Bytes>;

export const PART_BYTES = 1024 * 1024;
const SHORT_TEXT = 32;
const MOST_ARGUMENTS = 8192;

export function bytesOfBlob(blob: Blob): Bytes {
  return {
    size: blob.size,
    read: async (start, end) => new Uint8Array(await blob.slice(start, end).arrayBuffer()),
    close: async () => {},
  };
}

/** A browser moves large blobs to its disk. */
export const spoolToBlob: Spool = async (parts) => {
  const blobs: Blob[] = [];
  for await (const part of parts) blobs.push(new Blob([part as Uint8Array<ArrayBuffer>]));
  return bytesOfBlob(new Blob(blobs));
};

export async function* partsOf(
  bytes: Bytes,
  onProgress?: (done: number, total: number) => void,
): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < bytes.size; start += PART_BYTES) {
    const end = Math.min(start + PART_BYTES, bytes.size);
    yield await bytes.read(start, end);
    onProgress?.(end, bytes.size);
  }
}

export function joined(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** One character for each byte. */
export function asLatin1(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let text = '';
  if (end - start < SHORT_TEXT) {
    for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at] as number);
    return text;
  }
  for (let at = start; at < end; at += MOST_ARGUMENTS) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, Math.min(end, at + MOST_ARGUMENTS)));
  }
  return text;
}

export function fromLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
