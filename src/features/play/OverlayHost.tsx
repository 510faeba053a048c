import { useEffect } from 'react';
import { useGame } from '../../client/context.ts';
import { DeathNotice } from './DeathNotice.tsx';
import { useScreen, useSession } from './play-session.ts';
import { useLateParts } from './use-late-parts.ts';

/** Menus and dialogs, and the notices that float over the screen. */
export function OverlayHost() {
  const session = useSession();
  const overlay = useScreen((state) => state.overlay);
  const hasSelection = useScreen((state) => state.selection.size > 0);
  const isDead = useGame((state) => state.character?.health === 0);
  const isOffline = useGame((state) => state.status !== 'online');
  const use = useGame((state) => state.use);
  const hasOffers = useGame((state) => state.offers.length > 0);
  const { Offers, Overlays, SelectionBar, UseProgress } = useLateParts(
    Boolean(overlay || use || hasOffers || hasSelection),
  );

  // An overlay that cannot be shown would keep the keyboard from the screen.
  useEffect(() => {
    if (overlay && !Overlays && isOffline) session.dismiss(overlay);
  }, [session, overlay, Overlays, isOffline]);

  return (
    <>
      {isDead && <DeathNotice />}
      <div
        aria-live="polite"
        className="pointer-events-none fixed inset-x-3 bottom-32 z-20 flex flex-col items-center gap-2"
      >
        {UseProgress && use && <UseProgress use={use} />}
        {Offers && <Offers />}
      </div>
      {SelectionBar && hasSelection && <SelectionBar />}
      {Overlays && overlay && <Overlays key={JSON.stringify(overlay)} overlay={overlay} />}
    </>
  );
}
