import * as z from 'zod/mini';
import * as lua from '../game/events/lua-values.ts';
import { inventoryIDsFor } from '../game/events/stashes.ts';
import type { Game } from '../game/game.ts';
import { withoutSecrets } from '../game/ledger/feed.ts';
import type { LedgerKey, LedgerQuery } from '../store/ledger-keys.ts';
import type { Routes } from './routes.ts';

const MOST_ENTRIES = 1000;

const whole = z.optional(lua.int(0, Number.MAX_SAFE_INTEGER));
const word = z.optional(z.string().check(z.minLength(1), z.maxLength(100)));

const ledgerQuery = z.strictObject({
  after: whole,
  before: whole,
  order: z.optional(z.literal(['oldest', 'newest'])),
  limit: z.optional(lua.int(1, MOST_ENTRIES)),
  from: whole,
  to: whole,
  player: whole,
  item: whole,
  uniqueID: word,
  inventory: word,
  log: word,
  type: word,
});

export function ledgerRoutes(routes: Routes, game: Game): void {
  routes.playerOrToken(
    'GET /ledger',
    {
      summary: 'Pages through the ledger. Pass `next` back as `after` to follow it.',
      privilege: 'readLedger',
      query: ledgerQuery,
    },
    async ({ query }) => {
      const { limit = 100, after = 0, before } = query;
      const rows = await game.store.searchLedger({ ...toStoreQuery(game, query), limit: limit + 1 });
      const entries = rows.slice(0, limit).map(withoutSecrets);
      const next = entries.at(-1)?.seq ?? (query.order === 'newest' ? (before ?? 0) : after);
      return { entries, next, hasMore: rows.length > limit };
    },
  );
}

function toStoreQuery({ model }: Game, query: z.infer<typeof ledgerQuery>): Omit<LedgerQuery, 'limit'> {
  const { after, before, from, to, order } = query;
  const keys = Object.entries({
    actor: query.player,
    item: query.item,
    itemType: query.uniqueID,
    inventory: query.inventory && inventoryIDsFor(model, query.inventory)[0],
    log: query.log,
    type: query.type,
  }).filter(([, value]) => value !== undefined);
  return { keys: keys as LedgerKey[], after, before, from, to, newestFirst: order === 'newest' };
}
