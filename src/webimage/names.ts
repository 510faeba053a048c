import CRC32 from 'crc-32';

const MAX_URL_LENGTH = 2048;

export function isURL(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

export function urlProblem(url: string): string | undefined {
  if (url.length > MAX_URL_LENGTH) return `The URL is longer than ${MAX_URL_LENGTH} characters.`;
  return isURL(url) && URL.canParse(url) ? undefined : 'That is not an http or https URL.';
}

/**
 * The name of an image that was given only as a URL: the URL's CRC-32, as in Lilia, and its extension.
 * CRCs can collide, so `isTaken` is asked, and a number is added until the name is free.
 */
export function nameFor(url: string, isTaken: (name: string) => boolean): string {
  const extension = url.match(/^[^/]+\/\/[^/]+\/.*\.([a-z\d]+)$/i)?.[1] ?? 'png';
  // The library gives a signed number.
  const checksum = CRC32.str(url) >>> 0;
  for (let attempt = 1; ; attempt++) {
    const name = `${checksum}${attempt > 1 ? `-${attempt}` : ''}.${extension}`;
    if (!isTaken(name)) return name;
  }
}
