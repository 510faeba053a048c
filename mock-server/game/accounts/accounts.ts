import { Refused, refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { outranks } from '../../../src/core/people/privileges.ts';
import type { OpenLink } from '../../../src/core/protocol/admin.ts';
import type { InviteRecord, Role } from '../../../src/core/state/records.ts';
import { nameKey } from '../../../src/core/state/tables.ts';
import { fold } from '../../../src/core/text/fold.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { createPlayer } from '../characters/characters.ts';
import { tidy } from '../characters/creation.ts';
import type { Game } from '../game.ts';
import { Backoff, doublingAfter } from '../kernel/backoff.ts';
import { hashToken, randomToken } from '../kernel/secrets.ts';
import type { PasswordHasher } from './password-hasher.ts';

export const INVITE_LIFETIME_MS = 7 * 24 * 60 * 60_000;
const RESET_LIFETIME_MS = 24 * 60 * 60_000;

/** Names with passwords, and the links that make them. */
export class Accounts {
  readonly #game: Game;
  readonly #hasher: PasswordHasher;
  readonly #byName: Backoff;
  /** Looser, since a household or a proxy shares one address. */
  readonly #byAddress: Backoff;

  constructor(game: Game, hasher: PasswordHasher) {
    this.#game = game;
    this.#hasher = hasher;
    this.#byName = new Backoff(game.clock, doublingAfter(5));
    this.#byAddress = new Backoff(game.clock, doublingAfter(30));
  }

  async verify(name: string, password: string, address: string): Promise<Player> {
    const player = playerNamed(this.#game.model, name);
    return (await this.#matches(player, name, password, address)) && player ? player : refuse('badCredentials');
  }

  async changePassword(player: Player, password: string, newPassword: string, address: string): Promise<void> {
    if (!(await this.#matches(player, player.name, password, address))) refuse('wrongPassword');
    const passwordHash = await this.#hasher.hash(newPassword);
    const store = () => this.#game.model.put('account', { id: player.id, passwordHash });
    await this.#game.transact('changePassword', store, [], { playerID: player.id });
  }

  /** Resolves to the link's token, which is not kept. */
  invite(inviter: Player, role: Role): Promise<string> {
    if (!outranks(inviter.role, role)) refuse('outranked');
    return this.#issue(role, inviter.id);
  }

  /** Resolves to the token of a link by which that player chooses a new password. */
  offerReset(admin: Player, player: Player): Promise<string> {
    if (!outranks(admin.role, player.role)) refuse('outranked');
    if (!this.#game.model.tables.account.get(player.id)) throw new Refused('That player signs in without a password.');
    return this.#issue(player.role, admin.id, player.id);
  }

  /** The unused links that this admin could have made. */
  openLinks(admin: Player): OpenLink[] {
    const { model, clock } = this.#game;
    return model.tables.invite
      .all()
      .filter(({ role, expiresAt }) => expiresAt > clock.now() && outranks(admin.role, role))
      .map((invite) => ({
        id: invite.id,
        role: invite.role,
        expiresAt: invite.expiresAt,
        name: this.holderOf(invite)?.name,
      }));
  }

  revokeLink(admin: Player, id: string): Promise<void> {
    return this.#game.actAs(admin, 'revokeInvite', () => {
      if (!this.openLinks(admin).some((link) => link.id === id)) refuse('notFound');
      this.#game.model.delete('invite', id);
    });
  }

  /** Whose password a link resets. */
  holderOf({ resets }: InviteRecord): Player | undefined {
    return resets === undefined ? undefined : this.#game.model.player(resets);
  }

  /** A token for the first superadmin, in place of any earlier one. Nothing once there is a superadmin. */
  async inviteFounder(): Promise<string | undefined> {
    const { model } = this.#game;
    const hasSuperadmin = model.tables.account.all().some(({ id }) => model.player(id)?.role === 'superadmin');
    return hasSuperadmin ? undefined : this.inviteSuperadmin();
  }

  /** For whoever holds the data itself. */
  inviteSuperadmin(): Promise<string> {
    return this.#issue('superadmin', null);
  }

  async findInvite(token: string): Promise<InviteRecord> {
    return this.#liveInvite(await hashToken(token));
  }

  async reset({ id }: InviteRecord, player: Player, password: string): Promise<void> {
    const { model } = this.#game;
    const passwordHash = await this.#hasher.hash(password);
    await this.#game.actAs(player, 'resetPassword', () => {
      this.#liveInvite(id);
      model.put('account', { id: player.id, passwordHash });
      model.delete('invite', id);
    });
  }

  async join({ id }: InviteRecord, givenName: string, password: string): Promise<Player> {
    const { model } = this.#game;
    const name = tidy(givenName);
    if (name.length < 2) refuse('badArgument', { name: 'The name', expected: 'at least 2 characters long' });
    if (playerNamed(model, name)) refuse('nameTaken');
    const passwordHash = await this.#hasher.hash(password);

    // Both are checked again, since someone may have been quicker during the hashing.
    return this.#game.transact('join', () => {
      const { role } = this.#liveInvite(id);
      if (playerNamed(model, name)) refuse('nameTaken');
      const player = createPlayer(model, { name, role });
      model.put('account', { id: player.id, passwordHash });
      model.delete('invite', id);
      return player;
    });
  }

  #matches(player: Player | undefined, name: string, password: string, address: string): Promise<boolean> {
    const hash = player && this.#game.model.tables.account.get(player.id)?.passwordHash;
    const check = () => this.#byName.attempt(fold(tidy(name)), () => this.#hasher.verify(password, hash));
    return this.#byAddress.attempt(address, check);
  }

  async #issue(role: Role, invitedBy: number | null, resets?: number): Promise<string> {
    const { model, clock } = this.#game;
    const token = randomToken();
    const id = await hashToken(token);
    const issue = () => {
      for (const old of model.tables.invite.all()) {
        const isSuperseded =
          resets === undefined ? old.invitedBy === null && invitedBy === null : old.resets === resets;
        if (isSuperseded || old.expiresAt <= clock.now()) model.delete('invite', old.id);
      }
      const expiresAt = clock.now() + (resets === undefined ? INVITE_LIFETIME_MS : RESET_LIFETIME_MS);
      model.put('invite', { id, role, invitedBy, expiresAt, ...(resets !== undefined && { resets }) });
    };
    await this.#game.transact('invite', issue, [], { playerID: invitedBy });
    return token;
  }

  #liveInvite(id: string): InviteRecord {
    const invite = this.#game.model.tables.invite.get(id);
    if (!invite || invite.expiresAt <= this.#game.clock.now()) refuse('badInvite');
    // Or a link made for a user would let its maker in as the admin that they have since become.
    const isOutdated = invite.resets !== undefined && this.holderOf(invite)?.role !== invite.role;
    return isOutdated ? refuse('badInvite') : invite;
  }
}

export function playerNamed(model: Model, name: string): Player | undefined {
  const [record] = model.tables.player.group(nameKey(tidy(name)));
  return record && model.player(record.id);
}
