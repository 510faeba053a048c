import { useClient, useGame } from '../../client/context.ts';
import type { Item } from '../../core/items/item.ts';

/** The item, for as long as the player can see it. Renders again on every change to the game. */
export function useItem(itemID: number | undefined): Item | undefined {
  const client = useClient();
  useGame((state) => state.inventories);
  return itemID === undefined ? undefined : client.item(itemID);
}
