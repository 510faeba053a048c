import { closePanel, openPanel, panelRecordsOf } from '../../../src/core/inventory/panels.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { dropOf, gameDecides } from '../../../src/core/people/reach.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';

/**
 * Inside an action: opens the named stash, or else the ground, and returns which. Where the game decides access there is
 * no ground, and the stash takes the place of the player's earlier drop.
 */
export function openDrop(player: Player, name: string | undefined): InventoryID | undefined {
  const model = player.world;
  const named = model.tables.stash.get(name ?? '')?.invID;
  const usual = dropOf(player);
  if (!gameDecides(model)) {
    const drop = named ?? usual ?? refuse('unknownPlace');
    openPanel(player, drop);
    return drop;
  }

  if (usual !== undefined && usual !== named) closePanel(player, usual);
  if (named === undefined) return undefined;
  openPanel(player, named);
  const panels = panelRecordsOf(player).map((panel) => ({ ...panel, isDrop: panel.invID === named }));
  model.put('view', { id: player.id, panels });
  return named;
}
