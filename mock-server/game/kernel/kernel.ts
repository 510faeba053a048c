import '../../../src/core/messages/english/staff-refusals.ts';
import { Refused, refusal } from '../../../src/core/messages/refusal.ts';
import type { FeedEvent } from '../../../src/core/protocol/feed.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import { type Draft, localEnvironment } from '../../../src/core/state/draft.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Store, StoredWorld } from '../../store/store.ts';
import { type Actor, describeTokenOf, ledgerPlayerID, type Receipts, SERVER } from './actor.ts';
import type { Audience } from './audience.ts';
import { carriersOf } from './carriers.ts';
import type { Clock } from './clock.ts';
import { IDCounters } from './id-counters.ts';
import { Loader } from './loader.ts';
import type { Log } from './log.ts';
import { Pipeline } from './pipeline.ts';
import { Scheduler } from './scheduler.ts';

/** Above any real id, so that what a trial makes counts as the newest, as it would be. */
const FIRST_TRIAL_ID = 2 ** 52;

export interface KernelParts {
  model: Model;
  store: Store;
  clock: Clock;
  log: Log;
  random(): number;
  audience: Audience;
  /** What to tell a game of an action. It is asked before the changes are applied, and committed with them. */
  eventsOf(type: string, draft: Draft, changes: Change[]): FeedEvent[];
}

/** The store without `commit`: only the kernel changes the world. */
export type StoreReader = Omit<Store, 'commit' | 'close'>;

/** The way to read and change one world. It keeps memory equal to the store, and knows no feature. */
export class Kernel {
  readonly worldID: string;
  readonly model: Model;
  readonly store: StoreReader;
  readonly clock: Clock;
  readonly log: Log;
  readonly scheduler: Scheduler;
  readonly loader: Loader;
  readonly ids: IDCounters;

  readonly #parts: KernelParts;
  readonly #pipeline: Pipeline;
  #ledgerTime: number;
  #closing: Promise<void> | undefined;

  static async open(parts: KernelParts): Promise<Kernel> {
    const stored = await parts.store.readWorld();
    const [newest] = await parts.store.searchLedger({ newestFirst: true, limit: 1 });
    const kernel = new Kernel(parts, stored, newest?.at ?? 0);
    await kernel.loader.loadDetachedItems();
    return kernel;
  }

  private constructor(parts: KernelParts, stored: StoredWorld, ledgerTime: number) {
    this.worldID = stored.worldID;
    this.model = parts.model;
    this.store = parts.store;
    this.clock = parts.clock;
    this.log = parts.log;
    this.scheduler = new Scheduler(parts.clock, parts.log);
    this.ids = new IDCounters(stored.counters);
    this.#parts = parts;
    this.#ledgerTime = ledgerTime;
    this.#pipeline = new Pipeline({ ...parts, ids: this.ids });
    this.loader = new Loader({
      ...parts,
      pipeline: this.#pipeline,
      write: (type, needs, work) => this.write(SERVER, type, needs, work),
    });
    this.model.apply(stored.records);
  }

  get isClosed(): boolean {
    return this.#closing !== undefined;
  }

  /**
   * Loads the inventories in `needs`, then runs `look` on committed state. Nothing changes until it has finished, so it
   * may ask the store, but must not wait for a write or another read.
   */
  async read<Result>(needs: InventoryID[], look: () => Result | Promise<Result>): Promise<Result> {
    if (!this.loader.claim(needs)) await this.loader.ensure(needs);
    return this.#pipeline.exclusive(look);
  }

  /**
   * Loads the inventories in `needs`, runs `work` as one action with one ledger entry of that `type`, and resolves to
   * its result once that is committed. If `work` throws, nothing has changed.
   */
  async write<Result>(actor: Actor, type: string, needs: InventoryID[], work: () => Result): Promise<Result> {
    if (this.isClosed) throw new Error('This world is closed');
    if (!this.loader.claim(needs)) await this.loader.ensure(needs);
    return new Promise((resolve, reject) => {
      this.#pipeline.admit(() => this.#planAndStage(actor, type, work).then(resolve, reject));
    });
  }

  /** Runs `work` as if in an action, and throws away all that it changed. */
  rehearse<Result>(work: () => Result): Result {
    return this.model.rehearse(this.#createDraft(), work).result;
  }

  /** A draft for an action that is only tried out. It uses up no id and no random number, and tells no hook. */
  createTrial(): Draft {
    let lastID = FIRST_TRIAL_ID;
    const times = { now: Math.max(this.#ledgerTime, this.clock.now()), monotonic: this.clock.monotonic() };
    return this.model.createDraft({ ...localEnvironment(() => lastID++), ...times });
  }

  /** Stops the timers, commits what has been planned, and closes the store. */
  close(): Promise<void> {
    this.scheduler.stop();
    this.#closing ??= this.#pipeline.exclusive(() => this.#parts.store.close());
    return this.#closing;
  }

  /** There is no `await` between planning and staging, so nothing can come between them. */
  async #planAndStage<Result>(actor: Actor, type: string, work: () => Result): Promise<Result> {
    const draft = this.#createDraft(actor);
    let planned: { result: Result; changes: Change[] };
    try {
      planned = this.model.rehearse(draft, work);
    } catch (thrown) {
      const error = this.#asSeenBy(actor, type, thrown);
      draft.rejectJoined(error);
      const receipts = error instanceof Refused && actor.request?.onPlanned({ ok: false, refusal: error.refusal });
      if (receipts) await this.#stage(actor, type, this.#createDraft(), [], receipts);
      throw error;
    }
    const carriers = carriersOf(this.model, planned.changes);
    if (carriers.length > 0) draft.addToMemo({ carriers });
    if (actor.kind === 'token') draft.addToMemo({ token: describeTokenOf(this.model, actor) });
    await this.#stage(actor, type, draft, planned.changes, actor.request?.onPlanned({ ok: true, ...planned }));
    return planned.result;
  }

  #stage(actor: Actor, type: string, draft: Draft, changes: Change[], receipts: Receipts = {}): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#pipeline.stage({
        at: draft.environment.now,
        playerID: ledgerPlayerID(actor),
        actionID: actor.request?.actionID ?? null,
        type,
        changes,
        memo: draft.memo,
        notices: draft.notices,
        events: this.#parts.eventsOf(type, draft, changes),
        receipts,
        onCommit: (isCommitted) => actor.request?.onCommit?.(isCommitted),
        settle(isCommitted) {
          draft.settleJoined(isCommitted);
          if (isCommitted) resolve();
          else reject(new Refused(refusal('storeFailed')));
        },
      });
    });
  }

  /** A fault in a plugin's callback reaches the server's own code as it is, and anyone outside as a refusal. */
  #asSeenBy(actor: Actor, type: string, error: unknown): unknown {
    if (error instanceof Refused || actor.kind === 'server') return error;
    this.log(`A rule or hook failed on "${type}" by ${actor.kind === 'player' ? actor.player.name : 'a token'}`, error);
    return new Refused(refusal('codeFailed'));
  }

  #createDraft(actor: Actor = SERVER): Draft {
    // If the clock is set back, the ledger's time stands still until the clock has caught up.
    this.#ledgerTime = Math.max(this.#ledgerTime, this.clock.now());
    return this.model.createDraft({
      now: this.#ledgerTime,
      monotonic: this.clock.monotonic(),
      nextID: (entity) => this.ids.next(entity),
      random: this.#parts.random,
      isUnlimited: actor.kind === 'server',
    });
  }
}
