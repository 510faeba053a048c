/** Under the keys of an inventory's data. A `maxWeight` of 0 is no limit. */
export interface PocketSize {
  w: number;
  h: number;
  maxWeight: number;
}

/** Also what pockets were made with, where their record has no `given`. So these values can never change. */
export const DEFAULT_POCKETS: PocketSize = { w: 8, h: 5, maxWeight: 30 };
