import type { JsonObject } from '../data/json.ts';

/** What every world has, by container model or vehicle class. */
export const BUILT_IN_STORAGE: Record<
  string,
  { name: string; invType: string; invData: JsonObject; isTrunk?: boolean }
> = {
  'models/props_junk/wood_crate001a.mdl': { name: 'Wooden crate', invType: 'GridInv', invData: { w: 6, h: 4 } },
  vehicle: { name: 'Trunk', invType: 'GridInv', invData: {}, isTrunk: true },
};
