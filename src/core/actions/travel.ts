import { text } from '../data/schemas.ts';
import { closePanel, panelRecordsOf } from '../inventory/panels.ts';
import { refuse } from '../messages/refusal.ts';
import { endOffer } from '../people/offers.ts';
import { characterOf, type Player } from '../people/player.ts';
import { requireFreeToRoam } from '../people/reach.ts';
import type { InventoryID, PlaceRecord } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import { defineAction } from './define.ts';

export const travel = defineAction({
  fields: { place: text(100) },

  perform(client, { place }) {
    requireFreeToRoam(client.world);
    moveToPlace(client, place);
  },
});

/** Leaving closes what was open there, and ends any offers. */
export function moveToPlace(client: Player, placeID: string): void {
  const character = characterOf(client);
  requirePlace(client.world, placeID);
  if (character.placeID === placeID) return;
  character.update({ placeID });
  stepAway(client, (invID) => client.world.inventory(invID)?.ownerID === character.id);
}

export function stepAway(client: Player, staysOpen: (invID: InventoryID) => boolean = () => false): void {
  for (const { invID } of panelRecordsOf(client)) {
    if (!staysOpen(invID)) closePanel(client, invID);
  }
  for (const offer of client.world.tables.offer.group(client.id)) endOffer(client.world, offer, 'apart');
}

export function requirePlace({ tables }: Model, id: string): PlaceRecord {
  return tables.place.get(id) ?? refuse('unknownPlace');
}
