import type { Counted } from '../../../src/core/state/records.ts';
import type { Counters } from '../../store/store.ts';

/** Gives out ids. One that a refused action took is not given out again. */
export class IDCounters {
  readonly #last: Counters;

  constructor(stored: Counters) {
    this.#last = { ...stored };
  }

  next(entity: Counted): number {
    const id = (this.#last[entity] ?? 0) + 1;
    this.#last[entity] = id;
    return id;
  }

  /** For an id that was chosen elsewhere. */
  skipTo(entity: Counted, id: number): void {
    this.#last[entity] = Math.max(this.#last[entity] ?? 0, id);
  }

  toStored(): Counters {
    return { ...this.#last };
  }
}
