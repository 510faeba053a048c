/** Injected, so that tests can move time instead of waiting for it. */
export interface Clock {
  /** The time of day, which someone may set back or forward. For what is stored or shown. */
  now(): number;
  /** Only ever advances, at a steady rate, from about the time of day at start. For waits and timers. */
  monotonic(): number;
  /** For the scheduler alone. Returns the function that cancels it. */
  setTimer(milliseconds: number, ring: () => unknown): () => void;
}

export const systemClock: Clock = {
  now: () => Date.now(),
  monotonic: () => performance.timeOrigin + performance.now(),
  setTimer(milliseconds, ring) {
    const timer = setTimeout(ring, milliseconds);
    return () => clearTimeout(timer);
  },
};
