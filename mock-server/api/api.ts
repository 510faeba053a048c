import { type Context, Hono } from 'hono';
import { Refused, refusal, refuse } from '../../src/core/messages/refusal.ts';
import { SOCKET_PATH } from '../../src/core/protocol/socket.ts';
import { SignInLinks } from '../game/accounts/sign-in-links.ts';
import type { Game } from '../game/game.ts';
import { RequestReceipts } from '../game/kernel/request-receipts.ts';
import type { Transport } from '../game/presence/connection.ts';
import { type AccountOptions, accountRoutes } from './account-routes.ts';
import { adminRoutes } from './admin-routes.ts';
import { Auth, type AuthOptions } from './auth.ts';
import { catalogueRoutes } from './catalogue-routes.ts';
import { characterRoutes } from './character-routes.ts';
import { commandRoutes } from './command-routes.ts';
import { designerRoutes } from './designer-routes.ts';
import { refusalResponse, responseTo } from './errors.ts';
import { factionRoutes } from './faction-routes.ts';
import { gameCharacterRoutes } from './game-character-routes.ts';
import { gameFeedRoutes } from './game-feed-routes.ts';
import { gameItemRoutes } from './game-item-routes.ts';
import { gameServerRoutes } from './game-server-routes.ts';
import { gameSettingsRoutes } from './game-settings-routes.ts';
import { gameUseRoutes } from './game-use-routes.ts';
import { type SiteOptions, sameSiteOnly } from './guards.ts';
import { imageRoutes } from './image-routes.ts';
import { inviteRoutes } from './invite-routes.ts';
import { ledgerRoutes } from './ledger-routes.ts';
import { describeApi, documentSchema } from './openapi.ts';
import { playRoutes } from './play-routes.ts';
import { portingRoutes } from './porting-routes.ts';
import { done } from './replies/common.ts';
import { Routes } from './routes.ts';
import { type SocketHandlers, serveSocket } from './socket.ts';
import { worldImportRoutes } from './world-import-routes.ts';

export interface ApiOptions extends Omit<AccountOptions, 'links'>, AuthOptions, SiteOptions {
  /** The host's way of turning a request into a socket. It calls `serve` once the socket is open. */
  upgrade(c: Context, serve: (transport: Transport) => SocketHandlers): Promise<Response>;
}

export function createApi(game: Game, options: ApiOptions): Hono {
  const auth = new Auth(game, options);
  const app = new Hono();
  const allOptions = { ...options, links: new SignInLinks(game.kernel, game.commands) };
  let document: ReturnType<typeof describeApi> | undefined;

  app.onError((error, c) => {
    if (error instanceof Refused) return responseTo(c, error);
    game.kernel.log(`${c.req.method} ${c.req.path} failed`, error);
    return refusalResponse(c, refusal('serverFailed'));
  });
  app.use(sameSiteOnly(options));
  app.use('/api/*', async (c, next) => {
    c.header('Cache-Control', 'no-store');
    await next();
  });

  const routes = new Routes(auth, new RequestReceipts(game.kernel), options.addressOf);
  routes.anyone('GET /health', { summary: 'Answers while the server is up.', reply: done }, () => {});
  routes.anyone('GET /openapi.json', { summary: 'This document.', reply: documentSchema }, () => {
    document ??= describeApi(routes.declared, auth.cookie);
    return document;
  });
  gameServerRoutes(routes, game, allOptions);
  gameSettingsRoutes(routes, game);
  gameCharacterRoutes(routes, game);
  gameItemRoutes(routes, game);
  gameFeedRoutes(routes, game, auth);
  gameUseRoutes(routes, game);
  ledgerRoutes(routes, game);
  adminRoutes(routes, game);
  portingRoutes(routes, game);
  worldImportRoutes(routes, game);
  imageRoutes(routes, game);
  designerRoutes(routes, game);
  playRoutes(routes, game, auth);
  catalogueRoutes(routes, game);
  accountRoutes(routes, game, auth, allOptions);
  inviteRoutes(routes, game, auth, allOptions);
  characterRoutes(routes, game);
  commandRoutes(routes, game);
  factionRoutes(routes, game, auth);
  app.route('/api', routes.app);

  app.get(SOCKET_PATH, async (c) => {
    const session = await auth.sessionForSocket(c);
    return options.upgrade(c, (transport) => {
      const untrack = auth.trackSocket(session, transport);
      const { onMessage, onClose } = serveSocket(game, session.player, transport, auth.isFramed(c));
      return {
        onMessage,
        onClose() {
          untrack();
          onClose();
        },
      };
    });
  });

  app.all('/api/*', () => refuse('notFound'));
  return app;
}
