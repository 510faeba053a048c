import type { Character } from '../people/character.ts';
import type { Group, GroupKind } from './definition.ts';

/** 0 or unset is unlimited. Below 1 it is a share of the players online, rounded half up, and at least 1. */
export function capOf(limit: number | undefined, playersOnline: number): number | undefined {
  if (limit === undefined || limit <= 0) return undefined;
  return limit < 1 ? Math.max(1, Math.floor(playersOnline * limit + 0.5)) : Math.ceil(limit);
}

/** The character's own player never counts against them, so a member can switch within a full faction. */
export function isFull(group: Group, kind: GroupKind, character: Character): boolean {
  const { playerID } = character.record;
  const others = character.world.authority.playersOnline().filter(({ id }) => id !== playerID);
  const members = others.filter((player) => player.getChar()?.record[kind] === group.uniqueID);
  return members.length >= (capOf(group.limit, others.length + 1) ?? Number.POSITIVE_INFINITY);
}
