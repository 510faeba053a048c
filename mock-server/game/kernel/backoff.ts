import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Clock } from './clock.ts';

const LONGEST_DELAY_MS = 60_000;
const FORGET_AFTER_MS = 10 * 60_000;
const LONGEST_QUEUE = 256;

/** Slows down guessing. `delayAfter` gives the wait in milliseconds after that many failures in a row. */
export class Backoff {
  readonly #clock: Clock;
  readonly #delayAfter: (failures: number) => number;
  /** Least recently tried first. */
  readonly #tries = new Map<string, { failures: number; retryAt: number }>();
  /** The tries under way, and how many there are with those that wait. */
  readonly #queues = new Map<string, { running: Set<Promise<unknown>>; length: number }>();

  constructor(clock: Clock, delayAfter: (failures: number) => number) {
    this.#clock = clock;
    this.#delayAfter = delayAfter;
  }

  /** Tries that could together use up the free ones take turns, so guesses sent all at once gain nothing. */
  async attempt(key: string, passes: () => Promise<boolean>): Promise<boolean> {
    const queue = this.#queues.get(key) ?? { running: new Set(), length: 0 };
    if (queue.length >= LONGEST_QUEUE) refuse('tooBusy');
    this.#queues.set(key, queue);
    queue.length++;
    try {
      while (queue.running.size > 0 && this.#delayAfter(this.#failuresOf(key) + queue.running.size) > 0) {
        await Promise.race(queue.running);
      }
      const trying = this.#try(key, passes);
      const leave = () => queue.running.delete(settled);
      const settled: Promise<unknown> = trying.then(leave, leave);
      queue.running.add(settled);
      return await trying;
    } finally {
      if (--queue.length === 0) this.#queues.delete(key);
    }
  }

  async #try(key: string, passes: () => Promise<boolean>): Promise<boolean> {
    const now = this.#clock.monotonic();
    this.#forgetOld(now);
    const { retryAt = 0 } = this.#tries.get(key) ?? {};
    if (retryAt > now) refuse('passwordTooQuick', { seconds: Math.ceil((retryAt - now) / 1000) });

    const hasPassed = await passes();
    const failures = this.#failuresOf(key) + 1;
    this.#tries.delete(key);
    // The wait starts now, so that a slow check does not eat it.
    const delay = Math.min(LONGEST_DELAY_MS, this.#delayAfter(failures));
    if (!hasPassed) this.#tries.set(key, { failures, retryAt: this.#clock.monotonic() + delay });
    return hasPassed;
  }

  #failuresOf(key: string): number {
    return this.#tries.get(key)?.failures ?? 0;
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
