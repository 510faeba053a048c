import { useMemo } from 'react';
import type { PocketSize } from '../../../core/people/pocket-size.ts';
import { pocketData } from '../../../core/people/pockets.ts';
import { giveKit } from '../../../core/people/starting-kit.ts';
import { Loading } from '../../../ui/Placeholder.tsx';
import { InventoryPanel } from '../../inventory/InventoryPanel.tsx';
import { countOf } from '../../inventory/item-text.ts';
import { useDefinitions } from '../item-types.ts';
import { addPreviewInventory, buildPreview, Preview } from './Preview.tsx';

/** A new character's pockets, packed by the code that packs the real ones. */
export function KitPreview({ items, size: { w, h, maxWeight } }: { items: string[]; size: PocketSize }) {
  const definitions = useDefinitions(items);
  const world = useMemo(
    () =>
      definitions &&
      buildPreview(definitions, (model) => {
        const data = { ...pocketData({ w, h, maxWeight }), name: 'Pockets' };
        const pockets = addPreviewInventory(model, 'pockets', 'GridInv', data);
        giveKit(items, pockets, addPreviewInventory(model, 'overflow', 'Inventory', { name: 'Overflow' }));
      }),
    [definitions, items, w, h, maxWeight],
  );
  if (!world) return <Loading text="Packing…" />;

  const { length } = world.client.model.inventory('overflow')?.contents ?? [];
  const caption =
    length > 0
      ? `Not all of it fits: ${countOf(length)} would wait in the overflow.`
      : 'A new character’s pockets. Everything fits.';
  return (
    <Preview world={world} caption={caption}>
      <InventoryPanel invID="pockets" />
      {length > 0 && <InventoryPanel invID="overflow" />}
    </Preview>
  );
}
