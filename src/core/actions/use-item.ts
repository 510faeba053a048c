import * as z from 'zod/mini';
import { text } from '../data/schemas.ts';
import { runItemFunction } from '../items/functions.ts';
import { dropOf } from '../people/reach.ts';
import { defineAction, visibleItem } from './define.ts';

export const useItem = defineAction({
  fields: { item: z.int(), action: text(100) },

  canBeAsked: ({ action }) => action === 'drop',

  needs(client, { action }) {
    const drop = action === 'drop' ? dropOf(client) : undefined;
    return drop === undefined ? [] : [drop];
  },

  perform(client, { item, action }) {
    runItemFunction(client, visibleItem(client, item), action);
  },
});
