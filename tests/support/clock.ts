/** A clock that moves only when told to, running the timers that fall due on the way. */
export function manualClock(start = Date.UTC(2026, 0, 1)) {
  let monotonic = start;
  let offset = 0;
  const timers = new Set();
  return {
    now: () => monotonic + offset,
    monotonic: () => monotonic,
    setTimer(milliseconds, ring) {
      const timer = { ring, due: monotonic + milliseconds };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    /** As when someone sets the time of day: no time passes. */
    shiftTimeOfDay(milliseconds) {
      offset += milliseconds;
    },
    /** As when the process is held: time passes, and no timer rings until the next `advance`. */
    stall(milliseconds) {
      monotonic += milliseconds;
    },
    async advance(milliseconds) {
      const end = monotonic + milliseconds;
      for (;;) {
        const [next] = [...timers].filter(({ due }) => due <= end).sort((a, b) => a.due - b.due);
        if (!next) break;
        monotonic = Math.max(monotonic, next.due);
        timers.delete(next);
        await next.ring();
      }
      monotonic = Math.max(monotonic, end);
    },
  };
}
