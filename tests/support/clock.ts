/** A clock that moves only when told to, running the timers that fall due on the way. */
export function manualClock(start = Date.UTC(2026, 0, 1)) {
  let now = start;
  const timers = new Set();
  return {
    now: () => now,
    every(interval, tick) {
      const timer = { interval, tick, due: now + interval };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    async advance(milliseconds) {
      const end = now + milliseconds;
      for (;;) {
        const [next] = [...timers].filter(({ due }) => due <= end).sort((a, b) => a.due - b.due);
        if (!next) break;
        now = next.due;
        next.due += next.interval;
        await next.tick();
      }
      now = end;
    },
  };
}
