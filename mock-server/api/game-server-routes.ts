import * as z from 'zod/mini';
import { coded, label } from '../../src/core/data/schemas.ts';
import { faultAt } from '../../src/core/data/validation.ts';
import { faultText } from '../../src/core/messages/english/faults.ts';
import { shopFault } from '../../src/core/messages/english/shop-faults.ts';
import { refuse } from '../../src/core/messages/refusal.ts';
import { createToken, describeToken, revokeToken } from '../game/accounts/tokens.ts';
import { eventKeyOf } from '../game/events/event-bus.ts';
import * as lua from '../game/events/lua-values.ts';
import type { Game } from '../game/game.ts';
import { gameQuotesSchema, keepGameQuotes } from '../game/trade/game-quotes.ts';
import type { AccountOptions } from './account-routes.ts';
import { describeMe, linkURL } from './account-routes.ts';
import { secretReply } from './idempotency.ts';
import { newToken, signInLink, tokenList } from './replies/accounts.ts';
import { done } from './replies/common.ts';
import { anyEventReply } from './replies/events.ts';
import type { Routes } from './routes.ts';
import { LARGE_BODY_BYTES } from './routes.ts';

const eventRequest = z.object({ args: z.optional(z.unknown()) }, coded(shopFault.noArguments()));
const tokenRequest = z.strictObject({ name: label(100) });

const linkRequest = z.object({
  // A string only: a 64-bit SteamID that went through a JSON number has lost its last digits.
  identity: label(100),
  name: lua.text(100),
});

/** What a FiveM or Garry's Mod server calls, and the tokens that let it. */
export function gameServerRoutes(routes: Routes, game: Game, { links, publicURL }: AccountOptions): void {
  routes.playerOrToken(
    'POST /events/:name',
    { summary: 'Triggers an event.', body: lua.table(eventRequest), reply: anyEventReply, maxBytes: LARGE_BODY_BYTES },
    ({ actor, body, param }) => {
      const key = eventKeyOf(param('name'));
      const args =
        lua.toArguments(body.args ?? []) ?? refuse('badRequest', { detail: faultAt('args', faultText.notList()) });
      const { events } = game;
      return actor.kind === 'player' ? events.triggerFromBrowser(actor, key, args) : events.trigger(actor, key, args);
    },
  );

  routes.token(
    'POST /game/quotes',
    {
      summary: 'Gives the prices for the lines of an open shop whose `priceMethod` is "game".',
      body: gameQuotesSchema,
      reply: done,
      maxBytes: LARGE_BODY_BYTES,
    },
    ({ actor, body }) => game.kernel.write(actor, 'quote', [], () => keepGameQuotes(game.model, body)),
  );

  routes.token(
    'POST /sign-in-links',
    {
      summary: 'Mints a one-time sign-in link, making the account on first use.',
      body: linkRequest,
      reply: signInLink,
      secrets: secretReply,
    },
    async ({ c, actor, body }) => {
      const { token, player, expiresAt } = await links.mint(actor, body.identity, body.name);
      return { url: linkURL(publicURL ?? new URL('/', c.req.url), '/enter', token), expiresAt, ...describeMe(player) };
    },
  );

  const privilege = 'manageTokens';
  routes.player('GET /tokens', { summary: 'Lists the tokens.', privilege, reply: tokenList }, () =>
    game.model.tables.token.all().map((token) => describeToken(game.model, token)),
  );
  routes.player(
    'POST /tokens',
    {
      summary: 'Creates a token. Its secret is shown only in this reply.',
      privilege,
      body: tokenRequest,
      reply: newToken,
      secrets: secretReply,
    },
    ({ actor, body }) => createToken(game.kernel, actor, body.name),
  );
  routes.player('DELETE /tokens/:id', { summary: 'Revokes a token.', privilege, reply: done }, ({ actor, param }) =>
    revokeToken(game.kernel, actor, Number(param('id'))),
  );
}
