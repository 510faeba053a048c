import { useMemo } from 'react';
import { placeItem } from '../../../core/inventory/adding.ts';
import { createItem } from '../../../core/items/creating.ts';
import { typesGivenBy } from '../../../core/items/declared-actions.ts';
import type { ItemFields } from '../../../core/items/definition.ts';
import { Loading } from '../../../ui/Placeholder.tsx';
import { InventoryPanel } from '../../inventory/InventoryPanel.tsx';
import { ItemFacts } from '../../inventory/ItemFacts.tsx';
import { useOptions } from '../data.ts';
import { useValidFields } from '../form/form-state.ts';
import { useDefinitions } from '../item-types.ts';
import { addPreviewInventory, buildPreview, Preview } from './Preview.tsx';

const UNIQUE_ID = '#preview';
const LEAST_GRID = { w: 6, h: 2 };

/** The item being edited, as a tile and as its tooltip. */
export function ItemPreview() {
  const fields = useValidFields<ItemFields>();
  const { bases } = useOptions();
  const gifts = typesGivenBy(fields);
  const loaded = useDefinitions(fields.ammoType ? [fields.ammoType, ...gifts] : gifts);

  const world = useMemo(() => {
    if (!loaded) return undefined;
    // A plugin's base is unknown to the browser, so its fields are folded in.
    const { base = '', ...own } = fields;
    const edited = {
      uniqueID: UNIQUE_ID,
      fields: { name: 'New item', ...bases[base], ...own },
      serverFunctions: [],
      serverCallbacks: [],
    };
    return buildPreview({ ...loaded, itemTypes: [...loaded.itemTypes, edited] }, (model) => {
      const type = model.catalogue.typeOf(UNIQUE_ID);
      const size = { w: Math.max(LEAST_GRID.w, type.width), h: Math.max(LEAST_GRID.h, type.height) };
      placeItem(
        addPreviewInventory(model, 'grid', 'GridInv', { ...size, name: 'Preview' }),
        createItem(model, type, type.maxQuantity),
        {},
      );
    });
  }, [loaded, fields, bases]);

  const [item] = world?.client.model.inventory('grid')?.contents ?? [];
  if (!world || !item) return <Loading text="Loading…" />;
  const inside = item.getInv();
  return (
    <>
      <Preview world={world} caption={`${item.width} × ${item.height}${item.quantity > 1 ? ', as a full stack' : ''}.`}>
        <InventoryPanel invID="grid" />
        {inside && <InventoryPanel invID={inside.id} />}
      </Preview>
      <div className="card grid max-w-md grid-cols-1 gap-2 p-3">
        <p className="font-semibold wrap-anywhere">{item.name}</p>
        <ItemFacts item={item} />
      </div>
    </>
  );
}
