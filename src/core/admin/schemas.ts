import type { Schema, ValueOf, Zod } from '../data/validation.ts';
import { classFieldsSchema, factionFieldsSchema, vectorSchema } from '../factions/definition.ts';
import { isUniqueID } from '../factions/validate-group.ts';
import { declaredRulesSchema } from '../inventory/declared-rules.ts';
import { MAX_GRID } from '../inventory/grid-inv.ts';
import { itemFieldsSchema } from '../items/definition.ts';
import { ROLES } from '../people/privileges.ts';
import { shopSchema } from '../trade/terms-schema.ts';
import { settingsSchema } from '../world/settings.ts';

// What an admin can edit. The console's forms and the server validate with these same schemas.

import * as zod from 'zod/mini';

const icon = (z: Zod) => z.optional(z.text(2048, 1));
const desc = (z: Zod) => z.optional(z.text(500));

export const DEFAULT_ICONS = { container: 'wooden-crate', vehicle: 'city-car' };

const storageSchema = (z: Zod) =>
  z.strictObject({
    name: z.label(200),
    desc: desc(z),
    icon: icon(z),
    isTrunk: z.optional(z.boolean()),
    invType: z.text(100, 1),
    invData: z.looseObject({
      w: z.optional(z.int(1, MAX_GRID.w)),
      h: z.optional(z.int(1, MAX_GRID.h)),
      maxWeight: z.optional(z.number(0)),
    }),
    rules: z.optional(declaredRulesSchema(z)),
    exclusive: z.optional(z.boolean()),
  });

export const DEFINITION_SCHEMAS = {
  factions: (z: Zod) => zod.required(factionFieldsSchema(z), { name: true }),
  classes: (z: Zod) => zod.required(classFieldsSchema(z), { name: true, faction: true }),
  items: (z: Zod) => zod.extend(itemFieldsSchema(z), { name: z.label(200) }),
  storage: storageSchema,
  containers: (z: Zod) =>
    z.strictObject({ model: z.text(500, 1), placeID: z.text(100, 1), name: z.optional(z.label(200)) }),
  rules: (z: Zod) => z.strictObject({ rules: declaredRulesSchema(z) }),
  shops: (z: Zod) => zod.extend(shopSchema(z), { placeID: z.text(100, 1) }),
  places: (z: Zod) =>
    z.strictObject({ name: z.label(100), desc: desc(z), icon: icon(z), position: z.optional(vectorSchema(z)) }),
  settings: (z: Zod) => z.partial(settingsSchema(z)),
  accounts: (z: Zod) => z.strictObject({ role: z.literal(ROLES), whitelists: z.list(z.uniqueID(), 500) }),
  /** The least role that has each privilege. */
  roles: (z: Zod) => z.record(z.text(200, 1), z.literal(ROLES)),
};

export type Kind = keyof typeof DEFINITION_SCHEMAS;
export type FieldsOf<K extends Kind> = ValueOf<(typeof DEFINITION_SCHEMAS)[K]>;

const word = (z: Zod) =>
  z.text(100, 1).check(z.refine(isUniqueID, 'Use letters, digits, spaces, dots, dashes and underscores'));
const modelPath = (z: Zod) =>
  z.label(500).check(z.refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), 'Use printable characters'));

/** The kinds whose id the admin chooses. The server numbers the others, or they cannot be created. */
export const ID_SCHEMAS: Partial<Record<Kind, Schema<string>>> = {
  factions: word,
  classes: word,
  items: word,
  places: word,
  storage: modelPath,
};

/** What it takes to edit each kind. */
export const KIND_PRIVILEGES: Record<Kind, string> = {
  factions: 'editFactions',
  classes: 'editFactions',
  items: 'editWorld',
  storage: 'editWorld',
  containers: 'editWorld',
  rules: 'editWorld',
  shops: 'editWorld',
  places: 'editWorld',
  settings: 'editWorld',
  accounts: 'manageAccounts',
  roles: 'manageRoles',
};
