import { readKey } from '../../../src/core/data/json.ts';
import type { Group } from '../../../src/core/factions/definition.ts';
import { toTriple, type Vector } from '../../../src/core/factions/definition.ts';
import { modelChoices } from '../../../src/core/factions/models.ts';
import {
  grantedCommands,
  type Membership,
  membershipOf,
  type Source,
  type Sourced,
  settingOf,
  sourced,
  sourceOf,
} from '../../../src/core/factions/settings.ts';
import { DEFAULT_GRID } from '../../../src/core/inventory/grid-inv.ts';
import { sheetText } from '../../../src/core/messages/english/sheet.ts';
import type { Message, Text } from '../../../src/core/messages/message.ts';
import { messageOf, Refused } from '../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { Character } from '../../../src/core/people/character.ts';
import { characterOf, type Player } from '../../../src/core/people/player.ts';
import { pocketSizeFor } from '../../../src/core/people/pockets.ts';
import type {
  CharacterCard,
  CharacterMenu,
  CharacterSheet,
  FactionChoice,
  SheetRow,
} from '../../../src/core/protocol/characters.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { classesOf, requireMayJoinClass } from '../factions/membership.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { isChosenByGame } from './characters.ts';
import { defaultText, nameFrom, requireMayCreate, startingMembership } from './creation.ts';
import { payIntervalOf } from './salaries.ts';
import { summarise } from './scoreboard.ts';
import { nearestPlace } from './spawning.ts';

export function sheetFor(kernel: Kernel, client: Player): CharacterSheet {
  const character = characterOf(client);
  const membership = membershipOf(character);
  const { body, model, flags } = character.record;
  const row = <Value>(
    label: Text,
    { value, source }: Sourced<Value>,
    format: (value: Value) => Text = String,
  ): SheetRow => withEnglish({ label, value: format(value), source });
  const listed = (names: string[]) => sheetText.names({ names });
  const relations = Object.entries(body.NPCRelations).map(([npc, relation]) =>
    row(npc, relation, (disposition) => sheetText.disposition({ disposition })),
  );
  const bodygroups = model.bodygroups ? JSON.stringify(model.bodygroups) : undefined;
  const looks = sheetText.looks({ model: model.label ?? model.path, skin: model.skin, bodygroups });
  const hostility = row(sheetText.npcs(), { value: null, source: 'default' }, sheetText.allHostile);

  const rows: SheetRow[] = [
    row(sheetText.health(), body.health),
    row(sheetText.armour(), body.armor),
    row(sheetText.scale(), body.scale, (scale) => `×${scale}`),
    row(sheetText.walkSpeed(), body.walkSpeed),
    row(sheetText.runSpeed(), body.runSpeed),
    row(sheetText.jumpPower(), body.jumpPower),
    row(sheetText.blood(), body.bloodcolor, (colour) => sheetText.bloodColour({ colour })),
    withEnglish({ label: sheetText.pockets(), value: describePockets(character), source: pocketSourceOf(membership) }),
    row(sheetText.weapons(), body.weapons, listed),
    row(sheetText.pay(), sourced(membership, 'pay', 0)),
    row(sheetText.payInterval(), payIntervalOf(kernel.model, membership), (seconds) => sheetText.seconds({ seconds })),
    withEnglish({ label: sheetText.model(), value: looks, source: sourceOf(membership, 'models') }),
    row(sheetText.spawn(), body.spawn, (point) =>
      point ? describePoint(kernel.model, point.position, point.angle) : sheetText.whereYouAre(),
    ),
    ...(relations.length > 0 ? relations : [hostility]),
    row(sheetText.commands(), { value: grantedCommands(membership), source: sourceOf(membership, 'commands') }, listed),
    withEnglish({ label: sheetText.flags(), value: listed([...flags]) }),
  ];
  const classes = classesOf(kernel.model, membership.faction).map((group) =>
    withEnglish({
      ...summarise(group, membership.faction),
      isCurrent: group === membership.class,
      closedBecause: reasonAgainst(kernel, () => requireMayJoinClass(client, group)),
    }),
  );
  return { faction: membership.faction && summarise(membership.faction), rows, classes };
}

export function menuFor(kernel: Kernel, client: Player): CharacterMenu {
  const { model } = kernel;
  const characters = model.tables.character.group(client.id).sort((a, b) => a.id - b.id);
  return {
    characters: characters.map(({ id }) => cardFor(client, model.character(id) as Character)),
    maxCharacters: model.settings.config.maxCharacters,
    ...(isChosenByGame(client) && { isChosenByGame: true }),
    factions: model.groups.faction.all().map((faction) => choiceOf(kernel, client, faction)),
  };
}

/** As they are, which for pockets with a size of their own is not what the groups say. */
function describePockets(character: Character): Message {
  const pockets = character.getInv();
  const due = pocketSizeFor(character.world.settings.config, membershipOf(character));
  if (!pockets) return sheetText.pocketSize(due);
  const [w, h] = [pockets.getData('w', DEFAULT_GRID.w), pockets.getData('h', DEFAULT_GRID.h)];
  return sheetText.pocketSize({ w, h, maxWeight: pockets.getMaxWeight() });
}

function pocketSourceOf(membership: Membership): Source {
  const sources = (['pocketWidth', 'pocketHeight', 'pocketMaxWeight'] as const).map((field) =>
    sourceOf(membership, field),
  );
  return (['class', 'faction'] as const).find((source) => sources.includes(source)) ?? 'default';
}

function cardFor(client: Player, character: Character): CharacterCard {
  const { id, name, desc, icon, money } = character.record;
  const membership = membershipOf(character);
  const faction = membership.faction && summarise(membership.faction);
  const view = menuView(client.world, settingOf(membership, 'mainMenuPosition'));
  return {
    id,
    name,
    desc,
    icon,
    money,
    faction,
    view,
    className: membership.class?.name,
    isActive: client.getChar() === character,
    ...(character.record.externalID !== undefined && { belongsToGame: true }),
  };
}

function menuView(model: Model, setting: Group['mainMenuPosition']): CharacterCard['view'] {
  if (!setting) return undefined;
  const isVector = Array.isArray(setting) || typeof setting.x === 'number';
  const byMap = setting as Exclude<typeof setting, Vector>;
  const view = isVector
    ? { position: setting as Vector, angles: undefined }
    : readKey(byMap, model.settings.config.map);
  if (!view) return undefined;
  const place = nearestPlace(model, view.position);
  return {
    position: toTriple(view.position),
    angles: view.angles && toTriple(view.angles),
    place: place && { name: place.name, icon: place.icon },
  };
}

function choiceOf(kernel: Kernel, client: Player, faction: Group): FactionChoice {
  const membership = startingMembership(kernel.model, faction);
  const info = { name: '', desc: '', faction: faction.uniqueID };
  const choice: FactionChoice = {
    ...summarise(faction),
    models: modelChoices(settingOf(membership, 'models')),
    items: (settingOf(membership, 'items') ?? []).map((uniqueID) => kernel.model.catalogue.typeOf(uniqueID).name),
    isNameFixed: false,
  };
  const closedBecause = reasonAgainst(kernel, () => {
    requireMayCreate(client, faction);
    const { name, isFixed } = nameFrom(client, membership, info);
    const sampleDesc = defaultText(client, membership, 'GetDefaultDesc', info);
    Object.assign(choice, { sampleName: name, isNameFixed: isFixed, sampleDesc });
  });
  return withEnglish({ ...choice, closedBecause });
}

function describePoint(model: Model, position: number[], angle: number[] | undefined): Message {
  const place = nearestPlace(model, position as Vector);
  return sheetText.point({ place: place?.name, position, yaw: angle?.[1] });
}

/** Rehearsed, so that a plugin's callback changes nothing when a player only looks. */
function reasonAgainst(kernel: Kernel, check: () => void): Message | undefined {
  try {
    kernel.rehearse(check);
    return undefined;
  } catch (error) {
    if (error instanceof Refused) return messageOf(error.refusal);
    kernel.log('A faction or class callback failed', error);
    return sheetText.pluginFailed();
  }
}
