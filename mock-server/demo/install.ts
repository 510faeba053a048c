import { copyJsonObject } from '../../src/core/data/json.ts';
import { modelChoices } from '../../src/core/factions/models.ts';
import type { Inventory } from '../../src/core/inventory/inventory.ts';
import { createItem, requireType } from '../../src/core/items/creating.ts';
import { validateDefinition } from '../../src/core/items/validate-definition.ts';
import type { Character } from '../../src/core/people/character.ts';
import { inventoryOf } from '../../src/core/people/character.ts';
import type { Player } from '../../src/core/people/player.ts';
import { SETTINGS_ID } from '../../src/core/world/settings.ts';
import { createPlayer, insertCharacter, type NewCharacter } from '../game/characters/characters.ts';
import { storeGroup } from '../game/factions/editing.ts';
import type { Game } from '../game/game.ts';
import { insertInventory } from '../game/inventories/creating.ts';
import { SERVER } from '../game/kernel/actor.ts';
import { hashPassword } from '../game/kernel/secrets.ts';
import { createPlace, placeContainer } from '../game/places/places.ts';
import type { RegisteredStorage } from '../game/storage/registry.ts';
import { containerFor, stageStorage } from '../game/storage/spawning.ts';
import { placeShop } from '../game/trade/shops.ts';
import { DEMO_CLASSES, DEMO_FACTIONS, DEMO_MAP, DEMO_RESIDENTS, PLACE_POSITIONS } from './factions.ts';
import { DEMO_ITEMS } from './items.ts';
import { DEMO_PERSONAS } from './personas.ts';
import { DEMO_PLACES, type Stack } from './places.ts';
import { DEMO_SHOPS } from './shops.ts';

/** Fills the world with the demo, if it has never been used. */
export async function installDemo(game: Game): Promise<void> {
  const { model } = game;
  const isUnused = (await game.store.searchLedger({ limit: 1 })).length === 0;
  if (isUnused) await createTown(game);
  game.online.residents.push(
    ...model.tables.player.all().flatMap(({ id, isResident }) => (isResident ? (model.player(id) ?? []) : [])),
  );
}

async function createTown(game: Game): Promise<void> {
  const passwordHashes = new Map<string, string>();
  for (const { model, password } of DEMO_PLACES.flatMap((place) => place.containers)) {
    if (password) passwordHashes.set(model, await hashPassword(password));
  }
  // One action, so that a crash cannot leave half a town.
  await game.kernel.write(SERVER, 'createDemo', [], () => {
    game.model.put('settings', { id: SETTINGS_ID, fields: { map: DEMO_MAP } });
    for (const { id, fields } of DEMO_ITEMS) {
      game.model.put('itemType', { id, fields: validateDefinition(game.model.catalogue, id, fields) });
    }
    for (const [id, fields] of Object.entries(DEMO_FACTIONS)) storeGroup(game.model, 'faction', id, fields);
    for (const [id, fields] of Object.entries(DEMO_CLASSES)) storeGroup(game.model, 'class', id, fields);
    createPersonas(game);
    createPlaces(game, passwordHashes);
    for (const { placeID, ...shop } of DEMO_SHOPS) placeShop(game.model, placeID, shop);
    createResidents(game);
  });
}

function createPersonas(game: Game): void {
  const characters = DEMO_PERSONAS.map(({ persona, role, health, worn, carried, packed = [], ...demo }) => {
    const character = giveCharacter(
      createPlayer(game.model, { name: persona, persona, role }),
      demo.character,
      'townsfolk',
    );
    if (health) character.update({ health });
    const equipment = inventoryOf(character, 'equipment');
    fill(equipment, worn);
    fill(inventoryOf(character, 'inventory'), carried);
    const [bag] = equipment.descendants;
    if (bag) fill(bag, packed);
    return character;
  });
  // The two players have met. Everyone else starts as a stranger to them.
  const [first, second] = characters as [Character, Character];
  first.update({ knows: [second.id] });
  second.update({ knows: [first.id] });
}

function createResidents(game: Game): void {
  for (const { faction, class: classID, ...resident } of DEMO_RESIDENTS) {
    const player = createPlayer(game.model, { name: resident.name, role: 'user', isResident: true });
    giveCharacter(player, { ...resident, money: 100 }, faction, classID);
  }
}

/** Inside an action: gives a player a character with empty pockets, and makes it the active one. */
export function giveCharacter(
  player: Player,
  fields: Omit<NewCharacter, 'model'>,
  factionID: string,
  classID?: string,
): Character {
  const { groups } = player.world;
  const membership = { faction: groups.faction.get(factionID), class: groups.class.get(classID) };
  const [model = { path: '' }] = modelChoices(membership.faction?.models);
  const character = insertCharacter(player, membership, { ...fields, model });
  player.world.put('player', { ...player.record, characterID: character.id });
  return character;
}

function createPlaces(game: Game, passwordHashes: Map<string, string>): void {
  const { model } = game;
  for (const { containers, ground, ...place } of DEMO_PLACES) {
    createPlace(model, { ...place, position: PLACE_POSITIONS[place.id] });
    fill(model.inventory(model.tables.place.get(place.id)?.ground) as Inventory, ground);
    for (const container of containers) {
      const fields = copyJsonObject({ ...container.storage, isTrunk: container.isTrunk }, container.model);
      model.put('storage', { id: container.model, fields });
      const storage = game.storage.get(container.model) as RegisteredStorage;
      const inventory = insertInventory(stageStorage(model, storage, storage.name));
      const passwordHash = passwordHashes.get(container.model);
      placeContainer(inventory, { ...containerFor(place.id, container.model, storage), passwordHash });
      fill(inventory, container.contents);
    }
  }
}

function fill(inventory: Inventory, stacks: Stack[]): void {
  const model = inventory.world;
  for (const [uniqueID, quantity = 1, data] of stacks) {
    inventory.add(createItem(model, requireType(model, uniqueID), quantity, data));
  }
}
