import { DEFAULT_SLOTS } from '../inventory/equipment-inv.ts';
import { DEFAULT_POCKETS } from '../people/pocket-size.ts';
import type { Model } from './model.ts';
import type { WorldConfig } from './settings-schema.ts';

export type { WorldConfig };

export const DEFAULT_SETTINGS: WorldConfig = {
  trunkInvW: 10,
  trunkInvH: 2,
  rowWidth: 5,
  taxRate: 0.1,
  map: 'gm_construct',
  walkSpeed: 200,
  runSpeed: 400,
  jumpPower: 160,
  salaryInterval: 300,
  maxCharacters: 5,
  startingMoney: 0,
  pocketWidth: DEFAULT_POCKETS.w,
  pocketHeight: DEFAULT_POCKETS.h,
  pocketMaxWeight: DEFAULT_POCKETS.maxWeight,
  equipmentSlots: DEFAULT_SLOTS,
  gameDecidesAccess: false,
};

/** The id of the one settings record. */
export const SETTINGS_ID = 'world';

/** Each setting is what code has assigned, or else what is stored, or else the default. */
export class Settings {
  readonly coded: Partial<WorldConfig> = {};
  readonly config = {} as WorldConfig;

  constructor(model: Model) {
    for (const key of Object.keys(DEFAULT_SETTINGS) as (keyof WorldConfig)[]) {
      Object.defineProperty(this.config, key, {
        enumerable: true,
        get: () => this.coded[key] ?? model.tables.settings.get(SETTINGS_ID)?.fields[key] ?? DEFAULT_SETTINGS[key],
        set: (value) => model.authority.assignSetting(key, value),
      });
    }
  }
}
