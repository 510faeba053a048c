import type { Group } from '../../../../src/core/factions/definition.ts';
import type { Size } from '../../../../src/core/inventory/grid-geometry.ts';
import type { ItemType } from '../../../../src/core/items/definition.ts';
import { importedThing } from '../../../../src/core/messages/english/findings.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import type { PocketSize } from '../../../../src/core/people/pocket-size.ts';
import type { SnapshotCharacter } from '../../../../src/core/snapshot/snapshot.ts';
import type { Body, PlaceRecord } from '../../../../src/core/state/records.ts';
import type { RegisteredStorage } from '../../storage/registry.ts';

/** A faction and a class, with what they give a member. */
export interface Standing {
  faction: Group;
  class?: Group;
  body: Body;
  pockets: PocketSize;
  /** For a character who has none. */
  model: string;
}

/** What laying out needs of the world once the definitions are in. It outlasts the trial of a dry run. */
export interface Facts {
  types: Map<string, ItemType>;
  storage: Map<string, RegisteredStorage>;
  classes: Set<string>;
  /** The world's id for each faction that the game names. */
  factions: Map<string, string>;
  /** By `standingKey`. */
  standings: Map<string, Standing>;
  /** By map. */
  places: Map<string, PlaceRecord>;
  /** Where characters stand, and whatever names no map. */
  home: PlaceRecord;
  /** The size that the game's settings give pockets. */
  gamePockets: Partial<PocketSize>;
  hasSlotIDs: boolean;
}

const UNKNOWN_SIZE: Size = { width: 1, height: 1 };

export function sizeOfType({ types }: Facts, uniqueID: string): Size {
  return types.get(uniqueID) ?? UNKNOWN_SIZE;
}

/** For a finding. An id that is only a slot would tell an owner nothing. */
export function describeStack(
  { types, hasSlotIDs }: Facts,
  { uniqueID, quantity, gameID }: { uniqueID: string; quantity: number; gameID?: string },
  holder?: Message,
): Message {
  const name = types.get(uniqueID)?.name ?? uniqueID;
  const thing = importedThing.item({ name, quantity, id: hasSlotIDs ? undefined : gameID });
  return holder ? importedThing.within({ thing, holder }) : thing;
}

export function standingKey(character: SnapshotCharacter): string {
  return JSON.stringify([character.faction, character.class]);
}

export function standingOf({ standings }: Facts, character: SnapshotCharacter): Standing {
  return standings.get(standingKey(character)) as Standing;
}

export function placeFor({ places, home }: Pick<Facts, 'places' | 'home'>, map: string | undefined): PlaceRecord {
  return places.get(map ?? '') ?? home;
}
