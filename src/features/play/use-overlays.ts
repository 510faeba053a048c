import { useEffect, useState } from 'react';
import { toast } from '../../ui/Toasts.tsx';
import type { Overlays } from './overlays/Overlays.tsx';

/**
 * Downloads the menus and dialogs at the first press or key, so that they are there before a connection can be lost.
 * Not React's `lazy`: a failed download must not take down the screen, and with it any unsent moves.
 */
export function useOverlays(isNeeded: boolean): typeof Overlays | undefined {
  const [loaded, setLoaded] = useState<{ Overlays: typeof Overlays }>();

  useEffect(() => {
    if (loaded) return;
    const load = () => import('./overlays/Overlays.tsx').then(setLoaded);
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

  return loaded?.Overlays;
}
