import * as z from 'zod/mini';
import { text } from '../data/schemas.ts';
import { runItemFunction } from '../items/functions.ts';
import { characterOf } from '../people/player.ts';
import { defineAction, visibleItem } from './define.ts';

export const useItem = defineAction({
  fields: { item: z.int(), action: text(100) },

  canBeAsked: ({ action }) => action === 'drop',

  needs(client, { action }) {
    const place = client.world.tables.place.get(characterOf(client).placeID);
    return place && action === 'drop' ? [place.ground] : [];
  },

  perform(client, { item, action }) {
    runItemFunction(client, visibleItem(client, item), action);
  },
});
