import * as z from 'zod/mini';
import { anyActionSchema, parseAction } from '../../src/core/actions/parse.ts';
import { rulesOf } from '../../src/core/actions/registry.ts';
import { integer, inventoryIDSchema } from '../../src/core/data/schemas.ts';
import { GridInv } from '../../src/core/inventory/grid-inv.ts';
import type { Inventory } from '../../src/core/inventory/inventory.ts';
import { isGranted, isViewing } from '../../src/core/inventory/panels.ts';
import type { Item } from '../../src/core/items/item.ts';
import { Refused, refuse } from '../../src/core/messages/refusal.ts';
import { withEnglish } from '../../src/core/messages/says.ts';
import { areTogether } from '../../src/core/people/offers.ts';
import { characterOf, type Player } from '../../src/core/people/player.ts';
import { gameDecides } from '../../src/core/people/reach.ts';
import { knownName } from '../../src/core/people/recognition.ts';
import type { NearbyPlayer } from '../../src/core/protocol/http.ts';
import type { Outcome } from '../../src/core/protocol/socket.ts';
import { inventoryIDsFor } from '../game/events/stashes.ts';
import type { Game } from '../game/game.ts';
import { mayRead } from '../game/presence/visibility.ts';
import { describeShop, quote } from '../game/trade/shops.ts';
import type { Auth } from './auth.ts';
import { valid } from './errors.ts';
import type { Secrets } from './idempotency.ts';
import { actionResult, currentPlace, inventoryContents, nearbyPlayers } from './replies/play.ts';
import { quotedPrice } from './replies/shops.ts';
import type { Routes } from './routes.ts';

const inventoryQuery = z.looseObject({ by: z.optional(z.literal('name')) });
const quoteRequest = z.strictObject({ shop: inventoryIDSchema, item: z.int(), quantity: z.optional(integer(1)) });

export function playRoutes(routes: Routes, game: Game, auth: Auth): void {
  const { kernel } = game;
  routes.player(
    'POST /actions',
    {
      summary: 'Runs an action. Sending its id again gets the first answer.',
      accepts: anyActionSchema,
      reply: actionResult,
      secrets: secretsOfAction,
    },
    async ({ c, player, body }) => {
      const action = valid(parseAction(body));
      if (rulesOf(action).privilege && auth.isFramed(c)) refuse('notInFrame');
      const outcome = await new Promise<Outcome>((resolve) => game.actions.submit(player, action, resolve));
      if (!outcome.ok) throw new Refused(outcome.refusal);
      return { id: action.id, ...outcome };
    },
  );

  routes.player(
    'POST /quotes',
    { summary: 'Asks what an open shop would pay for an item.', body: quoteRequest, reply: quotedPrice },
    ({ player, body }) => quote(kernel, player, body.shop, body.item, body.quantity),
  );

  routes.playerOrToken(
    'GET /inventories/:idOrName',
    {
      summary: 'Reads an inventory. A player has to pass `repl`, or be an admin.',
      query: inventoryQuery,
      reply: inventoryContents,
    },
    async ({ c, player, query, param }) => {
      const seesAll = !player || (player.hasPrivilege('inspectInventories') && !auth.isFramed(c));
      for (const id of inventoryIDsFor(game.model, param('idOrName'), query.by)) {
        // What a player may see is in memory already, so their requests never cause a load.
        // Not left to `read`, which would make a damaged inventory look like one that does not exist.
        if (seesAll) await kernel.loader.load(id);
        const described = await kernel.read([], () => {
          const inventory = game.model.inventory(id);
          if (!inventory) return undefined;
          const isAdmitted = seesAll || mayRead(player, game.online.get(player.id), inventory, kernel.log);
          return isAdmitted && describeInventory(inventory);
        });
        if (described) return described;
      }
      return seesAll ? refuse('unknownInventory', { name: param('idOrName').slice(0, 100) }) : refuse('noAccess');
    },
  );

  routes.player('GET /place', { summary: 'Describes where the character is.', reply: currentPlace }, ({ player }) =>
    kernel.read([], () => describePlace(player)),
  );

  routes.player(
    'GET /nearby',
    { summary: 'Lists the other players in that place.', reply: nearbyPlayers },
    ({ player }) => {
      const others = game.online.connected().filter((other) => areTogether(player, other));
      return others.map((other) => describeNearby(player, other));
    },
  );
}

function secretsOfAction(body: unknown): Secrets {
  const action = parseAction(body);
  // One that cannot be read may hold anything.
  if ('problem' in action) return { inRequest: true };
  return { inRequest: rulesOf(action.value).secretFields?.some((field) => field in action.value) };
}

function describeInventory(inventory: Inventory) {
  const size = inventory instanceof GridInv ? inventory.getSize() : undefined;
  const shop = inventory.world.tables.shop.get(inventory.id);
  return {
    id: inventory.id,
    type: inventory.getType(),
    name: inventory.name,
    w: size?.width ?? null,
    h: size?.height ?? null,
    weight: inventory.getWeight(),
    maxWeight: inventory.getMaxWeight() ?? null,
    rules: [...inventory.declaredRules],
    equipment: inventory.record.equipment,
    items: inventory.contents.map(describeItem),
    shop: shop && describeShop(inventory.world, shop),
  };
}

export function describeItem({ id, uniqueID, quantity, position, data, record, isPinned }: Item) {
  const { x = null, y = null, rotated = false, slot } = position;
  return { id, uniqueID, quantity, x, y, rotated, data, slot, inventory: record.inner, pinned: isPinned || undefined };
}

function describePlace(player: Player) {
  const { tables } = player.world;
  const { placeID } = characterOf(player);
  const isFree = !gameDecides(player.world);
  const known = tables.container.group(placeID).filter(({ id }) => isFree || isGranted(player, id));
  const containers = known.map(({ id, kind, name, locked, exclusive }) => {
    return { id, kind, name, locked, exclusive, open: isViewing(player, id) };
  });
  const offers = tables.offer
    .group(player.id)
    .map(({ id, giverID, receiverID, goods }) => ({ id, from: giverID, to: receiverID, goods }));
  const places = isFree ? tables.place.all().map(({ id, name }) => ({ id, name })) : [];
  return { id: placeID, name: tables.place.get(placeID)?.name, containers, places, offers };
}

function describeNearby(viewer: Player, other: Player): NearbyPlayer {
  return withEnglish({ id: other.id, name: knownName(viewer, other), icon: characterOf(other).record.icon });
}
