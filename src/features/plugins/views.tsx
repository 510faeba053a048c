import { createContext, type ReactNode, use } from 'react';
import { useStore } from 'zustand';
import type { InventoryView } from '../../client/snapshot.ts';
import type { InventoryID } from '../../core/state/records.ts';
import { Button } from '../../ui/Button.tsx';
import type { PluginViews } from '../inventory/plugin-views.ts';
import { DetailLines } from './DetailLines.tsx';
import { DrawnContents } from './drawn/DrawnContents.tsx';
import { FailureNotice } from './FailureNotice.tsx';
import type { OpenPanel } from './open-panel.ts';
import { ShownPanels } from './ShownPanels.tsx';
import { useRunningPlugins } from './use-running-plugins.ts';

export const PLUGIN_VIEWS: PluginViews = { Slot, Contents, Details: DetailLines, Layer };

const IsOutsideLayout = createContext(false);

function Slot({ invID, children }: { invID: InventoryID; children: ReactNode }) {
  const { tracker } = useRunningPlugins();
  const isElsewhere = useStore(tracker.store, ({ panels }) => panels.get(invID)?.container !== undefined);
  return isElsewhere && !use(IsOutsideLayout) ? null : children;
}

interface ContentsProps {
  view: InventoryView;
  children: ReactNode;
}

function Contents({ view, children }: ContentsProps) {
  const { tracker } = useRunningPlugins();
  const { inventory } = view;
  const panel = useStore(tracker.store, ({ panels }) => panels.get(inventory.id));
  const isRemoved = useStore(tracker.store, ({ removed }) => removed.includes(inventory.id));
  // A player must always be able to get at their own things.
  if (isRemoved) return <Button onClick={() => tracker.show(inventory)}>Show what is in here</Button>;
  if (!panel?.handle.element) return children;
  return (
    <DrawnOrStandard key={panel.key} panel={panel} view={view}>
      {children}
    </DrawnOrStandard>
  );
}

function DrawnOrStandard({ panel, view, children }: ContentsProps & { panel: OpenPanel }) {
  const { drawing } = useStore(panel.store);
  return drawing ? <DrawnContents view={view} element={drawing.element} onFailure={panel.fallBack} /> : children;
}

function Layer() {
  return (
    <>
      <IsOutsideLayout value>
        <ShownPanels />
      </IsOutsideLayout>
      <FailureNotice />
    </>
  );
}
