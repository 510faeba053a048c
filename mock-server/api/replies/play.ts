import * as z from 'zod/mini';
import { declaredRulesSchema } from '../../../src/core/inventory/declared-rules.ts';
import { described, done, inventoryID, named, ownData, says } from './common.ts';
import { shop } from './shops.ts';

export const rules = named('Rules', declaredRulesSchema, 'An inventory’s declared rules, in order.');
export const containerKind = named('ContainerKind', z.literal(['container', 'vehicle', 'ground', 'shop']));

const cells = described(z.nullable(z.int()), 'Null outside a grid.');

export const item = named(
  'Item',
  z.object({
    id: z.int(),
    uniqueID: z.string(),
    quantity: z.int(),
    x: cells,
    y: cells,
    rotated: z.boolean(),
    data: ownData,
    slot: z.optional(described(z.string(), 'Where it is worn.')),
    inventory: z.optional(described(inventoryID, 'The inside of a bag.')),
    pinned: z.optional(z.boolean()),
  }),
);

export const inventoryContents = named(
  'Inventory',
  z.object({
    id: inventoryID,
    type: z.string(),
    name: z.string(),
    w: cells,
    h: cells,
    weight: described(z.number(), 'Kilograms.'),
    maxWeight: z.nullable(z.number()),
    rules,
    equipment: z.optional(described(inventoryID, 'On a character’s main inventory: what they wear.')),
    items: z.array(item),
    shop: z.optional(described(shop, 'With the prices and the stock as they are now.')),
  }),
);

export const actionResult = z.extend(done, {
  id: z.string(),
  created: described(z.array(z.int()), 'The ids of new items, in the order they were made.'),
});

const container = z.object({
  id: inventoryID,
  kind: containerKind,
  name: z.string(),
  locked: z.boolean(),
  exclusive: z.boolean(),
  open: described(z.boolean(), 'This player has it open.'),
});

const offer = z.object({
  id: z.int(),
  from: described(z.int(), 'A player’s id.'),
  to: described(z.int(), 'A player’s id.'),
  goods: described(
    z.array(z.object({ uniqueID: z.string(), quantity: z.int(), data: ownData })),
    'What is offered, then what is inside it.',
  ),
});

export const currentPlace = z.object({
  id: z.string(),
  name: z.optional(z.string()),
  containers: z.array(container),
  places: z.array(z.object({ id: z.string(), name: z.string() })),
  offers: z.array(offer),
});

export const nearbyPlayers = z.array(z.object({ id: z.int(), name: z.string(), icon: z.string(), says }));
