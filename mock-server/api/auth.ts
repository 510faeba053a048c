import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type { Player } from '../../src/core/people/player.ts';
import { SESSION_ENDED } from '../../src/core/protocol/socket.ts';
import { refuse } from '../../src/core/refusal.ts';
import type { Transport } from '../game/connection.ts';
import type { Game } from '../game/game.ts';
import { hashToken } from '../game/secrets.ts';
import { SESSION_LIFETIME_MS, Sessions } from '../game/sessions.ts';

export interface AuthOptions {
  demo: boolean;
  /** Lets a game server in, as `Authorization: Bearer`. */
  apiToken?: string;
  publicURL?: URL;
}

/** Works out who is behind a request. */
export class Auth {
  readonly #game: Game;
  readonly #options: AuthOptions;
  readonly #sessions: Sessions;
  readonly #cookie: string;
  readonly #sockets = new Map<Transport, string | undefined>();

  constructor(game: Game, options: AuthOptions) {
    this.#game = game;
    this.#options = options;
    this.#sessions = new Sessions(game, options.demo);
    // Cookies ignore the port, so two worlds on one machine need different names.
    this.#cookie = `quartermaster_${game.worldID.slice(0, 8)}`;
  }

  async signIn(c: Context, player: Player): Promise<void> {
    setCookie(c, this.#cookie, await this.#sessions.start(player), {
      httpOnly: true,
      sameSite: 'Lax',
      secure: this.#options.publicURL?.protocol === 'https:',
      maxAge: SESSION_LIFETIME_MS / 1000,
    });
    await this.#game.presence.touch(player);
  }

  async signOut(c: Context): Promise<void> {
    const token = deleteCookie(c, this.#cookie);
    if (token === undefined) return;
    const player = await this.#sessions.playerFor(token);
    await this.#sessions.end(token);
    if (player) await this.#game.presence.leave(player);
    for (const [transport, socketToken] of this.#sockets) {
      if (socketToken === token) transport.close(SESSION_ENDED);
    }
  }

  /** The signed-in player, who counts as connected for a while from now. */
  async playerIfAny(c: Context): Promise<Player | undefined> {
    const token = getCookie(c, this.#cookie);
    const player = token ? await this.#sessions.playerFor(token) : undefined;
    if (player) await this.#game.presence.touch(player);
    return player;
  }

  async player(c: Context): Promise<Player> {
    return (await this.playerIfAny(c)) ?? refuse('notSignedIn');
  }

  async hasApiToken(c: Context): Promise<boolean> {
    const { apiToken } = this.#options;
    const given = c.req.header('authorization')?.match(/^Bearer +(.+)$/i)?.[1];
    // Comparing hashes keeps the comparison's timing from revealing the token.
    return Boolean(apiToken && given && (await hashToken(given)) === (await hashToken(apiToken)));
  }

  /** Ties a socket to its session, so that signing out closes it. Returns the function that unties it. */
  trackSocket(c: Context, transport: Transport): () => void {
    this.#sockets.set(transport, getCookie(c, this.#cookie));
    return () => this.#sockets.delete(transport);
  }
}
