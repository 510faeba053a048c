import { OnDemand, useOnDemand } from '../../ui/on-demand.ts';

const EXTRAS = new OnDemand(() => import('./extras.ts'));

/** Keeps the first download small. The page may reach nothing of `extras.ts` in any other way. */
export function useExtras(isNeeded: boolean) {
  return useOnDemand(EXTRAS, isNeeded);
}
