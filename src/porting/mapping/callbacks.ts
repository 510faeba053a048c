import type { FiledKind } from '../schema.ts';
import { MappingTable } from './table.ts';

/** The functions of a definition that its framework calls. */
export const CALLBACKS: Record<FiledKind, MappingTable> = {
  faction: new MappingTable(`
OnSpawn | onSpawn | OnSpawn | OnSpawn
OnTransferred(character) | onTransfered(client, old) | OnTransferred(client, old) | OnSet(character) | OnTransferred(client, old)
GetDefaultName | onGetDefaultName | GetDefaultName | GetDefaultName | GetName
GetModels(client) | - | - | GetModels() # Set the faction's models, or choose among them in a hook.
OnCharacterCreated | - | - | - # Move it to the hook for a new character, and check the faction there.
- | - | NameTemplate | - # Return the name from the faction's function for a default name.
- | - | GetDefaultDesc | - # Set the description in the hook for a new character.
- | - | OnCheckLimitReached | - # Check it where the target decides who may play a character.
- | - | - | OnLoadout # Move it to the PostPlayerLoadout hook, and check the faction there.
- | - | - | CanBecome # Check it where the target decides who may create a character.
`),

  class: new MappingTable(`
CanSwitchTo | onCanBe | OnCanBe | CanBecome
OnSet(client) | onSet(client) | OnSet(client) | OnSet(character)
OnLeave(client) | onLeave(client) | OnLeave(client) | OnLeave(character)
OnSpawn | onSpawn | OnSpawn | OnSpawn
- | - | - | OnLoadout # Move it to the PostPlayerLoadout hook, and check the class there.
`),

  item: new MappingTable(`
GetName | getName | = | GetName
GetDescription | getDesc | = | GetDescription
GetModel | getModel | = | GetModel
GetSkin | getSkin | = | GetSkin
OnRegistered | onRegistered | = | - # Call it at the end of the item's file.
OnInstanced | onInstanced | = | - # Nothing calls it. Give GetData a default where the value is read.
OnRemoved | onRemoved | = | - # Nothing calls it. Do it where the item is removed.
OnRestored(item, inventoryID) | onRestored(inventory) | = | - # Nothing calls it. Write ITEM:OnPlayerLoadedCharacter(client, character).
OnLoadout | onLoadout | = | - # Write ITEM:OnPlayerLoadedCharacter(client, character), or use the PostPlayerLoadout hook.
OnSave | onSave | OnSave | - # Store the value with SetData when it changes.
CanTransfer | onCanBeTransfered | OnCanBeTransfered | - # Use the hook CanTransferItem(client, item, from, to).
OnTransferred | - | - | - # Use the target's hook for an item that is moved, taken or dropped.
OnEntityCreated | onEntityCreated | - | - # Use the OnEntityCreated hook, for the class ax_item.
PaintOver | paintOver | = | - # Nothing calls it. ITEM:ShouldHighlightInInventory() marks a tile.
PopulateTooltip | - | - | - # Put the text in the item's description function.
OnEquipped | - | - | - # Do it in the action that equips.
OnUnequipped | - | - | - # Do it in the action that unequips.
- | onCombine | = | - # Add an action that finds the other item.
- | - | - | OnPlayerLoadedCharacter # Use the hook for a loaded character, and loop over their items.
- | - | - | ShouldHighlightInInventory # Draw the mark in the item's function that paints over its tile.
- | - | - | - | OnDrop # Only a false from it mattered. Refuse the drop in CanPlayerInteractItem.
`),
};
