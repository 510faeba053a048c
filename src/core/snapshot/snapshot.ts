import type { JsonObject } from '../data/json.ts';
import type { ShopDefinition } from '../trade/terms-schema.ts';
import type { Finding } from './findings.ts';

// A game's world, in no framework's terms. docs/snapshot.md is the manual for those who write one.
// Every id is the game's own, and need only be unique among its kind. A snapshot says what the game has stored,
// however wrong that is: what refers to nothing, overlaps or repeats is dealt with when it is laid out.

export const SNAPSHOT_FORMAT = 'quartermaster-snapshot';
export const SNAPSHOT_VERSION = 1;

export interface SnapshotAccount {
  /** A SteamID64 in decimal, or a FiveM identifier such as "license:1a2b". */
  identity: string;
  name?: string;
  whitelists?: string[];
}

export interface SnapshotCharacter {
  id: string;
  /** Their account's, which is made if `accounts` lacks it. */
  identity: string;
  name: string;
  desc?: string;
  model?: string;
  faction?: string;
  class?: string;
  classWhitelists?: string[];
  flags?: string;
  /** Cash. */
  money?: number;
  /** Other balances, attributes and whatever else the game keeps about them. */
  data?: JsonObject;
}

export const INVENTORY_KINDS = ['pockets', 'overflow', 'bag', 'container', 'stash', 'ground'] as const;
export type InventoryKind = (typeof INVENTORY_KINDS)[number];

export interface SnapshotInventory {
  id: string;
  /** A bag is the inside of the item that names it as `inner`. */
  kind: InventoryKind;
  /** Whose pockets or overflow it is. */
  character?: string;
  /** What scripts call a stash. Left out, it is the id. */
  stash?: string;
  /** Where a container or the ground is. */
  map?: string;
  /** What players see. */
  name?: string;
  model?: string;
  /** A container's, in plain text. Only its hash is stored. */
  password?: string;
  /** Cash that lies in it. */
  money?: number;
  /** Left out, the size is the definition's or the world's, and at least what holds the items. */
  width?: number;
  height?: number;
  /** Kilograms, or 0 for no limit. */
  maxWeight?: number;
  /** It goes by weight, and has no cells. */
  isList?: boolean;
  /** It may hold more than is listed, so nothing is taken out of it for being absent. */
  isPartial?: boolean;
  data?: JsonObject;
}

export interface SnapshotItem {
  /** For a game whose items have none, see `hasSlotIDs`. */
  id: string;
  uniqueID: string;
  /** Left out if it is in none. */
  inventory?: string;
  quantity?: number;
  /** From 1, at its top left. Left out, it takes a free cell. */
  x?: number;
  y?: number;
  rotated?: boolean;
  data?: JsonObject;
  /** The inventory that is inside it. */
  inner?: string;
}

export interface SnapshotShop extends ShopDefinition {
  id: string;
  map?: string;
  /** Its till. */
  money?: number;
}

/** The game's settings for pockets, under the world's names. */
export interface SnapshotSettings {
  pocketWidth?: number;
  pocketHeight?: number;
  pocketMaxWeight?: number;
}

export interface Snapshot {
  format: typeof SNAPSHOT_FORMAT;
  version: typeof SNAPSHOT_VERSION;
  /** Names the game server, such as "helix:hl2rp". A later snapshot with the same name updates this one's records. */
  source: string;
  /** It leaves out some of the game's world, so only what is absent from an inventory that it lists has gone. */
  isPartial?: boolean;
  /** An item's id says only where it lies, so one that has moved is known again by its type and data. */
  hasSlotIDs?: boolean;
  /** Set by our own readers, with the rows that each table gave. A later import that lacks some of it is doubted. */
  readFrom?: { hasFolder: boolean; tables: Record<string, number> };
  settings?: SnapshotSettings;
  accounts: SnapshotAccount[];
  characters: SnapshotCharacter[];
  inventories: SnapshotInventory[];
  items: SnapshotItem[];
  shops: SnapshotShop[];
  /** What its writer found wrong, and cannot say in any other way. */
  findings: Finding[];
}

export function emptySnapshot(source: string): Snapshot {
  const lists = { accounts: [], characters: [], inventories: [], items: [], shops: [], findings: [] };
  return { format: SNAPSHOT_FORMAT, version: SNAPSHOT_VERSION, source, ...lists };
}
