import { refuse } from '../../../src/core/messages/refusal.ts';
import type { TokenRecord } from '../../../src/core/state/records.ts';
import type { PlayerActor } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { hashToken, randomToken } from '../kernel/secrets.ts';

export function describeToken({ id, name, createdAt, createdBy }: TokenRecord) {
  return { id, name, createdAt, createdBy };
}

/** The secret is in this reply and nowhere else. */
export async function createToken(kernel: Kernel, creator: PlayerActor, name: string) {
  const { model } = kernel;
  const secret = `qm_${randomToken()}`;
  const hash = await hashToken(secret);
  return kernel.write(creator, 'createToken', [], () => {
    const { nextID, now } = model.draft.environment;
    const record = { id: nextID('token'), name, hash, createdAt: now, createdBy: creator.player.id };
    model.put('token', record);
    return { ...describeToken(record), token: secret };
  });
}

export function revokeToken(kernel: Kernel, revoker: PlayerActor, id: number): Promise<void> {
  const { model } = kernel;
  return kernel.write(revoker, 'revokeToken', [], () =>
    model.delete('token', (model.tables.token.get(id) ?? refuse('notFound')).id),
  );
}
