import { DEFAULT_GRID } from '../../../src/core/inventory/grid-inv.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { openPanel } from '../../../src/core/inventory/panels.ts';
import { type Character, inventoryOf } from '../../../src/core/people/character.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { PreviewSeed, Scenario } from '../../../src/core/protocol/designer.ts';
import { installDefinitions } from '../../../src/core/protocol/installing-definitions.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { SETTINGS_ID } from '../../../src/core/world/settings.ts';
import { createPlayer } from '../../game/characters/characters.ts';
import type { Game } from '../../game/game.ts';
import { insertInventory, stageInventory } from '../../game/inventories/creating.ts';
import { SERVER } from '../../game/kernel/actor.ts';
import { makeHabitable } from '../../game/places/first-start.ts';
import { createPlace, placeContainer } from '../../game/places/places.ts';
import type { RegisteredStorage } from '../../game/storage/registry.ts';
import { containerFor, stageStorage } from '../../game/storage/spawning.ts';
import { giveCharacter } from '../install.ts';
import { furnish } from './contents.ts';

const PLACE_ID = 'preview';

/** No such file, and no host: it fails at once, without a request. */
const BROKEN_IMAGE = 'missing-picture.png';

/** Gives an empty game copies of the live definitions. `runSharedCode` adds the plugins' code to them. */
export async function copyDefinitions(
  game: Game,
  seed: PreviewSeed,
  runSharedCode: () => Promise<void>,
): Promise<void> {
  const { model } = game;
  const { catalogue } = model;
  installDefinitions(model, seed.definitions);
  await runSharedCode();

  // The live fields go over what shared code has registered, since server code may have changed them since.
  for (const { uniqueID, fields } of seed.definitions.itemTypes) {
    const registered = catalogue.codedAs(uniqueID);
    catalogue.register(uniqueID, { ...registered, ...fields, base: registered?.base });
  }
  for (const { id, baseType, fields } of seed.storage) {
    const invType = model.inventoryTypes.find(fields.invType) ? fields.invType : baseType;
    game.storage.register(id, { ...fields, invType } as unknown as RegisteredStorage);
  }
}

/** Puts one player in front of one container. */
export async function stagePreview(game: Game, seed: PreviewSeed, scenario: Scenario): Promise<Player> {
  const { model } = game;
  if (scenario.contents === 'brokenImages') {
    for (const [uniqueID, definition] of [...model.catalogue.coded.items]) {
      model.catalogue.register(uniqueID, { ...definition, icon: BROKEN_IMAGE });
    }
  }

  const player = await game.kernel.write(SERVER, 'stagePreview', [], () => {
    model.put('settings', { id: SETTINGS_ID, fields: seed.config });
    for (const kind of ['faction', 'class'] as const) {
      for (const { id, fields } of seed.groups[kind]) model.put(kind, { id, version: 1, fields });
    }
    createPlace(model, {
      id: PLACE_ID,
      name: 'Preview',
      desc: 'Nothing done here reaches the live world.',
      icon: 'palette',
    });

    const character = createViewer(game, scenario);
    const viewer = model.player(character.record.playerID) as Player;
    const container = spawnContainer(game, scenario.storage);
    furnish(scenario.contents, character, container);

    const shop = seed.shops.find(({ container: { id } }) => id === scenario.shop);
    const bags = inventoryOf(character, 'equipment').descendants;
    // One that the rules keep from this faction stays shut, as it would for a player.
    for (const { id } of [...bags, container, ...(shop ? [copyShop(model, shop)] : [])]) {
      model.draft.attempt(() => openPanel(viewer, id));
    }
    return viewer;
  });
  await makeHabitable(game.kernel);
  return player;
}

function createViewer(game: Game, scenario: Scenario): Character {
  const player = createPlayer(game.model, { name: 'preview', persona: 'preview', role: 'user' });
  const name =
    scenario.contents === 'longNames' ? 'Bartholomew Featherstonehaugh-Cholmondeley the Younger' : 'Sam Sample';
  const fields = { name, desc: 'A character for previews', icon: 'person', money: 1250, placeID: PLACE_ID };
  return giveCharacter(player, fields, scenario.faction, scenario.class);
}

function spawnContainer(game: Game, chosen: Scenario['storage']): Inventory {
  const trial = (size: { w: number; h: number }) => ({
    name: `Trial, ${size.w} × ${size.h}`,
    invType: 'GridInv',
    invData: size,
  });
  const storage = typeof chosen === 'string' ? (game.storage.get(chosen) ?? trial(DEFAULT_GRID)) : trial(chosen);
  const inventory = insertInventory(stageStorage(game.model, storage, storage.name));
  placeContainer(inventory, containerFor(PLACE_ID, typeof chosen === 'string' ? chosen : 'trial', storage));
  return inventory;
}

function copyShop(model: Model, { container, terms, rules }: PreviewSeed['shops'][number]): Inventory {
  const inventory = insertInventory(stageInventory(model, model.inventoryTypes.get('ShopInv'), {}, rules));
  placeContainer(inventory, { ...container, placeID: PLACE_ID });
  model.put('shop', { ...terms, id: inventory.id });
  return inventory;
}
