import type { Player } from '../../../src/core/people/player.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { hashToken, randomToken } from '../kernel/secrets.ts';

export const SESSION_LIFETIME_MS = 30 * 24 * 60 * 60_000;

/** Shorter, since the page's scripts can read its token, and the game signs its player in again unasked. */
export const FRAME_SESSION_LIFETIME_MS = 24 * 60 * 60_000;

const FRAME_MARK = '.frame';

export interface SignIn {
  player: Player;
  /** The stored token whose link it came by. The session lasts only while that token could make another. */
  tokenID?: number | null;
}

export function tokenIDBehind(sessionToken: string): number | null {
  const [, id] = /^(\d+)\./.exec(sessionToken) ?? [];
  return id === undefined ? null : Number(id);
}

/** Whether a session was started in a frame, and so is only for playing. */
export function isFrameToken(sessionToken: string): boolean {
  return sessionToken.endsWith(FRAME_MARK);
}

/** Sign-ins. Only a token's hash is stored, so a copy of the database lets nobody in. */
export class Sessions {
  readonly #kernel: Kernel;
  readonly #allowPersonas: boolean;

  constructor(kernel: Kernel, allowPersonas: boolean) {
    this.#kernel = kernel;
    this.#allowPersonas = allowPersonas;
  }

  async start(player: Player, tokenID: SignIn['tokenID'] = null, isFramed = false): Promise<string> {
    const { store, clock } = this.#kernel;
    // The stored hash covers the id and the mark too, so neither can be taken off.
    const token = `${tokenID === null ? '' : `${tokenID}.`}${randomToken()}${isFramed ? FRAME_MARK : ''}`;
    await store.deleteExpiredSessions(clock.now());
    await store.writeSession({
      tokenHash: hashToken(token),
      playerID: player.id,
      expiresAt: clock.now() + (isFramed ? FRAME_SESSION_LIFETIME_MS : SESSION_LIFETIME_MS),
    });
    return token;
  }

  async playerFor(token: string): Promise<Player | undefined> {
    const { store, clock, model } = this.#kernel;
    const session = await store.readSession(hashToken(token));
    const player = session && session.expiresAt > clock.now() ? model.player(session.playerID) : undefined;
    // A cookie from an earlier run with --demo must not outlive that flag.
    return player?.record.persona && !this.#allowPersonas ? undefined : player;
  }

  async expiryOf(token: string): Promise<number | undefined> {
    return (await this.#kernel.store.readSession(hashToken(token)))?.expiresAt;
  }

  async end(token: string): Promise<void> {
    await this.#kernel.store.deleteSession(hashToken(token));
  }
}
