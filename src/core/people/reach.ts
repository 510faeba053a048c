import { refuse } from '../messages/refusal.ts';
import type { InventoryID } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import type { Player } from './player.ts';

// What is near a player. That goes by their place, unless the game decides: a place may then be a whole map.

export function gameDecides({ settings }: Model): boolean {
  return settings.config.gameDecidesAccess;
}

/** For what a player can do at will only where places mean something. */
export function requireFreeToRoam(model: Model): void {
  if (gameDecides(model)) refuse('gameDecides');
}

/** The place whose containers the player may look over and open. */
export function placeAround(player: Player): string | undefined {
  return gameDecides(player.world) ? undefined : player.getChar()?.placeID;
}

/** Where their dropped things go: the ground of their place, or the drop that the game has opened for them. */
export function dropOf(player: Player): InventoryID | undefined {
  const { tables } = player.world;
  if (gameDecides(player.world)) return tables.view.get(player.id)?.panels.find(({ isDrop }) => isDrop)?.invID;
  return tables.place.get(player.getChar()?.placeID ?? '')?.ground;
}

/** Two players who would drop things on one pile could pass them that way, and so may hand them over too. */
export function areNear(a: Player, b: Player): boolean {
  const spotOf = gameDecides(a.world) ? dropOf : placeAround;
  return a !== b && spotOf(a) !== undefined && spotOf(a) === spotOf(b);
}
