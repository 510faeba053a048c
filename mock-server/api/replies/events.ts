import * as z from 'zod/mini';
import type { EVENTS, EventKey } from '../../game/events/definitions.ts';
import { described, done, inventoryID, named, says, strings } from './common.ts';

const warned = z.extend(done, {
  warnings: z.optional(
    described(strings, 'What was ignored, or could be read in two ways. Left out when there is none.'),
  ),
  says,
});

const withInventory = named(
  'InventoryEventResult',
  z.extend(warned, { inventory: described(inventoryID, 'The inventory that was opened, made or set.') }),
);

const withDrop = z.extend(warned, {
  inventory: described(inventoryID, 'The player’s pockets.'),
  drop: described(inventoryID, 'Where dropped items go. With nowhere to drop them, it is the pockets.'),
});

const REPLIES = {
  exitedInventory: warned,
  fetchOpenInventory: withDrop,
  createInventory: withInventory,
  openSecondaryInventory: withInventory,
  setInventory: withInventory,
  createSecondaryInventoryTemp: withInventory,
  openSecondaryInventoryTemp: withInventory,
  setInventoryTemp: withInventory,
  openPlayerInventory: withInventory,
  openBuyInventory: withInventory,
  openSellInventory: withInventory,
  openCraftInventory: withInventory,
};

type ResultOf<Key extends EventKey> = { ok: true } & ReturnType<(typeof EVENTS)[Key]['run']>;
type Fits<Key extends EventKey> = ResultOf<Key> extends z.output<(typeof REPLIES)[Key]> ? z.ZodMiniType : never;

/** This does not compile if an event has no schema, or if what it returns does not fit its own. */
export const eventReplies: { [Key in EventKey]: Fits<Key> } = REPLIES;

/** For the one route that serves them all. The document has a path for each event in its place. */
export const anyEventReply = z.partial(withDrop, { inventory: true, drop: true });
