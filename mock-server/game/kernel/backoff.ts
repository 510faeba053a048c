import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Clock } from './clock.ts';

const LONGEST_DELAY_MS = 60_000;
const FORGET_AFTER_MS = 10 * 60_000;

/** Slows down guessing. `delayAfter` gives the wait in milliseconds after that many failures in a row. */
export class Backoff {
  readonly #clock: Clock;
  readonly #delayAfter: (failures: number) => number;
  /** Least recently tried first. */
  readonly #tries = new Map<string, { failures: number; retryAt: number }>();

  constructor(clock: Clock, delayAfter: (failures: number) => number) {
    this.#clock = clock;
    this.#delayAfter = delayAfter;
  }

  /** A try counts as a failure until it has passed, so guesses sent all at once gain nothing. */
  async attempt(key: string, passes: () => Promise<boolean>): Promise<boolean> {
    const now = this.#clock.monotonic();
    this.#forgetOld(now);
    const { failures = 0, retryAt = 0 } = this.#tries.get(key) ?? {};
    if (retryAt > now) refuse('passwordTooQuick', { seconds: Math.ceil((retryAt - now) / 1000) });

    const delay = Math.min(LONGEST_DELAY_MS, this.#delayAfter(failures + 1));
    this.#tries.delete(key);
    this.#tries.set(key, { failures: failures + 1, retryAt: now + delay });
    if (await passes()) {
      this.#tries.delete(key);
      return true;
    }

    // From now, so that a slow check does not eat the wait.
    const tries = this.#tries.get(key);
    if (tries) tries.retryAt = Math.max(tries.retryAt, this.#clock.monotonic() + delay);
    return false;
  }

  #forgetOld(now: number): void {
    for (const [key, { retryAt }] of this.#tries) {
      if (now - retryAt < FORGET_AFTER_MS) return;
      this.#tries.delete(key);
    }
  }
}

/** No wait for the first `free` failures; then a second, doubling each time. */
export function doublingAfter(free: number): (failures: number) => number {
  return (failures) => (failures < free ? 0 : 1000 * 2 ** (failures - free));
}
