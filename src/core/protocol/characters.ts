// What the routes for characters, factions and commands reply with.

import type { ModelChoice } from '../factions/models.ts';
import type { Source } from '../factions/settings.ts';
import type { Worded } from '../messages/says.ts';

export interface Colour {
  r: number;
  g: number;
  b: number;
}

export interface GroupSummary {
  uniqueID: string;
  name: string;
  desc: string;
  color: Colour;
  logo?: string;
}

export interface FactionChoice extends GroupSummary, Worded {
  /** Why this player cannot make a character in it. */
  closedBecause?: string;
  models: ModelChoice[];
  /** The names of the starting items. */
  items: string[];
  /** An example of the name that a new character gets if none is typed, or whatever is typed if `isNameFixed`. */
  sampleName?: string;
  isNameFixed: boolean;
  sampleDesc?: string;
}

export interface CharacterCard {
  id: number;
  name: string;
  desc: string;
  icon: string;
  money: number;
  isActive: boolean;
  /** A game has made it, so its player cannot delete it. */
  belongsToGame?: boolean;
  faction?: GroupSummary;
  className?: string;
  /** From `mainMenuPosition`: where the menu looks from, and the place nearest to it. */
  view?: { position: number[]; angles?: number[]; place?: { name: string; icon: string } };
}

export interface CharacterMenu {
  characters: CharacterCard[];
  maxCharacters: number;
  /** The player can make, choose and delete none. */
  isChosenByGame?: boolean;
  factions: FactionChoice[];
}

export interface SheetRow extends Worded {
  label: string;
  value: string;
  source?: Source;
}

export interface CharacterSheet {
  faction?: GroupSummary;
  rows: SheetRow[];
  classes: (GroupSummary & Worded & { isCurrent: boolean; closedBecause?: string })[];
}

export interface ScoreboardEntry extends Worded {
  id: number;
  name: string;
  desc: string;
  icon: string;
  isYou: boolean;
  /** They are here, and do not know the viewer's name yet. */
  canIntroduce: boolean;
}

export interface ScoreboardGroup extends GroupSummary {
  count: number;
  cap?: number;
  /** A section without a class holds those who have none, or a hidden one. */
  sections: { class?: GroupSummary; players: ScoreboardEntry[] }[];
}

export interface Choice extends Worded {
  value: string;
  label: string;
}

export interface ArgumentSummary {
  name: string;
  type: 'player' | 'item' | 'table' | 'bool' | 'number' | 'string';
  optional: boolean;
  syntax: string;
  /** It takes the rest of the line. */
  rest?: boolean;
  secret?: boolean;
  /** For a table, and for a player argument with a filter. */
  choices?: Choice[];
}

export interface CommandSummary extends Worded {
  name: string;
  aliases: string[];
  desc: string;
  syntax: string;
  arguments: ArgumentSummary[];
}

export interface CommandList {
  commands: CommandSummary[];
  players: Choice[];
}

/** Something for the browser to put on screen, at a command's request. */
export type ScreenRequest =
  | { kind: 'prompt'; command: string; missing: string[]; values: (string | null)[] }
  | { kind: 'savedImages' | 'wipeImages' };
