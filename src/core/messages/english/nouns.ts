import { defineMessages } from '../message.ts';

/** What was looked for, or what a world cannot do without. */
export const noun = defineMessages('noun', {
  base: () => 'base',
  class: () => 'class',
  faction: () => 'faction',
  inventoryType: () => 'inventory type',
  item: () => 'item',
  model: () => 'model',
  place: () => 'place',
  player: () => 'player',
  privilege: () => 'privilege',
  storage: () => 'storage',
  suitablePlayer: () => 'suitable player',
});
