import type { DeclaredRule } from '../inventory/declared-rules.ts';
import type { ItemFields } from '../items/definition.ts';
import type { JsonObject } from '../json.ts';

/** A number, unless the inventory's type brings its own storage and names it with a string. */
export type InventoryID = number | string;

/** The `invID` of an item that is in no inventory. */
export const DETACHED = 0;

/** Grids use `x`, `y` and `rotated`, equipment uses `slot`, and lists use nothing. */
export interface Position {
  x?: number;
  y?: number;
  rotated?: boolean;
  slot?: string;
}

export interface ItemRecord {
  id: number;
  uniqueID: string;
  invID: InventoryID;
  quantity: number;
  at: Position;
  data: JsonObject;
  /** A bag's own inventory. */
  inner?: InventoryID;
  /** It is pinned for as long as it is in this inventory. */
  pinnedIn?: InventoryID;
}

export interface InventoryRecord {
  id: InventoryID;
  type: string;
  data: JsonObject;
  rules: DeclaredRule[];
  /** The bag item that this is the inside of. */
  bag?: number;
  /** Links a character's main inventory and their equipment, which share one weight limit. */
  equipment?: InventoryID;
  carrier?: InventoryID;
  /** Its type stores this record; the world stores only its items. */
  external?: boolean;
  /** Set on a browser's copy: the built-in type to stand in for a plugin's type. */
  baseType?: string;
  /** Set on a browser's copy: where rules that only the server has run, relative to the built-in ones. */
  serverRules?: 'first' | 'last';
}

export interface ItemTypeRecord {
  id: string;
  fields: ItemFields;
}

export type Role = 'user' | 'designer' | 'admin' | 'superadmin';

export interface PlayerRecord {
  id: number;
  name: string;
  role: Role;
  characterID: number | null;
  /** The demo persona that signs in as this player. */
  persona?: string;
}

export interface CharacterRecord {
  id: number;
  playerID: number;
  name: string;
  desc: string;
  icon: string;
  money: number;
  health: number;
  maxHealth: number;
  /** Armour from items used. Worn armour is derived from the equipment. */
  extraArmor: number;
  placeID: string;
  inventory: InventoryID;
  equipment: InventoryID;
  overflow: InventoryID;
  /** The uniqueID on each number key. */
  hotbar?: (string | null)[];
}

export interface LoadoutStack {
  uniqueID: string;
  quantity: number;
  at: Position;
  /** Worn, in the main inventory, or in the bag that is this entry of the same list. */
  in: 'equipment' | 'inventory' | number;
  /** The very item that was there, which is preferred to another of its type. */
  itemID: number;
}

export interface LoadoutRecord {
  id: number;
  characterID: number;
  name: string;
  stacks: LoadoutStack[];
}

export interface PlaceRecord {
  id: string;
  name: string;
  desc: string;
  icon: string;
  ground: InventoryID;
}

/** Something in a place that can be opened. It shares its id with its inventory. */
export interface ContainerRecord {
  id: InventoryID;
  placeID: string;
  kind: 'container' | 'vehicle' | 'ground';
  /** The model or vehicle class that it was spawned from. */
  model?: string;
  name: string;
  desc: string;
  icon: string;
  exclusive: boolean;
  locked: boolean;
}

/** Apart from the container, so that the hash is never replicated with it. */
export interface LockRecord {
  id: InventoryID;
  hash: string;
}

export interface PanelRecord {
  invID: InventoryID;
  title?: string;
}

/** What a player has open, under the player's id. */
export interface ViewRecord {
  id: number;
  panels: PanelRecord[];
}

export type Goods = Pick<ItemRecord, 'uniqueID' | 'quantity' | 'data'>;

/** An item held out to another player. It stays with the giver until it is accepted. */
export interface OfferRecord {
  id: number;
  giverID: number;
  giverName: string;
  receiverID: number;
  receiverName: string;
  itemID: number;
  /** What is offered, then what is inside it. The offer holds only while this is true. */
  goods: [Goods, ...Goods[]];
  expiresAt: number;
}

export interface Records {
  item: ItemRecord;
  inventory: InventoryRecord;
  itemType: ItemTypeRecord;
  player: PlayerRecord;
  character: CharacterRecord;
  place: PlaceRecord;
  container: ContainerRecord;
  lock: LockRecord;
  loadout: LoadoutRecord;
  view: ViewRecord;
  offer: OfferRecord;
}

export type Entity = keyof Records;

/** Entities whose ids come from a counter. An id is never used twice. */
export type Counted = 'item' | 'inventory' | 'player' | 'character' | 'offer' | 'loadout';
