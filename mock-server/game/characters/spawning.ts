import { moveToPlace } from '../../../src/core/actions/travel.ts';
import { jsonEqual, readKey } from '../../../src/core/data/json.ts';
import { toTriple, type Vector } from '../../../src/core/factions/definition.ts';
import { modelChoices } from '../../../src/core/factions/models.ts';
import {
  BODY_DEFAULTS,
  type Membership,
  membershipOf,
  movement,
  ownerOf,
  settingOf,
  sourced,
  sourceOf,
} from '../../../src/core/factions/settings.ts';
import type { Character } from '../../../src/core/people/character.ts';
import { characterOf, type Player } from '../../../src/core/people/player.ts';
import { gameDecides } from '../../../src/core/people/reach.ts';
import type { Body, CharacterRecord, PlaceRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { tidyUp } from '../kernel/tidy-up.ts';

/**
 * `fresh` is a new life: full health, at a spawn point. `resumed` is for what a player can do at will,
 * such as changing class, which therefore neither heals nor moves them.
 */
export function spawn(client: Player, life: 'fresh' | 'resumed'): void {
  const character = characterOf(client);
  const membership = membershipOf(character);
  const body = bodyFor(client.world, membership);
  const choices = modelChoices(settingOf(membership, 'models'));
  const model = choices.some(({ path }) => path === character.record.model.path) ? character.record.model : choices[0];

  if (life === 'fresh') {
    character.update({ body, model, health: body.health.value, extraArmor: 0 });
    const place = body.spawn.value && nearestPlace(client.world, body.spawn.value.position as Vector);
    if (place && !gameDecides(client.world)) moveToPlace(client, place.id);
  } else {
    character.update({ ...carriedOver(character, body), model });
  }
  ownerOf(membership, 'OnSpawn')?.OnSpawn?.(client);
}

/** Takes on a new body in the middle of a life, which neither heals nor moves. */
function carriedOver(character: Character, body: Omit<Body, 'spawn'>): Pick<CharacterRecord, 'body' | 'health'> {
  // Rounded down, so that switching back and forth cannot creep upward.
  const share = character.health / character.maxHealth;
  const health =
    body.health.value === character.maxHealth
      ? character.health
      : Math.max(Math.ceil(share), Math.floor(share * body.health.value));
  return { body: { ...body, spawn: character.record.body.spawn }, health };
}

/** Brings living characters up to date with an edit to their faction, class or the settings. Weapons wait for a spawn. */
export async function refreshBodies(kernel: Kernel, players: Player[]): Promise<void> {
  const outdated = () =>
    players.flatMap((player) => {
      const character = player.getChar();
      if (!character) return [];
      const { body } = character.record;
      const fields = carriedOver(character, {
        ...traitsFor(kernel.model, membershipOf(character)),
        weapons: body.weapons,
      });
      return jsonEqual(fields.body, body) ? [] : [{ character, fields }];
    });
  await tidyUp(kernel, 'refresh', outdated, ({ character, fields }) => character.update(fields));
}

/** Inside an action, since the spawn point is drawn by lot. */
export function bodyFor(model: Model, membership: Membership): Body {
  const points = readKey(settingOf(membership, 'spawns') ?? {}, model.settings.config.map) ?? [];
  const point = points[Math.floor(model.draft.environment.random() * points.length)];
  const spawn: Body['spawn'] = point
    ? {
        value: { position: toTriple(point.position), ...(point.angle && { angle: toTriple(point.angle) }) },
        source: sourceOf(membership, 'spawns'),
      }
    : { value: null, source: 'default' };
  return { ...traitsFor(model, membership), spawn };
}

function traitsFor({ settings: { config } }: Model, membership: Membership): Omit<Body, 'spawn'> {
  const weapons = sourced(membership, 'weapons', []);
  const relationsOf = (source: 'faction' | 'class') =>
    Object.entries(membership[source]?.NPCRelations ?? {}).map(([npc, value]) => [npc, { value, source }]);
  return {
    health: sourced(membership, 'health', BODY_DEFAULTS.health),
    armor: sourced(membership, 'armor', BODY_DEFAULTS.armor),
    scale: sourced(membership, 'scale', BODY_DEFAULTS.scale),
    walkSpeed: movement(membership, 'walkSpeed', config.walkSpeed),
    runSpeed: movement(membership, 'runSpeed', config.runSpeed),
    jumpPower: movement(membership, 'jumpPower', config.jumpPower),
    bloodcolor: sourced(membership, 'bloodcolor', BODY_DEFAULTS.bloodcolor),
    weapons: { ...weapons, value: [weapons.value].flat() },
    NPCRelations: Object.fromEntries([...relationsOf('faction'), ...relationsOf('class')]),
  };
}

export function nearestPlace({ tables }: Model, to: Vector): PlaceRecord | undefined {
  const target = toTriple(to);
  const distance = ({ position }: PlaceRecord) =>
    Math.hypot(...toTriple(position as Vector).map((at, axis) => at - (target[axis] ?? 0)));
  return tables.place
    .all()
    .filter(({ position }) => position)
    .sort((a, b) => distance(a) - distance(b))[0];
}
