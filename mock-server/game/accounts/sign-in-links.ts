import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { identityKey } from '../../../src/core/state/tables.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { createPlayer } from '../characters/characters.ts';
import { tidy } from '../characters/creation.ts';
import type { CommandRegistry } from '../commands/registry.ts';
import type { TokenActor } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { hashToken, randomToken } from '../kernel/secrets.ts';
import { playerNamed } from './accounts.ts';
import type { SignIn } from './sessions.ts';
import { maySignIn } from './tokens.ts';

export const LINK_LIFETIME_MS = 5 * 60_000;

/** One-time links by which a game server signs its players in. They are short-lived, and so not stored. */
export class SignInLinks {
  readonly #kernel: Kernel;
  readonly #commands: CommandRegistry;
  /** By the hash of the link's token, oldest first. The times are monotonic. */
  readonly #links = new Map<string, Required<SignIn> & { expiresAt: number }>();

  constructor(kernel: Kernel, commands: CommandRegistry) {
    this.#kernel = kernel;
    this.#commands = commands;
  }

  async mint(actor: TokenActor, identity: string, name: string | undefined) {
    const { tokenID } = actor;
    const player = await this.#kernel.write(actor, 'join', [], () => {
      const account = accountFor(this.#kernel.model, identity, name);
      return maySignIn(this.#commands, tokenID, account) ? account : refuse('outranked');
    });
    const now = this.#kernel.clock.monotonic();
    for (const [hash, { expiresAt }] of this.#links) {
      if (expiresAt > now) break;
      this.#links.delete(hash);
    }
    const token = randomToken();
    this.#links.set(hashToken(token), { player, tokenID, expiresAt: now + LINK_LIFETIME_MS });
    return { token, player, expiresAt: this.#kernel.clock.now() + LINK_LIFETIME_MS };
  }

  async redeem(token: string): Promise<SignIn> {
    const hash = hashToken(token);
    const link = this.#links.get(hash);
    this.#links.delete(hash);
    if (!link || link.expiresAt <= this.#kernel.clock.monotonic()) refuse('badInvite');
    return maySignIn(this.#commands, link.tokenID, link.player) ? link : refuse('badInvite');
  }
}

/** Inside an action. Makes the account the first time that an identity is seen. */
export function accountFor(model: Model, identity: string, wantedName = ''): Player {
  const [known] = model.tables.player.group(identityKey(identity));
  if (known) return model.player(known.id) as Player;
  // Names in a game are not unique, and this one must not shadow an account that signs in by it.
  const base = tidy(wantedName) || identity;
  let name = base;
  for (let number = 2; playerNamed(model, name); number++) name = `${base} ${number}`;
  return createPlayer(model, { name, identity, role: 'user' });
}
