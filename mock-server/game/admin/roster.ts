import type { Group, GroupKind } from '../../../src/core/factions/definition.ts';
import { listText } from '../../../src/core/messages/english/lists.ts';
import { noticeText } from '../../../src/core/messages/english/notices.ts';
import { noun } from '../../../src/core/messages/english/nouns.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { Character } from '../../../src/core/people/character.ts';
import { characterOf, type Player } from '../../../src/core/people/player.ts';
import type { Member } from '../../../src/core/protocol/admin.ts';
import type { CharacterRecord } from '../../../src/core/state/records.ts';
import {
  joinClass,
  lacksWhitelist,
  membersUnderWhitelist,
  setWhitelisted,
  transferToFaction,
} from '../factions/membership.ts';
import type { PlayerActor } from '../kernel/actor.ts';
import { allByName, type Listed } from './listing.ts';
import { type AdminParts, writeAsAdmin } from './parts.ts';

export interface RosterChange {
  character: number;
  kind: GroupKind;
  uniqueID: string;
}

export function memberRow({ model, online }: AdminParts, character: Character): Member {
  const { id, name, icon, playerID } = character.record;
  const player = model.player(playerID) as Player;
  const note = listText.member({
    faction: character.getFaction()?.name,
    class: character.getClass()?.name,
    player: player.name,
  });
  const isOnline =
    player.record.characterID === id && (online.isConnected(player) || player.record.isResident === true);
  const unlisted = { faction: lacksWhitelist(character, 'faction'), class: lacksWhitelist(character, 'class') };
  return withEnglish({ id: String(id), name, icon, note, isOnline, lacksWhitelist: unlisted });
}

/** All characters, a group's members, or those on its whitelist. A faction's whitelist covers all of a player's. */
export async function charactersFor(
  parts: AdminParts,
  group?: { kind: GroupKind; uniqueID: string; whitelisted?: boolean },
): Promise<Listed<Member>[]> {
  const { tables } = parts.model;
  const isWanted = (record: CharacterRecord) => {
    if (!group) return true;
    if (!group.whitelisted) return record[group.kind] === group.uniqueID;
    const list = group.kind === 'class' ? record.classWhitelists : tables.player.get(record.playerID)?.whitelists;
    return list?.includes(group.uniqueID);
  };
  const characters = await allByName(tables.character);
  const present = characters.filter(isWanted).flatMap(({ id }) => parts.model.character(id) ?? []);
  return present.map((character) => () => memberRow(parts, character));
}

export function transferCharacter(parts: AdminParts, admin: PlayerActor, change: RosterChange): Promise<void> {
  const transfer = (player: Player, group: Group) => {
    if (change.kind === 'faction') transferToFaction(player, group);
    else joinClass(player, group, 'forced');
    player.notify(noticeText.characterTransferred({ name: characterOf(player).name, group: group.name }));
  };
  return writeAsAdmin(parts, admin, 'transfer', characterIn(parts, change).inventoryIDs, () =>
    asMember(parts, change, transfer),
  );
}

/** `staying` has the members whom a removal leaves in the group. */
export function whitelistCharacter(
  parts: AdminParts,
  admin: PlayerActor,
  change: RosterChange,
  isListed: boolean,
): Promise<{ ok: true; staying: Member[] }> {
  return writeAsAdmin(parts, admin, 'whitelist', characterIn(parts, change).inventoryIDs, () => {
    const staying = asMember(parts, change, (player, group) => {
      setWhitelisted(player, change.kind, group, isListed);
      return isListed ? [] : membersUnderWhitelist(player, change.kind, group);
    });
    return { ok: true, staying: staying.map((character) => memberRow(parts, character)) };
  });
}

function characterIn({ model }: AdminParts, change: RosterChange): Character {
  return model.character(change.character) ?? refuse('notFound');
}

function asMember<Result>(
  parts: AdminParts,
  change: RosterChange,
  work: (player: Player, group: Group) => Result,
): Result {
  const group =
    parts.model.groups[change.kind].get(change.uniqueID) ??
    refuse('noMatch', { what: noun[change.kind](), text: change.uniqueID });
  return asIfPlaying(characterIn(parts, change), (player) => work(player, group));
}

/** Inside an action. Rules and callbacks are handed a player, so one who is playing someone else is switched for a moment. */
export function asIfPlaying<Result>(character: Character, work: (player: Player) => Result): Result {
  const model = character.world;
  const player = model.player(character.record.playerID) as Player;
  const { characterID } = player.record;
  if (characterID === character.id) return work(player);

  const view = model.tables.view.get(player.id);
  model.delete('view', player.id);
  model.put('player', { ...player.record, characterID: character.id });
  const result = work(player);
  model.put('player', { ...player.record, characterID });
  if (view) model.put('view', view);
  return result;
}
