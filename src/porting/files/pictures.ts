import type { Checked } from '../../core/data/validation.ts';
import { type CheckedImage, checkImage, sizeFault } from '../../core/images/checking.ts';
import { mediaTypeOf } from '../../core/images/image-id.ts';
import { IMAGE_LIMITS } from '../../core/images/limits.ts';
import { imageText } from '../../core/messages/english/images.ts';
import type { Message } from '../../core/messages/message.ts';
import type { PickedImage } from '../../core/protocol/images.ts';
import { PortingError } from '../limits.ts';
import { isClutter, type OfferedFile } from './drop.ts';

const TAKEN_EXTENSION = /\.(a?png|jpe?g|jfif|webp|gif)$/i;
/** These are pictures too, so that whoever expects one to be taken is told why it is not. */
const OTHER_EXTENSION = /\.(svgz?|bmp|tga|tiff?|avif|heic|ico|dds|vtf|psd)$/i;

/** One file of an upload. It has an image, or else a problem. */
export interface PictureCheck {
  path: string;
  image?: PickedImage;
  problem?: Message;
}

/** Those that are named like pictures. */
export function picturesAmong(files: OfferedFile[]): OfferedFile[] {
  return tidied(files.filter(({ path }) => hasTakenExtension(path) || OTHER_EXTENSION.test(path)));
}

/** In the order of their paths, and with forward slashes in them. */
function tidied(files: OfferedFile[]): OfferedFile[] {
  return files
    .map((file) => ({ size: file.size, path: file.path.replaceAll('\\', '/'), read: () => file.read() }))
    .filter(({ path }) => !isClutter(path))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Every file, whatever it is called. */
export async function checkPictures(
  offered: OfferedFile[],
  onProgress?: (done: number, total: number) => void,
): Promise<PictureCheck[]> {
  const files = tidied(offered);
  if (files.length > IMAGE_LIMITS.worldImages) {
    const most = IMAGE_LIMITS.worldImages.toLocaleString('en');
    throw new PortingError(`There are more than ${most} files. Choose the pictures’ own folder.`);
  }
  const checks: PictureCheck[] = [];
  for (const file of files) {
    onProgress?.(checks.length, files.length);
    const checked = await checkPicture(file);
    checks.push({ path: file.path, ...('problem' in checked ? checked : { image: await pickedImage(checked.value) }) });
  }
  return checks;
}

export function hasTakenExtension(path: string): boolean {
  return TAKEN_EXTENSION.test(path);
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** How names are compared: without a picture's extension, in lower case, and with accents composed, which macOS does not do. */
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
