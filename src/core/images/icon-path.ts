/** An icon names an uploaded image by the path that the server has it at: this, and then its id. */
export const IMAGE_PATH = '/api/images/';

export function iconOfImage(id: string): string {
  return IMAGE_PATH + id;
}

export function isUploaded(icon: unknown): icon is `${typeof IMAGE_PATH}${string}` {
  return typeof icon === 'string' && icon.startsWith(IMAGE_PATH);
}
