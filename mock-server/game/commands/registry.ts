import { buildSyntaxFromArguments, printedTypeOf } from '../../../src/core/commands/syntax.ts';
import { grantedCommands, membershipOf } from '../../../src/core/factions/settings.ts';
import { privilegeName } from '../../../src/core/messages/english/privileges.ts';
import { type Message, say, toMessage } from '../../../src/core/messages/message.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { isAtLeast, nameOfPrivilege } from '../../../src/core/people/privileges.ts';
import { gameDecides } from '../../../src/core/people/reach.ts';
import { toVerdict } from '../../../src/core/plugins/answer.ts';
import { requireSynchronous } from '../../../src/core/plugins/sync-only.ts';
import type { CommandUse, Role } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { setOrDelete } from '../definitions/live-definition.ts';
import type { Command, CommandDefinition } from './definition.ts';

/** Commands by lower-case name, each alias with an entry of its own. */
export class CommandRegistry {
  readonly #model: Model;
  readonly #commands = new Map<string, Command>();
  /** As they were given, without what is worked out from them. */
  readonly #definitions = new WeakMap<Command, CommandDefinition>();

  constructor(model: Model) {
    this.#model = model;
  }

  /** Adding a name again replaces that command. */
  add(name: string, definition: CommandDefinition): Command {
    const command = this.#prepare(name, definition);
    this.#definitions.set(command, { ...definition });
    for (const [key, old] of this.#commands) {
      if (old.realCommand.toLowerCase() === name.toLowerCase()) this.#commands.delete(key);
    }
    this.#enter(command);
    return command;
  }

  /** Changes one field, and what follows from it, as if the command had been added that way. */
  assign(command: Command, field: string, value: unknown): void {
    const name = command.realCommand;
    if (this.namesOf(command).length === 0) throw new Error(`The command "${name}" has been replaced. Read it again`);
    if (field === 'realCommand' || field === 'privilegeID') {
      throw new TypeError(`The ${field} of the command "${name}" cannot be assigned`);
    }
    const definition = { ...this.#definitions.get(command) } as CommandDefinition;
    setOrDelete(definition, field, value);
    const changed = this.#prepare(name, definition);
    this.#definitions.set(command, definition);
    Reflect.deleteProperty(command, field);
    Object.assign(command, changed);
    if (field !== 'alias') return;
    for (const key of this.namesOf(command)) this.#commands.delete(key);
    this.#enter(command);
  }

  get(name: string): Command | undefined {
    return this.#commands.get(name.toLowerCase());
  }

  entries(): [string, Command][] {
    return [...this.#commands];
  }

  namesOf(command: Command): string[] {
    return this.entries().flatMap(([name, entry]) => (entry === command ? [name] : []));
  }

  availableTo(client: Player): Command[] {
    const commands = [...new Set(this.#commands.values())]
      .filter(({ needsPlaces }) => !(needsPlaces && gameDecides(this.#model)))
      .filter((command) => this.hasAccess(client, command)[0]);
    return commands.sort((a, b) => a.realCommand.localeCompare(b.realCommand, 'en'));
  }

  /** The command's own check, then the hook, then a faction's or class's grant, then the privilege. */
  hasAccess(client: Player, command: Command): [allowed: boolean, privilege: string] {
    const answer = this.#askPlugins(client, command.realCommand, command);
    const allowed = answer ?? (command.privilegeID === undefined || this.holdsPrivilegeOf(client, command));
    return [allowed, say(this.privilegeOf(command))];
  }

  /** As `hasAccess`, for a definition that need not have been added. Asking registers nothing. */
  wouldHaveAccess(client: Player, name: string, definition: Partial<CommandDefinition>): [boolean, string] {
    const realCommand = this.get(name)?.realCommand ?? name;
    const needed = this.#privilegeFor(realCommand, definition);
    // A privilege that a command of this rank has registered may since have been handed to another role.
    const isRegistered = needed && this.#model.privileges.get(needed.id)?.minRole === needed.minRole;
    const holds = !needed || (isRegistered ? client.hasPrivilege(needed.id) : isAtLeast(client.role, needed.minRole));
    const allowed =
      this.#askPlugins(client, realCommand, definition) ?? (holds || this.#isGranted(client, realCommand));
    return [allowed, needed ? say(toMessage(needed.title)) : definition.privilege || realCommand];
  }

  /** For a player who has just been let run the command. Undefined if anyone may. */
  describeUse(client: Player, command: Command): CommandUse | undefined {
    if (command.privilegeID === undefined && !command.onCheckAccess) return undefined;
    const use = { command: command.realCommand };
    return this.holdsPrivilegeOf(client, command) ? use : { ...use, vouchedAs: client.role };
  }

  /** A plugin's check may be about the moment, as a cooldown is. So it is asked again only once the role has changed. */
  mayStillRun(client: Player, { command: name, vouchedAs }: CommandUse): boolean {
    const command = this.get(name);
    if (!command) return false;
    return client.role === vouchedAs || this.holdsPrivilegeOf(client, command) || this.hasAccess(client, command)[0];
  }

  /** By role, or by a faction's or class's grant. No plugin is asked. */
  holdsPrivilegeOf(client: Player, command: Command): boolean {
    if (command.privilegeID === undefined) return false;
    return client.hasPrivilege(command.privilegeID) || this.#isGranted(client, command.realCommand);
  }

  /** What to tell someone who is refused the command that they lack. */
  privilegeOf({ privilegeID, privilege, realCommand }: Command): Message {
    return privilegeID ? nameOfPrivilege(this.#model, privilegeID) : toMessage(privilege || realCommand);
  }

  #askPlugins(client: Player, realCommand: string, definition: Partial<CommandDefinition>): boolean | undefined {
    const [own] = toVerdict(definition.onCheckAccess?.(client));
    return own ?? toVerdict(this.#model.hooks.run('CanPlayerUseCommand', client, realCommand))[0];
  }

  #isGranted(client: Player, realCommand: string): boolean {
    const character = client.getChar();
    const granted = character ? grantedCommands(membershipOf(character)) : [];
    return granted.some((name) => name === realCommand.toLowerCase() || this.get(name)?.realCommand === realCommand);
  }

  /** Checks a definition, fills in what follows from it, and registers its privilege. */
  #prepare(name: string, definition: CommandDefinition): Command {
    const names = [name, definition?.alias ?? []].flat();
    if (!names.every((each) => typeof each === 'string' && /^[^\s/]\S*$/.test(each))) {
      throw new TypeError(
        `A command's name and aliases are single words without the slash, not ${JSON.stringify(names)}`,
      );
    }
    if (typeof definition?.onRun !== 'function') throw new TypeError(`The command "${name}" needs an onRun`);
    requireSynchronous(definition.onCheckAccess, `onCheckAccess of "${name}"`);

    const args = (definition.arguments ?? []).map((argument) => ({
      ...argument,
      name: argument.name ?? printedTypeOf(argument.type),
    }));
    const needed = this.#privilegeFor(name, definition);
    if (needed) this.#model.privileges.set(needed.id, withEnglish({ name: needed.title, minRole: needed.minRole }));
    return {
      ...definition,
      realCommand: name,
      desc: definition.desc ?? '',
      arguments: args,
      syntax: definition.syntax ?? buildSyntaxFromArguments(args),
      privilegeID: needed?.id,
    };
  }

  #enter(command: Command): void {
    for (const name of [command.realCommand, command.alias ?? []].flat())
      this.#commands.set(name.toLowerCase(), command);
  }

  /** As in Lilia, `privilege` only names the restriction that `adminOnly` or `superAdminOnly` makes. */
  #privilegeFor(name: string, { privilege, adminOnly, superAdminOnly }: Partial<CommandDefinition>) {
    if (!adminOnly && !superAdminOnly) return undefined;
    const id = privilege?.replace(/^@/, '') ?? `command_${name.toLowerCase()}`;
    // Two commands may share a privilege, and the second must not loosen it for the first.
    const wasSuperadmin = privilege !== undefined && this.#model.privileges.get(id)?.minRole === 'superadmin';
    const minRole: Role = superAdminOnly || wasSuperadmin ? 'superadmin' : 'admin';
    return { id, minRole, title: privilege === undefined ? privilegeName.ofCommand({ command: name }) : id };
  }
}
