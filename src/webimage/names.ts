import CRC32 from 'crc-32';
import { isUploaded } from '../core/images/icon-path.ts';

const MAX_URL_LENGTH = 2048;
const IMAGE_EXTENSION = /\.(a?png|jpe?g|gif|webp|avif|svg|bmp|ico)$/i;

export function isURL(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

export function urlProblem(url: string): string | undefined {
  if (isUploaded(url)) return undefined;
  if (url.length > MAX_URL_LENGTH) return `The URL is longer than ${MAX_URL_LENGTH} characters.`;
  // A plugin's own images come as blobs.
  return /^(blob:)?https?:\/\//i.test(url) && URL.canParse(url) ? undefined : 'That is not an http or https URL.';
}

/**
 * The name of an image that was given only as a URL: the URL's CRC-32, as in Lilia, and its path's extension.
 * CRCs can collide, so `isTaken` is asked, and a number is added until the name is free.
 */
export function nameFor(url: string, isTaken: (name: string) => boolean): string {
  const path = URL.canParse(url) ? new URL(url).pathname : '';
  const extension = path.match(IMAGE_EXTENSION)?.[1] ?? 'png';
  const checksum = checksumOf(url);
  for (let attempt = 1; ; attempt++) {
    const name = `${checksum}${attempt > 1 ? `-${attempt}` : ''}.${extension}`;
    if (!isTaken(name)) return name;
  }
}

export function isGeneratedName(name: string, url: string): boolean {
  return name.split(/[-.]/)[0] === String(checksumOf(url));
}

function checksumOf(url: string): number {
  // The library gives a signed number.
  return CRC32.str(url) >>> 0;
}
