import * as z from 'zod/mini';
import { copyJson } from '../data/json.ts';
import { integer, label, number } from '../data/schemas.ts';
import { checkArgument } from '../data/validation.ts';
import { DEFAULT_SLOTS, slotsSchema } from '../inventory/equipment-inv.ts';
import { MAX_GRID } from '../inventory/grid-inv.ts';
import { DEFAULT_POCKETS, pocketShape } from '../people/pocket-size.ts';
import type { Model } from './model.ts';

export const settingsSchema = z.strictObject({
  trunkInvW: integer(1, MAX_GRID.w),
  trunkInvH: integer(1, MAX_GRID.h),
  /** Cells to a row of an inventory that an event makes. */
  rowWidth: integer(1, MAX_GRID.w),
  /** Added to the prices of a shop that has `tax` set. 0.1 is ten per cent. */
  taxRate: number(0, 10),
  /** Picks a faction's `spawns` and `mainMenuPosition`. */
  map: label(100),
  walkSpeed: number(0, 10_000),
  runSpeed: number(0, 10_000),
  jumpPower: number(0, 10_000),
  /** Seconds between salaries, where no faction or class sets a `payTimer`. */
  salaryInterval: number(1, 31_536_000),
  maxCharacters: integer(1, 100),
  startingMoney: integer(0, 1_000_000_000),
  ...pocketShape,
  /** What every character has, unless their equipment has `slots` of its own. */
  equipmentSlots: slotsSchema,
  /** Players neither travel nor open what stands in a place. Events, plugins and admins open things for them. */
  gameDecidesAccess: z.boolean(),
});

export type WorldConfig = z.infer<typeof settingsSchema>;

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
        set: (value) => {
          checkArgument(settingsSchema, { ...this.config, [key]: value }, 'world.config');
          // A frozen copy, since a list that was changed in place would be neither checked nor sent to browsers.
          Object.assign(this.coded, { [key]: copyJson(value, 'world.config') });
          model.authority.definitionsChanged();
        },
      });
    }
  }
}
