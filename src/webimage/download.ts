import { formatBytes } from '../core/text/formats.ts';
import type { Limiter } from './limiter.ts';

const TIMEOUT_MS = 20_000;

export type FetchUploaded = (icon: string) => Promise<Response>;

/**
 * The image's bytes, or null if its host lets it be shown but not read. Throws a sentence for the user.
 * Only the network part waits for a `turn`; checking the file holds up no other download.
 */
export async function download(url: string, maxBytes: number, turn: Limiter): Promise<Blob | null> {
  const blob = await turn(() => fetchBytes(url, maxBytes));
  // The app's own icons are known to be images, and drawing each one twice would slow the first visit.
  if (!blob || (url.startsWith(`${location.origin}/`) && blob.type.startsWith('image/svg'))) return blob;
  const objectURL = URL.createObjectURL(blob);
  const isImage = await isDrawable(objectURL, AbortSignal.timeout(TIMEOUT_MS));
  URL.revokeObjectURL(objectURL);
  if (!isImage) throw new Error('The file is not an image.');
  return blob;
}

/** One of the world's own, whose bytes were checked when it was uploaded. */
export async function downloadUploaded(icon: string, fetchIcon: FetchUploaded): Promise<Blob> {
  const response = await fetchIcon(icon);
  if (!response.ok) throw new Error('This world has no such image.');
  // A worker's reply has no headers, and the format is in the name.
  return new Blob([await response.blob()], { type: `image/${icon.split('.').pop()}` });
}

async function fetchBytes(url: string, maxBytes: number): Promise<Blob | null> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  // "no-cache", so that replacing or wiping an image is not undone by the browser's own cache.
  const request = fetch(url, { signal, cache: 'no-cache', credentials: 'omit', referrerPolicy: 'no-referrer' });
  const response = await request.catch(() => undefined);
  if (!response) {
    // A script cannot tell a missing CORS header from a dead host, except by trying the image directly.
    if (!signal.aborted && (await isDrawable(url, signal))) return null;
    throw new Error('The host could not be reached, or sent no image.');
  }
  if (!response.ok) {
    response.body?.cancel();
    throw new Error(`The host answered with status ${response.status}.`);
  }
  return readUpTo(response, maxBytes);
}

/** Counts as it reads, since a Content-Length can be missing or false. */
async function readUpTo(response: Response, maxBytes: number): Promise<Blob> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  while (reader) {
    const { value } = await reader.read().catch(() => Promise.reject(new Error('The download broke off.')));
    if (!value) break;
    size += value.length;
    if (size > maxBytes) {
      reader.cancel();
      throw new Error(`The file is larger than ${formatBytes(maxBytes)}.`);
    }
    chunks.push(value);
  }
  // Any other type is dropped, so that a blob can never open as a page of this site.
  const type = response.headers.get('content-type') ?? '';
  return new Blob(chunks, { type: type.startsWith('image/') ? type : 'application/octet-stream' });
}

function isDrawable(src: string, signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    const image = new Image();
    image.referrerPolicy = 'no-referrer';
    image.onload = () => resolve(true);
    image.onerror = () => resolve(false);
    signal.addEventListener('abort', () => {
      resolve(false);
      // Or the request would go on holding one of the host's few connections.
      image.src = '';
    });
    image.src = src;
  });
}
