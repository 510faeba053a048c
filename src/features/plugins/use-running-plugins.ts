import { useSession } from '../play/play-session.ts';
import type { RunningPlugins } from './running-plugins.ts';

/** For the components of `PLUGIN_VIEWS`, which are drawn only once the plugins are running. */
export function useRunningPlugins(): RunningPlugins {
  return useSession().plugins.store.getState().running as RunningPlugins;
}
