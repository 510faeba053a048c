import { invariantText } from '../../../src/core/messages/english/invariants.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import type { Entity, InventoryID, Records } from '../../../src/core/state/records.ts';

/** The fields that the invariants are about. The consistency check keeps no others in memory. */
export const OUTLINED = {
  character: ['id', 'playerID', 'externalID', 'name', 'faction', 'class', 'placeID'],
  player: ['id', 'name', 'characterID'],
  container: ['id', 'name', 'placeID', 'locked'],
  loadout: ['id', 'name', 'characterID'],
  faction: ['id'],
  class: ['id', 'fields'],
  place: ['id'],
  lock: ['id'],
} as const satisfies { [E in Entity]?: (keyof Records[E])[] };

export type Outlined = keyof typeof OUTLINED;
export type Outline<E extends Outlined> = Pick<Records[E], (typeof OUTLINED)[E][number] & keyof Records[E]>;

/** A world at one moment, be it in memory or replayed from the ledger. */
export interface WorldView {
  get<E extends Outlined>(entity: E, id: InventoryID): Outline<E> | undefined;
  /** Only those known to be missing, since a plugin may define a faction or a class that is not stored. */
  lacksGroup(kind: 'faction' | 'class', uniqueID: string): boolean;
  /** Apart from a game's characters, who may share a name. */
  countNamed(characterName: string): number;
}

export interface Invariant<E extends Outlined = Outlined> {
  of: E;
  /** The other records that can break it by changing. */
  reads: Outlined[];
  /** What is wrong, if anything. */
  fault(world: WorldView, record: Outline<E>): Message | false;
}

function invariant<E extends Outlined>(of: E, reads: Outlined[], fault: Invariant<E>['fault']): Invariant {
  return { of, reads, fault } as unknown as Invariant;
}

/** What holds in every world. Limits are not here, since an admin can lower one below what there already is. */
export const INVARIANTS = [
  invariant('character', ['faction'], (world, { name, faction }) => {
    return world.lacksGroup('faction', faction) && invariantText.noFaction({ name, faction });
  }),
  invariant('character', ['class'], (world, { name, faction, class: group }) => {
    if (group === undefined) return false;
    if (world.lacksGroup('class', group)) return invariantText.noClass({ name, group });
    const ofFaction = world.get('class', group)?.fields.faction ?? faction;
    return ofFaction !== faction && invariantText.foreignClass({ name, group });
  }),
  invariant('character', ['place'], (world, { name, placeID }) => {
    return !world.get('place', placeID) && invariantText.noPlace({ name, placeID });
  }),
  invariant('character', [], (world, { name, externalID }) => {
    return externalID === undefined && world.countNamed(name) > 1 && invariantText.sameName({ name });
  }),
  invariant('player', ['character'], (world, { id, name, characterID }) => {
    const isOwn = characterID === null || world.get('character', characterID)?.playerID === id;
    return !isOwn && invariantText.noCharacter({ name });
  }),
  invariant('loadout', ['character'], (world, { name, characterID }) => {
    return !world.get('character', characterID) && invariantText.strayLoadout({ name });
  }),
  invariant('class', ['faction'], (world, { id, fields }) => {
    const faction = String(fields.faction);
    return world.lacksGroup('faction', faction) && invariantText.noFaction({ name: fields.name ?? id, faction });
  }),
  invariant('container', ['place'], (world, { name, placeID }) => {
    return !world.get('place', placeID) && invariantText.noPlace({ name, placeID });
  }),
  invariant('container', ['lock'], (world, { id, name, locked }) => {
    return locked !== (world.get('lock', id) !== undefined) && invariantText.brokenLock({ name });
  }),
];
