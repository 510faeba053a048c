import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { deleteInventory, deleteItem } from '../../../src/core/inventory/removing.ts';
import type { Item } from '../../../src/core/items/item.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Character } from '../../../src/core/people/character.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { PlayerActor } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { ownCharacter, putCharacterAway, requireOwnChoice } from './characters.ts';

/** An inventory that goes with its character, and what it held. */
export interface Deleted {
  inventory: Inventory;
  contents: Item[];
}

/** Deletes a character with everything they own, in one action. */
export async function deleteCharacter(kernel: Kernel, actor: PlayerActor, characterID: number): Promise<void> {
  const character = () => ownCharacter(actor.player, characterID);
  const owned = await loadInventoriesOf(kernel, character().id);
  let deleted: Deleted[] = [];
  await kernel.write(actor, 'deleteCharacter', owned, () => {
    requireOwnChoice(actor.player);
    // The game would make it again, with a new starting kit.
    if (character().record.externalID !== undefined) refuse('gamesCharacter');
    deleted = deleteRecords(actor.player, character());
  });
  await callDelete(kernel, deleted);
}

/** The inside of a bag goes with the bag, whoever's name is on it. */
export function deletedWith(character: Character): Deleted[] {
  const inventories = character.getInv(true).filter(({ isBag }) => !isBag);
  return inventories.map((inventory) => ({ inventory, contents: inventory.contents }));
}

/** For after the commit, since what an override removes from storage of its own could not be put back. */
export async function callDelete({ log }: Kernel, deleted: Deleted[]): Promise<void> {
  const calls = deleted.map(async ({ inventory, contents }) => {
    inventory.lastContents = contents;
    try {
      await inventory.delete();
    } catch (error) {
      log(`${inventory} was deleted with its character, but its own delete failed`, error);
    } finally {
      inventory.lastContents = undefined;
    }
  });
  await Promise.all(calls);
}

/** One that fails to load stops the deletion. One whose type is gone is logged by the loader, and stays in storage. */
export async function loadInventoriesOf({ loader, log }: Kernel, characterID: number): Promise<InventoryID[]> {
  try {
    const inventories = await loader.loadAllOf(characterID);
    return inventories.map(({ id }) => id);
  } catch (error) {
    log(`Character ${characterID} was not deleted, since their inventories could not be loaded`, error);
    return refuse('unavailable');
  }
}

export function deleteRecords(client: Player, character: Character): Deleted[] {
  const model = client.world;
  if (client.getChar() === character) putCharacterAway(client);
  for (const id of character.record.lostItems ?? []) {
    const item = model.item(id);
    if (item && !item.inventory) deleteItem(item);
  }
  for (const { id } of model.tables.loadout.group(character.id)) model.delete('loadout', id);
  const deleted = deletedWith(character);
  model.delete('character', character.id);
  for (const { inventory } of deleted) deleteInventory(inventory);
  return deleted;
}
