/** An icon names an uploaded image by the path that the server has it at: this, and then its id. */
export const IMAGE_PATH = '/api/images/';

export function iconOfImage(id: string): string {
  return IMAGE_PATH + id;
}

/** The whole of it is matched, so that no typed icon can lead a browser to another route. */
const UPLOADED = /^\/api\/images\/[\da-f]{64}\.(png|jpeg|webp|gif)$/;

export function isUploaded(icon: unknown): icon is `${typeof IMAGE_PATH}${string}` {
  return typeof icon === 'string' && UPLOADED.test(icon);
}

/** Enough of an uploaded icon's hash to tell it from others. */
export function shortHashOf(icon: string): string {
  return icon.slice(IMAGE_PATH.length, IMAGE_PATH.length + 8);
}
