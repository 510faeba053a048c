const defer = (globalThis as { setImmediate?: (task: () => void) => unknown }).setImmediate ?? setTimeout;

/** After the I/O that is ready now. */
export function afterThisTurn(task: () => void): void {
  defer(task);
}

/** Lets the game have a turn, in the middle of long work. */
export function pause(): Promise<void> {
  return new Promise((resolve) => afterThisTurn(resolve));
}

/** Works through a long list some at a time, so that nobody's move waits for all of it. */
export async function inSlices<Entry>(entries: Entry[], work: (slice: Entry[]) => unknown, size = 64): Promise<void> {
  for (let first = 0; first < entries.length; first += size) {
    if (first > 0) await pause();
    await work(entries.slice(first, first + size));
  }
}
