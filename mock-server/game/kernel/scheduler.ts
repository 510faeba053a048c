import type { Clock } from './clock.ts';
import type { Log } from './log.ts';

/** A platform timer that is set for longer than this rings at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export type Task = () => unknown;
export type Cancel = () => void;

/** Every timer of one world. A task that throws or rejects is logged, and stops nothing. */
export class Scheduler {
  readonly #clock: Clock;
  readonly #log: Log;
  readonly #pending = new Set<Cancel>();
  #isStopped = false;

  constructor(clock: Clock, log: Log) {
    this.#clock = clock;
    this.#log = log;
  }

  after(milliseconds: number, task: Task): Cancel {
    return this.#at(this.#clock.monotonic() + milliseconds, () => this.#run(task));
  }

  /** Runs never overlap. Those that a slow run or a stall has missed are skipped, not made up for. */
  every(milliseconds: number, task: Task): Cancel {
    let dueAt = this.#clock.monotonic();
    let isCancelled = false;
    let cancelNext: Cancel;

    const scheduleNext = () => {
      const missed = Math.max(0, Math.floor((this.#clock.monotonic() - dueAt) / milliseconds));
      dueAt += (missed + 1) * milliseconds;
      cancelNext = this.#at(dueAt, async () => {
        await this.#run(task);
        if (!isCancelled) scheduleNext();
      });
    };
    scheduleNext();
    return () => {
      isCancelled = true;
      cancelNext();
    };
  }

  /** Cancels every timer, and any that is set later. */
  stop(): void {
    this.#isStopped = true;
    for (const cancel of this.#pending) cancel();
  }

  #at(dueAt: number, ring: () => Promise<void>): Cancel {
    if (this.#isStopped) return () => {};
    let cancelTimer: Cancel;
    const cancel = () => {
      this.#pending.delete(cancel);
      cancelTimer();
    };
    const wait = () => {
      const left = Math.ceil(dueAt - this.#clock.monotonic());
      cancelTimer = this.#clock.setTimer(Math.min(Math.max(0, left), LONGEST_TIMER_MS), () => {
        if (this.#clock.monotonic() < dueAt) return wait();
        this.#pending.delete(cancel);
        return ring();
      });
    };
    this.#pending.add(cancel);
    wait();
    return cancel;
  }

  async #run(task: Task): Promise<void> {
    try {
      await task();
    } catch (error) {
      this.#log('A scheduled task failed', error);
    }
  }
}
