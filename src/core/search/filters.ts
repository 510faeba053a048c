import type { Item } from '../items/item.ts';

export interface Flag {
  help: string;
  test(item: Item): boolean;
}

/** `is:` filters. Suggestions and help are drawn from these records. */
export const FLAGS: Record<string, Flag> = {
  equipped: { help: 'Being worn', test: (item) => item.isEquipped },
  equippable: { help: 'Goes in an equipment slot', test: (item) => item.type.slot !== undefined },
  carried: { help: 'On your character', test: (item) => item.inventory?.ownerID !== undefined },
  stackable: { help: 'Can be stacked', test: (item) => item.type.isStackable },
  full: { help: 'A full stack', test: (item) => item.type.isStackable && item.quantity >= item.type.maxQuantity },
  bag: { help: 'Holds other items', test: (item) => item.isBag },
  usable: {
    help: 'Can be eaten, drunk or applied',
    test: ({ type }) => 'use' in type.functions || Boolean(type.declaredActions?.length),
  },
  loaded: { help: 'Has rounds in it', test: (item) => item.getData('ammo', 0) > 0 },
  damaged: { help: 'Below full condition', test: (item) => (item.condition ?? 100) < 100 },
  pinned: { help: 'Left alone by sorting', test: (item) => item.isPinned },
  bound: { help: 'Cannot be dropped or given', test: (item) => item.type.noDrop || item.type.noGive },
};

export const TEXT_FIELDS: Record<string, { help: string; of(item: Item): string }> = {
  cat: { help: 'By category', of: (item) => item.category },
  name: { help: 'By name alone', of: (item) => item.name },
  desc: { help: 'By description', of: (item) => item.desc },
  in: { help: 'By the container or bag it is in', of: (item) => item.inventory?.name ?? '' },
};

export const NUMBER_FIELDS: Record<string, { help: string; of(item: Item): number | undefined }> = {
  weight: { help: 'Kilograms, for the whole stack', of: (item) => item.totalWeight },
  quantity: { help: 'How many are in the stack', of: (item) => item.quantity },
  value: { help: 'Worth, for the whole stack', of: (item) => item.type.price * item.quantity },
  condition: { help: 'From 0 to 100', of: (item) => item.condition },
  size: { help: 'Cells that it covers', of: (item) => item.width * item.height },
};
