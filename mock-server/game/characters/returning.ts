import type { Player } from '../../../src/core/people/player.ts';
import { requireRoom } from '../factions/membership.ts';
import { SERVER } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { leaveClassIfFull, putCharacterAway } from './characters.ts';
import { refreshBodies } from './spawning.ts';

/** Brings the character of a player who has been away up to date with what has changed meanwhile. */
export async function welcomeBack(kernel: Kernel, player: Player): Promise<void> {
  await enforceLimits(kernel, player);
  await refreshBodies(kernel, [player]);
}

/** A player who comes back to find their faction full is sent to the character menu. A full class they only leave. */
async function enforceLimits(kernel: Kernel, player: Player): Promise<void> {
  const groups = [player.getChar()?.getFaction(), player.getChar()?.getClass()];
  if (!groups.some((group) => group?.limit || group?.OnCheckLimitReached)) return;
  const enforce = () => {
    const character = player.getChar();
    if (!character) return;
    const isFull = kernel.model.draft.attempt(() => requireRoom(character.getFaction(), character, player));
    if (isFull) putCharacterAway(player);
    else leaveClassIfFull(player, character);
  };
  await kernel
    .write(SERVER, 'factionFull', [], enforce)
    .catch((error) => kernel.log(`The limits on ${player.name} could not be checked`, error));
}
