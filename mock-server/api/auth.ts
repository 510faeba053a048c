import type { Context } from 'hono';
import { refuse } from '../../src/core/messages/refusal.ts';
import type { Player } from '../../src/core/people/player.ts';
import { requirePrivilege } from '../../src/core/people/privileges.ts';
import { SESSION_ENDED } from '../../src/core/protocol/socket.ts';
import { Sessions } from '../game/accounts/sessions.ts';
import type { Game } from '../game/game.ts';
import { hashToken } from '../game/kernel/secrets.ts';
import type { Transport } from '../game/presence/connection.ts';
import type { SessionCarrier } from './session-carrier.ts';
import { cookieCarrier } from './session-carrier.ts';

export interface AuthOptions {
  demo: boolean;
  /** Lets a game server in, as `Authorization: Bearer`. */
  apiToken?: string;
  publicURL?: URL;
  /** In place of a cookie. */
  carrier?: SessionCarrier;
}

export interface SocketSession {
  token: string;
  player: Player;
  expiresAt: number;
}

/** Works out who is behind a request. */
export class Auth {
  readonly #game: Game;
  readonly #options: AuthOptions;
  readonly #sessions: Sessions;
  readonly cookie: string;
  readonly #carrier: SessionCarrier;
  readonly #sockets = new Map<Transport, SocketSession>();

  constructor(game: Game, options: AuthOptions) {
    this.#game = game;
    this.#options = options;
    // A socket is checked only when it opens, and may outlive its session.
    game.chores.add(() => this.#closeSockets(({ expiresAt }) => expiresAt <= game.clock.now()));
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

  async sessionForSocket(c: Context): Promise<SocketSession> {
    const player = await this.player(c);
    const token = this.#carrier.read(c) ?? '';
    return { token, player, expiresAt: (await this.#sessions.expiryOf(token)) ?? refuse('notSignedIn') };
  }

  /** Ties a socket to its session, so that signing out closes it. Returns the function that unties it. */
  trackSocket(session: SocketSession, transport: Transport): () => void {
    this.#sockets.set(transport, session);
    return () => this.#sockets.delete(transport);
  }

  #closeSockets(isEnded: (socket: SocketSession) => boolean): void {
    for (const [transport, socket] of this.#sockets) {
      if (isEnded(socket)) transport.close(SESSION_ENDED);
    }
  }
}
