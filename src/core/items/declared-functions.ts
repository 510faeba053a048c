import { deliver } from '../inventory/adding.ts';
import type { Inventory } from '../inventory/inventory.ts';
import { splitOff } from '../inventory/lifting.ts';
import { refuse } from '../messages/refusal.ts';
import { armorRoom, type Character, inventoryOf } from '../people/character.ts';
import { characterOf, type Player } from '../people/player.ts';
import { expend, handOver } from '../trade/goods.ts';
import type { DeclaredAction } from './declared-actions.ts';
import type { ItemDefinition, ItemFunction } from './definition.ts';
import type { Item } from './item.ts';

const functions = new WeakMap<DeclaredAction, ItemFunction>();

/** Always the same one for an action, so that it can be told from a plugin's. */
export function functionFor(action: DeclaredAction): ItemFunction {
  const itemFunction = functions.get(action) ?? {
    name: action.label,
    onRun(item: Item, client: Player) {
      carryOut(client, item, action);
      return false;
    },
  };
  functions.set(action, itemFunction);
  return itemFunction;
}

/** A type's functions with its declared actions last, in their order. They replace a base's, but not the type's own code. */
export function withDeclaredFunctions(merged: ItemDefinition, own: ItemDefinition): Record<string, ItemFunction> {
  const declared = Object.fromEntries((merged.declaredActions ?? []).map((each) => [each.key, functionFor(each)]));
  const others = Object.entries(merged.functions ?? {}).filter(([key]) => !Object.hasOwn(declared, key));
  return { ...Object.fromEntries(others), ...declared, ...own.functions };
}

/** The cost comes first, so that what it gives can take the space and weight that were freed. */
function carryOut(client: Player, item: Item, action: DeclaredAction): void {
  const { consume = 0, wear = 0, gives = [], health = 0, armor = 0 } = action;
  const { name, condition = 100 } = item;
  if (wear > 0 && condition <= 0) refuse('broken', { item: name });
  if (consume > item.quantity) refuse('stackTooSmall', { item: name, needed: consume });
  const gone = gives.find(({ uniqueID }) => !item.world.catalogue.has(uniqueID));
  if (gone) refuse('giftUndefined', { item: name, uniqueID: gone.uniqueID });

  if (consume > 0) expend(client, item, consume);
  if (wear > 0 && item.exists) setConditionOfOne(client, item, condition - wear);
  for (const { uniqueID, quantity } of gives) handOver(client, { uniqueID }, quantity, {});

  const character = characterOf(client);
  if (armor !== 0) changeArmor(character, armor);
  if (health !== 0) character.setHealth(character.health + health);
}

/** A stack has one condition, so the unit that was used leaves it. */
function setConditionOfOne(client: Player, stack: Item, condition: number): void {
  const from = stack.inventory as Inventory;
  const unit = stack.quantity > 1 ? splitOff(stack, 1) : stack;
  unit.setData('condition', Math.max(0, Number(condition.toFixed(6))));
  if (unit === stack) return;
  const to = stack.isEquipped ? inventoryOf(characterOf(client), 'inventory') : from;
  deliver(to, unit, { origin: { client, from, isSplit: true } });
}

function changeArmor(character: Character, amount: number): void {
  if (amount > 0) character.addArmor(Math.min(amount, armorRoom(character)));
  else character.update({ extraArmor: character.record.extraArmor - Math.min(-amount, character.armor) });
}
