import { useMemo } from 'react';
import { createPortal } from 'react-dom';
import { useStore } from 'zustand';
import { ShopInv } from '../../core/trade/shop-inv.ts';
import { InventoryPanel } from '../inventory/InventoryPanel.tsx';
import { PanelTools } from '../play/PanelTools.tsx';
import { useSession } from '../play/play-session.ts';
import { ShopPanel } from '../play/ShopPanel.tsx';
import { tileEvents } from '../play/tile-events.ts';
import type { OpenPanel } from './open-panel.ts';
import { useRunningPlugins } from './use-running-plugins.ts';

/** The panels that are outside the layout: those in a plugin's element, and those that the layout has no place for. */
export function ShownPanels() {
  const { tracker } = useRunningPlugins();
  const session = useSession();
  const events = useMemo(() => tileEvents(session), [session]);
  const panels = [...useStore(tracker.store).panels.values()];
  const floating = panels.filter(({ container, isExtra }) => isExtra && !container);
  // React passes a portal's events up to here, wherever its elements are.
  return (
    <div className="contents" {...events}>
      {panels.map(
        (panel) => panel.container && createPortal(<ClosablePanel panel={panel} />, panel.container, panel.key),
      )}
      {floating.length > 0 && (
        <div
          data-scrolls
          className="floating fixed top-14 right-3 z-10 grid max-h-[70dvh] w-[min(24rem,100%-1.5rem)] gap-2 overflow-y-auto"
        >
          {floating.map((panel) => (
            <ClosablePanel key={panel.key} panel={panel} />
          ))}
        </div>
      )}
    </div>
  );
}

function ClosablePanel({ panel: { invID, handle } }: { panel: OpenPanel }) {
  const Panel = handle.inventory instanceof ShopInv ? ShopPanel : InventoryPanel;
  return <Panel invID={invID} tools={<PanelTools invID={invID} onClose={handle.remove} />} />;
}
