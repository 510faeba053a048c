import { placeItem } from '../../src/core/inventory/adding.ts';
import type { DeclaredRule } from '../../src/core/inventory/declared-rules.ts';
import { createItem, requireType } from '../../src/core/items/creating.ts';
import type { Model } from '../../src/core/model.ts';
import { type Character, inventoryOf } from '../../src/core/people/character.ts';
import type { Player } from '../../src/core/people/player.ts';
import type { CharacterRecord, InventoryRecord, PlayerRecord } from '../../src/core/state/records.ts';
import { insertInventory, stageInventory } from './creating-inventories.ts';

const POCKETS = { w: 8, h: 5, maxWeight: 30 };
const FULL_HEALTH = 100;

export type NewCharacter = Pick<CharacterRecord, 'name' | 'placeID'> &
  Partial<Pick<CharacterRecord, 'desc' | 'icon' | 'money' | 'health'>>;

export function createPlayer(model: Model, fields: Omit<PlayerRecord, 'id' | 'characterID'>): Player {
  const id = model.draft.environment.nextID('player');
  model.put('player', { ...fields, id, characterID: null });
  return model.player(id) as Player;
}

/** Makes a character with their three inventories, and makes it the player's active one. */
export function createCharacter(player: Player, fields: NewCharacter): Character {
  const model = player.world;
  const { nextID } = model.draft.environment;
  const id = nextID('character');
  const ids = { inventory: nextID('inventory'), equipment: nextID('inventory'), overflow: nextID('inventory') };
  const create = (typeID: string, data: object, links: Partial<InventoryRecord>, rules: DeclaredRule[] = []) =>
    insertInventory(stageInventory(model, model.inventoryTypes.get(typeID), { ...data, char: id }, rules), links);

  create('GridInv', { name: 'Pockets', ...POCKETS }, { id: ids.inventory, equipment: ids.equipment });
  create('EquipmentInv', { name: 'Equipment' }, { id: ids.equipment, carrier: ids.inventory });
  create('Inventory', { name: 'Overflow' }, { id: ids.overflow }, [{ kind: 'takeOnly' }]);

  const defaults = { desc: '', icon: 'person', money: 0, health: FULL_HEALTH, maxHealth: FULL_HEALTH, extraArmor: 0 };
  model.put('character', { ...defaults, ...fields, ...ids, id, playerID: player.id });
  model.put('player', { ...player.record, characterID: id });
  return model.character(id) as Character;
}

/** Gives one stack of a starting kit. What the character cannot carry waits in their overflow. */
export function giveOrOverflow(character: Character, uniqueID: string, quantity = 1, data = {}): void {
  const model = character.world;
  const item = createItem(model, requireType(model, uniqueID), quantity, data);
  const denial = model.draft.attempt(() => inventoryOf(character, 'inventory').add(item));
  if (denial) placeItem(inventoryOf(character, 'overflow'), item, {});
}
