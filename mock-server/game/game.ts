import { PING_INTERVAL_MS } from '../../src/core/protocol/socket.ts';
import { Model } from '../../src/core/world/model.ts';
import type { Store } from '../store/store.ts';
import { PlayerActions } from './actions/player-actions.ts';
import { Verdicts } from './actions/verdicts.ts';
import { ServerAuthority } from './authority.ts';
import { settleNewMembers } from './characters/refitting.ts';
import { welcomeBack } from './characters/returning.ts';
import { SALARY_TICK_MS, Salaries } from './characters/salaries.ts';
import { addBuiltInCommands } from './commands/built-in/index.ts';
import { CommandRegistry } from './commands/registry.ts';
import { CommandRunner } from './commands/runner.ts';
import { allowAssignedItemCode } from './definitions/item-tables.ts';
import { EventBus } from './events/event-bus.ts';
import { forgetTemporaryStashes } from './events/stashes.ts';
import { allowAssignment } from './factions/assigning.ts';
import { Feed } from './feed/feed.ts';
import { ImageFiles, SWEEP_INTERVAL_MS } from './images/image-files.ts';
import { type Clock, systemClock } from './kernel/clock.ts';
import { Kernel, type KernelParts } from './kernel/kernel.ts';
import { type Log, logToConsole } from './kernel/log.ts';
import { liveLooks } from './layouts/publishing.ts';
import { DefinitionFeed } from './presence/definition-feed.ts';
import { OnlinePlayers } from './presence/online-players.ts';
import { Presence } from './presence/presence.ts';
import { closePanels, endLapsedOffers, offerersTouchedBy } from './presence/releasing.ts';
import { Replicator } from './presence/replicator.ts';
import { StorageRegistry } from './storage/registry.ts';
import { CRAFT_TICK_MS, finishDueRounds } from './trade/workbenches.ts';
import { advanceUses, USE_TICK_MS } from './uses/pending-uses.ts';
import { ImportJobs } from './world-import/jobs/import-jobs.ts';

export interface GameOptions {
  store: Store;
  clock?: Clock;
  log?: Log;
  random?: () => number;
}

/** One world's parts. It builds them and hands each what it needs, so nothing in this folder imports it. */
export class Game {
  readonly model: Model;
  readonly kernel: Kernel;
  /** For a host's backup. */
  readonly store: Store;
  readonly online: OnlinePlayers;
  readonly presence: Presence;
  readonly definitions: DefinitionFeed;
  readonly storage: StorageRegistry;
  readonly images: ImageFiles;
  readonly actions: PlayerActions;
  readonly verdicts: Verdicts;
  readonly events: EventBus;
  readonly feed: Feed;
  readonly commands: CommandRegistry;
  readonly commandRunner: CommandRunner;
  readonly importJobs: ImportJobs;

  #closing: Promise<void> | undefined;

  static async open({
    store,
    clock = systemClock,
    log = logToConsole,
    random = Math.random,
  }: GameOptions): Promise<Game> {
    const model = new Model();
    allowAssignment(model, 'faction');
    allowAssignment(model, 'class');
    allowAssignedItemCode(model.catalogue);
    const online = new OnlinePlayers(clock);
    const definitions = new DefinitionFeed(model, () => liveLooks(model));
    const replicator = new Replicator({
      model,
      online,
      definitions,
      log,
      onPanelsLost: (player, ids) => closePanels(kernel, player, () => ids),
      onPublished(changes) {
        feed.afterCommit();
        endLapsedOffers(kernel, offerersTouchedBy(model, changes));
        settleNewMembers(kernel, changes);
      },
    });
    const eventsOf: KernelParts['eventsOf'] = (...action) => feed.eventsOf(...action);
    const kernel: Kernel = await Kernel.open({ model, store, clock, log, random, audience: replicator, eventsOf });
    const feed: Feed = new Feed(kernel);
    const commands = new CommandRegistry(model);
    model.attach(new ServerAuthority(kernel, online, replicator, commands));

    const events = new EventBus(kernel, online);
    const presence = new Presence({
      kernel,
      online,
      replicator,
      definitions,
      onArrive: (player) => welcomeBack(kernel, player),
      onConnect: ({ id }) => events.announce('fetchOpenInventory', [undefined, id]),
      onDisconnect: ({ id }) => events.announce('exitedInventory', [id, true]),
    });
    const game = new Game({ kernel, store, online, presence, definitions, events, commands, feed });
    await forgetTemporaryStashes(kernel);
    return game;
  }

  private constructor({
    kernel,
    store,
    online,
    presence,
    definitions,
    events,
    commands,
    feed,
  }: Pick<Game, 'kernel' | 'store' | 'online' | 'presence' | 'definitions' | 'events' | 'commands' | 'feed'>) {
    this.model = kernel.model;
    this.kernel = kernel;
    this.store = store;
    this.online = online;
    this.presence = presence;
    this.definitions = definitions;
    this.events = events;
    this.feed = feed;
    this.storage = new StorageRegistry(this.model);
    this.images = new ImageFiles(kernel);
    this.actions = new PlayerActions(kernel);
    this.verdicts = new Verdicts(kernel, this.actions);
    this.commands = commands;
    this.commandRunner = new CommandRunner(kernel, online, this.commands);
    this.importJobs = new ImportJobs(this);
    addBuiltInCommands({ kernel, model: this.model, online, commands: this.commands });
  }

  /** A host calls this. A world used as a library sets no timers of its own, and so lets its process end. */
  startHousekeeping(): void {
    const { kernel } = this;
    const salaries = new Salaries(kernel, this.online);
    kernel.scheduler.every(PING_INTERVAL_MS, async () => {
      await this.presence.sweep();
      await kernel.loader.evictIdle();
    });
    kernel.scheduler.every(SALARY_TICK_MS, () => salaries.tick());
    kernel.scheduler.every(CRAFT_TICK_MS, () => finishDueRounds(kernel));
    kernel.scheduler.every(USE_TICK_MS, () => advanceUses(kernel));
    kernel.scheduler.every(SWEEP_INTERVAL_MS, () => this.images.sweep());
  }

  /** Finishes what has been submitted, then closes the store. */
  close(): Promise<void> {
    this.kernel.scheduler.stop();
    this.feed.close();
    this.#closing ??= Promise.all([this.actions.close(), this.importJobs.close()]).then(() => this.kernel.close());
    return this.#closing;
  }
}
