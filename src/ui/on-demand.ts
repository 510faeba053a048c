import { useEffect } from 'react';
import { createStore, useStore } from 'zustand';
import { toast } from './Toasts.tsx';

/** A part of the page that is left out of its first download. */
export class OnDemand<Module> {
  readonly store = createStore<{ module?: Module }>(() => ({}));
  readonly #download: () => Promise<Module>;

  constructor(download: () => Promise<Module>) {
    this.#download = download;
  }

  async load(): Promise<void> {
    this.store.setState({ module: await this.#download() });
  }
}

/** Downloads it when it is needed, or else at the first press or key, so that it is there before a connection can be lost. */
export function useOnDemand<Module>(part: OnDemand<Module>, isNeeded: boolean): Module | undefined {
  const module = useStore(part.store, (state) => state.module);
  useEffect(() => {
    if (module) return;
    const apologise = () =>
      toast('That part of the page could not be downloaded. Reload once you are connected.', 'error');
    if (isNeeded) part.load().catch(apologise);
    const listening = new AbortController();
    for (const name of ['pointerdown', 'keydown']) {
      window.addEventListener(name, () => part.load().catch(() => {}), { once: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [part, module, isNeeded]);
  return module;
}
