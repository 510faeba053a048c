import { copyJsonObject, describeValue } from '../../../src/core/data/json.ts';
import { checkArgument } from '../../../src/core/data/validation.ts';
import { type DeclaredRule, declaredRulesSchema } from '../../../src/core/inventory/declared-rules.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import type { InventoryType } from '../../../src/core/inventory/type-registry.ts';
import type { InventoryID, InventoryRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { SERVER } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';

/** An object with checked data, and no id yet. */
export function stageInventory(model: Model, type: InventoryType, initialData: unknown, rules: DeclaredRule[] = []) {
  const inventory = model.inventoryTypes.blank(type);
  const data = copyJsonObject(initialData, 'initialData');
  inventory.validateData(data);
  inventory.stage({ data, rules: checkArgument(declaredRulesSchema, rules, 'The list of rules') });
  return inventory;
}

/** Asks the inventory's type for an id, which may take time if the type has storage of its own. */
export async function allocateStorage(kernel: Kernel, inventory: Inventory): Promise<Partial<InventoryRecord>> {
  const type = kernel.model.inventoryTypes.get(inventory.getType());
  const id = await inventory.initializeStorage(inventory.data);
  if (!type.overrides('initializeStorage')) return { id };

  requireInventoryID(id);
  const isTaken =
    kernel.model.tables.inventory.get(id) ||
    (await kernel.store.readInventory(id)) ||
    (await kernel.store.readItemsIn(id)).length > 0;
  if (isTaken || id === 0) throw new Error(`initializeStorage of "${type.typeID}" gave the id ${id}, which is taken`);
  if (typeof id === 'number') kernel.ids.skipTo('inventory', id);
  return type.overrides('restoreFromStorage') ? { id, external: true } : { id };
}

/** Makes an inventory for code outside the game, and keeps it in memory for that code. */
export async function instanceInventory(kernel: Kernel, type: InventoryType, initialData: unknown): Promise<Inventory> {
  const inventory = stageInventory(kernel.model, type, initialData);
  const storage = await allocateStorage(kernel, inventory);
  await kernel.write(SERVER, 'instance', [], () => insertInventory(inventory, storage));
  kernel.loader.hold(inventory);
  return inventory;
}

/** Inside an action: makes a staged inventory part of the world. */
export function insertInventory(inventory: Inventory, fields: Partial<InventoryRecord> = {}): Inventory {
  const model = inventory.world;
  const id = fields.id ?? model.draft.environment.nextID('inventory');
  if (model.tables.inventory.get(id)) throw new Error(`The inventory id ${id} is taken`);
  inventory.stage({ ...fields, id });
  model.put('inventory', inventory.record);
  model.adopt(inventory);
  inventory.onInstanced();
  return inventory;
}

export function requireInventoryID(id: InventoryID): void {
  const isNumber = Number.isSafeInteger(id) && (id as number) >= 0;
  // A string that reads as a number would be taken for one in a URL.
  const isName = typeof id === 'string' && /^[a-z][\w.:-]{0,99}$/i.test(id);
  if (isNumber || isName) return;
  throw new TypeError(
    `An inventory id is a non-negative integer, or a name that starts with a letter, not ${describeValue(id)}`,
  );
}
