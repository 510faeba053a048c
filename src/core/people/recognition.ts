import { membershipOf, settingOf } from '../factions/settings.ts';
import { common } from '../messages/english/common.ts';
import type { Text } from '../messages/message.ts';
import type { Character } from './character.ts';
import type { Player } from './player.ts';

export function recognises(viewer: Player, other: Character): boolean {
  if (other.record.playerID === viewer.id || viewer.hasPrivilege('knowEveryone')) return true;
  const membership = membershipOf(other);
  if (settingOf(membership, 'RecognizesGlobally') || settingOf(membership, 'isGloballyRecognized')) return true;

  const own = viewer.getChar()?.record;
  const isColleague = own?.faction === other.record.faction && settingOf(membership, 'MemberToMemberAutoRecognition');
  return Boolean(isColleague || own?.knows.includes(other.id));
}

/** The only form in which one player's name may be sent to another. A stranger goes by their player id. */
export function knownName(viewer: Player, other: Player): Text {
  const character = other.getChar();
  if (character) return recognises(viewer, character) ? character.name : common.stranger({ id: other.id });
  return other === viewer || viewer.hasPrivilege('knowEveryone') ? other.name : common.stranger({ id: other.id });
}
