import type { Group, GroupKind } from '../../../src/core/factions/definition.ts';
import { membershipOf, ownerOf } from '../../../src/core/factions/settings.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Character } from '../../../src/core/people/character.ts';
import { characterOf, type Player } from '../../../src/core/people/player.ts';
import { refuseIfDenied } from '../../../src/core/plugins/answer.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { spawn } from '../characters/spawning.ts';

export function classesOf({ groups }: Model, faction: Group | undefined): Group[] {
  return groups.class.all().filter((candidate) => candidate.faction === faction?.uniqueID);
}

export function defaultClassOf(model: Model, faction: Group): Group | undefined {
  return classesOf(model, faction).find(({ isDefault }) => isDefault);
}

export function requireRoom(group: Group | undefined, character: Character, client: Player): void {
  const isFull = group?.OnCheckLimitReached?.(character, client) ?? group?.CheckFactionLimitReached(character);
  if (group && isFull) refuse('groupFull', { group: group.name });
}

export function requireOnlyCharacter(faction: Group, { id, world }: Player): void {
  const hasOne = world.tables.character.group(id).some((character) => character.faction === faction.uniqueID);
  if (faction.oneCharOnly && hasOne) refuse('oneCharOnly', { group: faction.name });
}

/** An admin's transfer: it takes no whitelist and ignores the limit. Money and items stay. */
export function transferToFaction(
  client: Player,
  faction: Group,
  life: 'fresh' | 'resumed' = 'fresh',
  joined = { class: defaultClassOf(client.world, faction)?.uniqueID },
): void {
  const character = characterOf(client);
  const old = character.getFaction();
  if (old?.uniqueID === faction.uniqueID) refuse('alreadyMember', { group: faction.name });
  requireOnlyCharacter(faction, client);
  const { hooks, groups } = client.world;
  refuseIfDenied(hooks.run('CanCharBeTransfered', character, groups.faction.forPlugins(faction), old));

  character.update({ faction: faction.uniqueID, class: joined.class });
  spawn(client, life);
  ownerOf(membershipOf(character), 'OnTransferred')?.OnTransferred?.(client, old?.index);
}

export function requireOwnFaction(character: Character, joined: Group): void {
  if (joined.faction !== character.record.faction) refuse('wrongFaction', { group: joined.name });
}

export function needsWhitelist(joined: Group): boolean {
  return joined.isWhitelisted ?? !joined.isDefault;
}

export function requireMayJoinClass(client: Player, joined: Group): void {
  const character = characterOf(client);
  requireOwnFaction(character, joined);
  if (character.record.class === joined.uniqueID) refuse('alreadyMember', { group: joined.name });
  requireRoom(joined, character, client);
  if (needsWhitelist(joined) && !character.record.classWhitelists.includes(joined.uniqueID)) {
    refuse('notWhitelisted', { group: joined.name });
  }
  refuseIfDenied(client.world.hooks.run('CanPlayerJoinClass', client, client.world.groups.class.forPlugins(joined)));
  refuseIfDenied(joined.OnCanBe?.(client));
}

export function joinClass(client: Player, joined: Group, how: 'chosen' | 'forced'): void {
  const character = characterOf(client);
  if (how === 'chosen') requireMayJoinClass(client, joined);
  else requireOwnFaction(character, joined);
  character.update({ class: joined.uniqueID });
  spawn(client, how === 'forced' ? 'fresh' : 'resumed');
}

/** The members that a player's entry on the whitelist covers. They stay when it is removed. */
export function membersUnderWhitelist(client: Player, kind: GroupKind, group: Group): Character[] {
  const model = client.world;
  const covered = kind === 'faction' ? model.tables.character.group(client.id) : [characterOf(client).record];
  return covered.flatMap((record) => (record[kind] === group.uniqueID ? (model.character(record.id) ?? []) : []));
}

/** The character is in a faction or class that they could not join now, for want of a whitelist. */
export function lacksWhitelist(character: Character, kind: GroupKind): boolean {
  const { record, world: model } = character;
  const group = membershipOf(character)[kind];
  if (!group) return false;
  if (kind === 'class') return needsWhitelist(group) && !record.classWhitelists.includes(group.uniqueID);
  return !group.isDefault && !model.tables.player.get(record.playerID)?.whitelists?.includes(group.uniqueID);
}

/** A faction's whitelist is the player's; a class's is the character's. */
export function setWhitelisted(client: Player, kind: GroupKind, group: Group, isListed: boolean): void {
  const edited = (list: string[] = []) => [
    ...list.filter((id) => id !== group.uniqueID),
    ...(isListed ? [group.uniqueID] : []),
  ];
  if (kind === 'faction') {
    client.world.put('player', { ...client.record, whitelists: edited(client.record.whitelists) });
    return;
  }
  const character = characterOf(client);
  if (isListed) requireOwnFaction(character, group);
  character.update({ classWhitelists: edited(character.record.classWhitelists) });
}
