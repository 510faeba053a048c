import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { outranks } from '../../../src/core/people/privileges.ts';
import type { TokenRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { CommandRegistry } from '../commands/registry.ts';
import { grantBeyond, withinOwnPower } from '../factions/granting.ts';
import type { PlayerActor, TokenActor } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { hashToken, randomToken } from '../kernel/secrets.ts';

/** Its maker knows its secret, so it works only while they could make another. */
export function isSuspended(model: Model, { createdBy }: TokenRecord): boolean {
  return !model.player(createdBy)?.hasPrivilege('manageTokens');
}

export function describeToken(model: Model, token: TokenRecord) {
  const { id, name, createdAt, createdBy } = token;
  return { id, name, createdAt, createdBy, ...(isSuspended(model, token) && { isSuspended: true }) };
}

/** The environment's token belongs to whoever runs the server. Any other reaches no higher than its maker. */
export function maySignIn(commands: CommandRegistry, tokenID: TokenActor['tokenID'], player: Player): boolean {
  if (tokenID === null) return true;
  const model = player.world;
  const token = model.tables.token.get(tokenID);
  const maker = token && !isSuspended(model, token) && model.player(token.createdBy);
  if (!maker) return false;
  return maker === player || (outranks(maker.role, player.role) && !grantBeyond(commands, maker, player));
}

/** Inside an action: refuses if `work` hands out a command that the token's maker lacks. */
export function withinMakersPower<Result>(
  commands: CommandRegistry,
  model: Model,
  { tokenID }: TokenActor,
  work: () => Result,
): Result {
  if (tokenID === null) return work();
  const maker = model.player(model.tables.token.get(tokenID)?.createdBy ?? 0) ?? refuse('badToken');
  return withinOwnPower(commands, maker, work);
}

/** The secret is in this reply and nowhere else. */
export async function createToken(kernel: Kernel, creator: PlayerActor, name: string) {
  const { model } = kernel;
  const secret = `qm_${randomToken()}`;
  const hash = hashToken(secret);
  return kernel.write(creator, 'createToken', [], () => {
    const { nextID, now } = model.draft.environment;
    const record = { id: nextID('token'), name, hash, createdAt: now, createdBy: creator.player.id };
    model.put('token', record);
    return { ...describeToken(model, record), token: secret };
  });
}

export function revokeToken(kernel: Kernel, revoker: PlayerActor, id: number): Promise<void> {
  const { model } = kernel;
  return kernel.write(revoker, 'revokeToken', [], () =>
    model.delete('token', (model.tables.token.get(id) ?? refuse('notFound')).id),
  );
}
