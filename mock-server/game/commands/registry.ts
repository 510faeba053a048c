import { buildSyntaxFromArguments, printedTypeOf } from '../../../src/core/commands/syntax.ts';
import { grantedCommands, membershipOf } from '../../../src/core/factions/settings.ts';
import { privilegeName } from '../../../src/core/messages/english/privileges.ts';
import { type Message, say, toMessage } from '../../../src/core/messages/message.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { nameOfPrivilege } from '../../../src/core/people/privileges.ts';
import { toVerdict } from '../../../src/core/plugins/answer.ts';
import { requireSynchronous } from '../../../src/core/plugins/sync-only.ts';
import type { CommandUse } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Command, CommandDefinition } from './definition.ts';

/** Commands by lower-case name, each alias with an entry of its own. */
export class CommandRegistry {
  readonly #model: Model;
  readonly #commands = new Map<string, Command>();

  constructor(model: Model) {
    this.#model = model;
  }

  /** Adding a name again replaces that command. */
  add(name: string, definition: CommandDefinition): Command {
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
    const command: Command = {
      ...definition,
      realCommand: name,
      desc: definition.desc ?? '',
      arguments: args,
      syntax: definition.syntax ?? buildSyntaxFromArguments(args),
      privilegeID: this.#registerPrivilege(name, definition),
    };
    for (const [key, old] of this.#commands) {
      if (old.realCommand.toLowerCase() === name.toLowerCase()) this.#commands.delete(key);
    }
    for (const each of names) this.#commands.set(each.toLowerCase(), command);
    return command;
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
    const commands = [...new Set(this.#commands.values())].filter((command) => this.hasAccess(client, command)[0]);
    return commands.sort((a, b) => a.realCommand.localeCompare(b.realCommand, 'en'));
  }

  /** The command's own check, then the hook, then a faction's or class's grant, then the privilege. */
  hasAccess(client: Player, command: Command): [allowed: boolean, privilege: string] {
    const { privilegeID, realCommand } = command;
    const privilege = say(this.privilegeOf(command));
    const [own] = toVerdict(command.onCheckAccess?.(client));
    const answer = own ?? toVerdict(this.#model.hooks.run('CanPlayerUseCommand', client, realCommand))[0];
    if (answer !== undefined) return [answer, privilege];

    return [privilegeID === undefined || this.holdsPrivilegeOf(client, command), privilege];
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
    if (client.hasPrivilege(command.privilegeID)) return true;
    const character = client.getChar();
    const granted = character ? grantedCommands(membershipOf(character)) : [];
    return granted.some((name) => name === command.realCommand.toLowerCase() || this.get(name) === command);
  }

  /** What to tell someone who is refused the command that they lack. */
  privilegeOf({ privilegeID, privilege, realCommand }: Command): Message {
    return privilegeID ? nameOfPrivilege(this.#model, privilegeID) : toMessage(privilege || realCommand);
  }

  /** As in Lilia, `privilege` only names the restriction that `adminOnly` or `superAdminOnly` makes. */
  #registerPrivilege(name: string, { privilege, adminOnly, superAdminOnly }: CommandDefinition): string | undefined {
    if (!adminOnly && !superAdminOnly) return undefined;
    const id = privilege?.replace(/^@/, '') ?? `command_${name.toLowerCase()}`;
    // Two commands may share a privilege, and the second must not loosen it for the first.
    const wasSuperadmin = privilege !== undefined && this.#model.privileges.get(id)?.minRole === 'superadmin';
    const minRole = superAdminOnly || wasSuperadmin ? 'superadmin' : 'admin';
    const title = privilege === undefined ? privilegeName.ofCommand({ command: name }) : id;
    this.#model.privileges.set(id, withEnglish({ name: title, minRole }));
    return id;
  }
}
