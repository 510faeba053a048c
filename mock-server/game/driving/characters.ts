import { moveToPlace, stepAway } from '../../../src/core/actions/travel.ts';
import { copyJsonObject, type JsonObject } from '../../../src/core/data/json.ts';
import type { Group, GroupKind } from '../../../src/core/factions/definition.ts';
import { noun } from '../../../src/core/messages/english/nouns.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Character } from '../../../src/core/people/character.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { CharacterRecord } from '../../../src/core/state/records.ts';
import { externalKey, identityKey, nameKey } from '../../../src/core/state/tables.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { accountFor } from '../accounts/sign-in-links.ts';
import { asIfPlaying } from '../admin/roster.ts';
import { putCharacterAway } from '../characters/characters.ts';
import { requireUsableName, startingMembership, startOut } from '../characters/creation.ts';
import { spawn } from '../characters/spawning.ts';
import { requireOwnFaction, transferToFaction } from '../factions/membership.ts';
import { inField } from './field-refusals.ts';

export interface CharacterQuery {
  identity?: string;
  externalID?: string;
  after?: number;
}

export interface NewGameCharacter {
  identity: string;
  name: string;
  faction?: string;
  class?: string;
  externalID?: string;
}

export interface CharacterEdit {
  name?: string;
  desc?: string;
  faction?: string;
  /** Empty for none. */
  class?: string;
  flags?: string;
  whitelists?: string[];
  classWhitelists?: string[];
  place?: string;
  /** Replaces all of it. */
  data?: JsonObject;
}

/** In order of id. */
export function findCharacters({ tables }: Model, { identity, externalID, after = 0 }: CharacterQuery) {
  const account = identity === undefined ? undefined : tables.player.group(identityKey(identity))[0];
  const candidates = () => {
    if (externalID !== undefined) return tables.character.group(externalKey(externalID));
    return identity === undefined ? tables.character.all() : tables.character.group(account?.id ?? 0);
  };
  const isWanted = ({ id, playerID }: CharacterRecord) =>
    id > after && (identity === undefined || playerID === account?.id);
  return candidates()
    .filter(isWanted)
    .sort((a, b) => a.id - b.id);
}

/** Inside an action. The game has let them in, so no whitelist, limit or name template is asked. */
export function createForGame(model: Model, request: NewGameCharacter): Character {
  const { identity, externalID } = request;
  const player = accountFor(model, identity, request.name);
  const [known] = externalID === undefined ? [] : model.tables.character.group(externalKey(externalID));
  if (known) {
    if (known.playerID !== player.id) refuse('externalIDTaken', { externalID: externalID as string });
    return model.character(known.id) as Character;
  }

  const membership = startingMembership(model, startingFaction(model, request.faction));
  if (request.class) membership.class = requireGroup(model, 'class', request.class);
  const name = inField('name', () => freeName(model, request.name, externalID));
  const character = startOut(player, membership, { name, desc: '', icon: 'person', externalID });
  if (membership.class) inField('class', () => requireOwnFaction(character, membership.class as Group));
  if (model.tables.character.countIn(player.id) === 1) play(character);
  return character;
}

/** Inside an action. The game is playing them already, so a full faction is no obstacle. */
export function play(character: Character): void {
  const player = playerOf(character);
  if (player.getChar() === character) return;
  stepAway(player);
  player.world.put('player', { ...player.record, characterID: character.id });
  spawn(player, 'resumed');
}

export function stopPlaying(character: Character): void {
  const player = playerOf(character);
  if (player.getChar() === character) putCharacterAway(player);
}

/** Inside an action. A change of faction or class neither heals nor moves them, since they live in the game. */
export function editCharacter(character: Character, edit: CharacterEdit): void {
  const model = character.world;
  const { name, desc, flags, whitelists, classWhitelists, place, data } = edit;
  const uniqueIDsOf = (kind: GroupKind, given: string[], field: string) => [
    ...new Set(given.map((uniqueID) => requireGroup(model, kind, uniqueID, field).uniqueID)),
  ];

  if (name !== undefined) {
    character.update({ name: inField('name', () => freeName(model, name, character.record.externalID, character)) });
  }
  if (desc !== undefined) character.update({ desc: desc.trim() });
  if (data !== undefined) character.update({ data: copyJsonObject(data, 'data') });
  if (flags !== undefined) character.update({ flags: [...new Set(flags)].join('') });
  if (classWhitelists) character.update({ classWhitelists: uniqueIDsOf('class', classWhitelists, 'classWhitelists') });
  asIfPlaying(character, (player) => {
    if (whitelists)
      model.put('player', { ...player.record, whitelists: uniqueIDsOf('faction', whitelists, 'whitelists') });
    setMembership(player, character, edit);
    if (place !== undefined) inField('place', () => moveToPlace(player, place));
  });
}

function setMembership(player: Player, character: Character, edit: CharacterEdit): void {
  const model = character.world;
  const isTransfer = edit.faction !== undefined && edit.faction !== character.record.faction;
  if (!isTransfer && (edit.class === undefined || edit.class === (character.record.class ?? ''))) return;
  const faction = isTransfer ? requireGroup(model, 'faction', edit.faction as string) : undefined;
  const joined = edit.class ? requireGroup(model, 'class', edit.class) : undefined;
  if (faction) {
    // Both at once, since the default class on the way might have smaller pockets.
    const chosen = edit.class === undefined ? undefined : { class: joined?.uniqueID };
    inField('faction', () => transferToFaction(player, faction, 'resumed', chosen));
  } else {
    character.update({ class: joined?.uniqueID });
    spawn(player, 'resumed');
  }
  if (joined) inField('class', () => requireOwnFaction(character, joined));
}

function playerOf({ world, record }: Character): Player {
  return world.player(record.playerID) as Player;
}

function requireGroup(model: Model, kind: GroupKind, uniqueID: string, field: string = kind): Group {
  return inField(
    field,
    () => model.groups[kind].get(uniqueID) ?? refuse('noMatch', { what: noun[kind](), text: uniqueID }),
  );
}

function startingFaction(model: Model, wanted: string | undefined): Group {
  const standard = model.groups.faction.all().find(({ isDefault }) => isDefault);
  return requireGroup(model, 'faction', wanted ?? standard?.uniqueID ?? '');
}

/** A game tells its characters apart by its own ids, and so may give two the same name. */
function freeName(model: Model, given: string, externalID: string | undefined, bearer?: Character): string {
  const name = requireUsableName(given);
  const isTaken = model.tables.character.group(nameKey(name)).some(({ id }) => id !== bearer?.id);
  return isTaken && externalID === undefined ? refuse('nameTaken') : name;
}
