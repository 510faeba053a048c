import * as z from 'zod/mini';
import { coded, integer, label, listOf, number, text, uniqueIDSchema } from '../data/schemas.ts';
import { classFieldsSchema, factionFieldsSchema, vectorSchema } from '../factions/definition.ts';
import { isUniqueID } from '../factions/validate-group.ts';
import { declaredRulesSchema } from '../inventory/declared-rules.ts';
import { MAX_GRID } from '../inventory/grid-inv.ts';
import { itemFieldsSchema } from '../items/definition.ts';
import { faultText } from '../messages/english/faults.ts';
import { ROLES } from '../people/privileges.ts';
import { shopSchema } from '../trade/terms-schema.ts';
import { settingsSchema } from '../world/settings-schema.ts';

// What an admin can edit. The console's forms and the server validate with these same schemas.

const icon = z.optional(text(2048, 1));
const desc = z.optional(text(500));

export const DEFAULT_ICONS = { container: 'wooden-crate', vehicle: 'city-car' };

const storageSchema = z.strictObject({
  name: label(200),
  desc: desc,
  icon: icon,
  isTrunk: z.optional(z.boolean()),
  invType: text(100, 1),
  invData: z.looseObject({
    w: z.optional(integer(1, MAX_GRID.w)),
    h: z.optional(integer(1, MAX_GRID.h)),
    maxWeight: z.optional(number(0)),
  }),
  rules: z.optional(declaredRulesSchema),
  exclusive: z.optional(z.boolean()),
  lockable: z.optional(z.boolean()),
});

export const DEFINITION_SCHEMAS = {
  factions: z.required(factionFieldsSchema, { name: true }),
  classes: z.required(classFieldsSchema, { name: true, faction: true }),
  items: z.extend(itemFieldsSchema, { name: label(200) }),
  storage: storageSchema,
  containers: z.strictObject({ model: text(500, 1), placeID: text(100, 1), name: z.optional(label(200)) }),
  rules: z.strictObject({ rules: declaredRulesSchema }),
  shops: z.extend(shopSchema, { placeID: text(100, 1) }),
  places: z.strictObject({ name: label(100), desc: desc, icon: icon, position: z.optional(vectorSchema) }),
  settings: z.partial(settingsSchema),
  accounts: z.strictObject({ role: z.literal(ROLES), whitelists: listOf(uniqueIDSchema, 500) }),
  /** The least role that has each privilege. */
  roles: z.record(text(200, 1), z.literal(ROLES)),
};

export type Kind = keyof typeof DEFINITION_SCHEMAS;
export type FieldsOf<K extends Kind> = z.infer<(typeof DEFINITION_SCHEMAS)[K]>;

const word = text(100, 1).check(z.refine(isUniqueID, coded(faultText.badID())));
const modelPath = label(500).check(z.refine((path) => !/[\p{Cc}\p{Cs}]/u.test(path), coded(faultText.badModelPath())));

/** The kinds whose id the admin chooses. The server numbers the others, or they cannot be created. */
export const ID_SCHEMAS: Partial<Record<Kind, z.ZodMiniType<string>>> = {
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
