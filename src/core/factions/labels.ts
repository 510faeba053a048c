/** By the engine's BLOOD_COLOR numbers, which start at -1. */
export const BLOOD_NAMES = new Map(
  ['None', 'Red', 'Yellow', 'Green', 'Sparks', 'Antlion', 'Zombie', 'Antlion worker'].map((name, index) => [
    index - 1,
    name,
  ]),
);

/** By D_HT, D_FR, D_LI and D_NU. */
export const DISPOSITIONS = new Map(
  ['Hates you', 'Fears you', 'Likes you', 'Neutral'].map((name, index) => [index + 1, name]),
);
