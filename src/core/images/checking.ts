import { imageDimensionsFromData } from 'image-dimensions';
import type { Checked } from '../data/validation.ts';
import { imageText } from '../messages/english/images.ts';
import type { Message } from '../messages/message.ts';
import type { ImageRecord } from '../state/records.ts';
import { IMAGE_FORMATS, imageIDOf } from './image-id.ts';
import { IMAGE_LIMITS } from './limits.ts';
import { structureOf } from './structure.ts';

/** What an image's bytes say of it. */
export type ImageFacts = Omit<ImageRecord, 'name'>;

/** A file that has passed the checks. Its bytes are read again when they are wanted, so that many fit in memory. */
export interface CheckedImage extends ImageRecord {
  read(): Uint8Array | Promise<Uint8Array>;
}

/** For refusing a file without reading it. */
export function sizeFault(size: number): Message | undefined {
  return size > IMAGE_LIMITS.fileBytes ? imageText.tooLarge({ max: IMAGE_LIMITS.fileBytes }) : undefined;
}

/** Goes by the bytes alone, and never by a name. The browser asks it first, and the server again. */
export async function checkImage(bytes: Uint8Array): Promise<Checked<ImageFacts>> {
  const problem = sizeFault(bytes.length);
  if (problem) return { problem };

  const header = imageDimensionsFromData(bytes);
  const format = IMAGE_FORMATS.find((known) => known === header?.type);
  if (!header || !format) return { problem: isMarkup(bytes) ? imageText.isMarkup() : imageText.notAnImage() };
  const structure = structureOf(bytes, format);
  const width = Math.max(header.width, structure?.width ?? 0);
  const height = Math.max(header.height, structure?.height ?? 0);

  if (Math.max(width, height) > IMAGE_LIMITS.side)
    return { problem: imageText.tooManyPixels({ width, height, max: IMAGE_LIMITS.side }) };
  if (!structure || width * height === 0) return { problem: imageText.damaged() };
  if (width * height * structure.frames > IMAGE_LIMITS.animationPixels)
    return { problem: imageText.tooManyFrames({ frames: structure.frames, width, height }) };
  return { value: { id: await imageIDOf(bytes, format), size: bytes.length, width, height } };
}

function isMarkup(bytes: Uint8Array): boolean {
  return /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 256)));
}
