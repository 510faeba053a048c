import * as z from 'zod/mini';
import { inventoryIDSchema, listOf } from '../data/schemas.ts';
import { arrange } from '../inventory/arrange.ts';
import type { Cell } from '../inventory/grid-geometry.ts';
import type { Inventory } from '../inventory/inventory.ts';
import { transfer } from '../inventory/transfer.ts';
import type { Item } from '../items/item.ts';
import { type Refusal, Refused } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import { neededForOpening, openIfAsked, openingShape } from './containers.ts';
import { defineAction, type Effect, visibleInventory, visibleItem } from './define.ts';

export const MAX_MOVED_AT_ONCE = 500;

export const moveMany = defineAction({
  fields: {
    items: listOf(z.int(), MAX_MOVED_AT_ONCE, 1),
    to: inventoryIDSchema,
    /** Keeps the items' arrangement, moved by this many cells, if they are all on one grid and it fits. */
    shift: z.optional(z.strictObject({ x: z.int(), y: z.int() })),
    /** Moves those that can go, where otherwise one refusal stops them all. */
    asManyAsFit: z.optional(z.boolean()),
    ...openingShape,
  },

  canBeAsked: () => true,
  needs: neededForOpening,

  perform(client, { shift, asManyAsFit, ...action }) {
    if (!openIfAsked(client, action)) return;
    const to = visibleInventory(client, action.to);
    const itemIDs = [...new Set(action.items)];
    if (asManyAsFit) return moveThoseThatFit(client, itemIDs, to);

    const items = withoutPassengers(itemIDs.map((id) => visibleItem(client, id)));
    if (shift && keepsFormation(client, items, to, shift)) return { quantity: items.length };
    const arriving = items.filter((item) => item.inventory !== to);
    for (const item of largestFirst(arriving)) transfer({ client, item, to });
    return { quantity: arriving.length };
  },
});

function moveThoseThatFit(client: Player, itemIDs: number[], to: Inventory): Effect {
  const { draft } = client.world;
  const refusals: Refusal[] = [];
  const tolerate = (step: () => void) => {
    const denial = draft.attempt(step);
    if (denial) refusals.push(denial);
    return !denial;
  };

  const items: Item[] = [];
  for (const id of itemIDs) tolerate(() => items.push(visibleItem(client, id)));
  const arriving = largestFirst(withoutPassengers(items).filter((item) => item.inventory !== to));
  const moved = arriving.filter((item) => tolerate(() => transfer({ client, item, to })));

  const [refusal] = refusals;
  if (refusal && moved.length === 0) throw new Refused(refusal);
  return { quantity: moved.length, skipped: refusal && { count: refusals.length, refusal } };
}

function keepsFormation(client: Player, items: Item[], to: Inventory, shift: Cell): boolean {
  const from = items[0]?.inventory;
  const areOnOneGrid = items.every((item) => item.inventory === from && item.position.x !== undefined);
  if (!areOnOneGrid || !to.pinpoints(shift)) return false;

  const flows = items.map(({ record: source }) => {
    const { x = 0, y = 0, rotated } = source.at;
    const at = { x: x + shift.x, y: y + shift.y, rotated };
    return { source, target: { ...source, invID: to.id, at }, amount: source.quantity };
  });
  const denial = client.world.draft.attempt(() => arrange(client, flows));
  // Within one grid there is no other way to do what was asked.
  if (denial && to === from) throw new Refused(denial);
  return !denial;
}

/** An item whose bag is also on the list travels inside it. */
function withoutPassengers(items: Item[]): Item[] {
  const bags = new Set(items.map((item) => item.record.inner));
  return items.filter((item) => !bags.has(item.invID));
}

function largestFirst(items: Item[]): Item[] {
  return items.toSorted((a, b) => b.width * b.height - a.width * a.height);
}
