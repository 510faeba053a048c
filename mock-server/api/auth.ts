import type { Context } from 'hono';
import { refuse } from '../../src/core/messages/refusal.ts';
import type { Player } from '../../src/core/people/player.ts';
import { requirePrivilege } from '../../src/core/people/privileges.ts';
import { PING_INTERVAL_MS, SESSION_ENDED } from '../../src/core/protocol/socket.ts';
import { isFrameToken, Sessions, type SignIn, tokenIDBehind } from '../game/accounts/sessions.ts';
import { isSuspended, maySignIn } from '../game/accounts/tokens.ts';
import type { CommandRegistry } from '../game/commands/registry.ts';
import type { Game } from '../game/game.ts';
import type { TokenActor } from '../game/kernel/actor.ts';
import type { Kernel } from '../game/kernel/kernel.ts';
import { hashToken } from '../game/kernel/secrets.ts';
import type { Transport } from '../game/presence/connection.ts';
import type { Presence } from '../game/presence/presence.ts';
import type { SessionCarrier } from './session-carrier.ts';
import { comesFromFrame, cookieCarrier, frameCarrier } from './session-carrier.ts';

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
  readonly #kernel: Kernel;
  readonly #presence: Presence;
  readonly #commands: CommandRegistry;
  readonly #options: AuthOptions;
  readonly #sessions: Sessions;
  readonly cookie: string;
  readonly #carrier: SessionCarrier;
  readonly #sockets = new Map<Transport, SocketSession>();

  constructor({ kernel, presence, commands }: Game, options: AuthOptions) {
    this.#kernel = kernel;
    this.#presence = presence;
    this.#commands = commands;
    this.#options = options;
    // A socket is checked only when it opens, and may outlive its session.
    kernel.scheduler.every(PING_INTERVAL_MS, () =>
      this.#closeSockets(
        ({ token, player, expiresAt }) => expiresAt <= kernel.clock.now() || !this.#isBacked(token, player),
      ),
    );
    this.#sessions = new Sessions(kernel, options.demo);
    // Cookies ignore the port, so two worlds on one machine need different names.
    this.cookie = `quartermaster_${kernel.worldID.slice(0, 8)}`;
    this.#carrier = options.carrier ?? cookieCarrier(this.cookie, options.publicURL?.protocol === 'https:');
  }

  async signIn(c: Context, { player, tokenID }: SignIn): Promise<void> {
    this.#carrierOf(c).write(c, await this.#sessions.start(player, tokenID, comesFromFrame(c)));
    await this.#presence.touch(player);
  }

  async signOut(c: Context): Promise<void> {
    const token = this.#carrierOf(c).read(c);
    this.#carrierOf(c).clear(c);
    if (token === undefined) return;
    const player = await this.#sessions.playerFor(token);
    await this.#sessions.end(token);
    if (player) await this.#presence.leave(player);
    this.#closeSockets((socket) => socket.token === token);
  }

  /** Ends every session of a player. */
  async revoke(player: Player): Promise<void> {
    await this.#kernel.store.deleteSessionsOf(player.id);
    await this.#presence.leave(player);
    this.#closeSockets((socket) => socket.player === player);
  }

  /** Ends every session of a player but the one making this request. */
  async revokeOthers(c: Context, player: Player): Promise<void> {
    const token = this.#carrierOf(c).read(c) ?? '';
    await this.#kernel.store.deleteSessionsOf(player.id, hashToken(token));
    this.#closeSockets((socket) => socket.player === player && socket.token !== token);
  }

  /** The signed-in player, who counts as connected for a while from now. */
  async playerIfAny(c: Context): Promise<Player | undefined> {
    const token = this.#carrierOf(c).read(c);
    const player = token && (await this.#sessions.playerFor(token));
    if (!player || !this.#isBacked(token, player)) return undefined;
    await this.#presence.touch(player);
    return player;
  }

  async player(c: Context, privilege?: string): Promise<Player> {
    const player = (await this.playerIfAny(c)) ?? refuse('notSignedIn');
    if (privilege) requirePrivilege(player, privilege);
    return player;
  }

  /** Whether the request's session was started in a frame, however its token is sent now. */
  isFramed(c: Context): boolean {
    return isFrameToken(this.#carrierOf(c).read(c) ?? '');
  }

  /** The game server that is calling, if one is. A token that is offered has to be a good one. */
  gameServer(c: Context): TokenActor | undefined {
    const { apiToken } = this.#options;
    const given = c.req.header('authorization')?.match(/^Bearer +(.+)$/i)?.[1];
    if (given === undefined) return undefined;
    // Comparing hashes keeps the comparison's timing from revealing the token.
    const hash = hashToken(given);
    const [stored] = this.#kernel.model.tables.token.group(hash);
    if (stored && isSuspended(this.#kernel.model, stored)) refuse('tokenSuspended');
    if (stored) return { kind: 'token', tokenID: stored.id };
    return apiToken && hash === hashToken(apiToken) ? { kind: 'token', tokenID: null } : refuse('badToken');
  }

  async sessionForSocket(c: Context): Promise<SocketSession> {
    const player = await this.player(c);
    const token = this.#carrierOf(c).read(c) ?? '';
    return { token, player, expiresAt: (await this.#sessions.expiryOf(token)) ?? refuse('notSignedIn') };
  }

  /** Ties a socket to its session, so that signing out closes it. Returns the function that unties it. */
  trackSocket(session: SocketSession, transport: Transport): () => void {
    this.#sockets.set(transport, session);
    return () => this.#sockets.delete(transport);
  }

  #carrierOf(c: Context): SessionCarrier {
    return comesFromFrame(c) ? frameCarrier : this.#carrier;
  }

  #isBacked(sessionToken: string, player: Player): boolean {
    return maySignIn(this.#commands, tokenIDBehind(sessionToken), player);
  }

  #closeSockets(isEnded: (socket: SocketSession) => boolean): void {
    for (const [transport, socket] of this.#sockets) {
      if (isEnded(socket)) transport.close(SESSION_ENDED);
    }
  }
}
