import type { Inventory } from '../../core/inventory/inventory.ts';
import { panelRecordsOf } from '../../core/inventory/panels.ts';
import { reworded } from '../../core/messages/says.ts';
import type { Player } from '../../core/people/player.ts';

/** What an inventory is called on this player's screen. A bag in someone else's pockets says whose it is. */
export function titleOf(inventory: Inventory, player: Player | undefined): string {
  function given({ id }: Inventory): string | undefined {
    const panel = player && panelRecordsOf(player).find(({ invID }) => invID === id);
    return panel && reworded(panel).title;
  }
  const holder = inventory.isBag && given(inventory.root);
  return given(inventory) ?? (holder ? `${inventory.name} (${holder})` : inventory.name);
}
