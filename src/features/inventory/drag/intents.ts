import { ShopListing } from '../../../client/shop-listings.ts';
import { expectationOf } from '../../../core/actions/move.ts';
import type { Intent } from '../../../core/actions/registry.ts';
import type { Delivery } from '../../../core/trade/goods.ts';
import type { HeldItem } from './drag-controller.ts';
import type { DropTarget } from './drop-preview.ts';

/** The action that letting go would send, whichever device is holding. */
export function intentOf(
  { item, itemIDs, quantity }: HeldItem,
  { invID: to, at, onto, hotbarKey, isClosed }: DropTarget,
): Intent {
  if (hotbarKey !== undefined) return { type: 'hotbar', key: hotbarKey, uniqueID: item.uniqueID };
  if (item instanceof ShopListing)
    return item.intent(item.isRecipe ? 1 : quantity, deliveryAt(item, { invID: to, at, onto }));
  const kind = item.world.tables.container.get(to)?.kind;
  // Nobody should sell without having seen the price.
  if (isClosed && kind === 'shop') return { type: 'open', inventory: to };
  const isSale = itemIDs.size === 1 && item.world.tables.shop.get(to);
  if (isSale) return { type: 'sell', shop: to, item: item.id, quantity: quantity ?? item.quantity };

  if (isClosed && kind === 'ground' && itemIDs.size === 1 && quantity === undefined)
    return { type: 'item', item: item.id, action: 'drop' };
  if (itemIDs.size === 1)
    return { type: 'move', item: item.id, to, ...at, quantity, onto, open: isClosed, expect: expectationOf(item) };

  const items = [...itemIDs];
  const bagInside = onto === undefined ? undefined : item.world.item(onto)?.record.inner;
  if (bagInside !== undefined) return { type: 'moveMany', items, to: bagInside };

  const { x, y } = item.position;
  if (x === undefined || y === undefined || at.x === undefined || at.y === undefined)
    return { type: 'moveMany', items, to, open: isClosed };
  return { type: 'moveMany', items, to, shift: { x: at.x - x, y: at.y - y } };
}

/** New goods dropped on a bag go inside, and on a stack of their kind they top it up. */
function deliveryAt(listing: ShopListing, { invID: to, at, onto }: DropTarget): Delivery {
  const under = onto === undefined ? undefined : listing.world.item(onto);
  if (under?.isBag && !listing.type.isBag) return { to: under.record.inner };
  return under?.stacksWith(listing) ? { to } : { to, ...at };
}
