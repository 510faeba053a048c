import type * as z from 'zod/mini';
import type { Inventory } from '../inventory/inventory.ts';
import { canSee } from '../inventory/permission.ts';
import type { MoveEffect } from '../inventory/transfer.ts';
import type { Item } from '../items/item.ts';
import { type Refusal, refuse } from '../messages/refusal.ts';
import type { Shortage } from '../people/loadouts.ts';
import type { Player } from '../people/player.ts';
import type { Change } from '../state/changes.ts';
import type { InventoryID } from '../state/records.ts';

/** What the server worked out beforehand, because it takes time and planning must not wait. */
export interface Facts {
  /** The lock hash that the action's password matched. */
  matchedHash?: string;
  newHash?: string;
  /** The changes made by the action that is to be undone. */
  undone?: Change[];
  /** Items which that action deleted and which exist again, perhaps outside memory. */
  revivedIDs?: number[];
}

/** The slow questions that an action can put to the server before it is planned. */
export interface Lookups {
  /** Wrong guesses are slowed down, by player and container. */
  isLockPassword(client: Player, invID: InventoryID, password: string, hash: string): Promise<boolean>;
  hashLockPassword(password: string): Promise<string>;
  /** What one of the player's own actions changed, by the ledger, and which of the items that it deleted exist again. */
  readOwnAction(client: Player, actionID: string): Promise<Pick<Facts, 'undone' | 'revivedIDs'>>;
}

/** What an action turned out to do, for the browser to put into words. */
export interface Effect extends Partial<MoveEffect> {
  /** Of several items, those that stayed behind, with the first reason why. */
  skipped?: { count: number; refusal: Refusal };
  missing?: Shortage[];
  /** What is paid in a trade. */
  total?: number;
  /** The item type that it is paid in, if not money. */
  currency?: { uniqueID: string; name: string };
  /** Milliseconds that a craft will take. */
  duration?: number;
  /** What a declared action is called. */
  label?: string;
}

export interface ActionRules<Action> {
  /** For an admin's action, which then needs no character. */
  privilege?: string;
  /** A dead character may do it too. */
  whileDead?: boolean;
  /** No receipt or log may give these away. */
  secretFields?: string[];
  /** A drag may ask the server for its verdict beforehand. Such an action cannot gather facts. */
  canBeAsked?(action: Action): boolean;
  /** On the server, before planning. */
  gatherFacts?(client: Player, action: Action, lookups: Lookups): Promise<Facts>;
  /** In a browser, which knows only what its own actions changed. */
  recallFacts?(action: Action, changesOf: (actionID: string) => Change[] | undefined): Facts;
  /** The fields that a browser adds to hold the server to the effect which the player was shown. */
  pinTo?(shown: Effect): object;
  /** Inventories to load first, beyond those that the player can already see. */
  needs?(client: Player, action: Action, facts: Facts): InventoryID[];
  /** Writes to the model's draft, or refuses. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most actions have no effect to describe
  perform(client: Player, action: Action, facts: Facts): Effect | void;
}

export function defineAction<Shape extends z.core.$ZodShape>(
  definition: { fields: Shape } & ActionRules<z.infer<z.ZodMiniObject<Shape, z.core.$strict>>>,
) {
  return definition;
}

/** Gives one answer for "no such item" and "not yours to see", so that ids cannot be probed. */
export function visibleItem(client: Player, id: number): Item {
  const item = client.world.item(id);
  return item?.inventory && canSee(client, item.inventory) ? item : refuse('itemGone');
}

export function visibleInventory(client: Player, id: InventoryID): Inventory {
  const inventory = client.world.inventory(id);
  return inventory && canSee(client, inventory) ? inventory : refuse('noAccess');
}
