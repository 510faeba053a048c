import { Hono } from 'hono';
import { areTogether } from '../../src/core/actions/giving.ts';
import { parseAction } from '../../src/core/actions/parse.ts';
import { GridInv } from '../../src/core/inventory/grid-inv.ts';
import type { Inventory } from '../../src/core/inventory/inventory.ts';
import { isViewing } from '../../src/core/inventory/panels.ts';
import type { Item } from '../../src/core/items/item.ts';
import { characterOf, type Player } from '../../src/core/people/player.ts';
import type { NearbyPlayer } from '../../src/core/protocol/http.ts';
import type { Outcome } from '../../src/core/protocol/socket.ts';
import { refuse } from '../../src/core/refusal.ts';
import type { Game } from '../game/game.ts';
import { passesRepl } from '../game/visibility.ts';
import type { Auth } from './auth.ts';
import { readBody, refusalResponse, valid } from './errors.ts';

export function playRoutes(game: Game, auth: Auth): Hono {
  return new Hono()
    .post('/actions', async (c) => {
      const player = await auth.player(c);
      const action = valid(parseAction(await readBody(c)));
      const outcome = await new Promise<Outcome>((resolve) => game.actions.submit(player, action, resolve));
      return outcome.ok ? c.json({ id: action.id, ...outcome }) : refusalResponse(c, outcome.refusal);
    })

    .get('/inventories/:id', async (c) => {
      const player = (await auth.hasApiToken(c)) ? undefined : await auth.player(c);
      const seesAll = !player || player.hasPrivilege('inspectInventories');
      const param = c.req.param('id');
      const id = /^\d{1,15}$/.test(param) ? Number(param) : param;
      // What a player may see is in memory already, so their requests never cause a load.
      if (seesAll) await game.loader.load(id);

      const described = await game.pipeline.exclusive(() => {
        const inventory = game.model.inventory(id);
        if (inventory && (seesAll || passesRepl(game, player, inventory))) return describeInventory(inventory);
        return refuse(seesAll ? 'notFound' : 'noAccess');
      });
      return c.json(described);
    })

    .get('/place', async (c) => {
      const player = await auth.player(c);
      return c.json(await game.pipeline.exclusive(() => describePlace(player)));
    })

    .get('/nearby', async (c) => {
      const player = await auth.player(c);
      const others = game.presence.connectedPlayers().filter((other) => areTogether(player, other));
      return c.json(others.map((other) => describeNearby(player, other)));
    });
}

function describeInventory(inventory: Inventory) {
  const size = inventory instanceof GridInv ? inventory.getSize() : undefined;
  return {
    id: inventory.id,
    type: inventory.getType(),
    name: inventory.name,
    w: size?.width ?? null,
    h: size?.height ?? null,
    weight: inventory.getWeight(),
    maxWeight: inventory.getMaxWeight() ?? null,
    rules: inventory.declaredRules,
    equipment: inventory.record.equipment,
    items: inventory.contents.map(describeItem),
  };
}

function describeItem({ id, uniqueID, quantity, position, data, record, isPinned }: Item) {
  const { x = null, y = null, rotated = false, slot } = position;
  return { id, uniqueID, quantity, x, y, rotated, data, slot, inventory: record.inner, pinned: isPinned || undefined };
}

function describePlace(player: Player) {
  const { tables } = player.world;
  const { placeID } = characterOf(player);
  const containers = tables.container.group(placeID).map(({ id, kind, name, locked, exclusive }) => {
    return { id, kind, name, locked, exclusive, open: isViewing(player, id) };
  });
  const offers = tables.offer
    .group(player.id)
    .map(({ id, giverID, receiverID, goods }) => ({ id, from: giverID, to: receiverID, goods }));
  const places = tables.place.all().map(({ id, name }) => ({ id, name }));
  return { id: placeID, name: tables.place.get(placeID)?.name, containers, places, offers };
}

function describeNearby(viewer: Player, other: Player): NearbyPlayer {
  return { id: other.id, name: viewer.nameOf(other), icon: characterOf(other).record.icon };
}
