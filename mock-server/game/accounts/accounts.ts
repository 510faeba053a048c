import { argumentText } from '../../../src/core/messages/english/arguments.ts';
import { editText } from '../../../src/core/messages/english/edits.ts';
import { deny, type Refusal, Refused, refusal, refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { outranks } from '../../../src/core/people/privileges.ts';
import type { OpenLink } from '../../../src/core/protocol/admin.ts';
import type { InviteRecord, Role } from '../../../src/core/state/records.ts';
import { nameKey } from '../../../src/core/state/tables.ts';
import { fold } from '../../../src/core/text/fold.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { createPlayer } from '../characters/characters.ts';
import { tidy } from '../characters/creation.ts';
import type { CommandRegistry } from '../commands/registry.ts';
import { grantBeyond } from '../factions/granting.ts';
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
  readonly #commands: CommandRegistry;
  readonly #hasher: PasswordHasher;
  readonly #byName: Backoff;
  /** Looser, since a household or a proxy shares one address. */
  readonly #byAddress: Backoff;

  constructor({ kernel, commands }: { kernel: Kernel; commands: CommandRegistry }, hasher: PasswordHasher) {
    this.#kernel = kernel;
    this.#commands = commands;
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
    await this.#kernel.write(actor, 'changePassword', [], () => this.#setPassword(player, passwordHash));
  }

  /** Resolves to the link's token, which is not kept. */
  invite(inviter: PlayerActor, role: Role): Promise<string> {
    return this.#issue(inviter, role);
  }

  /** Resolves to the token of a link by which that player chooses a new password. */
  offerReset(admin: PlayerActor, player: Player): Promise<string> {
    return this.#issue(admin, player.role, player.id);
  }

  /** The unused links that this admin could have made. */
  openLinks(admin: Player): OpenLink[] {
    return this.#kernel.model.tables.invite
      .all()
      .filter((invite) => this.#isLive(invite) && outranks(admin.role, invite.role))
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
  holderOf({ resets }: Pick<InviteRecord, 'resets'>): Player | undefined {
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

  findInvite(token: string): InviteRecord {
    return this.#liveInvite(hashToken(token));
  }

  async reset({ id }: InviteRecord, player: Player, password: string): Promise<void> {
    const passwordHash = await this.#hasher.hash(password);
    await this.#kernel.write(actorOf(player), 'resetPassword', [], () => {
      this.#liveInvite(id);
      this.#setPassword(player, passwordHash);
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

  /** A reset link is for the password that was forgotten, and ends with it. */
  #setPassword({ id, world: model }: Player, passwordHash: string): void {
    model.put('account', { id, passwordHash });
    for (const invite of model.tables.invite.all()) if (invite.resets === id) model.delete('invite', invite.id);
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
    const id = hashToken(token);
    const issue = () => {
      const why = actor.kind === 'player' && this.#whyNotIssue(actor.player, { role, resets });
      if (why) throw new Refused(why);
      if (resets !== undefined && !model.tables.account.get(resets)) deny(editText.hasNoPassword());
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
    return invite && this.#isLive(invite) ? invite : refuse('badInvite');
  }

  /** A link works only while its maker could make it again. */
  #isLive(invite: InviteRecord): boolean {
    const { model, clock } = this.#kernel;
    if (invite.expiresAt <= clock.now()) return false;
    // Or a link made for a user would let its maker in as the admin that they have since become.
    if (invite.resets !== undefined && this.holderOf(invite)?.role !== invite.role) return false;
    if (invite.invitedBy === null) return true;
    const maker = model.player(invite.invitedBy);
    return maker?.hasPrivilege('manageAccounts') === true && !this.#whyNotIssue(maker, invite);
  }

  /** Whoever has a reset link can have the account, and with it whatever its factions grant. */
  #whyNotIssue(maker: Player, link: Pick<InviteRecord, 'role' | 'resets'>): Refusal | undefined {
    if (!outranks(maker.role, link.role)) return refusal('outranked');
    const holder = this.holderOf(link);
    const excess = holder && grantBeyond(this.#commands, maker, holder);
    return excess && refusal('cannotGrant', excess);
  }
}

export function playerNamed(model: Model, name: string): Player | undefined {
  const alike = model.tables.player.group(nameKey(tidy(name)));
  // Two can be alike if they were made under older rules of folding.
  const record = alike.find((player) => player.name === tidy(name)) ?? alike[0];
  return record && model.player(record.id);
}
