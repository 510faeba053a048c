import type * as z from 'zod/mini';
import { integer, number } from '../data/schemas.ts';
import { MAX_GRID } from '../inventory/grid-inv.ts';

const MOST_ROWS = 200;

/** Fields of the settings, which a faction or a class can override one by one. */
export const pocketShape = {
  pocketWidth: integer(1, MAX_GRID.w),
  pocketHeight: integer(1, MOST_ROWS),
  /** Kilograms, with bags and what is worn. 0 is no limit. */
  pocketMaxWeight: number(0, 1_000_000),
};

export type PocketFields = z.infer<z.ZodMiniObject<typeof pocketShape>>;
