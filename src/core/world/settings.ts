import type { ValueOf, Zod } from '../data/validation.ts';
import { MAX_GRID } from '../inventory/grid-inv.ts';
import type { Model } from './model.ts';

export const settingsSchema = (z: Zod) =>
  z.strictObject({
    trunkInvW: z.int(1, MAX_GRID.w),
    trunkInvH: z.int(1, MAX_GRID.h),
    /** Cells to a row of an inventory that an event makes. */
    rowWidth: z.int(1, MAX_GRID.w),
    /** Added to the prices of a shop that has `tax` set. 0.1 is ten per cent. */
    taxRate: z.number(0, 10),
    /** Picks a faction's `spawns` and `mainMenuPosition`. */
    map: z.label(100),
    walkSpeed: z.number(0, 10_000),
    runSpeed: z.number(0, 10_000),
    jumpPower: z.number(0, 10_000),
    /** Seconds between salaries, where no faction or class sets a `payTimer`. */
    salaryInterval: z.number(1, 31_536_000),
    maxCharacters: z.int(1, 100),
    startingMoney: z.int(0, 1_000_000_000),
  });

export type WorldConfig = ValueOf<typeof settingsSchema>;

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
        set: (value) => {
          model.authority.checkArgument(settingsSchema, { ...this.config, [key]: value }, 'world.config');
          Object.assign(this.coded, { [key]: value });
          model.authority.definitionsChanged();
        },
      });
    }
  }
}
