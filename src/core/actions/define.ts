import * as z from 'zod/mini';
import type { Inventory } from '../inventory/inventory.ts';
import { canSee } from '../inventory/permission.ts';
import type { MoveEffect } from '../inventory/transfer.ts';
import type { Item } from '../items/item.ts';
import type { Player } from '../people/player.ts';
import { refuse } from '../refusal.ts';
import type { InventoryID } from '../state/records.ts';

/** What the server worked out beforehand, because it takes time and planning must not wait. */
export interface Facts {
  /** The lock hash that the action's password matched. */
  matchedHash?: string;
  newHash?: string;
}

export interface ActionDefinition<Action> {
  schema: z.ZodMiniType<Action>;
  /** Inventories to load first, beyond those that the player can already see. */
  needs?(client: Player, action: Action): InventoryID[];
  /** Writes to the model's draft, or refuses. */
  // biome-ignore lint/suspicious/noConfusingVoidType: only moves have an effect to describe
  perform(client: Player, action: Action, facts: Facts): MoveEffect | void;
}

export function defineAction<Action>(definition: ActionDefinition<Action>): ActionDefinition<Action> {
  return definition;
}

export const actionIDSchema = z.string().check(z.minLength(1), z.maxLength(128));
export const inventoryIDSchema = z.union([z.int(), z.string().check(z.minLength(1), z.maxLength(100))]);

export function actionSchema<Type extends string, Shape extends z.core.$ZodLooseShape>(type: Type, shape: Shape) {
  return z.strictObject({ id: actionIDSchema, type: z.literal(type), ...shape });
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
