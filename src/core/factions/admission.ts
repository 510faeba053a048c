import * as z from 'zod/mini';
import { listOf, uniqueIDSchema } from '../data/schemas.ts';

/** Who may open a shop, trade one of its lines or run an item's action. A character has to pass each part that is given. */
export interface Admission {
  factions?: string[];
  classes?: string[];
  /** Nobody may, until an admin opens it. */
  closed?: boolean;
}

export const admissionShape = {
  factions: z.optional(listOf(uniqueIDSchema, 100)),
  classes: z.optional(listOf(uniqueIDSchema, 500)),
  closed: z.optional(z.boolean()),
};
