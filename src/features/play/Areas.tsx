import type { ReactNode } from 'react';
import { use, useMemo } from 'react';
import { useGame, useInventory } from '../../client/context.ts';
import { hasNoSlots } from '../../core/inventory/equipment-inv.ts';
import type { Part } from '../../core/layout/look.ts';
import type { CharacterRecord } from '../../core/state/records.ts';
import { InventoryPanel } from '../inventory/InventoryPanel.tsx';
import { InventorySurface } from '../inventory/InventorySurface.tsx';
import { PluginViewsContext } from '../inventory/plugin-views.ts';
import { CharacterCard } from './CharacterCard.tsx';
import { DetailsPane } from './DetailsPane.tsx';
import { Hotbar } from './Hotbar.tsx';
import { Bags, OpenContainers } from './OpenPanels.tsx';
import { PanelTools } from './PanelTools.tsx';
import { PlaceRail } from './PlaceRail.tsx';
import { useSession } from './play-session.ts';
import { tileEvents } from './tile-events.ts';
import { useLook } from './use-look.ts';

interface PartProps {
  character: CharacterRecord;
  /** No other panel is in its area, so it says when it has nothing to show. */
  isAlone: boolean;
}

const PARTS: Record<Part, (props: PartProps) => ReactNode> = {
  places: ({ character }) => <PlaceRail placeID={character.placeID} />,
  character: ({ character }) => <CharacterCard character={character} />,
  wearer: ({ character }) => (
    <CharacterCard character={character}>
      <Equipment character={character} />
    </CharacterCard>
  ),
  equipment: EquipmentCard,
  pockets: Pockets,
  hotbar: Hotbar,
  bags: Bags,
  shop: ({ isAlone }) => <OpenContainers only="shops" isAlone={isAlone} />,
  container: ({ isAlone }) => <OpenContainers only="containers" isAlone={isAlone} />,
  opened: OpenContainers,
  details: DetailsPane,
};

/** The panels, where the layout puts them. */
export function Areas({ character }: { character: CharacterRecord }) {
  const session = useSession();
  const events = useMemo(() => tileEvents(session), [session]);
  const look = useLook(character.faction);

  return (
    <main className="play-layout" style={look?.style} {...events}>
      {look?.areas.map(({ gridArea, kind, parts }) => (
        <div
          key={parts.join()}
          data-scrolls
          data-parts={parts.join(' ')}
          className={`play-${kind}`}
          style={{ gridArea }}
        >
          {parts.map((part) => {
            const Panel = PARTS[part];
            return <Panel key={part} character={character} isAlone={parts.length === 1} />;
          })}
        </div>
      ))}
    </main>
  );
}

function EquipmentCard({ character }: PartProps) {
  if (hasNoSlots(useInventory(character.equipment)?.inventory)) return null;
  return (
    <section aria-label="Equipment" className="card p-2.5">
      <Equipment character={character} />
    </section>
  );
}

function Equipment({ character }: { character: CharacterRecord }) {
  const view = useInventory(character.equipment);
  const { Slot, Contents } = use(PluginViewsContext);
  return (
    view &&
    !hasNoSlots(view.inventory) && (
      <Slot invID={character.equipment}>
        <Contents view={view}>
          <InventorySurface view={view} />
        </Contents>
      </Slot>
    )
  );
}

function Pockets({ character: { inventory, overflow } }: PartProps) {
  const hasOverflow = useGame((state) => Boolean(state.inventories.get(overflow)?.inventory.contents.length));
  const ids = hasOverflow ? [inventory, overflow] : [inventory];
  return ids.map((id) => <InventoryPanel key={id} invID={id} tools={<PanelTools invID={id} />} />);
}
