import type { Context } from 'hono';
import type { Player } from '../../src/core/people/player.ts';
import { requirePrivilege } from '../../src/core/people/privileges.ts';
import { SESSION_ENDED } from '../../src/core/protocol/socket.ts';
import { refuse } from '../../src/core/refusal.ts';
import { Sessions } from '../game/accounts/sessions.ts';
import type { Transport } from '../game/connection.ts';
import type { Game } from '../game/game.ts';
import { hashToken } from '../game/secrets.ts';
import type { SessionCarrier } from './session-carrier.ts';
import { cookieCarrier } from './session-carrier.ts';

const EXPIRY_CHECK_MS = 60_000;

export interface AuthOptions {
  demo: boolean;
  /** Lets a game server in, as `Authorization: Bearer`. */
  apiToken?: string;
  publicURL?: URL;
  /** In place of a cookie. */
  carrier?: SessionCarrier;
}

/** Works out who is behind a request. */
export class Auth {
  readonly #game: Game;
  readonly #options: AuthOptions;
  readonly #sessions: Sessions;
  readonly cookie: string;
  readonly #carrier: SessionCarrier;
  readonly #sockets = new Map<Transport, { token: string; player: Player }>();

  #nextExpiryCheck = 0;

  constructor(game: Game, options: AuthOptions) {
    this.#game = game;
    this.#options = options;
    game.chores.add(() => this.#closeExpiredSockets());
    this.#sessions = new Sessions(game, options.demo);
    // Cookies ignore the port, so two worlds on one machine need different names.
    this.cookie = `quartermaster_${game.worldID.slice(0, 8)}`;
    this.#carrier = options.carrier ?? cookieCarrier(this.cookie, options.publicURL?.protocol === 'https:');
  }

  async signIn(c: Context, player: Player): Promise<void> {
    this.#carrier.write(c, await this.#sessions.start(player));
    await this.#game.presence.touch(player);
  }

  async signOut(c: Context): Promise<void> {
    const token = this.#carrier.read(c);
    this.#carrier.clear(c);
    if (token === undefined) return;
    const player = await this.#sessions.playerFor(token);
    await this.#sessions.end(token);
    if (player) await this.#game.presence.leave(player);
    this.#closeSockets((socket) => socket.token === token);
  }

  /** Ends every session of a player. */
  async revoke(player: Player): Promise<void> {
    await this.#game.store.deleteSessionsOf(player.id);
    await this.#game.presence.leave(player);
    this.#closeSockets((socket) => socket.player === player);
  }

  /** Ends every session of a player but the one making this request. */
  async revokeOthers(c: Context, player: Player): Promise<void> {
    const token = this.#carrier.read(c) ?? '';
    await this.#game.store.deleteSessionsOf(player.id, await hashToken(token));
    this.#closeSockets((socket) => socket.player === player && socket.token !== token);
  }

  /** The signed-in player, who counts as connected for a while from now. */
  async playerIfAny(c: Context): Promise<Player | undefined> {
    const token = this.#carrier.read(c);
    const player = token ? await this.#sessions.playerFor(token) : undefined;
    if (player) await this.#game.presence.touch(player);
    return player;
  }

  async player(c: Context, privilege?: string): Promise<Player> {
    const player = (await this.playerIfAny(c)) ?? refuse('notSignedIn');
    if (privilege) requirePrivilege(player, privilege);
    return player;
  }

  /** Whether a game server is calling. A token that is offered has to be a good one. */
  async hasToken(c: Context): Promise<boolean> {
    const { apiToken } = this.#options;
    const given = c.req.header('authorization')?.match(/^Bearer +(.+)$/i)?.[1];
    if (given === undefined) return false;
    // Comparing hashes keeps the comparison's timing from revealing the token.
    const hash = await hashToken(given);
    if (this.#game.model.tables.token.group(hash).length > 0) return true;
    return (Boolean(apiToken) && hash === (await hashToken(apiToken as string))) || refuse('badToken');
  }

  /** Ties a socket to its session, so that signing out closes it. Returns the function that unties it. */
  trackSocket(c: Context, player: Player, transport: Transport): () => void {
    this.#sockets.set(transport, { token: this.#carrier.read(c) ?? '', player });
    return () => this.#sockets.delete(transport);
  }

  #closeSockets(isEnded: (socket: { token: string; player: Player }) => boolean): void {
    for (const [transport, socket] of this.#sockets) {
      if (isEnded(socket)) transport.close(SESSION_ENDED);
    }
  }

  /** A socket was checked only when it opened, and may have outlived its session since. */
  async #closeExpiredSockets(): Promise<void> {
    const now = this.#game.clock.now();
    if (now < this.#nextExpiryCheck) return;
    this.#nextExpiryCheck = now + EXPIRY_CHECK_MS;
    for (const [transport, { token }] of this.#sockets) {
      if (!(await this.#sessions.playerFor(token))) transport.close(SESSION_ENDED);
    }
  }
}
