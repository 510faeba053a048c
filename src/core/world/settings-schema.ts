import * as z from 'zod/mini';
import { integer, label, number } from '../data/schemas.ts';
import { slotsSchema } from '../inventory/equipment-inv.ts';
import { MAX_GRID } from '../inventory/grid-inv.ts';
import { pocketShape } from '../people/pocket-fields.ts';

// Apart from the settings themselves, since the player page reads those and never checks them.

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
