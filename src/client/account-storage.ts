import { createJSONStorage, type PersistOptions } from 'zustand/middleware';
import { useIdentity } from './identity.ts';

interface PersistedStore<State> {
  getInitialState(): State;
  persist: {
    getOptions(): Pick<Partial<PersistOptions<State>>, 'name'>;
    setOptions(options: Pick<PersistOptions<State>, 'name' | 'merge'>): void;
    rehydrate(): unknown;
  };
}

/** For `persist`. The store stays empty until `followAccount` has told it whose it is. */
export function inThisTab<Stored>() {
  return {
    name: 'quartermaster:nobody',
    storage: createJSONStorage<Stored>(() => sessionStorage),
    skipHydration: true,
  };
}

/** Keeps unsaved work apart for each account of each world. It waits for its owner, and never shows to the next to sign in. */
export function followAccount<State>(store: PersistedStore<State>, topic: string): void {
  const merge = (stored: unknown) => ({ ...store.getInitialState(), ...(stored as Partial<State>) });
  function follow() {
    const { worldID, me } = useIdentity.getState();
    const name = me && `quartermaster:${topic}:${worldID}:${me.player.id}`;
    if (!name || name === store.persist.getOptions().name) return;
    store.persist.setOptions({ name, merge });
    store.persist.rehydrate();
  }
  follow();
  useIdentity.subscribe(follow);
}
