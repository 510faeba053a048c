import * as z from 'zod/mini';
import { described, inventoryID, named, ownData, time } from './common.ts';

const group = z.nullable(z.string());

/** One shape for all, so that a generated client goes on working when a type is added. */
const event = z.extend(
  z.partial(
    z.object({
      character: z.nullable(z.int()),
      stash: z.string(),
      player: z.int(),
      inventory: inventoryID,
      item: z.int(),
      uniqueID: z.string(),
      quantity: z.int(),
      data: ownData,
      isDataOmitted: described(z.literal(true), 'It is too large for the feed, so `data` is empty.'),
      slot: z.string(),
      action: z.string(),
      health: described(z.int(), 'What a declared action adds, or if negative takes.'),
      armor: described(z.int(), 'What a declared action adds, or if negative takes.'),
      request: described(z.string(), 'Answer it at `POST /api/game/uses/{request}`.'),
      expiresAt: time,
      kind: z.literal(['buy', 'sell', 'craft']),
      total: z.int(),
      currency: described(z.string(), 'The item that `total` is of. Money, if left out.'),
      shop: described(z.string(), 'Its name.'),
      log: z.string(),
      amount: z.int(),
      money: z.int(),
      faction: z.string(),
      class: group,
      oldFaction: z.string(),
      oldClass: group,
    }),
  ),
  {
    seq: z.int(),
    at: time,
    type: described(z.string(), 'It decides which other fields there are. A later release may add types.'),
    cause: described(z.string(), 'The type of the action behind it.'),
  },
);

export const feedPage = z.object({
  events: z.array(named('FeedEvent', event)),
  next: described(z.int(), 'Send it as `after`.'),
});
