import { moveToPlace } from '../../../src/core/actions/travel.ts';
import { toTriple, type Vector } from '../../../src/core/factions/definition.ts';
import { modelChoices } from '../../../src/core/factions/models.ts';
import {
  type Membership,
  membershipOf,
  ownerOf,
  type Sourced,
  settingOf,
  sourced,
  sourceOf,
} from '../../../src/core/factions/settings.ts';
import { readKey } from '../../../src/core/json.ts';
import type { Model } from '../../../src/core/model.ts';
import { characterOf, type Player } from '../../../src/core/people/player.ts';
import type { Body, PlaceRecord } from '../../../src/core/state/records.ts';
import type { Game } from '../game.ts';

const FULL_HEALTH = 100;
const RED_BLOOD = 0;

/**
 * `fresh` is a new life: full health, at a spawn point. `resumed` is for what a player can do at will,
 * such as changing class, which therefore neither heals nor moves them.
 */
export function spawn(game: Game, client: Player, life: 'fresh' | 'resumed'): void {
  const character = characterOf(client);
  const membership = membershipOf(character);
  const body = bodyFor(game, membership);
  const choices = modelChoices(settingOf(membership, 'models'));
  const model = choices.some(({ path }) => path === character.record.model.path) ? character.record.model : choices[0];

  if (life === 'fresh') {
    character.update({ body, model, health: body.health.value, extraArmor: 0 });
    const place = body.spawn.value && nearestPlace(game.model, body.spawn.value.position as Vector);
    if (place) moveToPlace(client, place.id);
  } else {
    // Rounded down, so that switching back and forth cannot creep upward.
    const share = character.health / character.maxHealth;
    const health =
      body.health.value === character.maxHealth
        ? character.health
        : Math.max(Math.ceil(share), Math.floor(share * body.health.value));
    character.update({ body: { ...body, spawn: character.record.body.spawn }, model, health });
  }
  ownerOf(membership, 'OnSpawn')?.OnSpawn?.(client);
}

export function bodyFor({ config, random }: Game, membership: Membership): Body {
  const weapons = sourced(membership, 'weapons', []);
  const points = readKey(settingOf(membership, 'spawns') ?? {}, config.map) ?? [];
  const point = points[Math.floor(random() * points.length)];
  const relationsOf = (source: 'faction' | 'class') =>
    Object.entries(membership[source]?.NPCRelations ?? {}).map(([npc, value]) => [npc, { value, source }]);
  return {
    health: sourced(membership, 'health', FULL_HEALTH),
    armor: sourced(membership, 'armor', 0),
    scale: sourced(membership, 'scale', 1),
    walkSpeed: movement(membership, 'walkSpeed', config.walkSpeed),
    runSpeed: movement(membership, 'runSpeed', config.runSpeed),
    jumpPower: movement(membership, 'jumpPower', config.jumpPower),
    bloodcolor: sourced(membership, 'bloodcolor', RED_BLOOD),
    weapons: { ...weapons, value: [weapons.value].flat() },
    NPCRelations: Object.fromEntries([...relationsOf('faction'), ...relationsOf('class')]),
    spawn: point
      ? {
          value: { position: toTriple(point.position), ...(point.angle && { angle: toTriple(point.angle) }) },
          source: sourceOf(membership, 'spawns'),
        }
      : { value: null, source: 'default' },
  };
}

/** A class's number goes with the class's own flag: its 300 must not be multiplied because its faction's 1.2 is. */
function movement(
  membership: Membership,
  field: 'walkSpeed' | 'runSpeed' | 'jumpPower',
  base: number,
): Sourced<number> {
  const { value, source } = sourced(membership, field, base);
  const flag = `${field}Multiplier` as const;
  const isMultiplier =
    source === 'class' ? membership.class?.[flag] : source === 'faction' && settingOf(membership, flag);
  return { value: isMultiplier ? Math.round(base * value) : value, source };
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
