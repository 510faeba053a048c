import type { JsonObject } from '../data/json.ts';
import { deliver } from '../inventory/adding.ts';
import type { Inventory } from '../inventory/inventory.ts';
import { splitOff } from '../inventory/lifting.ts';
import { inventoryOf } from '../people/character.ts';
import { characterOf, type Player } from '../people/player.ts';
import type { Item } from './item.ts';

/** Sets data of one unit. A stack's units share their data, so that unit leaves it. */
export function changeOne(client: Player, stack: Item, data: JsonObject): void {
  const from = stack.inventory as Inventory;
  const unit = stack.quantity > 1 ? splitOff(stack, 1) : stack;
  for (const [key, value] of Object.entries(data)) unit.setData(key, value);
  if (unit === stack) return;
  const to = stack.isEquipped ? inventoryOf(characterOf(client), 'inventory') : from;
  deliver(to, unit, { origin: { client, from, isSplit: true } });
}
