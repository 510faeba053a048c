import * as z from 'zod/mini';
import { classFieldsSchema, factionFieldsSchema } from '../../../src/core/factions/definition.ts';
import { itemFieldsSchema } from '../../../src/core/items/definition.ts';
import { layoutSchema } from '../../../src/core/layout/document.ts';
import { settingsSchema } from '../../../src/core/world/settings-schema.ts';
import { token } from './accounts.ts';
import { modelChoice, source, triple } from './characters.ts';
import { described, inventoryID, named, ownData, role, strings, time } from './common.ts';
import { vector } from './factions.ts';
import { containerKind, rules } from './play.ts';
import { shop } from './shops.ts';

const position = named(
  'Position',
  z.partial(z.object({ x: z.int(), y: z.int(), rotated: z.boolean(), slot: z.string() })),
  'A grid uses `x`, `y` and `rotated`, equipment uses `slot`, and a list uses nothing.',
);

const sourced = <Value extends z.ZodMiniType>(value: Value) => z.object({ value, source });
const sourcedNumber = named('SourcedNumber', sourced(z.number()));

const body = z.object({
  health: sourcedNumber,
  armor: sourcedNumber,
  scale: sourcedNumber,
  walkSpeed: sourcedNumber,
  runSpeed: sourcedNumber,
  jumpPower: sourcedNumber,
  bloodcolor: sourcedNumber,
  weapons: sourced(strings),
  NPCRelations: z.record(z.string(), sourcedNumber),
  spawn: sourced(z.nullable(z.object({ position: triple, angle: z.optional(triple) }))),
});

const loadoutStack = z.object({
  uniqueID: z.string(),
  quantity: z.int(),
  at: position,
  in: described(z.union([z.literal(['equipment', 'inventory']), z.int()]), 'A number is a bag’s index in this list.'),
  itemID: z.int(),
});

const layout = named('Layout', layoutSchema);
named('ScreenLayout', layoutSchema.shape.screens.shape.desktop);
named('Palette', layoutSchema.shape.theme.shape.dark);

/** The stored records, as the ledger shows them. Old entries are never rewritten, so a new field is an optional one. */
export const RECORDS = {
  item: z.object({
    id: z.int(),
    uniqueID: z.string(),
    invID: described(inventoryID, '0 when it is in no inventory.'),
    quantity: z.int(),
    at: position,
    data: ownData,
    inner: z.optional(described(inventoryID, 'The inside of a bag.')),
    pinnedIn: z.optional(inventoryID),
    pinnedBy: z.optional(z.int()),
  }),
  inventory: z.object({
    id: inventoryID,
    type: z.string(),
    data: ownData,
    rules,
    bag: z.optional(described(z.int(), 'The item that this is the inside of.')),
    equipment: z.optional(inventoryID),
    carrier: z.optional(described(inventoryID, 'On equipment: the main inventory.')),
    given: z.optional(
      described(z.record(z.string(), z.number()), 'On pockets: the size that the settings last gave them.'),
    ),
  }),
  itemType: z.object({ id: z.string(), fields: named('ItemFields', itemFieldsSchema) }),
  player: z.object({
    id: z.int(),
    name: z.string(),
    role,
    characterID: z.nullable(z.int()),
    persona: z.optional(z.string()),
    identity: z.optional(z.string()),
    isResident: z.optional(z.boolean()),
    whitelists: z.optional(strings),
  }),
  character: z.object({
    id: z.int(),
    playerID: z.int(),
    externalID: z.optional(z.string()),
    name: z.string(),
    desc: z.string(),
    icon: z.string(),
    money: z.int(),
    health: z.number(),
    faction: z.string(),
    class: z.optional(z.string()),
    classWhitelists: strings,
    flags: z.string(),
    knows: described(z.array(z.int()), 'The characters who have introduced themselves.'),
    model: modelChoice,
    body: described(body, 'What they were given at their last spawn.'),
    lostItems: z.optional(z.array(z.int())),
    extraArmor: z.number(),
    placeID: z.string(),
    inventory: inventoryID,
    equipment: inventoryID,
    overflow: inventoryID,
    hotbar: z.optional(z.array(z.nullable(z.string()))),
    data: z.optional(ownData),
  }),
  place: z.object({
    id: z.string(),
    name: z.string(),
    desc: z.string(),
    icon: z.string(),
    ground: inventoryID,
    position: z.optional(vector),
  }),
  container: z.object({
    id: inventoryID,
    placeID: z.string(),
    kind: containerKind,
    model: z.optional(z.string()),
    name: z.string(),
    desc: z.string(),
    icon: z.string(),
    exclusive: z.boolean(),
    locked: z.boolean(),
    lockable: z.optional(z.boolean()),
  }),
  lock: z.object({ id: inventoryID }),
  account: z.object({ id: z.int() }),
  faction: z.object({ id: z.string(), version: z.int(), fields: named('FactionFields', factionFieldsSchema) }),
  class: z.object({ id: z.string(), version: z.int(), fields: named('ClassFields', classFieldsSchema) }),
  loadout: z.object({ id: z.int(), characterID: z.int(), name: z.string(), stacks: z.array(loadoutStack) }),
  token,
  settings: z.object({ id: z.string(), fields: named('Settings', z.partial(settingsSchema)) }),
  storage: z.object({ id: z.string(), fields: ownData }),
  privilege: z.object({ id: z.string(), minRole: role }),
  stash: z.object({ id: z.string(), invID: inventoryID, isTemporary: z.boolean() }),
  shop: z.extend(shop, {
    id: inventoryID,
    version: z.int(),
    tax: z.optional(z.boolean()),
    buyBack: z.optional(z.number()),
    log: z.optional(z.string()),
  }),
  stock: z.object({ id: inventoryID, sold: z.record(z.string(), z.int()) }),
  image: z.object({ id: z.string(), name: z.string(), size: z.int(), width: z.int(), height: z.int() }),
  layoutDraft: z.object({ id: z.int(), version: z.int(), layout, at: time, playerID: z.int() }),
  layoutVersion: z.object({
    id: z.int(),
    number: z.int(),
    faction: z.nullable(z.string()),
    layout: z.nullable(layout),
    at: time,
    playerID: z.int(),
  }),
  luaSource: z.object({
    id: z.string(),
    name: z.string(),
    framework: z.string(),
    at: time,
    archive: z.string(),
    applied: z.record(z.string(), z.string()),
  }),
};
