import type { Inventory } from '../inventory/inventory.ts';
import type { InventoryType } from '../inventory/type-registry.ts';
import type { Item } from '../items/item.ts';
import type { Character } from '../people/character.ts';
import type { Player } from '../people/player.ts';
import type { CommandUse, InventoryID } from '../state/records.ts';
import type { Bid } from '../trade/shop.ts';
import type { WorldConfig } from './settings-schema.ts';

/** What the model asks of the server that owns it. A browser's model has none. */
export interface Authority {
  /** Loads `needs`, runs `work` as one action, and resolves once that is committed. */
  transact<Result>(type: string, work: () => Result, needs: InventoryID[]): Promise<Result>;
  instance(type: InventoryType, initialData: unknown): Promise<Inventory>;
  reserveInventoryID(): number;
  loadItems(inventory: Inventory): Promise<void>;
  destroy(inventory: Inventory): Promise<void>;
  /** Those who count toward limits: connected, briefly away, or simulated. */
  playersOnline(): Player[];
  isConnected(player: Player): boolean;
  mayStillRun(player: Player, use: CommandUse): boolean;
  recipientsOf(inventory: Inventory): Player[];
  sync(inventory: Inventory, recipients: Player[] | undefined, part: SyncPart): Promise<void>;
  /** Runs a bid's `priceMethod`, and gives null if its result is no price. */
  appraise(bid: Bid, item: Item, quantity: number): number | null;
  /** Coded rules or proxies were added to or removed from one instance. */
  customised(inventory: Inventory): void;
  /** Inside an action: their faction or class has changed. */
  membershipChanged(character: Character): void;
  /** Checks a value that code has assigned to `world.config`, and puts it in effect. */
  assignSetting(key: keyof WorldConfig, value: unknown): void;
  /** Item types, hooks or settings have changed. */
  definitionsChanged(): void;
}

export type SyncPart = 'all' | 'data' | { itemID: number };
