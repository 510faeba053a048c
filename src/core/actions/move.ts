import * as z from 'zod/mini';
import { jsonEqual } from '../data/json.ts';
import { integer, inventoryIDSchema, text } from '../data/schemas.ts';
import { transfer } from '../inventory/transfer.ts';
import type { Item } from '../items/item.ts';
import { faultText } from '../messages/english/faults.ts';
import { refuse } from '../messages/refusal.ts';
import type { Position } from '../state/records.ts';
import { neededForOpening, openIfAsked, openingShape } from './containers.ts';
import { defineAction, visibleInventory, visibleItem } from './define.ts';

export const positionShape = {
  x: z.optional(z.int()),
  y: z.optional(z.int()),
  rotated: z.optional(z.boolean()),
  slot: z.optional(text(100)),
};

export function requireWholeCell({ x, y }: Position): void {
  if ((x === undefined) !== (y === undefined)) refuse('badRequest', { detail: faultText.halfPosition() });
}

/** What the player saw when they acted. If it no longer holds, the move is refused as stale. */
const expectationSchema = z.strictObject({
  from: inventoryIDSchema,
  at: z.strictObject(positionShape),
  quantity: z.int(),
  /** The item that the move merges with, swaps with or goes into; null for none. */
  other: z.optional(z.nullable(z.int())),
});

export type Expectation = z.infer<typeof expectationSchema>;

export function expectationOf(item: Item): Expectation {
  return { from: item.invID, at: item.position, quantity: item.quantity };
}

function isAsExpected(item: Item, { from, at, quantity }: Expectation): boolean {
  return from === item.invID && quantity === item.quantity && jsonEqual(at, item.position);
}

export const move = defineAction({
  fields: {
    item: z.int(),
    to: inventoryIDSchema,
    ...positionShape,
    quantity: z.optional(integer(1)),
    onto: z.optional(z.int()),
    expect: z.optional(expectationSchema),
    ...openingShape,
  },

  canBeAsked: () => true,
  needs: neededForOpening,

  perform(client, action) {
    const { x, y, rotated, slot, quantity, expect } = action;
    requireWholeCell({ x, y });
    const item = visibleItem(client, action.item);
    if (!openIfAsked(client, action)) return;
    const to = visibleInventory(client, action.to);
    if (expect && !isAsExpected(item, expect)) refuse('stale');

    const onto = action.onto === undefined ? undefined : client.world.item(action.onto);
    if (action.onto !== undefined && onto?.invID !== to.id) refuse('stale');
    if (onto === item) refuse('cannotCombine');

    const effect = transfer({ client, item, to, quantity, onto, at: { x, y, rotated, slot } });
    if (expect?.other !== undefined && expect.other !== (effect.other ?? null)) refuse('stale');
    return effect;
  },
});
