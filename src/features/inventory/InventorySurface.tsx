import type { InventoryView } from '../../client/snapshot.ts';
import { EquipmentInv } from '../../core/inventory/equipment-inv.ts';
import { GridInv } from '../../core/inventory/grid-inv.ts';
import { GridSurface } from './GridSurface.tsx';
import { ListSurface } from './ListSurface.tsx';
import { SlotsSurface } from './SlotsSurface.tsx';

/** An inventory's items, laid out as its type requires. */
export function InventorySurface({ view }: { view: InventoryView }) {
  const { inventory } = view;
  if (inventory instanceof GridInv) return <GridSurface grid={inventory} view={view} />;
  if (inventory instanceof EquipmentInv) return <SlotsSurface equipment={inventory} />;
  return <ListSurface view={view} />;
}
