import type { ReactNode } from 'react';
import { useClient, useGame } from '../../client/context.ts';
import { listingsOf } from '../../client/shop-listings.ts';
import type { InventoryView } from '../../client/snapshot.ts';
import type { Item } from '../../core/items/item.ts';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { CursorOutline } from '../inventory/CursorOutline.tsx';
import { useCursorIn } from '../inventory/cursor.ts';
import { useDropPreviewIn } from '../inventory/drag/drag-context.ts';
import type { DropSurface } from '../inventory/drag/drop-surface.ts';
import { InventoryDragArea } from '../inventory/drag/InventoryDragArea.tsx';
import { dropStateOf } from '../inventory/drag/verdict.ts';
import { CraftProgress } from './CraftProgress.tsx';
import { Means } from './Price.tsx';
import { ListingRow, WantedRows } from './rows.tsx';
import { usePlan } from './use-plan.ts';

interface ShopSurfaceProps {
  view: InventoryView;
  /** Asks how many of a listing to buy or make, or of a carried item to sell. */
  onChoose(item: Item): void;
  onCancelCraft(): void;
}

/** A shop's lists. Its lines drag like items, and it takes a drop as a sale. */
export function ShopSurface({ view: { inventory }, onChoose, onCancelCraft }: ShopSurfaceProps) {
  const { model } = useClient();
  const { job } = useGame((state) => state);
  const preview = useDropPreviewIn(inventory.id);
  usePlan(preview?.intent);
  const cursor = useCursorIn(inventory.id);
  const shop = model.tables.shop.get(inventory.id);
  if (!shop) return null;

  const listings = listingsOf(model, shop);
  const underCursor = cursor && listings[Math.min(cursor.y, listings.length) - 1];
  const rowsOf = (isRecipe: boolean) =>
    listings
      .filter((listing) => listing.isRecipe === isRecipe)
      .map((listing) => (
        <ListingRow key={listing.id} listing={listing} hasCursor={listing === underCursor} onChoose={onChoose} />
      ));
  const buysAnything = shop.buys.length > 0 || (shop.buyBack !== undefined && shop.sells.length > 0);
  const surface: DropSurface = {
    targetAt: (_point, held) => (held.item.invID === shop.id ? undefined : { invID: shop.id, at: {} }),
  };

  return (
    <>
      {job?.shop === shop.id && <CraftProgress job={job} onCancel={onCancelCraft} />}
      <div className="relative rounded-sm bg-well">
        <InventoryDragArea
          inventory={inventory}
          shape="shop"
          surface={surface}
          data-inventory-id={shop.id}
          data-scrolls
          className="grid max-h-[min(70dvh,100cqh-5rem)] grid-cols-1 gap-2 overflow-y-auto p-1.5"
        >
          {shop.sells.length > 0 && (
            <List title="For sale">
              <Means wares={shop.sells} className="px-1" />
              {rowsOf(false)}
            </List>
          )}
          {shop.recipes.length > 0 && <List title="Recipes">{rowsOf(true)}</List>}
          {buysAnything && (
            <List title="Wanted">
              <WantedRows shop={shop} onChoose={onChoose} />
            </List>
          )}
          {listings.length === 0 && !buysAnything && <Placeholder>Nothing is traded here.</Placeholder>}
          {cursor && !underCursor && <CursorOutline className="absolute inset-0" />}
        </InventoryDragArea>
        {preview && <div data-drop={dropStateOf(preview.plan)} className="footprint absolute inset-0" />}
      </div>
    </>
  );
}

function List({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="grid grid-cols-1 gap-1">
      <h3 className="eyebrow px-1">{title}</h3>
      {children}
    </div>
  );
}
