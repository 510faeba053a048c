import { type ComponentType, useEffect, useState } from 'react';
import { toast } from '../../ui/Toasts.tsx';
import { type Overlay, useScreen, useSession } from './play-session.ts';

const loadOverlays = () => import('./overlays/Overlays.tsx').then((module) => module.Overlays);

/** Menus and dialogs are downloaded at the player's first press or key, which keeps the page itself light. */
export function OverlayHost() {
  const session = useSession();
  const overlay = useScreen((state) => state.overlay);
  const [Overlays, setOverlays] = useState<ComponentType<{ overlay: Overlay }>>();

  useEffect(() => {
    if (Overlays) return;
    const load = () => loadOverlays().then((loaded) => setOverlays(() => loaded));
    if (overlay) {
      load().catch(() => {
        session.dismiss(overlay);
        toast('That part of the page could not be downloaded. Reload once you are connected.', 'error');
      });
    }
    const listening = new AbortController();
    for (const name of ['pointerdown', 'keydown']) {
      window.addEventListener(name, () => load().catch(() => {}), { once: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [Overlays, overlay, session]);

  return Overlays && overlay && <Overlays key={JSON.stringify(overlay)} overlay={overlay} />;
}
