import type { BrowserHooks } from '../../../client/plugins/browser-hooks.ts';
import { type Report, safely } from '../../../client/plugins/failures.ts';
import type { ClientWebImages } from '../../../core/plugins/client-world.ts';
import type { WebImages } from '../../../webimage/web-images.ts';
import { isBundledURL } from '../../inventory/GameIcon.tsx';
import { ImageElements } from './image-elements.ts';
import { Materials } from './materials.ts';
import { fetchable } from './own-images.ts';

/** The cache outlives a sign-out, and the plugins run afresh for the next player. Only the latest are told. */
const latestHooks = new WeakMap<WebImages, BrowserHooks>();

/** The image cache, as the plugins on one screen use it. */
export class PluginImages {
  readonly materials: Materials;
  readonly #images: WebImages;
  readonly #elements: ImageElements;

  constructor(images: WebImages, hooks: BrowserHooks) {
    this.#images = images;
    this.materials = new Materials(images);
    this.#elements = new ImageElements(images, this.materials);

    if (!latestHooks.has(images)) images.WebImageDownloaded.add((name, path) => announce(images, name, path));
    latestHooks.set(images, hooks);
  }

  /** `world.webimage`. `report` is told if a callback fails. */
  libraryFor(report: Report): ClientWebImages {
    return {
      register: (name, url, callback, flags) => {
        if (typeof name !== 'string' || typeof url !== 'string') {
          throw new TypeError('webimage.register takes a name and a URL');
        }
        this.#images.register(name, fetchable(url), (found, fromCache, error) => {
          safely(report, () => callback?.(found && this.materials.get(name, flags), fromCache, error));
        });
      },
      get: (nameOrURL, flags) => this.materials.get(nameOrURL, flags),
      setImage: (element, image, backup) => this.#elements.set(element, image, backup),
    };
  }
}

/** The app's own icons go through the cache too, and are no news to a plugin. */
function announce(images: WebImages, name: string, path: string): void {
  const image = images.peek(name);
  if (typeof image === 'object' && isBundledURL(image.url)) return;
  latestHooks.get(images)?.tell('WebImageDownloaded', name, path);
}
