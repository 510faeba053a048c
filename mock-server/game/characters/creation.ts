import type { CreationInfo, Group, Vector } from '../../../src/core/factions/definition.ts';
import { modelChoices } from '../../../src/core/factions/models.ts';
import { type Membership, ownerOf, settingOf } from '../../../src/core/factions/settings.ts';
import { fillTemplate } from '../../../src/core/factions/templates.ts';
import { argumentText } from '../../../src/core/messages/english/arguments.ts';
import { noun } from '../../../src/core/messages/english/nouns.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Character } from '../../../src/core/people/character.ts';
import { inventoryOf } from '../../../src/core/people/character.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { giveKit } from '../../../src/core/people/starting-kit.ts';
import { nameKey } from '../../../src/core/state/tables.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { defaultClassOf, requireOnlyCharacter } from '../factions/membership.ts';
import { insertCharacter, type NewCharacter } from './characters.ts';
import { nearestPlace } from './spawning.ts';

const MAX_NAME_LENGTH = 60;
const NAME_TRIES = 50;

export interface CreationRequest {
  faction: string;
  name?: string;
  desc?: string;
  /** An index into the faction's models, counted from 0 across its groups. */
  model?: number;
  icon?: string;
}

export function startingMembership(model: Model, faction: Group): Membership {
  return { faction, class: defaultClassOf(model, faction) };
}

export function requireMayCreate(client: Player, faction: Group): void {
  const model = client.world;
  if (!faction.isDefault && !client.record.whitelists?.includes(faction.uniqueID))
    refuse('notWhitelisted', { group: faction.name });
  requireOnlyCharacter(faction, client);
  const max = model.settings.config.maxCharacters;
  if (model.tables.character.group(client.id).length >= max) refuse('tooManyCharacters', { max });
}

/** The character is not made active: the faction's limit is a matter for playing them. */
export function createCharacter(client: Player, request: CreationRequest): Character {
  const model = client.world;
  const faction =
    model.groups.faction.get(request.faction) ?? refuse('noMatch', { what: noun.faction(), text: request.faction });
  requireMayCreate(client, faction);

  const membership = startingMembership(model, faction);
  const info = { name: tidy(request.name ?? ''), desc: request.desc?.trim() ?? '', faction: faction.uniqueID };
  const name = freeName(client, membership, info);
  const desc = info.desc || (defaultText(client, membership, 'GetDefaultDesc', info) ?? '');
  return startOut(client, membership, { name, desc, icon: request.icon ?? 'person' }, request.model);
}

/** Makes a character at their spawn point, with the starting money and kit. Nobody's leave is asked. */
export function startOut(
  client: Player,
  membership: Membership,
  { externalID, ...looks }: Pick<NewCharacter, 'name' | 'desc' | 'icon' | 'externalID'>,
  modelIndex = 0,
): Character {
  const model = client.world;
  const choices = modelChoices(settingOf(membership, 'models'));
  const character = insertCharacter(client, membership, {
    ...looks,
    ...(externalID !== undefined && { externalID }),
    model:
      choices[modelIndex] ??
      refuse('badArgument', { name: 'model', expected: argumentText.below({ limit: choices.length }) }),
    money: model.settings.config.startingMoney,
    placeID: model.tables.place.all()[0]?.id ?? refuse('unknownPlace'),
  });

  const point = character.record.body.spawn.value;
  const place = point && nearestPlace(model, point.position as Vector);
  if (place) character.update({ placeID: place.id });
  giveKit(
    settingOf(membership, 'items') ?? [],
    inventoryOf(character, 'inventory'),
    inventoryOf(character, 'overflow'),
  );
  return character;
}

/** `NameTemplate` wins unless it says otherwise; then the typed name; then `GetDefaultName`. */
export function nameFrom(client: Player, membership: Membership, info: CreationInfo) {
  const owner = ownerOf(membership, 'NameTemplate');
  const template = owner?.NameTemplate;
  if (!owner || template === undefined) {
    return { name: info.name || defaultText(client, membership, 'GetDefaultName', info), isFixed: false };
  }
  if (typeof template === 'string') {
    const takesName = template.includes('{name}');
    const name = takesName && info.name === '' ? undefined : fill(client, template, info);
    return { name, isFixed: !takesName };
  }
  const [name, isFixed = true] = [template.call(owner, info, client)].flat() as [string, boolean?];
  return { name: isFixed ? name : info.name || name, isFixed };
}

export function defaultText(
  client: Player,
  membership: Membership,
  field: 'GetDefaultName' | 'GetDefaultDesc',
  info: CreationInfo,
): string | undefined {
  const owner = ownerOf(membership, field);
  const source = owner?.[field];
  if (!owner || source === undefined) return undefined;
  return typeof source === 'string' ? fill(client, source, info) : String(source.call(owner, client));
}

function fill(client: Player, template: string, { name }: CreationInfo): string {
  return fillTemplate(template, { name, player: client.name }, client.world.draft.environment.random);
}

function freeName(client: Player, membership: Membership, info: CreationInfo): string {
  // A template gives another name each time.
  for (let tries = 0; tries < NAME_TRIES; tries++) {
    const name = requireUsableName(String(nameFrom(client, membership, info).name ?? ''));
    if (client.world.tables.character.countIn(nameKey(name)) === 0) return name;
  }
  return refuse('nameTaken');
}

/** Returns it tidied. */
export function requireUsableName(given: string): string {
  const name = tidy(given);
  // "#" is how a stranger is named, and "^" and "@" mean someone else in a command.
  if (name.length >= 2 && name.length <= MAX_NAME_LENGTH && !/#\d|^[#^@]/.test(name)) return name;
  return refuse('badArgument', {
    name: argumentText.name(),
    expected: argumentText.characterName({ min: 2, max: MAX_NAME_LENGTH }),
  });
}

/** Apart from a joiner inside a word that is not in Latin letters: Persian and Sinhala are spelt with them. */
const INVISIBLE = /(?!(?<=[\p{L}\p{M}])\p{Join_Control}(?!\p{sc=Latin})\p{L})[\p{Cc}\p{Cf}]/gu;

/** One space between words, and no control or direction marks, with which one name could pass for another. */
export function tidy(name: string): string {
  return name.normalize('NFC').replace(/\s+/g, ' ').replace(INVISIBLE, '').trim();
}
