import type { Character } from '../people/character.ts';
import type { Group, GroupSettings } from './definition.ts';

export type Source = 'default' | 'faction' | 'class';

export interface Sourced<Value> {
  value: Value;
  source: Source;
}

/** A faction and perhaps a class in it. Either is missing if its plugin has gone. */
export interface Membership {
  faction: Group | undefined;
  class?: Group | undefined;
}

export function membershipOf(character: Character): Membership {
  const { world, record } = character;
  return { faction: world.groups.faction.get(record.faction), class: world.groups.class.get(record.class) };
}

/** The class if it sets the field, else the faction if it does. */
export function sourceOf(membership: Membership, field: keyof GroupSettings): Source {
  if (membership.class?.[field] !== undefined) return 'class';
  return membership.faction?.[field] === undefined ? 'default' : 'faction';
}

export function settingOf<Field extends keyof GroupSettings>(
  membership: Membership,
  field: Field,
): GroupSettings[Field] {
  const groups: (GroupSettings | undefined)[] = [membership.class, membership.faction];
  return groups[0]?.[field] ?? groups[1]?.[field];
}

/** The group whose callback applies, to be its `this`. */
export function ownerOf(membership: Membership, field: keyof GroupSettings): Group | undefined {
  return sourceOf(membership, field) === 'class' ? membership.class : membership.faction;
}

export function sourced<Field extends keyof GroupSettings>(
  membership: Membership,
  field: Field,
  fallback: NonNullable<GroupSettings[Field]>,
): Sourced<NonNullable<GroupSettings[Field]>> {
  return { value: settingOf(membership, field) ?? fallback, source: sourceOf(membership, field) };
}

/** A class adds to its faction's grants. Lower case. */
export function grantedCommands(membership: Membership): string[] {
  return [membership.faction, membership.class].flatMap(commandsGrantedBy);
}

/** By one faction or class alone. Lower case. */
export function commandsGrantedBy(group: Pick<GroupSettings, 'commands'> | undefined): string[] {
  const commands = group?.commands ?? [];
  const names = Array.isArray(commands) ? commands : Object.keys(commands).filter((name) => commands[name]);
  return names.map((name) => name.toLowerCase());
}

/** A class's number goes with the class's own flag: its 300 must not be multiplied because its faction's 1.2 is. */
export function movement(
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

export const BODY_DEFAULTS = { health: 100, armor: 0, scale: 1, bloodcolor: 0 };

/** Where a group without a `scoreboardPriority` comes. */
export const LAST_PRIORITY = 999;
