import type { JsonObject } from '../data/json.ts';
import type { GroupFields, Vector } from '../factions/definition.ts';
import type { ModelChoice } from '../factions/models.ts';
import type { Sourced } from '../factions/settings.ts';
import type { DeclaredRule } from '../inventory/declared-rules.ts';
import type { DeclaredAction } from '../items/declared-actions.ts';
import type { ItemFields } from '../items/definition.ts';
import type { Layout } from '../layout/document.ts';
import type { Worded } from '../messages/says.ts';
import type { PocketSize } from '../people/pocket-size.ts';
import type { InventoryCode } from '../protocol/plugins.ts';
import type { JobRecord, ShopRecord, StockRecord } from '../trade/shop.ts';
import type { WorldConfig } from '../world/settings.ts';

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
  /** The character who pinned it. An older pin has none, and counts as everyone's. */
  pinnedBy?: number;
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
  /** On pockets: the size that the settings last gave them, unless that was the default. */
  given?: Partial<PocketSize>;
  /** Its type stores this record; the world stores only its items. */
  external?: boolean;
  /** Never stored, and gone when its last viewer closes it. It holds no items. */
  isTransient?: boolean;
  /** Set on a browser's copy: the built-in type to stand in for a plugin's type. */
  baseType?: string;
  /** Set on a browser's copy: where rules that only the server has run, relative to the built-in ones. */
  serverRules?: 'first' | 'last';
  /** Set on a browser's copy, if browsers run plugins. Where they do, it takes the place of `serverRules`. */
  code?: InventoryCode;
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
  /** How a game server knows them, such as a SteamID. */
  identity?: string;
  /** Simulated: always online in the demo, and never signed in to. */
  isResident?: boolean;
  /** The factions, beyond the default ones, that they may make a character in. */
  whitelists?: string[];
}

/** Apart from the player, so that the hash is never replicated with it. It has the player's id. */
export interface AccountRecord {
  id: number;
  passwordHash: string;
}

/** A link that makes one account. Its id is the hash of its token. */
export interface InviteRecord {
  id: string;
  role: Role;
  expiresAt: number;
  /** Null for the link that the server prints for its first superadmin. */
  invitedBy: number | null;
  /** In place of making an account, it sets this player's password. */
  resets?: number;
}

/** Lets a game server in. Only the hash of its secret is kept. */
export interface TokenRecord {
  id: number;
  name: string;
  hash: string;
  createdAt: number;
  createdBy: number;
}

export interface SettingsRecord {
  id: string;
  fields: Partial<WorldConfig>;
}

/** A container model or a vehicle class, in lower case. */
export interface StorageRecord {
  id: string;
  fields: JsonObject;
}

/** An admin's choice of who has a privilege, in place of its default. */
export interface PrivilegeRecord {
  id: string;
  minRole: Role;
}

/** An inventory that a game server knows by name. The name is its id. */
export interface StashRecord {
  id: string;
  invID: InventoryID;
  /** Deleted at the next start, with what it holds. */
  isTemporary: boolean;
}

/** A stored faction or class. `version` counts its edits. */
export interface GroupRecord {
  id: string;
  version: number;
  fields: GroupFields;
}

/** What a character was given at their last spawn, and by whom. */
export interface Body {
  health: Sourced<number>;
  armor: Sourced<number>;
  scale: Sourced<number>;
  walkSpeed: Sourced<number>;
  runSpeed: Sourced<number>;
  jumpPower: Sourced<number>;
  bloodcolor: Sourced<number>;
  weapons: Sourced<string[]>;
  NPCRelations: Record<string, Sourced<number>>;
  spawn: Sourced<{ position: number[]; angle?: number[] } | null>;
}

export interface CharacterRecord {
  id: number;
  playerID: number;
  /** A game's own id for them. Such a character may share their name with others. */
  externalID?: string;
  name: string;
  desc: string;
  icon: string;
  money: number;
  health: number;
  faction: string;
  class?: string;
  classWhitelists: string[];
  /** One letter for each flag. */
  flags: string;
  /** The characters who have introduced themselves to this one. */
  knows: number[];
  model: ModelChoice;
  body: Body;
  /** Items dropped on death, which are detached until an admin returns them. */
  lostItems?: number[];
  /** Armour from items used, or what `setArmor` adds to the body's or takes off it. Worn armour is derived from the equipment. */
  extraArmor: number;
  placeID: string;
  inventory: InventoryID;
  equipment: InventoryID;
  overflow: InventoryID;
  /** The uniqueID on each number key. */
  hotbar?: (string | null)[];
  /** What else the game that they were imported from keeps about them, such as a bank balance. */
  data?: JsonObject;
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
  /** Where it is on the map. A spawn point belongs to the nearest place. */
  position?: Vector;
}

/** Something in a place that can be opened. It shares its id with its inventory. */
export interface ContainerRecord {
  id: InventoryID;
  placeID: string;
  kind: 'container' | 'vehicle' | 'ground' | 'shop';
  /** The model or vehicle class that it was spawned from. */
  model?: string;
  name: string;
  desc: string;
  icon: string;
  exclusive: boolean;
  /** Whether players may set its password. Left out, they may. */
  lockable?: boolean;
  locked: boolean;
}

/** Apart from the container, so that the hash is never replicated with it. */
export interface LockRecord {
  id: InventoryID;
  hash: string;
}

export interface PanelRecord extends Worded {
  invID: InventoryID;
  title?: string;
  /** At a shop: the variable prices that the player has been told. Null is a refusal. */
  quotes?: Record<string, number | null>;
  /** At a shop: what the game pays for 1, 2, 3 and so on of each kind of item. Null is a refusal. */
  gameQuotes?: Record<string, (number | null)[]>;
  openedBy?: CommandUse;
  /** It was opened for the player while the game decides access. */
  isGranted?: boolean;
  /** The game has named it as the place where this player drops things. */
  isDrop?: boolean;
}

/** A restricted command that a player was let run. What it opened stays open only while they still may. */
export interface CommandUse {
  command: string;
  /** Their role, if it was a plugin's check that let them. */
  vouchedAs?: Role;
}

/** What a player has open, under the player's id. */
export interface ViewRecord {
  id: number;
  panels: PanelRecord[];
}

export type Goods = Pick<ItemRecord, 'uniqueID' | 'quantity' | 'data'>;

/** An item held out to another player. It stays with the giver until it is accepted. */
export interface OfferRecord extends Worded {
  id: number;
  giverID: number;
  /** Each name is as the other player knows it. */
  giverName: string;
  receiverID: number;
  receiverName: string;
  itemID: number;
  /** What is offered, then what is inside it. The offer holds only while this is true. */
  goods: [Goods, ...Goods[]];
  expiresAt: number;
}

/** A player's use of an item that is under way, under the player's id. */
export interface UseRecord {
  id: number;
  characterID: number;
  itemID: number;
  /** The item's, since that may be gone when the player is told. */
  name: string;
  /** As it was at the start. The use holds only while that is true. */
  action: DeclaredAction;
  /** On the monotonic clock: when its time has run, or when the game's answer is late. */
  dueAt: number;
  /** Set once the game has been asked. */
  request?: string;
}

/** A layout that is being worked on. `version` counts its saves. */
export interface LayoutDraftRecord {
  id: number;
  version: number;
  layout: Layout;
  at: number;
  playerID: number;
}

/** A published layout. The newest for each audience is live. */
export interface LayoutVersionRecord {
  id: number;
  /** Counts within its audience. */
  number: number;
  /** Null for everyone. */
  faction: string | null;
  /** Null withdraws the one before. */
  layout: Layout | null;
  at: number;
  playerID: number;
}

/** The Lua of an import, kept so that an export can bring its code along. */
export interface LuaSourceRecord {
  id: string;
  name: string;
  framework: string;
  at: number;
  /** Its files, packed by the browser. The server never opens it. */
  archive: string;
  /** For each definition that came from it, a fingerprint of how the import left it. */
  applied: Record<string, string>;
}

/** An uploaded picture. Its bytes are stored apart, under the same id, and are never in the ledger. */
export interface ImageRecord {
  /** The SHA-256 of its bytes, a dot, and its format. */
  id: string;
  /** Of the file that it first came from. */
  name: string;
  size: number;
  width: number;
  height: number;
}

/** How an import left one of a game's characters, containers and the like, so that the next can tell what has changed here. */
export interface OriginRecord {
  /** Made of the source, the kind and the game's id. */
  id: string;
  source: string;
  kind: 'source' | 'account' | 'character' | 'container' | 'stash' | 'ground' | 'shop';
  /** The id of the player, the character or the inventory. */
  target: InventoryID;
  /** A checksum of each part that the game decides. */
  checksums: Record<string, number>;
  /** How its items were left, as JSON. Parsed, a million of them would fill the memory of a server that never reads them. */
  items: string;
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
  account: AccountRecord;
  invite: InviteRecord;
  faction: GroupRecord;
  class: GroupRecord;
  loadout: LoadoutRecord;
  view: ViewRecord;
  offer: OfferRecord;
  token: TokenRecord;
  settings: SettingsRecord;
  storage: StorageRecord;
  privilege: PrivilegeRecord;
  stash: StashRecord;
  shop: ShopRecord;
  stock: StockRecord;
  job: JobRecord;
  use: UseRecord;
  image: ImageRecord;
  layoutDraft: LayoutDraftRecord;
  layoutVersion: LayoutVersionRecord;
  luaSource: LuaSourceRecord;
  origin: OriginRecord;
}

export type Entity = keyof Records;

/** What is numbered by a counter. A number is never used twice. */
export type Counted =
  | 'item'
  | 'inventory'
  | 'player'
  | 'character'
  | 'offer'
  | 'loadout'
  | 'token'
  | 'serial'
  | 'layoutDraft'
  | 'layoutVersion';

/** Ids travel as text, and an inventory's is usually a number. */
export function toInventoryID(id: string): InventoryID {
  return /^\d{1,15}$/.test(id) ? Number(id) : id;
}
