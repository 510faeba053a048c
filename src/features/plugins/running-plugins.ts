import { createStore } from 'zustand/vanilla';
import type { BrowserWorld } from '../../client/plugins/browser-world.ts';
import { PluginRunner } from '../../client/plugins/plugin-runner.ts';
import { jsonEqual } from '../../core/data/json.ts';
import type { BrowserPlugin, PluginDefinitions } from '../../core/protocol/plugins.ts';
import { ROOT } from '../../ui/site.ts';
import type { PlaySession } from '../play/play-session.ts';
import { loadModule } from './loading.ts';
import { PanelTracker } from './panel-tracker.ts';
import { ScreenLibrary } from './screen-library.ts';
import { PLUGIN_VIEWS } from './views.tsx';

export interface PluginFailure {
  plugin: string;
  problem: string;
  isDismissed?: boolean;
}

/** The plugins on one player screen. */
export class RunningPlugins {
  /** The first failure of each plugin. */
  readonly store = createStore<{ failures: PluginFailure[] }>(() => ({ failures: [] }));
  readonly runner: PluginRunner;
  readonly tracker: PanelTracker;
  readonly views = PLUGIN_VIEWS;
  readonly #session: PlaySession;
  readonly #library: ScreenLibrary;
  #plugins: BrowserPlugin[] = [];

  constructor(session: PlaySession) {
    this.#session = session;
    this.runner = new PluginRunner(session.client, {
      // A plugin's first `webimage.get` has to find what earlier visits saved.
      load: (module, file) => loadModule<BrowserWorld>(module, file).finally(() => session.images.ready),
      complete: (world, part) => this.#library.addTo(world, part),
      onFailure: (plugin, error) => this.#fail(plugin ?? this.#pluginBehind(error) ?? this.#allNames(), error),
    });
    this.tracker = new PanelTracker(session, this.runner.hooks);
    this.#library = new ScreenLibrary(session, this.runner.hooks, this.tracker);
  }

  async start(definitions: PluginDefinitions): Promise<void> {
    this.#plugins = definitions.inBrowsers;
    this.#reloadWhenChanged();
    this.#listenForStrayErrors();
    await this.runner.start(definitions);
    this.tracker.followScreen();
  }

  /** What a plugin has done to the page cannot be taken back, so other code takes a new page. */
  #reloadWhenChanged(): void {
    const { client } = this.#session;
    const stop = client.store.subscribe(({ status, plugins }) => {
      if (status !== 'online' || jsonEqual(plugins?.inBrowsers, this.#plugins)) return;
      stop();
      this.runner.stop();
      client.settled().then(() => location.reload());
    });
  }

  /** A plugin's timers and event listeners run outside our calls, so their errors are known only by their stacks. */
  #listenForStrayErrors(): void {
    const blame = (error: unknown) => {
      const plugin = this.#pluginBehind(error);
      if (plugin) this.#fail(plugin, error);
    };
    window.addEventListener('error', ({ error }) => blame(error));
    window.addEventListener('unhandledrejection', ({ reason }) => blame(reason));
  }

  #pluginBehind(error: unknown): string | undefined {
    const stack = error instanceof Error ? (error.stack ?? '') : '';
    return this.#plugins.find(({ folder }) => folder && stack.includes(new URL(folder, ROOT).href))?.name;
  }

  #allNames(): string {
    return this.#plugins.map(({ name }) => name).join(' or ');
  }

  #fail(plugin: string, error: unknown): void {
    // Later, since a rule can fail while the screen is being drawn.
    queueMicrotask(() => {
      const { failures } = this.store.getState();
      if (failures.some((failure) => failure.plugin === plugin)) return;
      const problem = error instanceof Error ? error.message : String(error);
      const text = `The plugin ${plugin} failed in this browser. ${problem}`;
      console.error(`The plugin ${plugin} failed`, error);
      this.store.setState({ failures: [...failures, { plugin, problem }] });
      this.#session.addToLog(text, true);
    });
  }
}
