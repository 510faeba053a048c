import { refuse } from '../messages/refusal.ts';
import { armorRoom, type Character } from '../people/character.ts';
import { characterOf, type Player } from '../people/player.ts';
import { expend, handOver } from '../trade/goods.ts';
import { requireAdmission } from '../trade/shop.ts';
import { changeOne } from './change-one.ts';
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
  const character = characterOf(client);
  requireAdmission(client, action);
  if (action.exceptFactions?.includes(character.record.faction)) refuse('noAccess');
  if (wear > 0 && condition <= 0) refuse('broken', { item: name });
  if (consume > item.quantity) refuse('stackTooSmall', { item: name, needed: consume });
  const gone = gives.find(({ uniqueID }) => !item.world.catalogue.has(uniqueID));
  if (gone) refuse('giftUndefined', { item: name, uniqueID: gone.uniqueID });

  const { uses, usesKey = 'uses' } = action;
  const usesLeft = uses === undefined ? 0 : Number(item.getData(usesKey, uses)) - 1;
  const worn = wear > 0 && { condition: Math.max(0, Number((condition - wear).toFixed(6))) };
  if (usesLeft > 0) {
    changeOne(client, item, { ...worn, [usesKey]: usesLeft });
  } else {
    if (consume > 0) expend(client, item, consume);
    if (worn && item.exists) changeOne(client, item, worn);
    for (const { uniqueID, quantity } of gives) handOver(client, { uniqueID }, quantity, {});
  }

  if (armor !== 0) changeArmor(character, armor);
  if (health !== 0) character.setHealth(character.health + health);
}

function changeArmor(character: Character, amount: number): void {
  if (amount > 0) character.addArmor(Math.min(amount, armorRoom(character)));
  else character.update({ extraArmor: character.record.extraArmor - Math.min(-amount, character.armor) });
}
