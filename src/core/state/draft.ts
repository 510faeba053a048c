import { jsonEqual } from '../data/json.ts';
import type { Trace } from '../inventory/rule-trace.ts';
import { type Refusal, Refused, refusal } from '../messages/refusal.ts';
import type { Worded } from '../messages/says.ts';
import type { ServerSway } from '../plugins/server-code.ts';
import type { ScreenRequest } from '../protocol/characters.ts';
import type { Report } from '../protocol/feed.ts';
import type { Trade } from '../trade/shop.ts';
import { type Change, coalesce, invert, type Patch, patchOf } from './changes.ts';
import type { Counted } from './records.ts';

const MAX_CHAINED_FOLLOW_UPS = 10_000;

/** A message for one player, sent once the action that raised it is committed. */
export interface Notice extends Worded {
  playerID: number;
  text: string;
  /** With a title it is shown as a page to read, without one as a passing note. */
  title?: string;
  /** In place of text. */
  screen?: ScreenRequest;
}

/** What planning needs from outside, passed in so that planning itself stays pure. */
export interface Environment {
  /** The time of the action's ledger entry. For what is stored or shown. */
  now: number;
  /** Unmoved when the time of day is set. For deadlines that end with the process. */
  monotonic: number;
  nextID(entity: Counted): number;
  random(): number;
  /** The server's own code and plugins may make any number of items at once. A request may not. */
  isUnlimited?: boolean;
  /** The action is only being tried out, so no code is told that it has happened. */
  isTrial?: boolean;
}

/** What an action adds to its ledger entry, beside its changes. */
export interface Memo extends Worded {
  /** For a command or an event, what was run. Any other is English, with its message under `says` from format 2 on. */
  note?: string;
  trade?: Trade;
  /** The item function that a player ran, with the item's name and the function's label as they were then. */
  use?: { uniqueID: string; name: string; action: string; label: string };
  /** The trade log that it belongs to. */
  log?: string;
  /** The entry that it reverts. */
  reverts?: number;
  /** The characters whose bags it put something in, changed something in, or took something from. */
  carriers?: number[];
  /** The token behind it, by the name that it had. The environment's has no id. */
  token?: { id: number | null; name: string };
}

/** For a browser, whose plans are advice: it has only its own clock, and stand-in ids. */
export function localEnvironment(nextID: Environment['nextID']): Environment {
  const now = Date.now();
  return { now, monotonic: now, nextID, random: Math.random, isTrial: true };
}

interface Waiter {
  promise: Promise<unknown>;
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * The writes of one action in the making. They go straight into the tables, so that each later rule
 * sees the earlier steps, and are undone before anyone else can look.
 */
export class Draft {
  readonly environment: Environment;
  readonly notices: Notice[] = [];
  /** For the game's feed, once the action is committed. */
  readonly reports: Report[] = [];
  /** The outcome depends on something that only the server knows. */
  undecided = false;
  /** Set if that something is a plugin's code, or what such code has read. */
  serverSway: ServerSway | undefined;
  /** If set, it collects every access rule's answer. */
  trace: Trace | undefined;
  /** The stacks that it has made, and the length of their data as JSON. */
  readonly made = { stacks: 0, bytes: 0 };

  readonly #apply: (patch: Patch) => Change;
  readonly #journal: Change[] = [];
  readonly #followUps: (() => void)[] = [];
  readonly #waiters: Waiter[] = [];
  #memo: Memo = {};
  #failure: { error: unknown } | undefined;

  constructor(environment: Environment, apply: (patch: Patch) => Change) {
    this.environment = environment;
    this.#apply = apply;
  }

  get isTrial(): boolean {
    return this.environment.isTrial === true;
  }

  get memo(): Readonly<Memo> {
    return this.#memo;
  }

  /** What it has changed so far. */
  get changes(): Change[] {
    return coalesce(this.#journal).filter(({ before, after }) => !jsonEqual(before, after));
  }

  addToMemo(more: Memo): void {
    this.#memo = { ...this.#memo, ...more };
  }

  write(patch: Patch): void {
    this.#journal.push(this.#apply(patch));
  }

  /** Defers a report until every step has passed, so that a refused action reports nothing. */
  afterwards(followUp: () => void): void {
    if (!this.isTrial) this.#followUps.push(followUp);
  }

  /** Runs a library call as part of this action. Its promise settles when the action does. */
  join<Result>(work: () => Result): Promise<Result> {
    let result: Result;
    try {
      result = work();
    } catch (error) {
      // Remembered as well as thrown: an async caller would turn the throw into an unseen rejection.
      this.#failure ??= { error };
      throw error;
    }
    let resolve!: () => void;
    let reject!: (error: unknown) => void;
    const promise = new Promise<Result>((fulfil, fail) => {
      resolve = () => fulfil(result);
      reject = fail;
    });
    this.#waiters.push({ promise, resolve, reject });
    return promise;
  }

  /** Whether a promise is that of a library call which this action has already carried out. */
  isJoined(promise: Promise<unknown>): boolean {
    return this.#waiters.some((waiter) => waiter.promise === promise);
  }

  /** For the result of a library call that nobody waits for. An override of that call may have made a promise of its own. */
  ignore(promise: Promise<unknown>): void {
    if (promise !== this.#waiters.at(-1)?.promise) unwatched(promise);
  }

  /** Tries a step, and undoes just that step if it is refused. */
  attempt(step: () => void): Refusal | undefined {
    let denial: Refusal | undefined;
    this.isolate(step, (error) => {
      if (!(error instanceof Refused)) throw error;
      denial = error.refusal;
    });
    return denial;
  }

  /** Runs a step only to find out whether it would be refused, and undoes it either way. */
  tryOut(step: () => void): void {
    const passed = Symbol('passed');
    const stepThenUnwind = () => {
      step();
      throw passed;
    };
    this.isolate(stepThenUnwind, (error) => {
      if (error !== passed) throw error;
    });
  }

  /** Runs a step so that, if it throws, only that step is undone. */
  isolate(step: () => void, onError: (error: unknown) => void): void {
    const followUpCount = this.#followUps.length;
    const waiterCount = this.#waiters.length;
    const noticeCount = this.notices.length;
    const reportCount = this.reports.length;
    const journalLength = this.#journal.length;
    const failure = this.#failure;
    const memo = this.#memo;
    try {
      step();
    } catch (error) {
      this.#undoFrom(journalLength);
      this.#followUps.length = followUpCount;
      this.#waiters.length = waiterCount;
      this.notices.length = noticeCount;
      this.reports.length = reportCount;
      this.#failure = failure;
      this.#memo = memo;
      onError(error);
    }
  }

  throwIfFailed(): void {
    if (this.#failure) throw this.#failure.error;
  }

  /** Runs the work and its follow-ups, and leaves the tables as it found them. */
  run<Result>(work: () => Result): { result: Result; changes: Change[] } {
    try {
      const result = work();
      this.throwIfFailed();
      this.#runFollowUps();
      const { changes } = this;
      // A new record has to leave in its last form, or its object would not return with it when the changes are applied.
      for (const { entity, id, before } of changes) if (!before) this.write(patchOf(entity, id, null));
      return { result, changes };
    } finally {
      this.#undoFrom(0);
      // The draft lives on until its commit, and need not keep these from being collected.
      this.#followUps.length = 0;
    }
  }

  settleJoined(committed: boolean): void {
    if (!committed) this.rejectJoined(new Refused(refusal('storeFailed')));
    for (const waiter of this.#waiters) waiter.resolve();
  }

  rejectJoined(error: unknown): void {
    for (const { promise, reject } of this.#waiters) {
      unwatched(promise);
      reject(error);
    }
  }

  #runFollowUps(): void {
    const limit = this.#followUps.length + MAX_CHAINED_FOLLOW_UPS;
    for (const [index, followUp] of this.#followUps.entries()) {
      if (index >= limit) throw new RangeError('Hooks keep triggering each other');
      followUp();
      this.throwIfFailed();
    }
  }

  #undoFrom(index: number): void {
    for (const change of invert(this.#journal.splice(index))) this.#apply(change);
  }
}

/** Marks a promise whose failure is reported another way, so that it is no unhandled rejection. */
export function unwatched<Value>(promise: Promise<Value>): Promise<Value> {
  Promise.resolve(promise).catch(() => {});
  return promise;
}
