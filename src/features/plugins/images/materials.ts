import { isUploaded } from '../../../core/images/icon-path.ts';
import type { Material } from '../../../core/plugins/client-world.ts';
import type { CachedImage } from '../../../webimage/cached-image.ts';
import { isURL } from '../../../webimage/names.ts';
import { DEFAULT_FLAGS, type WebImages } from '../../../webimage/web-images.ts';

/** Cached images, in the form that plugins get them. */
export class Materials {
  readonly #images: WebImages;
  /** There is no telling when a plugin has done with an address, so it lasts until its image is replaced or wiped. */
  readonly #held = new Map<CachedImage, () => void>();

  constructor(images: WebImages) {
    this.#images = images;
    images.subscribe(() => this.#releaseOutdated());
  }

  get(nameOrURL: string, flags?: string): Material | undefined {
    const image = this.#images.get(nameOrURL)?.image;
    return image && this.#materialOf(image.name, image.url, flags);
  }

  getOrDownload(nameOrURL: string, flags?: string): Material | undefined {
    const cached = this.get(nameOrURL, flags);
    if (cached || !(isURL(nameOrURL) || isUploaded(nameOrURL))) return cached;
    this.#images.request(nameOrURL);
    return this.#materialOf(isURL(nameOrURL) ? this.#images.nameOf(nameOrURL) : nameOrURL, nameOrURL, flags);
  }

  /** The address of the cached copy, if there is one. */
  srcOf(nameOrURL: string): string | undefined {
    const image = this.#images.peek(nameOrURL);
    if (typeof image !== 'object') return undefined;
    if (!this.#held.has(image)) this.#held.set(image, image.hold());
    return image.src;
  }

  /** While the cache has no copy, the browser can still draw the image from its URL. */
  #materialOf(name: string, url: string, flags: string | undefined): Material {
    const src = () => this.srcOf(name) ?? url;
    const material = {
      name,
      url,
      flags: flags ?? DEFAULT_FLAGS,
      get src() {
        return src();
      },
      toString: src,
    };
    return Object.freeze(material);
  }

  #releaseOutdated(): void {
    for (const [image, release] of this.#held) {
      if (this.#images.peek(image.name) === image) continue;
      release();
      this.#held.delete(image);
    }
  }
}
