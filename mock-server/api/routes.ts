import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type * as z from 'zod/mini';
import { check } from '../../src/core/data/validation.ts';
import { refuse } from '../../src/core/messages/refusal.ts';
import { MAX_MESSAGE_BYTES } from '../../src/core/protocol/socket.ts';
import { parseJson } from '../../src/core/text/decode-text.ts';
import type { Auth } from './auth.ts';
import { decodeUtf8, valid } from './errors.ts';

/** For routes that take whole definitions or lists of items. */
export const LARGE_BODY_BYTES = 1024 * 1024;

export type Caller = 'anyone' | 'player' | 'token' | 'playerOrToken' | 'console';

export interface RouteSpec<Body = unknown, Query = unknown> {
  summary?: string;
  /** What a player needs. A token has every privilege of the routes that admit one. */
  privilege?: string;
  body?: z.ZodMiniType<Body>;
  /** In place of `body`, where the handler picks the validator itself: all that it may accept. */
  accepts?: z.ZodMiniType;
  query?: z.ZodMiniType<Query>;
  maxBytes?: number;
}

export interface DeclaredRoute extends RouteSpec {
  method: string;
  path: string;
  caller: Caller;
}

type Route = `${'GET' | 'POST' | 'PUT' | 'DELETE'} /${string}`;

interface Request<Who, Body, Query> {
  c: Context;
  /** Undefined for a game server. */
  player: Who;
  body: Body;
  query: Query;
  param(name: string): string;
}

/** The API's routes. Declaring one checks the caller, validates the request, and puts it in the OpenAPI document. */
export class Routes {
  readonly app = new Hono();
  readonly declared: DeclaredRoute[] = [];
  readonly #auth: Auth;

  constructor(auth: Auth) {
    this.#auth = auth;
  }

  readonly anyone = this.#declarer('anyone', async () => undefined);
  readonly player = this.#declarer('player', (c, privilege) => this.#auth.player(c, privilege));
  /** For the admin console alone, and so left out of the document: these may change with it. */
  readonly console = this.#declarer('console', (c, privilege) => this.#auth.player(c, privilege));
  readonly token = this.#declarer('token', async (c) =>
    (await this.#auth.hasToken(c)) ? undefined : refuse('badToken'),
  );
  readonly playerOrToken = this.#declarer('playerOrToken', async (c, privilege) =>
    (await this.#auth.hasToken(c)) ? undefined : this.#auth.player(c, privilege),
  );

  #declarer<Who>(caller: Caller, identify: (c: Context, privilege: string | undefined) => Promise<Who>) {
    /** A handler that returns nothing replies `{"ok": true}`. */
    return <Body = unknown, Query = unknown>(
      route: Route,
      spec: RouteSpec<Body, Query>,
      handle: (request: Request<Who, Body, Query>) => unknown,
    ): void => {
      const [method, path] = route.split(' ') as [string, string];
      const bytes = spec.maxBytes ?? MAX_MESSAGE_BYTES;
      const limit = bodyLimit({ maxSize: bytes, onError: () => refuse('tooLarge', { bytes }) });
      this.declared.push({ ...spec, method, path, caller });
      this.app.on(method, path, async (c) => {
        const player = await identify(c, spec.privilege);
        // Only now, so that a stranger cannot make the server hold a large body.
        await limit(c, async () => {});
        const input = spec.body || spec.accepts ? await readJson(c) : undefined;
        const body = (spec.body ? valid(check(spec.body, input)) : input) as Body;
        const query = (spec.query && valid(check(spec.query, c.req.query()))) as Query;
        const reply = await handle({ c, player, body, query, param: (name) => c.req.param(name) ?? '' });
        return reply instanceof Response ? reply : c.json(reply ?? { ok: true });
      });
    };
  }
}

async function readJson(c: Context): Promise<unknown> {
  return valid(parseJson(valid(decodeUtf8(await c.req.arrayBuffer()))));
}
