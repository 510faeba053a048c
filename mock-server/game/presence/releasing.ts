import { closePanel } from '../../../src/core/inventory/panels.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { InventoryID, OfferRecord } from '../../../src/core/state/records.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { tidyUp } from '../kernel/tidy-up.ts';

/** The server closing panels is not a request, so a hook that fails cannot keep one open. */
export function closePanels(kernel: Kernel, player: Player, select: () => InventoryID[]): Promise<void> {
  return tidyUp(kernel, 'close', select, (invID) => {
    closePanel(player, invID, (error) => kernel.log('An InventoryClosed hook failed', error));
  });
}

export function withdrawOffers(kernel: Kernel, select: () => OfferRecord[]): Promise<void> {
  return tidyUp(kernel, 'withdraw', select, (offer) => kernel.model.delete('offer', offer.id));
}
