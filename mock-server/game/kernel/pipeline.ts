import type { FeedEvent } from '../../../src/core/protocol/feed.ts';
import { invert } from '../../../src/core/state/changes.ts';
import type { Memo, Notice } from '../../../src/core/state/draft.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { LedgerEntry, Store } from '../../store/store.ts';
import type { Receipts } from './actor.ts';
import type { Audience } from './audience.ts';
import { afterThisTurn } from './event-loop.ts';
import type { IDCounters } from './id-counters.ts';
import type { Log } from './log.ts';
import { storedChanges } from './stored-changes.ts';

/** A crowd's actions never let up, and committing each few as they come would keep a core and the disk busy. */
const PLAYERS_PER_GATHERING_MS = 400;

/** A planned action on its way to the store. */
export interface Staged extends Omit<LedgerEntry, keyof Memo> {
  /** An action with a note is logged even if it changed nothing. */
  memo: Memo;
  notices: Notice[];
  events: FeedEvent[];
  receipts: Receipts;
  /** Called once the outcome is known, just after the broadcast is queued and before it is sent. */
  onCommit(isCommitted: boolean): void;
  /** Called once the pipeline takes new work again. */
  settle(isCommitted: boolean): void;
}

interface PipelineParts {
  model: Model;
  store: Store;
  ids: IDCounters;
  log: Log;
  audience: Audience;
}

/**
 * Applies actions to memory at once and commits them in groups. While a group is being committed, or
 * an `exclusive` task runs, new actions wait. So at those times memory is exactly what is stored.
 */
export class Pipeline {
  readonly #parts: PipelineParts;
  #staged: Staged[] = [];
  #entries: LedgerEntry[] = [];
  #waiting: (() => void)[] = [];
  #tasks: (() => Promise<() => void>)[] = [];
  #state: 'idle' | 'collecting' | 'busy' = 'idle';

  constructor(parts: PipelineParts) {
    this.#parts = parts;
  }

  /** Runs `step`, which must not throw, now if actions are being taken, and otherwise as soon as they are. */
  admit(step: () => void): void {
    if (this.#state === 'busy') this.#waiting.push(step);
    else step();
  }

  /** Call from an admitted step, with no `await` since planning. */
  stage(action: Staged): void {
    const { model } = this.#parts;
    const { at, playerID, actionID, type, memo } = action;
    const changes = storedChanges(model, action.changes);
    if (changes.length > 0 || memo.note) this.#entries.push({ at, playerID, actionID, type, changes, ...memo });
    model.apply(action.changes);
    this.#staged.push(action);
    this.#schedule();
  }

  /** Runs a load, an eviction or a read of committed state, with nothing else going on. */
  exclusive<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#tasks.push(async () => {
        try {
          const result = await task();
          return () => resolve(result);
        } catch (error) {
          return () => reject(error);
        }
      });
      this.#schedule();
    });
  }

  #schedule(): void {
    if (this.#state !== 'idle') return;
    this.#state = 'collecting';
    // So that everything which has arrived shares one commit.
    const wait = this.#tasks.length > 0 ? 0 : Math.floor(this.#parts.audience.size / PLAYERS_PER_GATHERING_MS);
    if (wait > 0) setTimeout(() => this.#drain(), wait);
    else afterThisTurn(() => this.#drain());
  }

  async #drain(): Promise<void> {
    this.#state = 'busy';
    const staged = this.#staged.splice(0);
    const isCommitted = await this.#commit(staged);
    this.#announce(staged, isCommitted);

    const results: (() => void)[] = [];
    for (const task of this.#tasks.splice(0)) results.push(await task());

    this.#state = 'idle';
    if (this.#tasks.length > 0) this.#schedule();
    for (const action of staged) action.settle(isCommitted);
    for (const deliver of results) deliver();
    for (const step of this.#waiting.splice(0)) step();
  }

  async #commit(staged: Staged[]): Promise<boolean> {
    const { model, store, ids, log } = this.#parts;
    const entries = this.#entries.splice(0);
    const receipts = staged.flatMap((action) => action.receipts.ofAction ?? []);
    const requests = staged.flatMap((action) => action.receipts.ofRequest ?? []);
    const events = staged.flatMap((action) => action.events);
    if (entries.length + receipts.length + requests.length + events.length === 0) return true;
    try {
      await store.commit({ entries, receipts, requests, events, counters: ids.toStored() });
      return true;
    } catch (error) {
      log('A commit failed, so its actions were undone', error);
      model.apply(invert(staged.flatMap((action) => action.changes)));
      return false;
    }
  }

  #announce(staged: Staged[], isCommitted: boolean): void {
    const { audience, log } = this.#parts;
    const changes = staged.flatMap((action) => action.changes);
    const notices = staged.flatMap((action) => action.notices);
    try {
      if (isCommitted) audience.publish(changes, notices);
    } catch (error) {
      log('A commit could not be broadcast', error);
    }
    for (const action of staged) action.onCommit(isCommitted);
  }
}
