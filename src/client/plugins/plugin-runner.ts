import type { PluginFunction } from '../../core/plugins/modules.ts';
import type { BrowserModule, BrowserPlugin, PluginDefinitions } from '../../core/protocol/plugins.ts';
import type { Update, Welcome } from '../../core/protocol/socket.ts';
import type { GameClient } from '../game-client.ts';
import { BrowserHooks, type PluginPart } from './browser-hooks.ts';
import { type BrowserWorld, browserWorld } from './browser-world.ts';
import { DataChanges } from './data-changes.ts';
import type { OnFailure, Report } from './failures.ts';
import { doubtMissingMembers } from './missing-members.ts';
import { PartialGroups } from './partial-groups.ts';
import { SharedFunctions } from './shared-functions.ts';

/** A file that takes longer is given up on, so that it cannot hold back the plugins after it. */
export const START_LIMIT_MS = 10_000;

/** What the runner needs of the page. */
export interface PluginHost {
  load(module: BrowserModule, file: string): Promise<PluginFunction<BrowserWorld>>;
  /** Adds the functions that need the screen. */
  complete(world: BrowserWorld, part: PluginPart): void;
  onFailure: OnFailure;
}

type Loading = Promise<PluginFunction<BrowserWorld>>;

/** Runs a server's plugins in one browser, on its replica. */
export class PluginRunner {
  readonly hooks = new BrowserHooks(() => this.#redrawSoon());

  readonly #client: GameClient;
  readonly #host: PluginHost;
  readonly #shared: SharedFunctions;
  readonly #groups;
  #dataChanges: DataChanges | undefined;
  #isRedrawDue = false;

  constructor(client: GameClient, host: PluginHost) {
    const { model } = client;
    this.#client = client;
    this.#host = host;
    this.#shared = new SharedFunctions(model, (error) => host.onFailure(undefined, error));
    this.#groups = { faction: new PartialGroups(model, 'faction'), class: new PartialGroups(model, 'class') };
  }

  /** Every shared.js runs first, in the server's order, so that each client.js finds the types in place. */
  async start(definitions: PluginDefinitions): Promise<void> {
    const { model } = this.#client;
    this.#learn(definitions);
    this.#client.onMessage = (message) => this.#follow(message);
    const [shared, client] = [this.#download(definitions, 'shared'), this.#download(definitions, 'client')];

    for (const [part, loading] of shared) await this.#run(part, loading);
    model.sharedCode = this.#shared;
    if (shared.length > 0) doubtMissingMembers(model);
    for (const record of model.tables.inventory.all()) {
      if (this.#shared.typeOf(record)) model.adopt(model.inventoryTypes.construct(record));
    }
    this.#dataChanges = new DataChanges(model, (inventory, error) => this.#shared.reportFor(inventory)(error));
    this.#client.redraw();

    for (const [part, loading] of client) await this.#run(part, loading);
  }

  /** Leaves every verdict to the server, whose plugins are no longer the ones that are running here. */
  stop(): void {
    this.#client.model.sharedCode = undefined;
    this.#client.onMessage = undefined;
  }

  #download({ inBrowsers }: PluginDefinitions, realm: PluginPart['realm']): [PluginPart, Loading][] {
    return inBrowsers.flatMap((plugin: BrowserPlugin) => {
      const module = plugin[realm];
      if (!module) return [];
      const file = `${realm}.js`;
      const loading =
        module === 'broken'
          ? Promise.reject(new Error(`Its ${file} could not be prepared for browsers. The server’s log says why.`))
          : this.#host.load(module, file);
      // A failure is reported when the file's turn comes.
      loading.catch(() => {});
      const report = this.#reporterFor(plugin.name);
      return [[{ plugin: plugin.name, realm, report }, loading] satisfies [PluginPart, Loading]];
    });
  }

  #reporterFor(plugin: string): Report {
    let hasFailed = false;
    return (error) => {
      this.#host.onFailure(plugin, error);
      // A verdict that is on screen may have rested on the code that failed.
      if (!hasFailed) this.#redrawSoon();
      hasFailed = true;
    };
  }

  async #run(part: PluginPart, loading: Loading): Promise<void> {
    const { model } = this.#client;
    const { hooks } = this;
    const [items, bases] = [new Map(), new Map()];
    const world = browserWorld({ model, part, hooks, shared: this.#shared, groups: this.#groups, items, bases });
    this.#host.complete(world, part);
    const earlierTypes = model.inventoryTypes.all();
    try {
      await withinLimit(
        loading.then((plugin) => plugin(world)),
        `Its ${part.realm}.js did not finish starting.`,
      );
      if (part.realm !== 'shared') return;
      const types = model.inventoryTypes.all().filter((type) => !earlierTypes.includes(type));
      this.#shared.add(part.plugin, { items, bases, listeners: hooks.addedBy(part), types }, part.report);
    } catch (error) {
      for (const [name, identifier] of hooks.addedBy(part)) hooks.remove(name, identifier);
      part.report(error);
    }
  }

  #follow(message: Welcome | Update): void {
    if (message.definitions?.plugins) this.#learn(message.definitions.plugins);
    this.#dataChanges?.follow(message);
  }

  #learn({ listeners, config, leastRoles }: PluginDefinitions): void {
    const { settings, privileges } = this.#client.model;
    this.#shared.listeners = listeners;
    Object.assign(settings.coded, config);
    for (const [id, minRole] of Object.entries(leastRoles)) {
      privileges.set(id, { name: id, ...privileges.get(id), minRole });
    }
  }

  /** A new listener may draw something. Many that are added together cost one redraw. */
  #redrawSoon(): void {
    if (this.#isRedrawDue) return;
    this.#isRedrawDue = true;
    queueMicrotask(() => {
      this.#isRedrawDue = false;
      this.#client.redraw();
    });
  }
}

function withinLimit(starting: Promise<unknown>, problem: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(problem)), START_LIMIT_MS);
    starting.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
