import { PackageOpen } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useGame } from '../../client/context.ts';
import type { CharacterRecord, InventoryID } from '../../core/state/records.ts';
import { ShopInv } from '../../core/trade/shop-inv.ts';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { InventoryPanel } from '../inventory/InventoryPanel.tsx';
import { CharacterCard } from './CharacterCard.tsx';
import { Hotbar } from './Hotbar.tsx';
import { carriedPanels, otherPanels, sharedInventoryIDs } from './open-panels.ts';
import { PanelTools } from './PanelTools.tsx';
import { useScreen, useSession } from './play-session.ts';
import { ShopPanel } from './ShopPanel.tsx';

export function CharacterColumn({ character }: { character: CharacterRecord }) {
  const bags = useGame(useShallow(carriedPanels));
  const hasOverflow = useGame((state) => Boolean(state.inventories.get(character.overflow)?.inventory.contents.length));
  return (
    <div data-scrolls className="play-column play-character">
      <CharacterCard character={character} />
      <InventoryPanel
        invID={character.inventory}
        tools={<PanelTools invID={character.inventory} />}
        className="max-sm:-order-1"
      />
      <Hotbar character={character} />
      {hasOverflow && <InventoryPanel invID={character.overflow} tools={<PanelTools invID={character.overflow} />} />}
      {bags.map((panel) => (
        <OpenPanel key={panel.invID} invID={panel.invID} />
      ))}
    </div>
  );
}

export function ContainersColumn() {
  const session = useSession();
  const panels = useGame(useShallow(otherPanels));
  const hidden = useScreen((state) => state.hidden);
  const shared = useGame(useShallow(sharedInventoryIDs)).filter((id) => !hidden.includes(id));
  const column = useRef<HTMLDivElement>(null);
  const newest = panels[0]?.invID;

  useEffect(() => {
    if (newest !== undefined) column.current?.scrollTo({ top: 0 });
  }, [newest]);

  return (
    <div ref={column} data-scrolls className="play-column play-containers">
      {panels.map((panel) => (
        <OpenPanel key={panel.invID} invID={panel.invID} />
      ))}
      {shared.map((id) => (
        <InventoryPanel
          key={id}
          invID={id}
          tools={<PanelTools invID={id} onClose={() => session.toggleHidden(id)} />}
        />
      ))}
      {panels.length + shared.length === 0 && (
        <Placeholder className="col-span-full h-[100cqh] rounded-lg border border-dashed border-line">
          <PackageOpen size={28} aria-hidden />
          Nothing is open. Choose something in this place to look inside.
        </Placeholder>
      )}
    </div>
  );
}

function OpenPanel({ invID }: { invID: InventoryID }) {
  const session = useSession();
  const tools = <PanelTools invID={invID} onClose={() => session.act({ type: 'close', inventory: invID })} />;
  const isShop = useGame((state) => state.inventories.get(invID)?.inventory instanceof ShopInv);
  return isShop ? <ShopPanel invID={invID} tools={tools} /> : <InventoryPanel invID={invID} tools={tools} />;
}
