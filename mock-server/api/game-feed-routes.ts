import * as z from 'zod/mini';
import { number } from '../../src/core/data/schemas.ts';
import * as lua from '../game/events/lua-values.ts';
import type { Game } from '../game/game.ts';
import type { Auth } from './auth.ts';
import { feedPage } from './replies/game-feed.ts';
import type { Routes } from './routes.ts';

/** Under the minute after which Garry's Mod and most proxies give up. A longer wait is cut to this. */
const LONGEST_WAIT_SECONDS = 50;

const feedQuery = lua.query({
  after: z.optional(lua.int(0, Number.MAX_SAFE_INTEGER)),
  wait: z.optional(lua.number(number(0))),
});

export function gameFeedRoutes(routes: Routes, { feed }: Game, auth: Auth): void {
  routes.token(
    'GET /game/feed',
    {
      summary: 'The events after a cursor, waiting up to `wait` seconds for one. Without `after`, the present cursor.',
      query: feedQuery,
      reply: feedPage,
    },
    async ({ c, query: { after, wait = 0 } }) => {
      const page = await feed.read(after, Math.min(wait, LONGEST_WAIT_SECONDS) * 1000, c.req.raw.signal);
      // The token may have been revoked during the wait.
      auth.gameServer(c);
      return page;
    },
  );
}
