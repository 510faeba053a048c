import { BATCH_BYTES, MOST_IN_BATCH } from '../protocol/images.ts';

/** Splits images into lots that are small enough to hold in memory, to send, and to store without holding up the game. */
export function batchesOf<Image extends { size: number }>(images: Image[]): Image[][] {
  const batches: Image[][] = [];
  let bytes = 0;
  for (const image of images) {
    const last = batches.at(-1);
    if (last && last.length < MOST_IN_BATCH && bytes + image.size <= BATCH_BYTES) {
      last.push(image);
      bytes += image.size;
    } else {
      batches.push([image]);
      bytes = image.size;
    }
  }
  return batches;
}
