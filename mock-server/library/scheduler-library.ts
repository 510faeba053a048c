import { describeValue } from '../../src/core/data/json.ts';
import type { Kernel } from '../game/kernel/kernel.ts';

/**
 * `world.scheduler`: timers that setting the time of day does not disturb, and that end with the world. A task that
 * fails is logged. Each method returns the function that cancels its timer.
 */
export class SchedulerLibrary {
  readonly #kernel: Kernel;

  /** @internal */
  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  after(milliseconds: number, task: () => unknown): () => void {
    requireTimer(milliseconds, 0, task);
    return this.#start(() => this.#kernel.scheduler.after(milliseconds, task));
  }

  /** Runs never overlap, and one that is missed is skipped. */
  every(milliseconds: number, task: () => unknown): () => void {
    requireTimer(milliseconds, 1, task);
    return this.#start(() => this.#kernel.scheduler.every(milliseconds, task));
  }

  /** Inside an action a timer waits for the commit, so that a refused action leaves none behind. */
  #start(setTimer: () => () => void): () => void {
    const { model } = this.#kernel;
    if (!model.isPlanning) return setTimer();

    let isCancelled = false;
    let cancelTimer: (() => void) | undefined;
    const onCommit = () => {
      if (!isCancelled) cancelTimer = setTimer();
    };
    // The action's own caller is told of its failure.
    model.draft.join(() => {}).then(onCommit, () => {});
    return () => {
      isCancelled = true;
      cancelTimer?.();
    };
  }
}

function requireTimer(milliseconds: number, least: number, task: unknown): void {
  if (!Number.isFinite(milliseconds) || milliseconds < least) {
    throw new RangeError(`A timer takes a number of milliseconds from ${least} up, not ${describeValue(milliseconds)}`);
  }
  if (typeof task !== 'function') throw new TypeError(`A timer's task must be a function, not ${describeValue(task)}`);
}
