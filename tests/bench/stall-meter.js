// A plugin for the stalls benchmark. Its command gives the longest that the event loop has been held since the last call.
export default function (world) {
  let longest = 0;
  let last = performance.now();
  setInterval(() => {
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
  }, 1).unref();

  world.command.add('stall', {
    onRun() {
      const reply = `@${longest}`;
      longest = 0;
      return reply;
    },
  });
}
