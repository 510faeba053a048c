import * as z from 'zod/mini';
import { stepAway } from '../../../src/core/actions/travel.ts';
import { coded } from '../../../src/core/data/schemas.ts';
import { faultAt } from '../../../src/core/data/validation.ts';
import { MAX_GRID } from '../../../src/core/inventory/grid-inv.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { openCharacter, openPanel } from '../../../src/core/inventory/panels.ts';
import { noticeText } from '../../../src/core/messages/english/notices.ts';
import { shopFault } from '../../../src/core/messages/english/shop-faults.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { characterOf } from '../../../src/core/people/player.ts';
import { knownName } from '../../../src/core/people/recognition.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { OnlinePlayers } from '../presence/online-players.ts';
import { openDrop } from './drops.ts';
import { entrySchema } from './entry-shapes.ts';
import type { Reader } from './item-entries.ts';
import * as lua from './lua-values.ts';
import { buyTable, craftTable, sellTable } from './shop-table-shapes.ts';
import { openBuy, openCraft, openSell } from './shop-tables.ts';
import type { Lifetime, StashValues } from './stashes.ts';
import { clearStash, createStash, findStash, MAX_STACKS_SET, setStash } from './stashes.ts';

export interface EventReply {
  /** The id of the inventory that was opened, made or set. */
  inventory?: InventoryID;
  /** From `fetchOpenInventory`: where dropped items go. */
  drop?: InventoryID;
}

export interface EventParts extends Reader {
  online: OnlinePlayers;
}

export interface EventDefinition<
  Shape extends z.core.$ZodShape = z.core.$ZodShape,
  Reply extends EventReply = EventReply,
> {
  summary: string;
  /** The arguments by name, in order. */
  parameters: Shape;
  /** A browser may send it, and then `src` is its own player. */
  fromBrowser?: boolean;
  /** Runs as one action, with the inventories of `src`, `target` and any named stash loaded. */
  run(parts: EventParts, args: z.infer<z.ZodMiniObject<Shape>>): Reply;
}

function event<Shape extends z.core.$ZodShape, Reply extends EventReply>(definition: EventDefinition<Shape, Reply>) {
  return definition as unknown as EventDefinition<z.core.$ZodShape, Reply>;
}

const invName = lua.name;
const src = lua.int(1, Number.MAX_SAFE_INTEGER);
const kilograms = lua.optional(lua.number(z.number().check(z.gte(0))));
const size = { maxRows: lua.optional(lua.int(1, MAX_GRID.h)), maxWeight: kilograms };
const contents = {
  // Ignored, since weight is worked out from the items. A table here is `items`, given one place too early.
  weight: z.optional(
    z.unknown().check(z.refine((given) => !given || typeof given !== 'object', coded(shopFault.itemsTooEarly()))),
  ),
  items: lua.optional(lua.indexed(entrySchema({}), MAX_STACKS_SET)),
};

const reply = ({ id }: Inventory) => ({ inventory: id });

function playerWith({ model }: EventParts, id: number): Player {
  return model.player(id) ?? refuse('unknownPlayer', { id });
}

/** Someone whose screen a panel can appear on. */
function viewer(parts: EventParts, id: number): Player {
  const player = playerWith(parts, id);
  if (!parts.online.isConnected(player)) refuse('notConnected', { id });
  return characterOf(player) && player;
}

function openStash(
  parts: EventParts,
  args: StashValues & { src: number; createIfNotExists?: boolean },
  lifetime: Lifetime,
) {
  const player = viewer(parts, args.src);
  const found = findStash(parts.model, args.invName, lifetime);
  if (!found && !args.createIfNotExists) refuse('unknownInventory', { name: args.invName });
  const inventory = found ?? createStash(parts, args, lifetime);
  openPanel(player, inventory.id);
  return reply(inventory);
}

/** Each is triggered as "inventory:" and its key. */
export const EVENTS = {
  exitedInventory: event({
    summary: 'Closes all that a player has open and does not carry, which frees an exclusive container.',
    parameters: { src, playerDropped: lua.flag },
    fromBrowser: true,
    run(parts, args) {
      const player = playerWith(parts, args.src);
      const isCarried = (id: InventoryID) => parts.model.inventory(id)?.root.id === player.getChar()?.record.inventory;
      stepAway(player, (id) => !args.playerDropped && isCarried(id));
      return {};
    },
  }),

  fetchOpenInventory: event({
    summary: 'Opens somewhere to drop things beside a player’s pockets: the named inventory, or else the ground.',
    parameters: { nearestDropInv: lua.optional(z.union([invName, z.literal('')])), src },
    fromBrowser: true,
    run(parts, args) {
      const player = viewer(parts, args.src);
      const { inventory } = characterOf(player).record;
      return { inventory, drop: openDrop(player, args.nearestDropInv) ?? inventory };
    },
  }),

  createInventory: event({
    summary: 'Makes an empty persistent inventory. With `clearInventory`, one that exists is emptied instead.',
    parameters: { invName, ...size, clearInventory: lua.flag },
    run(parts, args) {
      const existing = args.clearInventory && findStash(parts.model, args.invName, 'persistent');
      return reply(existing ? clearStash(existing) : createStash(parts, args, 'persistent'));
    },
  }),

  openSecondaryInventory: event({
    summary: 'Opens a persistent inventory for a player.',
    parameters: { invName, src, createIfNotExists: lua.flag, ...size },
    run: (parts, args) => openStash(parts, args, 'persistent'),
  }),

  setInventory: event({
    summary: 'Replaces the size and contents of a persistent inventory, making it if need be.',
    parameters: { invName, ...size, ...contents },
    run(parts, args) {
      const existing = findStash(parts.model, args.invName, 'persistent');
      return reply(existing ? setStash(parts, existing, args) : createStash(parts, args, 'persistent'));
    },
  }),

  createSecondaryInventoryTemp: event({
    summary: 'Makes an inventory that lasts until the server restarts.',
    parameters: { invName, ...size, ...contents },
    run: (parts, args) => reply(createStash(parts, args, 'temporary')),
  }),

  openSecondaryInventoryTemp: event({
    summary: 'Opens a temporary inventory for a player.',
    parameters: { invName, src, createIfNotExists: lua.flag, ...size, ...contents },
    run: (parts, args) => openStash(parts, args, 'temporary'),
  }),

  setInventoryTemp: event({
    summary: 'Replaces the size and contents of a temporary inventory.',
    parameters: { invName, ...size, ...contents },
    run(parts, args) {
      const existing =
        findStash(parts.model, args.invName, 'temporary') ?? refuse('unknownInventory', { name: args.invName });
      return reply(setStash(parts, existing, args));
    },
  }),

  openPlayerInventory: event({
    summary: 'Lets a player search another, who need not be online.',
    parameters: { src, target: src },
    run(parts, args) {
      const [searcher, target] = [viewer(parts, args.src), playerWith(parts, args.target)];
      if (searcher === target) refuse('badRequest', { detail: faultAt('target', shopFault.searchesSelf()) });
      openCharacter(searcher, characterOf(target), knownName(searcher, target));
      target.notify(noticeText.searched({ name: knownName(target, searcher) }));
      return { inventory: characterOf(target).record.inventory };
    },
  }),

  openBuyInventory: event({
    summary: 'Opens a shop that a player can buy from.',
    parameters: { src, buyData: buyTable },
    run: (parts, args) => reply(openBuy(parts, viewer(parts, args.src), args.buyData)),
  }),

  openSellInventory: event({
    summary: 'Opens a shop that a player can sell to.',
    parameters: { src, sellData: sellTable },
    run: (parts, args) => reply(openSell(parts, viewer(parts, args.src), args.sellData)),
  }),

  openCraftInventory: event({
    summary: 'Opens a workbench for a player.',
    parameters: { src, craftData: craftTable },
    run: (parts, args) => reply(openCraft(parts, viewer(parts, args.src), args.craftData)),
  }),
};

export type EventKey = keyof typeof EVENTS;
