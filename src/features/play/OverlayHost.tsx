import { useEffect } from 'react';
import { useGame } from '../../client/context.ts';
import { OnDemand, useOnDemand } from '../../ui/on-demand.ts';
import { useScreen, useSession } from './play-session.ts';
import { useExtras } from './use-extras.ts';

const OVERLAYS = new OnDemand(() => import('./overlays/Overlays.tsx'));

/** Menus and dialogs, and the notices that float over the screen. */
export function OverlayHost() {
  const session = useSession();
  const overlay = useScreen((state) => state.overlay);
  const hasSelection = useScreen((state) => state.selection.size > 0);
  const hasOffers = useGame((state) => state.offers.length > 0);
  const isDead = useGame((state) => state.character?.health === 0);
  const isOffline = useGame((state) => state.status !== 'online');
  const extras = useExtras(hasSelection || hasOffers || isDead);
  const overlays = useOnDemand(OVERLAYS, overlay !== undefined);

  // An overlay that cannot be shown would keep the keyboard from the screen.
  useEffect(() => {
    if (overlay && !overlays && isOffline) session.dismiss(overlay);
  }, [session, overlay, overlays, isOffline]);

  return (
    <>
      {extras && isDead && <extras.DeathNotice />}
      <div aria-live="polite">{extras && <extras.Offers />}</div>
      {extras && hasSelection && <extras.SelectionBar />}
      {overlays && overlay && <overlays.Overlays key={JSON.stringify(overlay)} overlay={overlay} />}
    </>
  );
}
