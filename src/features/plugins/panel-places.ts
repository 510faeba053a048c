import type { InventoryID } from '../../core/state/records.ts';
import { carriedPanels, otherPanels, sharedInventoryIDs } from '../play/open-panels.ts';
import type { PlaySession } from '../play/play-session.ts';

/** Why the layout shows an inventory: it is the character's own, the player has opened it, or the server shares it. */
export type PanelPlace = 'own' | 'opened' | 'shared';

/** Read from the game rather than from the page, which is built anew whenever the layout changes. */
export function panelPlaces({ client, screen }: PlaySession): Map<InventoryID, PanelPlace> {
  const state = client.store.getState();
  const places = new Map<InventoryID, PanelPlace>();
  if (!state.character) return places;

  const { equipment, inventory, overflow } = state.character;
  places.set(equipment, 'own').set(inventory, 'own');
  if (state.inventories.get(overflow)?.inventory.contents.length) places.set(overflow, 'own');
  for (const { invID } of [...carriedPanels(state), ...otherPanels(state)]) places.set(invID, 'opened');
  for (const id of sharedInventoryIDs(state)) {
    if (!screen.getState().hidden.includes(id)) places.set(id, 'shared');
  }
  return places;
}
