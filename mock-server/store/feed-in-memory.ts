import type { FeedEvent, NumberedEvent } from '../../src/core/protocol/feed.ts';

/** The feed of a store that no game can follow across a restart. */
export class FeedInMemory {
  readonly #events: NumberedEvent[] = [];

  get lastSeq(): number {
    return this.#events.length;
  }

  append(events: FeedEvent[]): void {
    for (const event of events) this.#events.push({ seq: this.lastSeq + 1, ...event });
  }

  read(after: number, limit: number): NumberedEvent[] {
    return this.#events.slice(after, after + limit);
  }
}
