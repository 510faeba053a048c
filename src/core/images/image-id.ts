import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { IMAGE_PATH } from './icon-path.ts';

// An image's id is the SHA-256 of its bytes, and then its format, as in `9f86…0a08.png`.

export const IMAGE_FORMATS = ['png', 'jpeg', 'webp', 'gif'] as const;
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

const ID = `[\\da-f]{64}\\.(?:${IMAGE_FORMATS.join('|')})`;
export const IMAGE_ID = new RegExp(`^${ID}$`);
const ICONS = new RegExp(`(?<=${IMAGE_PATH})${ID}`, 'g');

export async function imageIDOf(bytes: Uint8Array, format: ImageFormat): Promise<string> {
  // Web Crypto is the faster, and a page that is served over plain HTTP has none.
  const hash = crypto.subtle ? await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>) : sha256(bytes);
  return `${bytesToHex(new Uint8Array(hash))}.${format}`;
}

export function formatOf(id: string): ImageFormat {
  return id.slice(id.indexOf('.') + 1) as ImageFormat;
}

export function mediaTypeOf(id: string): string {
  return `image/${formatOf(id)}`;
}

/** The uploaded images that a record or a definition names, however deep inside it. */
export function imageIDsIn(value: unknown): string[] {
  return [...new Set(JSON.stringify(value ?? null).match(ICONS))];
}
