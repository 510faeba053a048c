import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type * as z from 'zod/mini';
import { check } from '../../src/core/data/validation.ts';
import { refuse } from '../../src/core/messages/refusal.ts';
import type { Player } from '../../src/core/people/player.ts';
import { MAX_MESSAGE_BYTES } from '../../src/core/protocol/socket.ts';
import { parseJson } from '../../src/core/text/decode-text.ts';
import { type Actor, type PlayerActor, playerOf, SERVER, type TokenActor } from '../game/kernel/actor.ts';
import type { RequestReceipts } from '../game/kernel/request-receipts.ts';
import type { Auth } from './auth.ts';
import { decodeUtf8, valid } from './errors.ts';
import { keyOf, respondOnce, type Secrets } from './idempotency.ts';

/** For routes that take whole definitions or lists of items. */
export const LARGE_BODY_BYTES = 1024 * 1024;

export type Caller = 'anyone' | 'player' | 'token' | 'playerOrToken' | 'console';

/** What a route answers when it succeeds: JSON of this shape, or a file of this type. */
export type Reply = z.ZodMiniType | 'text/csv' | 'image/*';

type Awaitable<Value> = Value | Promise<Value>;

/** A handler that returns nothing replies `{"ok": true}`. */
type JsonResult<Shape> = keyof Shape extends 'ok' ? Awaitable<void> : Awaitable<Shape>;

/** What the handler of a route with this `reply` has to return. */
type Result<Declared> =
  Declared extends z.ZodMiniType<infer Shape>
    ? JsonResult<Shape>
    : Declared extends string
      ? Awaitable<Response>
      : unknown;

export interface RouteSpec<Body = unknown, Query = unknown> {
  summary?: string;
  /** What a player needs. A token has every privilege of the routes that admit one. */
  privilege?: string;
  /** Whether a session that was started in a frame may call it. By default not, if it is the console's or takes a privilege. */
  inFrame?: boolean;
  body?: z.ZodMiniType<Body>;
  /** In place of `body`, where the handler picks the validator itself: all that it may accept. */
  accepts?: z.ZodMiniType;
  query?: z.ZodMiniType<Query>;
  maxBytes?: number;
  /** A POST that only asks something. Any other route but a GET takes an `Idempotency-Key`. */
  readOnly?: boolean;
  secrets?(body: Body): Secrets;
  /** Where any player can ask for long answers: the longest that a receipt holds. */
  longestStored?: number;
}

export interface DeclaredRoute extends RouteSpec {
  method: string;
  path: string;
  caller: Caller;
  takesKey: boolean;
  /** Only the console's routes go without. */
  reply?: Reply;
}

type Route = `${'GET' | 'POST' | 'PUT' | 'DELETE'} /${string}`;

interface Request<Who extends Actor, Body, Query> {
  c: Context;
  /** Hand it to the one write whose result is the reply. A repeat of the request is then answered from that commit. */
  actor: Who;
  /** Undefined for a game server. */
  player: Who extends PlayerActor ? Player : undefined;
  body: Body;
  query: Query;
  param(name: string): string;
}

/**
 * The API's routes. Declaring one checks the caller, validates the request, and puts it in the OpenAPI document.
 * A reply is not validated: the type checker holds the handler to it.
 */
export class Routes {
  readonly app = new Hono();
  readonly declared: DeclaredRoute[] = [];
  readonly #auth: Auth;
  readonly #receipts: RequestReceipts;
  readonly #addressOf: (c: Context) => string;

  constructor(auth: Auth, receipts: RequestReceipts, addressOf: (c: Context) => string) {
    this.#auth = auth;
    this.#receipts = receipts;
    this.#addressOf = addressOf;
  }

  readonly anyone = this.#declarer('anyone', async () => SERVER);
  readonly player = this.#declarer('player', (c, privilege) => this.#signedIn(c, privilege));
  /** For the app alone, mostly its console, and so left out of the document: these may change with it. */
  readonly console = this.#declarer<PlayerActor, { reply?: undefined }>('console', (c, privilege) =>
    this.#signedIn(c, privilege),
  );
  readonly token = this.#declarer('token', async (c) => this.#auth.gameServer(c) ?? refuse('badToken'));
  readonly playerOrToken = this.#declarer<PlayerActor | TokenActor>(
    'playerOrToken',
    async (c, privilege) => this.#auth.gameServer(c) ?? this.#signedIn(c, privilege),
  );

  async #signedIn(c: Context, privilege: string | undefined): Promise<PlayerActor> {
    return { kind: 'player', player: await this.#auth.player(c, privilege) };
  }

  #declarer<Who extends Actor, Documented extends { reply?: Reply } = { reply: Reply }>(
    caller: Caller,
    identify: (c: Context, privilege: string | undefined) => Promise<Who>,
  ) {
    return <Body = unknown, Query = unknown, Declared extends Documented['reply'] = undefined>(
      route: Route,
      spec: RouteSpec<Body, Query> & Documented & { reply?: Declared },
      handle: (request: Request<Who, Body, Query>) => NoInfer<Result<Declared>>,
    ): void => {
      const [method, path] = route.split(' ') as [string, string];
      const bytes = spec.maxBytes ?? MAX_MESSAGE_BYTES;
      const limit = bodyLimit({ maxSize: bytes, onError: () => refuse('tooLarge', { bytes }) });
      const takesKey = method !== 'GET' && !spec.readOnly;
      const inFrame = spec.inFrame ?? (caller !== 'console' && !spec.privilege);
      this.declared.push({ ...spec, method, path, caller, takesKey });

      this.app.on(method, path, async (c) => {
        let identified = await identify(c, spec.privilege);
        if (!inFrame && identified.kind === 'player' && this.#auth.isFramed(c)) refuse('notInFrame');
        // Only now, so that a stranger cannot make the server hold a large body.
        await limit(c, async () => {});
        const input = spec.body || spec.accepts ? await readJson(c) : undefined;
        // Asked again, since a sender can hold its body back for minutes, until it has lost the right to send it.
        if (method !== 'GET') identified = await identify(c, spec.privilege);
        const body = (spec.body ? valid(check(spec.body, input)) : input) as Body;
        const query = (spec.query && valid(check(spec.query, c.req.query()))) as Query;

        const respond = async (actor: Actor) => {
          const param = (name: string) => c.req.param(name) ?? '';
          const reply = await handle({ c, actor, player: playerOf(actor), body, query, param } as Request<
            Who,
            Body,
            Query
          >);
          return reply instanceof Response ? reply : c.json(reply ?? { ok: true });
        };
        const key = takesKey ? keyOf(c) : undefined;
        if (key === undefined) return respond(identified);
        const secrets = spec.secrets?.(body) ?? {};
        return respondOnce(
          c,
          this.#receipts,
          { key, actor: identified, address: this.#addressOf(c), input, secrets, longestStored: spec.longestStored },
          respond,
        );
      });
    };
  }
}

async function readJson(c: Context): Promise<unknown> {
  return valid(parseJson(valid(decodeUtf8(await c.req.arrayBuffer()))));
}
