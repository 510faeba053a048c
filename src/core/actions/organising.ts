import * as z from 'zod/mini';
import { integer, inventoryIDSchema, uniqueIDSchema } from '../data/schemas.ts';
import { arrange } from '../inventory/arrange.ts';
import { type Flow, flowsOf } from '../inventory/flows.ts';
import { GridInv } from '../inventory/grid-inv.ts';
import { packingOf } from '../inventory/packing.ts';
import { requireItemAccess } from '../items/functions.ts';
import { refuse } from '../messages/refusal.ts';
import { characterOf } from '../people/player.ts';
import { defineAction, visibleInventory, visibleItem } from './define.ts';

export const HOTBAR_KEYS = 8;

export const pack = defineAction({
  fields: { inventory: inventoryIDSchema },

  perform(client, action) {
    const grid = visibleInventory(client, action.inventory);
    if (!(grid instanceof GridInv)) refuse('notAGrid');
    arrange(client, flowsOf(packingOf(grid)) as Flow[]);
  },
});

export const pin = defineAction({
  fields: { item: z.int(), pinned: z.boolean() },

  perform(client, action) {
    const item = visibleItem(client, action.item);
    requireItemAccess(client, item, 'pin');
    const { pinnedIn: _where, pinnedBy: _who, ...unpinned } = item.record;
    const pinned = { ...unpinned, pinnedIn: item.invID, pinnedBy: characterOf(client).id };
    client.world.put('item', action.pinned ? pinned : unpinned);
  },
});

/** Binds a number key to a type rather than an item, so the key outlasts the stack. Null clears it. */
export const hotbar = defineAction({
  fields: {
    key: integer(1, HOTBAR_KEYS),
    uniqueID: z.nullable(uniqueIDSchema),
  },

  perform(client, { key, uniqueID }) {
    const model = client.world;
    const { record } = characterOf(client);
    if (uniqueID !== null && !model.catalogue.has(uniqueID)) refuse('notApplicable');
    const keys = Array.from({ length: HOTBAR_KEYS }, (_, index) => {
      const bound = record.hotbar?.[index] ?? null;
      if (index === key - 1) return uniqueID;
      return bound === uniqueID ? null : bound;
    });
    model.put('character', { ...record, hotbar: keys });
  },
});
