import * as z from 'zod/mini';
import { copyJsonObject, jsonEqual, readKey } from '../data/json.ts';
import { integer, inventoryIDSchema, jsonObjectSchema, uniqueIDSchema } from '../data/schemas.ts';
import { check } from '../data/validation.ts';
import { placeItem, pour } from '../inventory/adding.ts';
import { splitOff } from '../inventory/lifting.ts';
import { deleteItem } from '../inventory/removing.ts';
import { createItem } from '../items/creating.ts';
import type { Item } from '../items/item.ts';
import { requireAmount } from '../items/item.ts';
import { ownDataSchema } from '../items/own-data.ts';
import { noun } from '../messages/english/nouns.ts';
import { refuse } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import type { InventoryID, Position } from '../state/records.ts';
import { defineAction } from './define.ts';
import { positionShape, requireWholeCell } from './move.ts';

// An admin's hand. It reaches any inventory and asks no rule, but the invariants hold.

const privilege = 'editInventories';

function itemIn({ world }: Player, id: number, from: InventoryID): Item {
  const item = world.item(id);
  return item?.invID === from ? item : refuse('stale');
}

/** A stack of its kind at that spot takes it in. */
function force(item: Item, toID: InventoryID, spot: Position): void {
  requireWholeCell(spot);
  const to = item.world.inventory(toID) ?? refuse('unavailable');
  const stack = to.pinpoints(spot) ? to.itemsUnder(item, spot).find((other) => item.stacksWith(other)) : undefined;
  if (stack) pour(to, item, stack);
  else placeItem(to, item, spot);
}

export const adminMove = defineAction({
  privilege,
  fields: {
    item: z.int(),
    from: inventoryIDSchema,
    to: inventoryIDSchema,
    quantity: z.optional(integer(1)),
    ...positionShape,
  },
  needs: (_client, { from, to }) => [from, to],
  perform(client, { item: id, from, to, quantity, x, y, rotated, slot }) {
    const item = itemIn(client, id, from);
    const amount = requireAmount(quantity ?? item.quantity, item.quantity);
    force(amount === item.quantity ? item : splitOff(item, amount), to, { x, y, rotated, slot });
  },
});

export const adminGive = defineAction({
  privilege,
  fields: { uniqueID: uniqueIDSchema, quantity: integer(1), to: inventoryIDSchema, ...positionShape },
  needs: (_client, { to }) => [to],
  perform({ world: model }, { uniqueID, quantity, to, x, y, rotated, slot }) {
    if (!model.catalogue.has(uniqueID)) refuse('noMatch', { what: noun.item(), text: uniqueID });
    const type = model.catalogue.typeOf(uniqueID);
    force(createItem(model, type, requireAmount(quantity, type.maxQuantity)), to, { x, y, rotated, slot });
  },
});

export const adminDelete = defineAction({
  privilege,
  fields: { item: z.int(), from: inventoryIDSchema },
  needs: (_client, { from }) => [from],
  perform: (client, { item, from }) => deleteItem(itemIn(client, item, from)),
});

/** Changes the keys that `was` and `now` have, and leaves the rest, so that it can cross with a change to another key. */
export const adminSetData = defineAction({
  privilege,
  fields: { item: z.int(), from: inventoryIDSchema, was: jsonObjectSchema, now: jsonObjectSchema },
  needs: (_client, { from }) => [from],
  perform(client, { item: id, from, was, now }) {
    const checked = check(ownDataSchema, now);
    if ('problem' in checked) refuse('badRequest', { detail: checked.problem });
    const item = itemIn(client, id, from);
    const keys = Object.keys({ ...was, ...now });
    const outdated = keys.filter((key) => !jsonEqual(readKey(item.data, key), readKey(was, key)));
    if (outdated.length > 0) refuse('dataChanged', { keys: outdated });

    const kept = Object.entries(item.data).filter(([key]) => !Object.hasOwn(was, key));
    client.world.put('item', { ...item.record, data: copyJsonObject({ ...Object.fromEntries(kept), ...now }, 'data') });
  },
});
