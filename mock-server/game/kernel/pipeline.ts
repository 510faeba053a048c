import { type Change, invert } from '../../../src/core/state/changes.ts';
import type { Memo, Notice } from '../../../src/core/state/draft.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Counters, LedgerEntry, Receipt, Store } from '../../store/store.ts';
import type { Log } from './clock.ts';
import { afterThisTurn } from './event-loop.ts';
import { storedChanges } from './stored-changes.ts';

/** A planned action on its way to the store. */
export interface Staged extends Omit<LedgerEntry, keyof Memo> {
  /** An action with a note is logged even if it changed nothing. */
  memo: Memo;
  notices: Notice[];
  receipt?: Receipt;
  /** Called once the outcome is known, just after the broadcast is queued and before it is sent. */
  reply?(committed: boolean): void;
  /** Called once the pipeline takes new work again. */
  settle?(committed: boolean): void;
}

interface PipelineOptions {
  model: Model;
  store: Store;
  counters: Counters;
  log: Log;
  publish(changes: Change[], notices: Notice[]): void;
  /** How long to wait for more actions before a commit, in milliseconds. */
  gatherTime(): number;
}

/**
 * Applies actions to memory at once and commits them in groups. While a group is being committed, or
 * an `exclusive` task runs, new actions wait. So at those times memory is exactly what is stored.
 */
export class Pipeline {
  readonly #options: PipelineOptions;
  #staged: Staged[] = [];
  #entries: LedgerEntry[] = [];
  #waiting: (() => void)[] = [];
  #tasks: (() => Promise<() => void>)[] = [];
  #state: 'idle' | 'collecting' | 'busy' = 'idle';

  constructor(options: PipelineOptions) {
    this.#options = options;
  }

  /** Runs `step` now if actions are being taken. Otherwise it runs as soon as they are, and the promise says when. */
  admit(step: () => void): Promise<void> | undefined {
    if (this.#state !== 'busy') {
      step();
      return undefined;
    }
    return new Promise((resolve, reject) => {
      this.#waiting.push(() => {
        try {
          resolve(step());
        } catch (error) {
          reject(error);
        }
      });
    });
  }

  /** Call from an admitted step, with no `await` since planning. */
  stage(action: Staged): void {
    const { model } = this.#options;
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
    const wait = this.#tasks.length > 0 ? 0 : this.#options.gatherTime();
    if (wait > 0) setTimeout(() => this.#drain(), wait);
    else afterThisTurn(() => this.#drain());
  }

  async #drain(): Promise<void> {
    this.#state = 'busy';
    const staged = this.#staged.splice(0);
    const committed = await this.#commit(staged);
    this.#announce(staged, committed);

    const results: (() => void)[] = [];
    for (const task of this.#tasks.splice(0)) results.push(await task());

    this.#state = 'idle';
    if (this.#tasks.length > 0) this.#schedule();
    for (const action of staged) action.settle?.(committed);
    for (const deliver of results) deliver();
    for (const step of this.#waiting.splice(0)) step();
  }

  async #commit(staged: Staged[]): Promise<boolean> {
    const { model, store, counters, log } = this.#options;
    const entries = this.#entries.splice(0);
    const receipts = staged.map((action) => action.receipt).filter((receipt) => receipt !== undefined);
    try {
      if (entries.length > 0 || receipts.length > 0)
        await store.commit({ entries, receipts, counters: { ...counters } });
      return true;
    } catch (error) {
      log('A commit failed, so its actions were undone', error);
      model.apply(invert(staged.flatMap((action) => action.changes)));
      return false;
    }
  }

  #announce(staged: Staged[], committed: boolean): void {
    const changes: Change[] = [];
    const notices: Notice[] = [];
    for (const action of staged) {
      for (const change of action.changes) changes.push(change);
      for (const notice of action.notices) notices.push(notice);
    }
    try {
      if (committed) this.#options.publish(changes, notices);
    } catch (error) {
      this.#options.log('A commit could not be broadcast', error);
    }
    for (const action of staged) action.reply?.(committed);
  }
}
