import { createStore } from 'zustand/vanilla';
import type { PluginDefinitions } from '../../core/protocol/plugins.ts';
import { toast } from '../../ui/Toasts.tsx';
import type { RunningPlugins } from '../plugins/running-plugins.ts';
import type { PlaySession } from './play-session.ts';

/** The screen waits this long for plugins. After that it is drawn without them, and they join in when they can. */
const WAIT_MS = 3000;

/** Handed in, since that code draws with components which import the session. */
export type LoadPluginCode = () => Promise<{ RunningPlugins: typeof RunningPlugins }>;

/** Downloads the code that runs plugins, but only from a server that has some for browsers. */
export class PluginGate {
  readonly store = createStore<{ isWaiting: boolean; running?: RunningPlugins }>(() => ({ isWaiting: false }));
  readonly #load: LoadPluginCode;
  #isStarted = false;

  constructor(session: PlaySession, load: LoadPluginCode) {
    this.#load = load;
    session.client.store.subscribe(({ plugins }) => {
      if (plugins?.inBrowsers.length && !this.#isStarted) this.#start(session, plugins);
    });
  }

  async #start(session: PlaySession, definitions: PluginDefinitions): Promise<void> {
    this.#isStarted = true;
    this.store.setState({ isWaiting: true });
    const timer = setTimeout(() => this.store.setState({ isWaiting: false }), WAIT_MS);
    try {
      const { RunningPlugins } = await this.#load();
      const running = new RunningPlugins(session);
      this.store.setState({ running });
      await running.start(definitions);
    } catch {
      const names = definitions.inBrowsers.map(({ name }) => name).join(', ');
      toast(`The plugins could not be downloaded: ${names}. Reload the page to try again.`, 'error');
    }
    clearTimeout(timer);
    this.store.setState({ isWaiting: false });
  }
}
