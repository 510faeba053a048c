import * as z from 'zod/mini';
import { text } from '../data/schemas.ts';
import { MOVING_FUNCTIONS } from '../items/declared-actions.ts';
import { requireRunnable, runItemFunction } from '../items/functions.ts';
import { beginUse, isInstant } from '../items/pending-uses.ts';
import { refuse } from '../messages/refusal.ts';
import { dropOf } from '../people/reach.ts';
import { defineAction, visibleItem } from './define.ts';

export const useItem = defineAction({
  fields: { item: z.int(), action: text(100) },

  canBeAsked: ({ action }) => action === 'drop',

  needs(client, { action }) {
    const drop = action === 'drop' ? dropOf(client) : undefined;
    return drop === undefined ? [] : [drop];
  },

  perform(client, { item: id, action }) {
    const { catalogue, tables } = client.world;
    const item = visibleItem(client, id);
    requireRunnable(client, item, action);
    const underWay = tables.use.get(client.id);
    if (underWay && !MOVING_FUNCTIONS.includes(action)) refuse('alreadyUsing', { item: underWay.name });

    const declared = catalogue.declaredAction(item.type, action);
    if (declared && !isInstant(declared)) beginUse(client, item, declared);
    else runItemFunction(client, item, action);
    return declared && { label: declared.label };
  },
});

/** A use under way has cost nothing yet, so nothing is lost. */
export const cancelUse = defineAction({
  fields: { item: z.int() },
  whileDead: true,
  perform(client, { item }) {
    if (client.world.tables.use.get(client.id)?.itemID === item) client.world.delete('use', client.id);
  },
});
