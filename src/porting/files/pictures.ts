import type { Checked } from '../../core/data/validation.ts';
import { type CheckedImage, checkImage, sizeFault } from '../../core/images/checking.ts';
import { mediaTypeOf } from '../../core/images/image-id.ts';
import { IMAGE_LIMITS } from '../../core/images/limits.ts';
import { imageText } from '../../core/messages/english/images.ts';
import type { PickedImage } from '../../core/protocol/images.ts';
import { isClutter, type OfferedFile } from './drop.ts';

const TAKEN_EXTENSION = /\.(a?png|jpe?g|jfif|webp|gif)$/i;
/** These are pictures too, so that whoever expects one to be taken is told why it is not. */
const OTHER_EXTENSION = /\.(svgz?|bmp|tga|tiff?|avif|heic|ico|dds|vtf|psd)$/i;

/** Those that are named like pictures, in the order of their paths, and with forward slashes in them. */
export function picturesAmong(files: OfferedFile[]): OfferedFile[] {
  return files
    .filter(({ path }) => hasTakenExtension(path) || OTHER_EXTENSION.test(path))
    .map((file) => ({ ...file, path: file.path.replaceAll('\\', '/'), read: () => file.read() }))
    .filter(({ path }) => !isClutter(path))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

export function hasTakenExtension(path: string): boolean {
  return TAKEN_EXTENSION.test(path);
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** How names are compared: without a picture's extension, in lower case, and with accents as macOS does not write them. */
export function plainName(name: string): string {
  return name.replace(TAKEN_EXTENSION, '').replace(OTHER_EXTENSION, '').normalize('NFC').toLowerCase();
}

export async function checkPicture(file: OfferedFile): Promise<Checked<CheckedImage>> {
  const problem = sizeFault(file.size);
  if (problem) return { problem };
  const read = () => file.read();
  let bytes: Uint8Array;
  try {
    bytes = await read();
  } catch (error) {
    return { problem: imageText.unreadable({ error: (error as Error).message }) };
  }
  const checked = await checkImage(bytes);
  if ('problem' in checked) return checked;
  const name = fileNameOf(file.path).slice(-IMAGE_LIMITS.nameLength);
  return { value: { ...checked.value, name, read } };
}

/** For a worker's result. A browser keeps large blobs on disk. */
export async function pickedImage({ id, name, size, read }: CheckedImage): Promise<PickedImage> {
  return { id, name, size, file: new Blob([(await read()) as Uint8Array<ArrayBuffer>], { type: mediaTypeOf(id) }) };
}
