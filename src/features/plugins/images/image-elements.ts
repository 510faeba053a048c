import { describeValue } from '../../../core/data/json.ts';
import type { Material } from '../../../core/plugins/client-world.ts';
import { isURL } from '../../../webimage/names.ts';
import { DEFAULT_FLAGS, type WebImages } from '../../../webimage/web-images.ts';
import { bundledURL, isBundledName, isBundledURL } from '../../inventory/GameIcon.tsx';
import type { Materials } from './materials.ts';
import { isOwnImage } from './own-images.ts';

interface Wanted {
  /** A name or a URL, as the cache knows it. */
  image: string;
  backup: string | undefined;
  flags: string;
  /** The address that is on the element now. */
  painted?: string;
}

/** The elements that plugins have put images on. Each follows its image through downloads, replacements and wipes. */
export class ImageElements {
  readonly #images: WebImages;
  readonly #materials: Materials;
  readonly #wanted = new WeakMap<HTMLElement, Wanted>();
  /** Weakly, since a plugin drops its elements without saying so. */
  readonly #elements = new Set<WeakRef<HTMLElement>>();
  readonly #collected = new FinalizationRegistry<WeakRef<HTMLElement>>((ref) => this.#elements.delete(ref));

  constructor(images: WebImages, materials: Materials) {
    this.#images = images;
    this.#materials = materials;
    images.subscribe(() => {
      for (const ref of this.#elements) this.#update(ref.deref());
    });
  }

  set(element: HTMLElement, image: Material | string, backup?: string): void {
    if (!(element instanceof HTMLElement) || typeof (typeof image === 'string' ? image : image?.url) !== 'string') {
      const given = `${describeValue(element)} and ${describeValue(image)}`;
      throw new TypeError(`webimage.setImage takes an element and an image, not ${given}`);
    }
    if (!this.#wanted.has(element)) {
      const ref = new WeakRef(element);
      this.#elements.add(ref);
      this.#collected.register(element, ref);
    }
    this.#wanted.set(element, {
      image: typeof image === 'string' ? addressOfIcon(image) : this.#keyOf(image),
      backup: backup ? addressOfIcon(backup) : undefined,
      flags: typeof image === 'string' ? DEFAULT_FLAGS : image.flags,
      painted: this.#wanted.get(element)?.painted && '',
    });
    this.#update(element);
  }

  /** The name of a URL that is still to be downloaded means nothing to the cache yet. */
  #keyOf({ name, url }: Material): string {
    return this.#images.peek(name) === undefined && isURL(url) ? url : name;
  }

  #update(element: HTMLElement | undefined): void {
    const wanted = element && this.#wanted.get(element);
    if (!wanted) return;
    const hasFailed = typeof this.#images.peek(wanted.image) === 'string';
    const shown = (hasFailed && wanted.backup) || wanted.image;
    const src = isOwnImage(shown) ? shown : this.#cached(shown);
    if (src === wanted.painted) return;
    wanted.painted = src;
    paint(element, src, wanted.flags, isBundledURL(shown));
  }

  /** Starts the download if need be. */
  #cached(nameOrURL: string): string | undefined {
    if (this.#images.peek(nameOrURL) === undefined) this.#images.request(nameOrURL);
    return this.#materials.srcOf(nameOrURL);
  }
}

function addressOfIcon(icon: string): string {
  return isBundledName(icon) ? bundledURL(icon) : icon;
}

/** A bundled icon is a mask, so that it takes the text colour. */
function paint(element: HTMLElement, src: string | undefined, flags: string, isBundled: boolean): void {
  const { style } = element;
  style.imageRendering = flags.split(/\s+/).includes('smooth') ? '' : 'pixelated';
  if (element instanceof HTMLImageElement) {
    element.referrerPolicy = 'no-referrer';
    if (src) element.src = src;
    else element.removeAttribute('src');
    return;
  }
  const layer = src ? `url(${JSON.stringify(src)}) center / contain no-repeat` : '';
  style.webkitMask = isBundled ? layer : '';
  style.background = isBundled && src ? 'currentColor' : layer;
}
