import * as z from 'zod/mini';
import {
  angleSchema,
  classFieldsSchema,
  factionFieldsSchema,
  vectorSchema,
} from '../../../src/core/factions/definition.ts';
import { described, named } from './common.ts';

export const vector = named('Vector', vectorSchema, 'A point on the map.');
named('Angle', angleSchema, 'Pitch, yaw and roll, in degrees.');

// Factions, classes and their records in the ledger all have these, so the document refers to them by name.
const { shape } = factionFieldsSchema;
const color = named('Color', shape.color.def.innerType);
named('GroupModels', shape.models.def.innerType);
named('GroupSpawns', shape.spawns.def.innerType, 'By map.');
named('GroupMenuPosition', shape.mainMenuPosition.def.innerType, 'One point, or a view for each map.');
named('GroupCommands', shape.commands.def.innerType, 'The commands that members are granted.');

export const groupSummary = named(
  'GroupSummary',
  z.object({
    uniqueID: z.string(),
    name: z.string(),
    desc: z.string(),
    color,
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
