import { argumentText } from '../../../src/core/messages/english/arguments.ts';
import { editText } from '../../../src/core/messages/english/edits.ts';
import { deny, refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { outranks } from '../../../src/core/people/privileges.ts';
import type { OpenLink } from '../../../src/core/protocol/admin.ts';
import type { InviteRecord, Role } from '../../../src/core/state/records.ts';
import { nameKey } from '../../../src/core/state/tables.ts';
import { fold } from '../../../src/core/text/fold.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { createPlayer } from '../characters/characters.ts';
import { tidy } from '../characters/creation.ts';
import { type Actor, actorOf, ledgerPlayerID, type PlayerActor, SERVER } from '../kernel/actor.ts';
import { Backoff, doublingAfter } from '../kernel/backoff.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { hashToken, randomToken } from '../kernel/secrets.ts';
import type { PasswordHasher } from './password-hasher.ts';

export const INVITE_LIFETIME_MS = 7 * 24 * 60 * 60_000;
const RESET_LIFETIME_MS = 24 * 60 * 60_000;

/** Names with passwords, and the links that make them. */
export class Accounts {
  readonly #kernel: Kernel;
  readonly #hasher: PasswordHasher;
  readonly #byName: Backoff;
  /** Looser, since a household or a proxy shares one address. */
  readonly #byAddress: Backoff;

  constructor(kernel: Kernel, hasher: PasswordHasher) {
    this.#kernel = kernel;
    this.#hasher = hasher;
    this.#byName = new Backoff(kernel.clock, doublingAfter(5));
    this.#byAddress = new Backoff(kernel.clock, doublingAfter(30));
  }

  async verify(name: string, password: string, address: string): Promise<Player> {
    const player = playerNamed(this.#kernel.model, name);
    return (await this.#matches(player, name, password, address)) && player ? player : refuse('badCredentials');
  }

  async changePassword(actor: PlayerActor, password: string, newPassword: string, address: string): Promise<void> {
    const { player } = actor;
    if (!(await this.#matches(player, player.name, password, address))) refuse('wrongPassword');
    const passwordHash = await this.#hasher.hash(newPassword);
    const store = () => this.#kernel.model.put('account', { id: player.id, passwordHash });
    await this.#kernel.write(actor, 'changePassword', [], store);
  }

  /** Resolves to the link's token, which is not kept. */
  invite(inviter: PlayerActor, role: Role): Promise<string> {
    if (!outranks(inviter.player.role, role)) refuse('outranked');
    return this.#issue(inviter, role);
  }

  /** Resolves to the token of a link by which that player chooses a new password. */
  offerReset(admin: PlayerActor, player: Player): Promise<string> {
    if (!outranks(admin.player.role, player.role)) refuse('outranked');
    if (!this.#kernel.model.tables.account.get(player.id)) deny(editText.hasNoPassword());
    return this.#issue(admin, player.role, player.id);
  }

  /** The unused links that this admin could have made. */
  openLinks(admin: Player): OpenLink[] {
    const { model, clock } = this.#kernel;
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

  revokeLink(admin: PlayerActor, id: string): Promise<void> {
    return this.#kernel.write(admin, 'revokeInvite', [], () => {
      if (!this.openLinks(admin.player).some((link) => link.id === id)) refuse('notFound');
      this.#kernel.model.delete('invite', id);
    });
  }

  /** Whose password a link resets. */
  holderOf({ resets }: InviteRecord): Player | undefined {
    return resets === undefined ? undefined : this.#kernel.model.player(resets);
  }

  /** A token for the first superadmin, in place of any earlier one. Nothing once there is a superadmin. */
  async inviteFounder(): Promise<string | undefined> {
    const { model } = this.#kernel;
    const hasSuperadmin = model.tables.account.all().some(({ id }) => model.player(id)?.role === 'superadmin');
    return hasSuperadmin ? undefined : this.inviteSuperadmin();
  }

  /** For whoever holds the data itself. */
  inviteSuperadmin(): Promise<string> {
    return this.#issue(SERVER, 'superadmin');
  }

  async findInvite(token: string): Promise<InviteRecord> {
    return this.#liveInvite(await hashToken(token));
  }

  async reset({ id }: InviteRecord, player: Player, password: string): Promise<void> {
    const { model } = this.#kernel;
    const passwordHash = await this.#hasher.hash(password);
    await this.#kernel.write(actorOf(player), 'resetPassword', [], () => {
      this.#liveInvite(id);
      model.put('account', { id: player.id, passwordHash });
      model.delete('invite', id);
    });
  }

  async join({ id }: InviteRecord, givenName: string, password: string): Promise<Player> {
    const { model } = this.#kernel;
    const name = tidy(givenName);
    if (name.length < 2)
      refuse('badArgument', { name: argumentText.name(), expected: argumentText.longAtLeast({ min: 2 }) });
    if (playerNamed(model, name)) refuse('nameTaken');
    const passwordHash = await this.#hasher.hash(password);

    // Both are checked again, since someone may have been quicker during the hashing.
    return this.#kernel.write(SERVER, 'join', [], () => {
      const { role } = this.#liveInvite(id);
      if (playerNamed(model, name)) refuse('nameTaken');
      const player = createPlayer(model, { name, role });
      model.put('account', { id: player.id, passwordHash });
      model.delete('invite', id);
      return player;
    });
  }

  #matches(player: Player | undefined, name: string, password: string, address: string): Promise<boolean> {
    const hash = player && this.#kernel.model.tables.account.get(player.id)?.passwordHash;
    const check = () => this.#byName.attempt(fold(tidy(name)), () => this.#hasher.verify(password, hash));
    return this.#byAddress.attempt(address, check);
  }

  async #issue(actor: Actor, role: Role, resets?: number): Promise<string> {
    const invitedBy = ledgerPlayerID(actor);
    const { model, clock } = this.#kernel;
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
    await this.#kernel.write(actor, 'invite', [], issue);
    return token;
  }

  #liveInvite(id: string): InviteRecord {
    const invite = this.#kernel.model.tables.invite.get(id);
    if (!invite || invite.expiresAt <= this.#kernel.clock.now()) refuse('badInvite');
    // Or a link made for a user would let its maker in as the admin that they have since become.
    const isOutdated = invite.resets !== undefined && this.holderOf(invite)?.role !== invite.role;
    return isOutdated ? refuse('badInvite') : invite;
  }
}

export function playerNamed(model: Model, name: string): Player | undefined {
  const [record] = model.tables.player.group(nameKey(tidy(name)));
  return record && model.player(record.id);
}
