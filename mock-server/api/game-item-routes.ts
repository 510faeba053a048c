import * as z from 'zod/mini';
import { listOf } from '../../src/core/data/schemas.ts';
import { changeCatalogue, describeType, typeChangeSchema } from '../game/driving/catalogue.ts';
import { inventoryIDsOf, itemsOf, partOf } from '../game/driving/holdings.ts';
import { pageOf } from '../game/driving/lua-pages.ts';
import { holderShape, namedHolding, requireKnown } from '../game/driving/ops.ts';
import { anyTransactionSchema, transact } from '../game/driving/transactions.ts';
import { uniqueIDFor } from '../game/events/entry-types.ts';
import * as lua from '../game/events/lua-values.ts';
import type { Game } from '../game/game.ts';
import { describeItem } from './play-routes.ts';
import { catalogueChange, cataloguePage, itemPage, itemType, transactionResult } from './replies/game.ts';
import { LARGE_BODY_BYTES, type Routes } from './routes.ts';

const MOST_TYPES = 1000;

const itemQuery = lua.query({
  ...holderShape,
  uniqueID: z.optional(lua.name),
  after: z.optional(lua.int(0, Number.MAX_SAFE_INTEGER)),
});

const catalogueQuery = lua.query({ after: z.optional(lua.name), limit: z.optional(lua.int(1, MOST_TYPES)) });

/** The game API's catalogue, items and transactions. */
export function gameItemRoutes(routes: Routes, game: Game): void {
  const { kernel, model } = game;

  routes.token(
    'GET /game/catalogue',
    { summary: 'Lists the item types in order of uniqueID.', query: catalogueQuery, reply: cataloguePage },
    ({ query: { after = '', limit = MOST_TYPES } }) =>
      kernel.read([], () => {
        const types = model.catalogue.all().filter(({ uniqueID }) => uniqueID > after);
        types.sort((a, b) => (a.uniqueID < b.uniqueID ? -1 : 1));
        const { page, next } = pageOf(
          types,
          (type) => describeType(model, type),
          ({ uniqueID }) => uniqueID,
          limit,
        );
        return { items: page, next };
      }),
  );
  routes.token('GET /game/catalogue/:uniqueID', { summary: 'One item type.', reply: itemType }, ({ param }) =>
    kernel.read([], () => describeType(model, model.catalogue.typeOf(requireKnown(model, param('uniqueID'))))),
  );
  routes.token(
    'POST /game/catalogue',
    {
      summary: 'Makes item types, and changes the fields that are given of those that exist. All or nothing.',
      body: z.strictObject({ items: listOf(typeChangeSchema, MOST_TYPES) }),
      reply: catalogueChange,
      maxBytes: LARGE_BODY_BYTES,
    },
    ({ actor, body }) => changeCatalogue(game, actor, body.items),
  );

  routes.token(
    'GET /game/items',
    { summary: 'Lists what a character or a stash has, in order of id.', query: itemQuery, reply: itemPage },
    ({ query }) =>
      kernel.read(inventoryIDsOf(model, query), () => {
        const holding = namedHolding(model, query);
        const uniqueID = query.uniqueID && uniqueIDFor(model, query.uniqueID);
        const all = itemsOf(holding).filter((item) => !uniqueID || item.uniqueID === uniqueID);
        const rest = all.filter(({ id }) => id > (query.after ?? 0)).sort((a, b) => a.id - b.id);
        const { page, next } = pageOf(
          rest,
          (item) => ({ ...describeItem(item), in: partOf(holding, item) }),
          ({ id }) => id,
        );
        return { items: page, count: all.reduce((sum, item) => sum + item.quantity, 0), next: next ?? undefined };
      }),
  );
  routes.token(
    'POST /game/transactions',
    {
      summary: 'Carries out ops in order, all or none. A refusal has the index of its op as `op`.',
      accepts: anyTransactionSchema,
      reply: transactionResult,
      maxBytes: LARGE_BODY_BYTES,
    },
    ({ actor, body }) => transact(kernel, actor, body),
  );
}
