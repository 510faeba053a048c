import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { identityKey } from '../../../src/core/state/tables.ts';
import { createPlayer } from '../characters/characters.ts';
import { tidy } from '../characters/creation.ts';
import type { Game } from '../game.ts';
import { hashToken, randomToken } from '../kernel/secrets.ts';
import { playerNamed } from './accounts.ts';

export const LINK_LIFETIME_MS = 5 * 60_000;

/** One-time links by which a game server signs its players in. They are short-lived, and so not stored. */
export class SignInLinks {
  readonly #game: Game;
  /** By the hash of the link's token, oldest first. */
  readonly #links = new Map<string, { player: Player; expiresAt: number }>();

  constructor(game: Game) {
    this.#game = game;
  }

  /** Makes the account the first time that an identity is seen. */
  async mint(identity: string, name: string | undefined) {
    const player = await this.#game.transact('join', () => this.#accountFor(identity, name));
    const now = this.#game.clock.now();
    for (const [hash, { expiresAt }] of this.#links) {
      if (expiresAt > now) break;
      this.#links.delete(hash);
    }
    const token = randomToken();
    const link = { player, expiresAt: now + LINK_LIFETIME_MS };
    this.#links.set(await hashToken(token), link);
    return { token, ...link };
  }

  async redeem(token: string): Promise<Player> {
    const hash = await hashToken(token);
    const link = this.#links.get(hash);
    this.#links.delete(hash);
    return link && link.expiresAt > this.#game.clock.now() ? link.player : refuse('badInvite');
  }

  #accountFor(identity: string, wantedName = ''): Player {
    const { model } = this.#game;
    const [known] = model.tables.player.group(identityKey(identity));
    if (known) return model.player(known.id) as Player;
    // Names in a game are not unique, and this one must not shadow an account that signs in by it.
    const base = tidy(wantedName) || identity;
    let name = base;
    for (let number = 2; playerNamed(model, name); number++) name = `${base} ${number}`;
    return createPlayer(model, { name, identity, role: 'user' });
  }
}
