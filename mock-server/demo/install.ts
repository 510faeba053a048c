import type { Inventory } from '../../src/core/inventory/inventory.ts';
import { createItem, requireType } from '../../src/core/items/creating.ts';
import { validateDefinition } from '../../src/core/items/validate-definition.ts';
import { inventoryOf } from '../../src/core/people/character.ts';
import { createCharacter, createPlayer, giveOrOverflow } from '../game/characters.ts';
import { insertInventory } from '../game/creating-inventories.ts';
import type { Game } from '../game/game.ts';
import { createPlace, placeContainer } from '../game/places.ts';
import { hashPassword } from '../game/secrets.ts';
import { containerFor, stageStorage } from '../library/place-library.ts';
import type { RegisteredStorage } from '../library/storage-registry.ts';
import type { World } from '../library/world.ts';
import { DEMO_ITEMS } from './items.ts';
import { DEMO_PERSONAS } from './personas.ts';
import { DEMO_PLACES, type Stack } from './places.ts';

/** Registers the demo's storage models, and fills the world if it has never been used. */
export async function installDemo(game: Game, world: World): Promise<void> {
  const containers = DEMO_PLACES.flatMap((place) => place.containers);
  for (const { model, storage, isTrunk } of containers) {
    if (isTrunk) world.inventory.registerTrunk(model, storage);
    else world.inventory.registerStorage(model, storage);
  }
  if ((await game.store.readLedger(0, 1)).length > 0) return;

  const passwordHashes = new Map<string, string>();
  for (const { model, password } of containers) {
    if (password) passwordHashes.set(model, await hashPassword(password));
  }
  // One action, so that a crash cannot leave half a town.
  await game.transact('createDemo', () => {
    for (const { id, fields } of DEMO_ITEMS) {
      game.model.put('itemType', { id, fields: validateDefinition(game.model.catalogue, id, fields) });
    }
    createPersonas(game);
    createPlaces(game, world, passwordHashes);
  });
}

function createPersonas({ model }: Game): void {
  for (const { persona, role, worn, carried, packed = [], ...demo } of DEMO_PERSONAS) {
    const character = createCharacter(createPlayer(model, { name: persona, persona, role }), demo.character);
    const equipment = inventoryOf(character, 'equipment');
    fill(equipment, worn);
    for (const stack of carried) giveOrOverflow(character, ...stack);
    const [bag] = equipment.descendants;
    if (bag) fill(bag, packed);
  }
}

function createPlaces(game: Game, world: World, passwordHashes: Map<string, string>): void {
  const { model } = game;
  for (const { containers, ground, ...place } of DEMO_PLACES) {
    createPlace(model, place);
    fill(model.inventory(model.tables.place.get(place.id)?.ground) as Inventory, ground);
    for (const container of containers) {
      const storage = world.inventory.getStorage(container.model) as RegisteredStorage;
      const inventory = insertInventory(stageStorage(game, storage, storage.name));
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
