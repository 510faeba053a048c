import * as z from 'zod/mini';
import { declaredActionsSchema } from '../../../src/core/items/declared-actions.ts';
import { described, done, inventoryID, named, ownData, says, strings } from './common.ts';
import { item } from './play.ts';

const character = z.object({
  id: z.int(),
  externalID: described(z.nullable(z.string()), 'The game’s own id.'),
  identity: z.nullable(z.string()),
  name: z.string(),
  faction: z.string(),
  class: z.nullable(z.string()),
  money: z.int(),
  inventory: inventoryID,
  player: described(z.int(), 'Their account, which is the `src` of events.'),
  isPlayed: z.boolean(),
});

const nextID = described(z.nullable(z.int()), 'Send it as `after`. Null on the last page.');

export const characterPage = z.object({ characters: z.array(named('GameCharacter', character)), next: nextID });

export const characterDetail = named(
  'GameCharacterDetail',
  z.extend(character, {
    desc: z.string(),
    flags: z.string(),
    whitelists: described(strings, 'Factions. They belong to the account.'),
    classWhitelists: strings,
    place: z.string(),
    health: z.number(),
    armor: z.number(),
    data: described(ownData, 'What else the game keeps about them, such as an imported bank balance.'),
  }),
);

export const placeList = z.object({ places: z.array(z.object({ id: z.string(), name: z.string() })) });

export const itemType = named(
  'GameItemType',
  z.object({
    uniqueID: z.string(),
    name: z.string(),
    desc: z.string(),
    category: z.string(),
    icon: z.string(),
    width: z.int(),
    height: z.int(),
    weight: described(z.number(), 'Kilograms for one unit.'),
    price: z.number(),
    maxQuantity: z.int(),
    slot: z.optional(z.string()),
    hasCondition: z.boolean(),
    bag: z.optional(described(z.object({ w: z.int(), h: z.int() }), 'The cells inside a bag.')),
    actions: named('DeclaredActions', declaredActionsSchema),
    isEditable: described(z.boolean(), 'False for a type that a plugin defines.'),
  }),
);

export const cataloguePage = z.object({
  items: z.array(itemType),
  next: described(z.nullable(z.string()), 'Send it as `after`. Null on the last page.'),
});

export const catalogueChange = z.extend(done, { created: strings, changed: strings, warnings: strings, says });

const heldItem = z.extend(item, { in: z.literal(['pockets', 'equipment', 'bag', 'overflow', 'stash']) });

export const itemPage = z.object({
  items: z.array(named('GameItem', heldItem)),
  count: described(z.int(), 'The sum of the quantities, on all pages.'),
  next: z.optional(described(z.int(), 'Only if more follow. Send it as `after`.')),
});

const portion = z.object({
  id: described(z.nullable(z.int()), 'Null for a stack that a dry run would make.'),
  uniqueID: z.string(),
  quantity: z.int(),
  data: ownData,
});

export const transactionResult = z.extend(done, {
  dryRun: z.optional(z.literal(true)),
  results: z.array(
    z.union([z.object({ items: z.array(portion) }), z.object({ removed: z.int() }), z.object({ money: z.int() })]),
  ),
});
