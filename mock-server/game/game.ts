import type { Inventory } from '../../src/core/inventory/inventory.ts';
import { closePanel } from '../../src/core/inventory/panels.ts';
import type { InventoryType } from '../../src/core/inventory/type-registry.ts';
import type { Item } from '../../src/core/items/item.ts';
import { Refused, refusal, refuse } from '../../src/core/messages/refusal.ts';
import type { Player } from '../../src/core/people/player.ts';
import { PING_INTERVAL_MS } from '../../src/core/protocol/socket.ts';
import type { Draft } from '../../src/core/state/draft.ts';
import type { Counted, InventoryID, OfferRecord } from '../../src/core/state/records.ts';
import type { Bid } from '../../src/core/trade/shop.ts';
import type { Authority, SyncPart } from '../../src/core/world/authority.ts';
import { Model } from '../../src/core/world/model.ts';
import type { Counters, Store, StoredWorld } from '../store/store.ts';
import { Locks } from './actions/locks.ts';
import { PlayerActions } from './actions/player-actions.ts';
import { SALARY_TICK_MS, Salaries } from './characters/salaries.ts';
import { refreshBodies } from './characters/spawning.ts';
import { addBuiltInCommands } from './commands/built-in/index.ts';
import { CommandRegistry } from './commands/registry.ts';
import { EventBus } from './events/event-bus.ts';
import { forgetTemporaryStashes } from './events/stashes.ts';
import { allocateStorage, insertInventory, stageInventory } from './inventories/creating.ts';
import { type Clock, type Log, systemClock } from './kernel/clock.ts';
import { Loader } from './kernel/loader.ts';
import { Pipeline } from './kernel/pipeline.ts';
import { DefinitionFeed } from './presence/definition-feed.ts';
import { Presence } from './presence/presence.ts';
import { Replicator } from './presence/replicator.ts';
import { passesRepl } from './presence/visibility.ts';
import { StorageRegistry } from './storage/registry.ts';
import { appraise } from './trade/appraising.ts';
import { CRAFT_TICK_MS, finishDueRounds } from './trade/workbenches.ts';

export interface GameOptions {
  store: Store;
  clock?: Clock;
  log?: Log;
  random?: () => number;
}

/** Who a ledger entry is put down to, and a line to log with it even if nothing changes. */
interface Attribution {
  playerID: number | null;
  note?: string;
}

/** A crowd's actions never let up, and committing each few as they come would keep a core and the disk busy. */
const PLAYERS_PER_GATHERING_MS = 400;

const logToConsole: Log = (message, ...error) => console.error(message, ...error);

/** The authority over one world: it wires the model to storage, to players and to time. */
export class Game implements Authority {
  readonly worldID: string;
  readonly store: Store;
  readonly clock: Clock;
  readonly log: Log;
  readonly model: Model = new Model(this);
  readonly loader = new Loader(this);
  readonly presence = new Presence(this);
  readonly replicator = new Replicator(this);
  readonly definitions = new DefinitionFeed(this.model);
  readonly storage = new StorageRegistry(this.model);
  readonly actions = new PlayerActions(this);
  readonly config = this.model.settings.config;
  readonly events: EventBus = new EventBus(this);
  readonly commands = new CommandRegistry(this.model);
  /** Simulated players, who count as online. */
  readonly residents: Player[] = [];
  /** Run at every round of housekeeping. */
  readonly chores = new Set<() => unknown>();
  readonly random: () => number;
  readonly pipeline: Pipeline;
  readonly locks: Locks;

  readonly #counters: Counters;
  #definitionsAreStale = false;
  #timers: (() => void)[] = [];
  #closing: Promise<void> | undefined;

  static async open(options: GameOptions): Promise<Game> {
    const game = new Game(options, await options.store.readWorld());
    await game.loader.loadDetachedItems();
    addBuiltInCommands(game);
    await forgetTemporaryStashes(game);
    return game;
  }

  private constructor(
    { store, clock = systemClock, log = logToConsole, random = Math.random }: GameOptions,
    stored: StoredWorld,
  ) {
    this.worldID = stored.worldID;
    this.store = store;
    this.clock = clock;
    this.log = log;
    this.random = random;
    this.locks = new Locks(clock);
    this.#counters = stored.counters;
    this.pipeline = new Pipeline({
      model: this.model,
      store,
      log,
      counters: this.#counters,
      publish: (changes, notices) => this.replicator.publish(changes, notices),
      gatherTime: () => Math.floor(this.presence.seatCount / PLAYERS_PER_GATHERING_MS),
    });
    this.model.apply(stored.records);
  }

  /** A host calls this. A world used as a library has no timers, and so lets its process end. */
  startHousekeeping(): void {
    const salaries = new Salaries(this);
    const every = (milliseconds: number, task: () => Promise<void>) =>
      this.clock.every(milliseconds, () => task().catch((error) => this.log('Housekeeping failed', error)));
    this.#timers = [
      every(PING_INTERVAL_MS, () => this.#keepHouse()),
      every(SALARY_TICK_MS, () => salaries.tick()),
      every(CRAFT_TICK_MS, () => finishDueRounds(this)),
    ];
  }

  /** Finishes what has been submitted, then closes the store. */
  close(): Promise<void> {
    for (const stop of this.#timers) stop();
    this.#closing ??= this.actions.close().then(() => this.pipeline.exclusive(() => this.store.close()));
    return this.#closing;
  }

  createDraft(): Draft {
    return this.model.createDraft({ now: this.clock.now(), nextID: (entity) => this.#nextID(entity) });
  }

  async transact<Result>(
    type: string,
    work: () => Result,
    needs: InventoryID[] = [],
    by: Attribution = { playerID: null },
  ): Promise<Result> {
    if (this.#closing) throw new Error('This world is closed');
    if (!this.loader.isReady(needs)) await this.loader.ensure(needs);
    return new Promise((resolve, reject) => {
      this.pipeline.admit(() => {
        const draft = this.createDraft();
        try {
          const { result, changes } = this.model.rehearse(draft, work);
          const settle = (committed: boolean) => {
            draft.settleJoined(committed);
            if (committed) resolve(result);
            else reject(new Refused(refusal('storeFailed')));
          };
          const { notices, environment } = draft;
          const { playerID, note } = by;
          const memo = { ...(note && { note }), ...draft.memo };
          this.pipeline.stage({ at: environment.now, playerID, actionID: null, type, changes, memo, notices, settle });
        } catch (error) {
          draft.rejectJoined(error);
          reject(error);
        }
      });
    });
  }

  /** An action that a player asks for outside the planner. A plugin's callback that throws refuses it, as it would there. */
  actAs<Result>(player: Player, type: string, work: () => Result, needs: InventoryID[] = []): Promise<Result> {
    return this.transact(type, work, needs, { playerID: player.id }).catch((error) => {
      if (error instanceof Refused) throw error;
      this.log(`"${type}" by ${player.name} failed`, error);
      return refuse('codeFailed');
    });
  }

  /** The server closing panels is not a request, so a hook that fails cannot keep one open. */
  async closePanels(player: Player, select: () => InventoryID[]): Promise<void> {
    await this.tidy('close', select, (invID) => {
      closePanel(player, invID, (error) => this.log('An InventoryClosed hook failed', error));
    });
  }

  async deleteOffers(select: () => OfferRecord[]): Promise<void> {
    await this.tidy('withdraw', select, (offer) => this.model.delete('offer', offer.id));
  }

  async instance(type: InventoryType, initialData: unknown): Promise<Inventory> {
    const inventory = stageInventory(this.model, type, initialData);
    const storage = await allocateStorage(this, inventory);
    await this.transact('instance', () => insertInventory(inventory, storage));
    this.loader.hold(inventory);
    return inventory;
  }

  reserveInventoryID(): number {
    return this.#nextID('inventory');
  }

  skipInventoryIDsTo(id: number): void {
    this.#counters.inventory = Math.max(this.#counters.inventory ?? 0, id);
  }

  loadItems(inventory: Inventory): Promise<void> {
    return this.loader.loadItems(inventory);
  }

  destroy(inventory: Inventory): Promise<void> {
    return this.loader.unload(inventory);
  }

  playersOnline(): Player[] {
    return [...this.presence.presentPlayers(), ...this.residents];
  }

  isConnected(player: Player): boolean {
    return this.presence.seatOf(player.id)?.isConnected(this.clock.now()) ?? false;
  }

  recipientsOf(inventory: Inventory): Player[] {
    return this.presence.connectedPlayers().filter((player) => passesRepl(this, player, inventory));
  }

  sync(inventory: Inventory, recipients: Player[] | undefined, part: SyncPart): Promise<void> {
    const seats = recipients?.flatMap((player) => this.presence.seatOf(player.id) ?? []);
    return this.pipeline.exclusive(() => {
      if (inventory.isLoaded) this.replicator.resend(inventory, seats, part);
    });
  }

  appraise(bid: Bid, item: Item, quantity: number): number | null {
    return appraise(bid, item, quantity, this.log);
  }

  customised(inventory: Inventory): void {
    if (this.model.inventory(inventory.id) !== inventory) {
      throw new Error(`${inventory} is no longer in memory. Load it again with loadByID`);
    }
    // Coded rules are not stored, so they would be lost if the inventory left memory.
    this.loader.hold(inventory);
    this.pipeline.exclusive(() => this.replicator.review(inventory));
  }

  definitionsChanged(): void {
    if (this.#definitionsAreStale) return;
    this.#definitionsAreStale = true;
    this.pipeline.exclusive(() => {
      this.#definitionsAreStale = false;
      this.replicator.sendDefinitions();
      for (const { id } of this.model.tables.inventory.all()) this.loader.settle(this.model.inventory(id) as Inventory);
      refreshBodies(this, this.playersOnline());
    });
  }

  async #keepHouse(): Promise<void> {
    const now = this.clock.now();
    for (const chore of this.chores) await chore();
    await this.presence.sweep();
    await this.deleteOffers(() => this.model.tables.offer.all().filter((offer) => offer.expiresAt <= now));
    await this.pipeline.exclusive(() => this.replicator.recheckCodedRules());
    await this.loader.evictIdle();
  }

  /** `select` runs again inside the action, since the world may move on while it waits its turn. */
  async tidy<Entry>(type: string, select: () => Entry[], tidy: (entry: Entry) => void): Promise<void> {
    if (this.#closing || select().length === 0) return;
    await this.transact(type, () => select().forEach(tidy)).catch((error) => this.log(`"${type}" failed`, error));
  }

  #nextID(entity: Counted): number {
    const id = (this.#counters[entity] ?? 0) + 1;
    this.#counters[entity] = id;
    return id;
  }
}
