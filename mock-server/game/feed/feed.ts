import { refuse } from '../../../src/core/messages/refusal.ts';
import type { FeedEvent, Happening, NumberedEvent } from '../../../src/core/protocol/feed.ts';
import { WORLD_IMPORT } from '../../../src/core/protocol/world-import.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Draft } from '../../../src/core/state/draft.ts';
import { countKeys, withinKeyLimit } from '../driving/lua-pages.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { happeningsOf } from './happenings.ts';

const MOST_EVENTS = 1000;

/** An item's data is stored again with each event about it, and has to fit in a page. */
const LARGEST_DATA = { keys: 1000, characters: 16_000 };

export interface FeedPage {
  events: NumberedEvent[];
  next: number;
}

/** What a game follows. Its events are committed with their actions, so none is lost, and none tells of what did not happen. */
export class Feed {
  readonly #kernel: Kernel;
  readonly #waiting = new Set<() => void>();
  #hasNews = false;
  #isClosed = false;

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  /** For the kernel, of an action that is about to be committed. */
  eventsOf(cause: string, draft: Draft, changes: Change[]): FeedEvent[] {
    // It comes from the game, which would only be told its own world again.
    if (cause === WORLD_IMPORT) return [];
    const happenings = happeningsOf(this.#kernel.model, draft, changes);
    this.#hasNews ||= happenings.length > 0;
    return happenings.map((happening) => ({ at: draft.environment.now, cause, ...withoutLargeData(happening) }));
  }

  afterCommit(): void {
    if (this.#hasNews) this.#wake();
  }

  close(): void {
    this.#isClosed = true;
    this.#wake();
  }

  /** Waits for an event after the cursor, until the time is up or the reader has gone. */
  async read(after: number | undefined, waitMs: number, signal: AbortSignal): Promise<FeedPage> {
    const { store, clock } = this.#kernel;
    const last = await store.readLastEventSeq();
    if (after === undefined) return { events: [], next: last };
    if (after > last) refuse('unknownCursor', { next: last });

    const deadline = clock.monotonic() + waitMs;
    while (!this.#isClosed && !signal.aborted) {
      // Listening first, so that a commit during the read is not missed.
      const { woken, stop } = this.#listen(deadline, signal);
      try {
        const events = withinKeyLimit(await store.readEvents(after, MOST_EVENTS));
        if (events.length > 0 || clock.monotonic() >= deadline) return { events, next: events.at(-1)?.seq ?? after };
        await woken;
      } finally {
        stop();
      }
    }
    return { events: [], next: after };
  }

  #listen(deadline: number, signal: AbortSignal) {
    const { scheduler, clock } = this.#kernel;
    let wake = () => {};
    const woken = new Promise<void>((resolve) => {
      wake = resolve;
    });
    const cancelTimer = scheduler.after(Math.max(0, deadline - clock.monotonic()), wake);
    this.#waiting.add(wake);
    signal.addEventListener('abort', wake);
    const stop = () => {
      cancelTimer();
      this.#waiting.delete(wake);
      signal.removeEventListener('abort', wake);
    };
    return { woken, stop };
  }

  #wake(): void {
    this.#hasNews = false;
    for (const wake of this.#waiting) wake();
  }
}

function withoutLargeData(happening: Happening): Happening & Pick<FeedEvent, 'isDataOmitted'> {
  if (!('data' in happening)) return happening;
  const { data } = happening;
  const isLarge = countKeys(data) > LARGEST_DATA.keys || JSON.stringify(data).length > LARGEST_DATA.characters;
  return isLarge ? { ...happening, data: {}, isDataOmitted: true } : happening;
}
