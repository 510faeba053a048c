import { once } from 'node:events';
import type { Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { createAdaptorServer, type HttpBindings } from '@hono/node-server';
import { getConnInfo } from '@hono/node-server/conninfo';
import type { Context } from 'hono';
import { WebSocketServer } from 'ws';
import { Refused } from '../../../src/core/messages/refusal.ts';
import { MAX_MESSAGE_BYTES } from '../../../src/core/protocol/socket.ts';
import { linkURL } from '../../api/account-routes.ts';
import { createApi } from '../../api/api.ts';
import { installDemo } from '../../demo/install.ts';
import { Accounts } from '../../game/accounts/accounts.ts';
import { PasswordHasher } from '../../game/accounts/password-hasher.ts';
import { Game } from '../../game/game.ts';
import type { Clock } from '../../game/kernel/clock.ts';
import type { Log } from '../../game/kernel/log.ts';
import { makeHabitable } from '../../game/places/first-start.ts';
import { World } from '../../library/world.ts';
import { openSqliteStore } from '../../store/sqlite/sqlite-store.ts';
import { pageRoutes } from './pages.ts';
import { loadPlugins } from './plugins.ts';
import { nativeScrypt } from './scrypt.ts';
import { upgrade } from './sockets.ts';
import { StartError } from './start-error.ts';
import { discardUnreadBody } from './unread-bodies.ts';

export interface ServerOptions {
  port: number;
  host: string;
  data: string;
  demo: boolean;
  plugins?: string[];
  publicURL?: URL;
  /** The origins that may frame the player screen. */
  embedOrigins?: string[];
  /** Every request comes through one proxy, which adds the client's address to X-Forwarded-For. */
  trustProxy?: boolean;
  /** Makes the link for a superadmin even if there is one. */
  inviteSuperadmin?: boolean;
  apiToken?: string;
  /** The folder of the built app. Without it only the API is served. */
  pages?: string;
  clock?: Clock;
  log?: Log;
}

export interface RunningServer {
  url: string;
  /** The one-time link that makes the first superadmin, while there is none. */
  setupURL?: string;
  /** Each as its method and path. */
  routes: string[];
  game: Game;
  world: World;
  close(): Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  if (options.demo && !isLoopback(options.host)) {
    throw new StartError(`--demo lets anyone sign in as an admin, so it cannot listen on ${options.host}.`);
  }
  const game = await Game.open({ store: openSqliteStore(options.data), clock: options.clock, log: options.log });
  try {
    const world = new World(game);
    if (options.demo) await installDemo(game);
    const pluginFiles = await loadPlugins(game, world, options.plugins ?? []);
    await makeHabitable(game.kernel);

    const accounts = new Accounts(game, new PasswordHasher(nativeScrypt));
    const isPlayableDemo = options.demo && game.model.tables.player.all().some(({ persona }) => persona);
    const founding = () => (isPlayableDemo ? undefined : accounts.inviteFounder());
    const token = await (options.inviteSuperadmin ? accounts.inviteSuperadmin() : founding());
    const listening = await listen(game, accounts, pluginFiles, options);
    return {
      game,
      world,
      ...listening,
      setupURL: token && linkURL(options.publicURL ?? new URL(listening.url), '/join', token),
    };
  } catch (error) {
    await game.close();
    const isUnsaved = error instanceof Refused && error.code === 'storeFailed';
    throw isUnsaved ? new StartError(`Cannot start, since nothing can be saved in ${options.data}.`) : error;
  }
}

async function listen(game: Game, accounts: Accounts, pluginFiles: Map<string, Uint8Array>, options: ServerOptions) {
  const { host, port, pages } = options;
  const app = createApi(game, { ...options, accounts, upgrade, addressOf: (c) => addressOf(c, options) });
  const handlers = app.routes.filter(({ method }) => method !== 'ALL');
  const routes = [...new Set(handlers.map(({ method, path }) => `${method} ${path}`))];
  if (pages) app.route('/', pageRoutes(pages, pluginFiles, options.embedOrigins));

  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const respond = async (request: Request, bindings: unknown) => {
    const response = await app.fetch(request, bindings);
    await discardUnreadBody(bindings as HttpBindings);
    return response;
  };
  const server = createAdaptorServer({ fetch: respond, websocket: { server: sockets } }) as Server;
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'EADDRINUSE' ? 'it is in use. Choose another with --port' : error.message;
    throw new StartError(`Cannot listen on port ${port} of ${host}: ${reason}.`);
  });
  game.startHousekeeping();

  return {
    routes,
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      // A socket that is still opening is turned away, or it would keep the server running.
      sockets.close();
      // Cut first, so that nothing new arrives. Browsers resend what went unanswered.
      for (const socket of sockets.clients) socket.terminate();
      await game.close();
      server.closeAllConnections();
      await closed;
    },
  };
}

function addressOf(c: Context, { trustProxy }: ServerOptions): string {
  // The last one is the proxy's own word. A client can send any before it.
  const forwarded = trustProxy ? c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim() : undefined;
  return forwarded ?? getConnInfo(c).remote.address ?? '';
}

function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || /^127\.\d+\.\d+\.\d+$/.test(host);
}
