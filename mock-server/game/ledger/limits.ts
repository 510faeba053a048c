import { MAX_LOADOUTS } from '../../../src/core/actions/loadouts.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Character } from '../../../src/core/people/character.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { requireRoom } from '../factions/membership.ts';

/** After a revert's change: refuses if the room that a character had then has since been taken. */
export function requireWithinLimits(model: Model, { entity, id, before, after }: Change): void {
  if (entity === 'player' && before?.characterID !== after?.characterID) {
    const character = model.player(id)?.getChar();
    if (character) requireRoomIn(['faction', 'class'], character);
  }
  if (entity === 'loadout' && after && !before) {
    const others = model.tables.loadout.group(after.characterID).filter((other) => other.id !== id);
    if (others.some(({ name }) => name === after.name)) refuse('nameTaken');
    if (others.length >= MAX_LOADOUTS) refuse('tooManyLoadouts', { max: MAX_LOADOUTS });
  }
  if (entity !== 'character' || !after) return;

  const character = model.character(id) as Character;
  const siblings = model.tables.character.group(after.playerID).filter((other) => other.id !== id);
  const max = model.settings.config.maxCharacters;
  if (!before && siblings.length >= max) refuse('tooManyCharacters', { max });

  const joined = (['faction', 'class'] as const).filter((kind) => before?.[kind] !== after[kind]);
  const faction = character.getFaction();
  if (joined.includes('faction') && faction?.oneCharOnly && siblings.some((other) => other.faction === after.faction)) {
    refuse('oneCharOnly', { group: faction.name });
  }
  requireRoomIn(joined, character);
}

/** A character who is not being played takes up no room, and is checked when they next are. */
function requireRoomIn(kinds: ('faction' | 'class')[], character: Character): void {
  const model = character.world;
  const player = model.player(character.record.playerID) as Player;
  if (player.getChar() !== character || !model.authority.playersOnline().includes(player)) return;
  for (const kind of kinds) requireRoom(model.groups[kind].get(character.record[kind]), character, player);
}
