import { createContext, use, useEffect, useLayoutEffect, useSyncExternalStore } from 'react';
import type { WebImages } from './web-images.ts';

/** How often a failed image on screen is asked for. The cache decides when that leads to a download. */
const ASK_AGAIN_MS = 2000;

export const WebImagesContext = createContext<WebImages | undefined>(undefined);

export function useWebImages(): WebImages {
  const images = use(WebImagesContext);
  if (!images) throw new Error('This component needs a WebImagesContext');
  return images;
}

export interface WebImageState {
  /** Missing while it loads, and when neither it nor its backup can be had. */
  src?: string;
  /** Why the image itself failed. `src` is then the backup's. */
  error?: string;
}

/** Follows an image by name or URL: downloads it if need be, tries again if that fails, and updates when it is replaced or wiped. */
export function useWebImage(nameOrURL: string, backup?: string): WebImageState {
  const wanted = useOneImage(nameOrURL);
  const standIn = useOneImage(wanted.error === undefined ? undefined : backup);
  return { src: wanted.src ?? standIn.src, error: wanted.error };
}

function useOneImage(nameOrURL: string | undefined): WebImageState {
  const images = useWebImages();
  const found = useSyncExternalStore(images.subscribe, () => nameOrURL && images.peek(nameOrURL));
  const image = typeof found === 'object' ? found : undefined;

  useLayoutEffect(() => image?.hold(), [image]);
  useEffect(() => {
    if (!nameOrURL) return;
    images.request(nameOrURL);
    if (typeof found !== 'string') return;
    const timer = setInterval(() => images.request(nameOrURL), ASK_AGAIN_MS);
    return () => clearInterval(timer);
  }, [images, nameOrURL, found]);

  return { src: image?.src, error: typeof found === 'string' && found !== '' ? found : undefined };
}
