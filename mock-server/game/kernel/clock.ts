/** Injected, so that tests can move time instead of waiting for it. */
export interface Clock {
  now(): number;
  /** Returns the function that stops it. */
  every(milliseconds: number, tick: () => unknown): () => void;
}

export const systemClock: Clock = {
  now: () => Date.now(),
  every(milliseconds, tick) {
    const timer = setInterval(tick, milliseconds);
    return () => clearInterval(timer);
  },
};

export type Log = (message: string, error?: unknown) => void;
