/** Settings that a plugin can change through `world.config`. */
export const DEFAULT_CONFIG = {
  trunkInvW: 10,
  trunkInvH: 2,
  /** Picks a faction's `spawns` and `mainMenuPosition`. */
  map: 'gm_construct',
  walkSpeed: 200,
  runSpeed: 400,
  jumpPower: 160,
  /** Seconds between salaries, where no faction or class sets a `payTimer`. */
  salaryInterval: 300,
  maxCharacters: 5,
  startingMoney: 0,
};

export type WorldConfig = typeof DEFAULT_CONFIG;
