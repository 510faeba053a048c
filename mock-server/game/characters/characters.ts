import { stepAway } from '../../../src/core/actions/travel.ts';
import type { ModelChoice } from '../../../src/core/factions/models.ts';
import type { Membership } from '../../../src/core/factions/settings.ts';
import type { DeclaredRule } from '../../../src/core/inventory/declared-rules.ts';
import type { Item } from '../../../src/core/items/item.ts';
import { noticeText } from '../../../src/core/messages/english/notices.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { type Character, inventoryOf } from '../../../src/core/people/character.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { noteOfGiven, pocketData, pocketSizeFor } from '../../../src/core/people/pockets.ts';
import { gameDecides } from '../../../src/core/people/reach.ts';
import { addOrOverflow } from '../../../src/core/people/starting-kit.ts';
import type { CharacterRecord, InventoryRecord, PlayerRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { requireRoom } from '../factions/membership.ts';
import { insertInventory, stageInventory } from '../inventories/creating.ts';
import { bodyFor, spawn } from './spawning.ts';

export type NewCharacter = Pick<CharacterRecord, 'name' | 'desc' | 'icon' | 'placeID' | 'money' | 'externalID'> & {
  model: ModelChoice;
};

export function createPlayer(model: Model, fields: Omit<PlayerRecord, 'id' | 'characterID'>): Player {
  const id = model.draft.environment.nextID('player');
  model.put('player', { ...fields, id, characterID: null });
  return model.player(id) as Player;
}

/** Makes a character and their three inventories, with no checks. `pockets` takes the place of those that are due. */
export function insertCharacter(
  player: Player,
  membership: Membership,
  fields: NewCharacter,
  pockets?: Pick<InventoryRecord, 'type' | 'data'>,
): Character {
  const model = player.world;
  const { nextID } = model.draft.environment;
  const id = nextID('character');
  const ids = { inventory: nextID('inventory'), equipment: nextID('inventory'), overflow: nextID('inventory') };
  const create = (typeID: string, data: object, links: Partial<InventoryRecord>, rules: DeclaredRule[] = []) =>
    insertInventory(stageInventory(model, model.inventoryTypes.get(typeID), { ...data, char: id }, rules), links);

  const size = pocketSizeFor(model.settings.config, membership);
  const pocketFields = { id: ids.inventory, equipment: ids.equipment, ...noteOfGiven(size) };
  create(pockets?.type ?? 'GridInv', pockets?.data ?? { name: 'Pockets', ...pocketData(size) }, pocketFields);
  create('EquipmentInv', { name: 'Equipment' }, { id: ids.equipment, carrier: ids.inventory });
  create('Inventory', { name: 'Overflow' }, { id: ids.overflow }, [{ kind: 'takeOnly' }]);

  const body = bodyFor(model, membership);
  model.put('character', {
    ...fields,
    ...ids,
    ...(membership.class && { class: membership.class.uniqueID }),
    id,
    playerID: player.id,
    faction: membership.faction?.uniqueID ?? '',
    body,
    health: body.health.value,
    extraArmor: 0,
    flags: '',
    classWhitelists: [],
    knows: [],
  });
  return model.character(id) as Character;
}

/** What the character cannot carry waits in their overflow. */
export function giveOrOverflow(character: Character, item: Item): void {
  addOrOverflow(item, inventoryOf(character, 'inventory'), inventoryOf(character, 'overflow'));
}

export function ownCharacter(client: Player, id: number): Character {
  const character = client.world.character(id);
  return character?.record.playerID === client.id ? character : refuse('notFound');
}

/** A game that decides access, and has made a character for this player, also decides whom they play. */
export function isChosenByGame({ id, world: model }: Player): boolean {
  return gameDecides(model) && model.tables.character.group(id).some(({ externalID }) => externalID !== undefined);
}

export function requireOwnChoice(client: Player): void {
  if (isChosenByGame(client)) refuse('gamesCharacter');
}

export function switchCharacter(client: Player, character: Character): void {
  if (client.getChar() === character) return;
  requireRoom(character.getFaction(), character, client);
  stepAway(client);
  client.world.put('player', { ...client.record, characterID: character.id });
  leaveClassIfFull(client, character);
  spawn(client, 'resumed');
}

/** It may have filled up while they were away. */
export function leaveClassIfFull(client: Player, character: Character): void {
  const classIsFull = client.world.draft.attempt(() => requireRoom(character.getClass(), character, client));
  if (classIsFull) {
    client.notify(noticeText.classFull({ group: character.getClass()?.name ?? '' }));
    character.update({ class: undefined });
  }
}

export function putCharacterAway(client: Player): void {
  stepAway(client);
  client.world.put('player', { ...client.record, characterID: null });
}
