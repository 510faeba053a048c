import { containerInReach } from '../../../src/core/actions/containers.ts';
import type { Facts } from '../../../src/core/actions/define.ts';
import type { Action } from '../../../src/core/actions/registry.ts';
import { isViewing } from '../../../src/core/inventory/panels.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { Backoff, doublingAfter } from '../kernel/backoff.ts';
import type { Clock } from '../kernel/clock.ts';
import { hashPassword, verifyPassword } from '../kernel/secrets.ts';

const doubling = doublingAfter(5);

/** Checks and hashes container passwords ahead of planning, and slows down guessing. */
export class Locks {
  /** By player and container, and apart from the seat so that reconnecting does not reset it. */
  readonly #guesses: Backoff;

  constructor(clock: Clock) {
    this.#guesses = new Backoff(clock, (failures) => Math.max(1000, doubling(failures)));
  }

  async factsFor(player: Player, action: Extract<Action, { type: 'open' | 'lock' }>): Promise<Facts> {
    if (!containerInReach(player, action.inventory)) return {};
    if (action.type === 'lock' && !isViewing(player, action.inventory)) return {};

    const facts: Facts = {};
    const hash = player.world.tables.lock.get(action.inventory)?.hash;
    if (hash !== undefined) {
      const key = `${player.id}:${action.inventory}`;
      const { password } = action;
      if (password === undefined || !(await this.#guesses.attempt(key, () => verifyPassword(password, hash))))
        return facts;
      facts.matchedHash = hash;
    }
    if (action.type === 'lock' && action.newPassword !== undefined) {
      facts.newHash = await hashPassword(action.newPassword);
    }
    return facts;
  }
}
