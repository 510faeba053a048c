import type { Player } from '../../../src/core/people/player.ts';
import { requireRoom } from '../factions/membership.ts';
import { SERVER } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { putCharacterAway } from './characters.ts';
import { refreshBodies } from './spawning.ts';

/** Brings the character of a player who has been away up to date with what has changed meanwhile. */
export async function welcomeBack(kernel: Kernel, player: Player): Promise<void> {
  await enforceLimit(kernel, player);
  await refreshBodies(kernel, [player]);
}

/** A player who comes back to find their faction full is sent to the character menu. */
async function enforceLimit(kernel: Kernel, player: Player): Promise<void> {
  const faction = player.getChar()?.getFaction();
  if (!faction?.limit && !faction?.OnCheckLimitReached) return;
  const enforce = () => {
    const character = player.getChar();
    const isFull =
      character && kernel.model.draft.attempt(() => requireRoom(character.getFaction(), character, player));
    if (isFull) putCharacterAway(player);
  };
  await kernel
    .write(SERVER, 'factionFull', [], enforce)
    .catch((error) => kernel.log(`The limit of ${faction.name} could not be checked`, error));
}
