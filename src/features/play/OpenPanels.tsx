import { PackageOpen } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useGame } from '../../client/context.ts';
import type { GameState } from '../../client/game-client.ts';
import { gameDecides } from '../../core/people/reach.ts';
import type { InventoryID } from '../../core/state/records.ts';
import { ShopInv } from '../../core/trade/shop-inv.ts';
import { Loading, Placeholder } from '../../ui/Placeholder.tsx';
import { InventoryPanel } from '../inventory/InventoryPanel.tsx';
import { carriedPanels, otherPanels, sharedInventoryIDs } from './open-panels.ts';
import { PanelTools } from './PanelTools.tsx';
import { useScreen, useSession } from './play-session.ts';
import { useLateParts } from './use-late-parts.ts';

export function Bags({ isAlone }: { isAlone: boolean }) {
  const bags = useGame(useShallow(carriedPanels));
  if (bags.length === 0) return isAlone && <NothingOpen>Open a bag to see inside it here.</NothingOpen>;
  return bags.map(({ invID }) => <OpenPanel key={invID} invID={invID} />);
}

/** What is open in this place, newest first. */
export function OpenContainers({ only, isAlone }: { only?: 'shops' | 'containers'; isAlone: boolean }) {
  const session = useSession();
  const panels = useGame(
    useShallow((state) =>
      otherPanels(state).filter(({ invID }) => !only || isShop(state, invID) === (only === 'shops')),
    ),
  );
  const hidden = useScreen((state) => state.hidden);
  const shared = useGame(useShallow(sharedInventoryIDs)).filter((id) => only !== 'shops' && !hidden.includes(id));
  // The list of places is where a container is opened, and where a hidden inventory is brought back.
  const hasPlaces = useGame(() => !gameDecides(session.client.model));
  const start = useRef<HTMLElement>(null);
  const newest = panels[0]?.invID;

  useEffect(() => {
    const first = start.current?.nextElementSibling as HTMLElement | null;
    if (newest !== undefined) first?.parentElement?.scrollTo({ top: first.offsetTop });
  }, [newest]);

  return (
    <>
      <span ref={start} hidden />
      {panels.map(({ invID }) => (
        <OpenPanel key={invID} invID={invID} />
      ))}
      {shared.map((id) => (
        <InventoryPanel
          key={id}
          invID={id}
          tools={<PanelTools invID={id} onClose={hasPlaces ? () => session.toggleHidden(id) : undefined} />}
        />
      ))}
      {isAlone && panels.length + shared.length === 0 && (
        <NothingOpen>
          {only === 'shops' ? 'No shop is open.' : 'Nothing is open.'}
          {only !== 'shops' && hasPlaces && ' Choose something in this place to look inside.'}
        </NothingOpen>
      )}
    </>
  );
}

function isShop({ inventories, containers }: GameState, invID: InventoryID): boolean {
  return (
    inventories.get(invID)?.inventory instanceof ShopInv ||
    containers.some(({ id, kind }) => id === invID && kind === 'shop')
  );
}

function NothingOpen({ children }: { children: ReactNode }) {
  return (
    <Placeholder className="col-span-full h-[100cqh] rounded-lg border border-dashed border-line in-game:invisible">
      <PackageOpen size={28} aria-hidden />
      {children}
    </Placeholder>
  );
}

function OpenPanel({ invID }: { invID: InventoryID }) {
  const session = useSession();
  const tools = <PanelTools invID={invID} onClose={() => session.act({ type: 'close', inventory: invID })} />;
  const Panel = useGame((state) => isShop(state, invID)) ? LateShopPanel : InventoryPanel;
  return <Panel invID={invID} tools={tools} />;
}

function LateShopPanel(props: { invID: InventoryID; tools: ReactNode }) {
  const { ShopPanel } = useLateParts(true);
  if (ShopPanel) return <ShopPanel {...props} />;
  return <InventoryPanel {...props}>{() => <Loading text="Opening…" />}</InventoryPanel>;
}
