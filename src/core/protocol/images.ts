import type { Kind } from '../admin/schemas.ts';
import type { ImageRecord } from '../state/records.ts';

// What the console sends and gets about uploaded images. It is private to the app.

/** Files are sent in batches, each of about this size or of one larger file. */
export const BATCH_BYTES = 1024 * 1024;
export const MOST_IN_BATCH = 200;

/** An image whose bytes the server has been sent, or has already. */
export type NamedImage = Pick<ImageRecord, 'id' | 'name'>;

/** A checked image, in a form that a worker can hand to its page. */
export interface PickedImage extends NamedImage {
  size: number;
  file: Blob;
}

export interface AddImagesRequest {
  images: NamedImage[];
  /** The item types that get one as their icon. `was` is the icon that the admin saw each with. */
  items?: { uniqueID: string; image: string; was: string }[];
}

/** Something that shows an image. `kind` is the console's page for it. */
export interface ImageUser {
  kind: Kind;
  id: string;
  name: string;
}

export interface ListedImage extends ImageRecord {
  users: ImageUser[];
  /** The stacks that have it as an icon of their own. */
  stacks: number;
}

/** An item type, as files are matched to it. */
export interface PicturedItem {
  uniqueID: string;
  name: string;
  icon: string;
  category: string;
  /** The file that its imported definition names as its picture. */
  image?: string;
  definedInCode: boolean;
}
