import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { TokenRecord } from '../../../src/core/state/records.ts';
import type { Game } from '../game.ts';
import { hashToken, randomToken } from '../kernel/secrets.ts';

export function describeToken({ id, name, createdAt, createdBy }: TokenRecord) {
  return { id, name, createdAt, createdBy };
}

/** The secret is in this reply and nowhere else. */
export async function createToken(game: Game, creator: Player, name: string) {
  const { model } = game;
  const secret = `qm_${randomToken()}`;
  const hash = await hashToken(secret);
  return game.actAs(creator, 'createToken', () => {
    const { nextID, now } = model.draft.environment;
    const record = { id: nextID('token'), name, hash, createdAt: now, createdBy: creator.id };
    model.put('token', record);
    return { ...describeToken(record), token: secret };
  });
}

export function revokeToken(game: Game, revoker: Player, id: number): Promise<void> {
  const { model } = game;
  return game.actAs(revoker, 'revokeToken', () =>
    model.delete('token', (model.tables.token.get(id) ?? refuse('notFound')).id),
  );
}
