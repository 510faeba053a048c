import { useEffect, useState } from 'react';
import { toast } from '../../ui/Toasts.tsx';

type LateParts = typeof import('./late-parts.ts');

let downloaded: LateParts | undefined;

/**
 * Downloads the menus, dialogs, details and shops at the first press or key, so that they are there before a connection can be lost.
 * Not React's `lazy`: a failed download must not take down the screen, and with it any unsent moves.
 */
export function useLateParts(isNeeded: boolean): Partial<LateParts> {
  const [loaded, setLoaded] = useState(downloaded);

  useEffect(() => {
    if (loaded) return;
    const load = async () => {
      downloaded = await import('./late-parts.ts');
      setLoaded(downloaded);
    };
    if (isNeeded) {
      load().catch(() =>
        toast('That part of the page could not be downloaded. Reload once you are connected.', 'error'),
      );
    }
    const listening = new AbortController();
    for (const name of ['pointerdown', 'keydown']) {
      window.addEventListener(name, () => load().catch(() => {}), { once: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [loaded, isNeeded]);

  return loaded ?? {};
}
