import { closePanel } from '../../../src/core/inventory/panels.ts';
import { endOffer, endOfferIfLapsed, lapseOf } from '../../../src/core/people/offers.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { tidyUp } from '../kernel/tidy-up.ts';

/** The server closing panels is not a request, so a hook that fails cannot keep one open. */
export function closePanels(kernel: Kernel, player: Player, select: () => InventoryID[]): Promise<void> {
  return tidyUp(kernel, 'close', select, (invID) => {
    closePanel(player, invID, (error) => kernel.log('An InventoryClosed hook failed', error));
  });
}

export function endOffersOf(kernel: Kernel, player: Player): Promise<void> {
  const { model } = kernel;
  const select = () => model.tables.offer.group(player.id);
  return tidyUp(kernel, 'withdraw', select, (offer) => endOffer(model, offer, 'apart'));
}

/** Looks at these players' offers, or else at all. */
export function endLapsedOffers(kernel: Kernel, playerIDs?: number[]): Promise<void> {
  const { model, clock } = kernel;
  const select = () => {
    const offers = playerIDs?.flatMap((id) => model.tables.offer.group(id)) ?? model.tables.offer.all();
    return [...new Set(offers)].filter((offer) => lapseOf(model, offer, clock.monotonic()));
  };
  return tidyUp(kernel, 'withdraw', select, (offer) => endOfferIfLapsed(model, offer));
}

/** The players with an offer that these changes may have spoilt. */
export function offerersTouchedBy(model: Model, changes: Change[]): number[] {
  const characterIDs = changes.flatMap((change) => {
    if (change.entity === 'character') return [change.id];
    if (change.entity !== 'item') return [];
    return [change.before, change.after].flatMap((item) => model.inventory(item?.invID)?.root.ownerID ?? []);
  });
  const playerIDs = [...new Set(characterIDs)].flatMap((id) => model.tables.character.get(id)?.playerID ?? []);
  // Where the game decides access, what is open says who is near.
  const viewerIDs = changes.flatMap(({ entity, id }) => (entity === 'view' ? [id] : []));
  return [...playerIDs, ...viewerIDs].filter((id) => model.tables.offer.group(id).length > 0);
}
