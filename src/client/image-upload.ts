import { toBase64 } from '../core/data/base64.ts';
import { batchesOf } from '../core/images/batches.ts';
import type { AddImagesRequest, NamedImage, PickedImage } from '../core/protocol/images.ts';
import { request } from './http.ts';
import { write } from './write.ts';

export interface UploadOptions {
  /** It counts the images that the server lacked. */
  onProgress?(done: number, total: number): void;
  /** Stops it before the next batch. */
  signal?: AbortSignal;
}

/**
 * Sends the files that the server lacks, so an upload that broke off goes on from there. They are not yet in the
 * world: the result is for the request that adds them.
 */
export async function sendImageFiles(
  images: PickedImage[],
  { onProgress, signal }: UploadOptions = {},
): Promise<NamedImage[]> {
  if (images.length === 0) return [];
  const distinct = [...new Map(images.toReversed().map((image) => [image.id, image])).values()].reverse();
  const missing = new Set(await request<string[]>('/admin/missing-images', { ids: distinct.map(({ id }) => id) }));
  const wanted = distinct.filter(({ id }) => missing.has(id));
  let done = 0;
  for (const batch of batchesOf(wanted)) {
    onProgress?.(done, wanted.length);
    await write('POST', '/admin/image-files', { files: await Promise.all(batch.map(encoded)) });
    signal?.throwIfAborted();
    done += batch.length;
  }
  onProgress?.(done, wanted.length);
  return distinct.map(({ id, name }) => ({ id, name }));
}

/** Adds images to the world, and gives them to `items`, as one ledger entry. Resolves to how many of each were new. */
export async function uploadImages(
  images: PickedImage[],
  { items, ...options }: Pick<AddImagesRequest, 'items'> & UploadOptions = {},
): Promise<{ added: number; items: number }> {
  return write('POST', '/admin/images', { images: await sendImageFiles(images, options), items });
}

async function encoded({ name, file }: PickedImage) {
  return { name, bytes: toBase64(new Uint8Array(await file.arrayBuffer())) };
}
