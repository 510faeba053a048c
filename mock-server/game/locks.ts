import { containerInReach } from '../../src/core/actions/containers.ts';
import type { Facts } from '../../src/core/actions/define.ts';
import type { Action } from '../../src/core/actions/registry.ts';
import { isViewing } from '../../src/core/inventory/panels.ts';
import type { Player } from '../../src/core/people/player.ts';
import { refuse } from '../../src/core/refusal.ts';
import type { Clock } from './clock.ts';
import { hashPassword, verifyPassword } from './secrets.ts';

const RETRY_DELAY_MS = 1000;
const FREE_TRIES = 5;
const LONGEST_DELAY_MS = 60_000;
const FORGET_AFTER_MS = 10 * 60_000;

/** Checks and hashes container passwords ahead of planning, and slows down guessing. */
export class Locks {
  readonly #clock: Clock;
  /** By player and container, and apart from the seat so that reconnecting does not reset it. */
  readonly #failures = new Map<string, { count: number; retryAt: number }>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  async factsFor(player: Player, action: Extract<Action, { type: 'open' | 'lock' }>): Promise<Facts> {
    if (!containerInReach(player, action.inventory)) return {};
    if (action.type === 'lock' && !isViewing(player, action.inventory)) return {};

    const facts: Facts = {};
    const hash = player.world.tables.lock.get(action.inventory)?.hash;
    if (hash !== undefined) {
      const key = `${player.id}:${action.inventory}`;
      if (action.password === undefined || !(await this.#try(key, action.password, hash))) return facts;
      facts.matchedHash = hash;
    }
    if (action.type === 'lock' && action.newPassword !== undefined) {
      facts.newHash = await hashPassword(action.newPassword);
    }
    return facts;
  }

  forgetOldFailures(): void {
    for (const [key, { retryAt }] of this.#failures) {
      if (this.#clock.now() - retryAt > FORGET_AFTER_MS) this.#failures.delete(key);
    }
  }

  async #try(key: string, password: string, hash: string): Promise<boolean> {
    const { count = 0, retryAt = 0 } = this.#failures.get(key) ?? {};
    const wait = retryAt - this.#clock.now();
    if (wait > 0) refuse('passwordTooQuick', { seconds: Math.ceil(wait / 1000) });

    if (await verifyPassword(password, hash)) {
      this.#failures.delete(key);
      return true;
    }
    const delay = Math.min(LONGEST_DELAY_MS, RETRY_DELAY_MS * 2 ** Math.max(0, count + 1 - FREE_TRIES));
    this.#failures.set(key, { count: count + 1, retryAt: this.#clock.now() + delay });
    return false;
  }
}
