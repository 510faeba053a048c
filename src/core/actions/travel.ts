import { closePanel, panelRecordsOf } from '../inventory/panels.ts';
import { characterOf } from '../people/player.ts';
import { refuse } from '../refusal.ts';
import { defineAction } from './define.ts';

export const travel = defineAction({
  fields: (z) => ({ place: z.text(100) }),

  perform(client, { place }) {
    const model = client.world;
    const character = characterOf(client);
    if (!model.tables.place.get(place)) refuse('unknownPlace');
    if (character.placeID === place) return;

    model.put('character', { ...character.record, placeID: place });
    for (const { invID } of panelRecordsOf(client)) {
      if (model.inventory(invID)?.ownerID !== character.id) closePanel(client, invID);
    }
    for (const offer of model.tables.offer.group(client.id)) model.delete('offer', offer.id);
  },
});
