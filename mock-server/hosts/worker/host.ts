import { scryptAsync } from '@noble/hashes/scrypt';
import { type Context, Hono } from 'hono';
import { toRefusal } from '../../../src/core/messages/refusal.ts';
import type { ApiOptions } from '../../api/api.ts';
import { createApi } from '../../api/api.ts';
import { refusalResponse } from '../../api/errors.ts';
import type { SessionCarrier } from '../../api/session-carrier.ts';
import { Accounts } from '../../game/accounts/accounts.ts';
import { PasswordHasher } from '../../game/accounts/password-hasher.ts';
import type { Game } from '../../game/game.ts';
import { StoreError } from '../../store/store.ts';
import type { HostFetch } from './port-server.ts';
import { PortServer } from './port-server.ts';

/** Scripts may not read or set cookies on a `Request`, and each tab wants a session of its own anyway. */
const SESSION_HEADER = 'x-session';

const carrier: SessionCarrier = {
  read: (c) => c.req.header(SESSION_HEADER) || undefined,
  write: (c, token) => c.header(SESSION_HEADER, token),
  clear: (c) => c.header(SESSION_HEADER, ''),
};

const hasher = new PasswordHasher((password, salt, dkLen, cost) => scryptAsync(password, salt, { ...cost, dkLen }));

type Serve = Parameters<ApiOptions['upgrade']>[1];

interface Running {
  game: Game;
  accounts: Accounts;
  api: Hono;
}

/** Serves a game's routes and socket to pages, over message ports. */
export class WorkerHost {
  /** Routes about the host rather than the game, under /api/host. */
  readonly controls = new Hono().basePath('/api/host').onError((error, c) => failureResponse(c, error));

  readonly #root: URL;
  readonly #openGame: () => Promise<Game>;
  readonly #ports = new Set<PortServer>();
  #running: Promise<Running> | undefined;

  /** `root` is the app's address. */
  constructor(root: URL, openGame: () => Promise<Game>) {
    this.#root = root;
    this.#openGame = openGame;
    this.controls.notFound(async (c) => (await this.running()).api.fetch(c.req.raw, c.env));
  }

  accept(port: Pick<MessagePort, 'postMessage' | 'onmessage'>): void {
    this.#ports.add(new PortServer(port, (...call) => this.#fetch(...call)));
  }

  /** Starts the game if it is not running. After a failure, the next request tries again. */
  running(): Promise<Running> {
    return this.#running ?? this.#startAfter(Promise.resolve());
  }

  /** Stops the game for `change`, starts it again whether or not that worked, and tells every page. */
  async restart(change: () => Promise<void> | void): Promise<void> {
    const previous = this.#running?.catch(() => undefined);
    const changed = (async () => {
      const old = await previous;
      for (const port of this.#ports) port.closeSockets();
      await old?.game.close();
      await change();
    })();
    try {
      await Promise.all([changed, this.#startAfter(changed.catch(() => {}))]);
    } finally {
      for (const port of this.#ports) port.post({ type: 'restarted' });
    }
  }

  #startAfter(ready: Promise<void>): Promise<Running> {
    const running = ready.then(() => this.#start());
    this.#running = running;
    running.catch(() => {
      if (this.#running === running) this.#running = undefined;
    });
    return running;
  }

  async #start(): Promise<Running> {
    const game = await this.#openGame();
    const accounts = new Accounts(game, hasher);
    const api = createApi(game, {
      demo: true,
      accounts,
      carrier,
      publicURL: this.#root,
      addressOf: () => 'this browser',
      async upgrade(c, serve) {
        (c.env as { onSocket?(serve: Serve): void }).onSocket?.(serve);
        return c.json({ ok: true });
      },
    });
    game.startHousekeeping();
    return { game, accounts, api };
  }

  async #fetch(...[path, session, init, onSocket]: Parameters<HostFetch>): ReturnType<HostFetch> {
    const request = new Request(new URL(path, this.#root), init);
    request.headers.set(SESSION_HEADER, session);
    const response = await this.controls.fetch(request, { onSocket });
    return {
      status: response.status,
      body: await response.arrayBuffer(),
      session: response.headers.get(SESSION_HEADER),
    };
  }
}

function failureResponse(c: Context, error: Error): Response {
  if (!(error instanceof StoreError)) console.error(error);
  return refusalResponse(c, toRefusal(error.message));
}
