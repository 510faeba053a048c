import type { JsonObject } from '../data/json.ts';
import type { GroupKind } from '../factions/definition.ts';
import type { Worded } from '../messages/says.ts';
import type { Patch } from '../state/changes.ts';
import type { InventoryID } from '../state/records.ts';
import type { WorldConfig } from '../world/settings.ts';
import type { Colour } from './characters.ts';
import type { Definitions } from './definitions.ts';

// What the admin console's routes reply with. They are private to the app.

export interface Row extends Worded {
  id: string;
  name: string;
  note?: string;
  icon?: string;
  /** An item category, for the icon's colour. */
  category?: string;
  color?: Colour;
  definedInCode?: boolean;
}

export interface Page<Entry = Row> {
  rows: Entry[];
  /** Where the next page starts, if there is one. */
  next?: number;
  total?: number;
}

export interface Definition {
  id: string;
  /** If it is not among the fields. */
  name?: string;
  fields: JsonObject;
  definedInCode?: boolean;
  /** Fields that a plugin sets: its callbacks, or single settings. */
  coded?: JsonObject;
  /** For an inventory: the character who has it. */
  ownerID?: number;
}

/** What the forms offer as choices, where the list is short. */
export interface ConsoleOptions {
  factions: Row[];
  classes: (Row & { faction: string })[];
  places: Row[];
  categories: string[];
  commands: string[];
  /** The trade logs that standing shops write to. */
  logs: string[];
  inventoryTypes: { id: string; baseType: string }[];
  /** Each base with the data that it gives an item. The one named "" stands for none. */
  bases: Record<string, JsonObject>;
  /** The keys of the functions that each of those gives an item. */
  baseFunctions: Record<string, string[]>;
  privileges: (Worded & { id: string; name: string })[];
  config: WorldConfig;
  playersOnline: number;
}

/** Some inventories with all that it takes to draw them. */
export interface Scene {
  definitions: Definitions;
  patches: Patch[];
  /** In the order to show them. */
  panels: { invID: InventoryID; title: string }[];
}

/** What the inspector says beside an inventory's contents. */
export interface Holder {
  character?: {
    name: string;
    playerID: number;
    player: string;
    externalID?: string;
    faction?: string;
    class?: string;
    money: number;
    flags: string;
    data?: JsonObject;
  };
  /** The cash that lay in it in the game. */
  money?: number;
  /** What else the game had stored with it. */
  data?: JsonObject;
}

export interface Member extends Row {
  isOnline: boolean;
  /** Whether they are in their faction, and in their class, without the whitelist that joining it takes. */
  lacksWhitelist: Record<GroupKind, boolean>;
}

export interface FoundItem extends Row {
  invID: InventoryID;
}

export const EXPLAINED_ACTIONS = {
  see: 'See inside',
  put: 'Put the item in',
  take: 'Take the item out',
  use: 'Use the item there',
};

export interface ExplainedStep extends Worded {
  /** The access action, and of which inventory. */
  question: string;
  rule: string;
  answer: 'allows' | 'denies' | 'abstains' | 'not asked';
  reason?: string;
  decided?: boolean;
}

export interface Explanation extends Worded {
  allowed: boolean;
  reason?: string;
  steps: ExplainedStep[];
}

/** An invitation, or with `name` a link that resets that player's password. */
export interface OpenLink {
  id: string;
  role: string;
  name?: string;
  expiresAt: number;
}

export interface LedgerLine extends Worded {
  seq: number;
  at: number;
  who: string;
  type: string;
  summary: string;
  log?: string;
}

export interface LedgerDetail extends LedgerLine {
  changes: (Worded & { text: string; itemID?: number })[];
  /** How many more there are than are listed. */
  unlisted: number;
  revertedBy?: number;
  /** Why no entry like it can be reverted, if so. */
  irreversible?: string;
}

/** Money and items that entered and left the world. */
export interface EconomyTotals {
  moneyIn: number;
  moneyOut: number;
  itemsIn: number;
  itemsOut: number;
}

export const HOUR_MS = 3_600_000;

/** The sum for one type of entry in the hour that starts `at`. */
export type HourlyTotals = EconomyTotals & { at: number; type: string };

export interface Overview {
  /** It has yet to get a second player, or a second item type. */
  isNewWorld: boolean;
  playersOnline: number;
  characters: number;
  money: number;
  entries: number;
  /** Programs read the hourly totals under this name, so it stays. */
  turnover: HourlyTotals[];
}

export interface Verification extends Worded {
  entries: number;
  records: number;
  faultCount: number;
  /** The first of them. */
  faults: string[];
}
