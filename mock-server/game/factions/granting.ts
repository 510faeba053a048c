import type { Group, GroupKind } from '../../../src/core/factions/definition.ts';
import { commandsGrantedBy } from '../../../src/core/factions/settings.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Command } from '../commands/definition.ts';
import type { CommandRegistry } from '../commands/registry.ts';
import { classesOf, needsWhitelist } from './membership.ts';

// Factions and classes grant commands, so whatever lets someone into one hands those commands out.

const KINDS = ['faction', 'class'] as const;

interface Grant {
  group: Group;
  /** A command's name or alias. */
  name: string;
}

/**
 * Inside an action: runs `work`, and refuses if it hands anyone a command that `giver` could not run before it.
 * It judges by what has changed, and so is the same for an edit, an import, a revert and a command.
 */
export function withinOwnPower<Result>(commands: CommandRegistry, giver: Player, work: () => Result): Result {
  const model = giver.world;
  const held = new Set(
    commands.entries().flatMap(([, command]) => (commands.holdsPrivilegeOf(giver, command) ? [command] : [])),
  );
  const byID = (kind: GroupKind) => new Map(model.groups[kind].all().map((group) => [group.uniqueID, group]));
  const groupsBefore = { faction: byID('faction'), class: byID('class') };
  const result = work();

  const byEdits = KINDS.flatMap((kind) =>
    model.groups[kind].all().flatMap((group) => {
      const old = groupsBefore[kind].get(group.uniqueID);
      return grantsByEdit(model, kind, old, group);
    }),
  );
  const byEntry = model.draft.changes.flatMap((change) => grantsByEntry(model, change));
  const excess = firstNotHeld(commands, (command) => held.has(command), [...byEdits, ...byEntry]);
  if (excess) refuse('cannotGrant', excess);
  return result;
}

/** A command that `player` can come by through a faction or class, and that `other` cannot run. */
export function grantBeyond(commands: CommandRegistry, other: Player, player: Player) {
  const model = player.world;
  const characters = model.tables.character.group(player.id);
  const factions = [...(player.record.whitelists ?? []), ...characters.map(({ faction }) => faction)];
  const classes = characters.flatMap((character) => [...character.classWhitelists, character.class]);
  const grants = [...grantsOfAll(model, 'faction', factions), ...grantsOfAll(model, 'class', classes)];
  return firstNotHeld(commands, (command) => commands.holdsPrivilegeOf(other, command), grants);
}

/** A name that no command has grants nothing, and neither does a command that is open to all. */
function firstNotHeld(commands: CommandRegistry, isHeld: (command: Command) => boolean, grants: Grant[]) {
  for (const { group, name } of grants) {
    const command = commands.get(name);
    if (command?.privilegeID !== undefined && !isHeld(command)) {
      return { group: group.name, command: command.realCommand };
    }
  }
  return undefined;
}

function grantsByEdit(model: Model, kind: GroupKind, old: Group | undefined, group: Group): Grant[] {
  // A limit may be all that keeps people out of one that is open.
  const isNewlyOpen = old && isOpen(kind, group) && (!isOpen(kind, old) || old.limit !== group.limit);
  if (!old || isNewlyOpen || old.faction !== group.faction) return grantsOf(model, kind, group);
  const had = commandsGrantedBy(old);
  return ownGrants(group).filter(({ name }) => !had.includes(name));
}

/** What a change has let someone into, or put them on the whitelist of. */
function grantsByEntry(model: Model, { entity, before, after }: Change): Grant[] {
  const added = <ID>(now: ID[] = [], then: ID[] = []) => now.filter((id) => !then.includes(id));
  if (entity === 'player') return grantsOfAll(model, 'faction', added(after?.whitelists, before?.whitelists));
  if (entity !== 'character') return [];
  const factions = added([after?.faction], [before?.faction]);
  // A class's whitelist outlasts leaving its faction, and counts again on returning.
  const regained = after?.classWhitelists.filter((id) => factions.includes(model.groups.class.get(id)?.faction)) ?? [];
  const classes = [
    ...added([after?.class], [before?.class]),
    ...added(after?.classWhitelists, before?.classWhitelists),
    ...regained,
  ];
  return [...grantsOfAll(model, 'faction', factions), ...grantsOfAll(model, 'class', classes)];
}

function grantsOfAll(model: Model, kind: GroupKind, uniqueIDs: (string | undefined)[]): Grant[] {
  return uniqueIDs.flatMap((uniqueID) => {
    const group = model.groups[kind].get(uniqueID);
    return group ? grantsOf(model, kind, group) : [];
  });
}

/** With a faction come the classes that any of its members may have. */
function grantsOf(model: Model, kind: GroupKind, group: Group): Grant[] {
  const classes = kind === 'faction' ? classesOf(model, group).filter((each) => isOpen('class', each)) : [];
  return [group, ...classes].flatMap(ownGrants);
}

function ownGrants(group: Group): Grant[] {
  return commandsGrantedBy(group).map((name) => ({ group, name }));
}

function isOpen(kind: GroupKind, group: Group): boolean {
  return group.isDefault || (kind === 'class' && !needsWhitelist(group));
}
