import * as z from 'zod/mini';
import { described, named, says, strings } from './common.ts';
import { groupSummary } from './factions.ts';

export const source = named('Source', z.literal(['default', 'faction', 'class']), 'What gave a value to a character.');
export const triple = z.array(z.number());

export const modelChoice = named(
  'ModelChoice',
  z.object({
    path: z.string(),
    group: z.optional(described(z.string(), 'The heading that it is listed under.')),
    label: z.optional(z.string()),
    skin: z.optional(z.int()),
    bodygroups: z.optional(described(z.unknown(), 'As the faction or class gives them.')),
  }),
);

const closedBecause = z.optional(described(z.string(), 'Why it is not open to this player.'));

const menuView = z.object({
  position: triple,
  angles: z.optional(triple),
  place: z.optional(z.object({ name: z.string(), icon: z.string() })),
});

const card = z.object({
  id: z.int(),
  name: z.string(),
  desc: z.string(),
  icon: z.string(),
  money: z.int(),
  isActive: z.boolean(),
  belongsToGame: z.optional(described(z.boolean(), 'A game has made it, so its player cannot delete it.')),
  faction: z.optional(groupSummary),
  className: z.optional(z.string()),
  view: z.optional(described(menuView, 'From `mainMenuPosition`, with the place nearest to it.')),
});

const factionChoice = z.extend(groupSummary, {
  closedBecause,
  says,
  models: z.array(modelChoice),
  items: described(strings, 'The names of the starting items.'),
  sampleName: z.optional(z.string()),
  isNameFixed: described(z.boolean(), 'A typed name is replaced by one like `sampleName`.'),
  sampleDesc: z.optional(z.string()),
});

export const characterMenu = z.object({
  characters: z.array(card),
  maxCharacters: z.int(),
  isChosenByGame: z.optional(described(z.boolean(), 'The player can make, choose and delete none.')),
  factions: z.array(factionChoice),
});

export const newCharacter = z.object({ id: z.int(), name: z.string() });

export const characterSheet = z.object({
  faction: z.optional(groupSummary),
  rows: z.array(z.object({ label: z.string(), value: z.string(), source: z.optional(source), says })),
  classes: z.array(z.extend(groupSummary, { isCurrent: z.boolean(), closedBecause, says })),
});

const scoreboardEntry = z.object({
  id: described(z.int(), 'The player’s id.'),
  name: z.string(),
  desc: z.string(),
  icon: z.string(),
  isYou: z.boolean(),
  canIntroduce: z.boolean(),
  says,
});

export const scoreboard = z.array(
  z.extend(groupSummary, {
    count: z.int(),
    cap: z.optional(z.number()),
    sections: z.array(z.object({ class: z.optional(groupSummary), players: z.array(scoreboardEntry) })),
  }),
);
