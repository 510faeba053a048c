import * as z from 'zod/mini';
import { classFieldsSchema, factionFieldsSchema } from '../../../src/core/factions/definition.ts';
import { described, named } from './common.ts';

export const groupSummary = named(
  'GroupSummary',
  z.object({
    uniqueID: z.string(),
    name: z.string(),
    desc: z.string(),
    color: z.object({ r: z.int(), g: z.int(), b: z.int(), a: z.optional(z.int()) }),
    logo: z.optional(z.string()),
  }),
  'What anyone may know of a faction or a class.',
);

const listing = named(
  'GroupListing',
  z.extend(groupSummary, {
    index: z.int(),
    isDefault: z.boolean(),
    faction: z.optional(described(z.string(), 'For a class, its faction’s uniqueID.')),
  }),
  'A faction or a class, as it is listed for a player who is not staff.',
);

/** What a registered faction or class always has, whichever fields were saved. */
const registered = {
  uniqueID: z.string(),
  name: z.string(),
  index: z.int(),
  isDefault: z.boolean(),
  version: described(z.int(), 'An edit has to name it. 0 means that nothing is stored.'),
  definedInCode: described(z.boolean(), 'A plugin registers it, and so it cannot be edited.'),
};

const faction = named('Faction', z.extend(factionFieldsSchema, registered));
const factionClass = named('Class', z.extend(classFieldsSchema, { ...registered, faction: z.optional(z.string()) }));

export const groupReplies = {
  faction: { one: faction, list: z.array(z.union([faction, listing])) },
  class: { one: factionClass, list: z.array(z.union([factionClass, listing])) },
};
