import { KeyRound, PackageOpen, X } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useGame } from '../../client/context.ts';
import type { CharacterRecord, PanelRecord } from '../../core/state/records.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { InventoryPanel } from '../inventory/InventoryPanel.tsx';
import { CharacterCard } from './CharacterCard.tsx';
import { carriedPanels, otherPanels, sharedInventoryIDs } from './open-panels.ts';
import { useScreen, useSession } from './play-session.ts';

export function CharacterColumn({ character }: { character: CharacterRecord }) {
  const bags = useGame(useShallow(carriedPanels));
  const hasOverflow = useGame((state) => Boolean(state.inventories.get(character.overflow)?.items.length));
  return (
    <div data-scrolls className="play-column play-character">
      <CharacterCard character={character} />
      <InventoryPanel invID={character.inventory} className="max-sm:-order-1" />
      {hasOverflow && <InventoryPanel invID={character.overflow} />}
      {bags.map((panel) => (
        <OpenPanel key={panel.invID} panel={panel} />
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
        <OpenPanel key={panel.invID} panel={panel} />
      ))}
      {shared.map((id) => (
        <InventoryPanel
          key={id}
          invID={id}
          tools={<IconButton icon={X} label="Hide" onClick={() => session.toggleHidden(id)} />}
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

function OpenPanel({ panel: { invID, title } }: { panel: PanelRecord }) {
  const session = useSession();
  const isLockable = useGame((state) => state.containers.find(({ id }) => id === invID)?.kind === 'container');
  const tools = (
    <>
      {isLockable && (
        <IconButton icon={KeyRound} label="Password" onClick={() => session.show({ kind: 'lock', invID })} />
      )}
      <IconButton icon={X} label="Close" onClick={() => session.act({ type: 'close', inventory: invID })} />
    </>
  );
  return <InventoryPanel invID={invID} title={title} tools={tools} />;
}
