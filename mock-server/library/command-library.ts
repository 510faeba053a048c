import { type ArgumentShape, buildSyntaxFromArguments } from '../../src/core/commands/syntax.ts';
import { extractArgs, splitCommand } from '../../src/core/commands/tokens.ts';
import { messageOf, Refused } from '../../src/core/messages/refusal.ts';
import { textOf } from '../../src/core/messages/says.ts';
import { Player } from '../../src/core/people/player.ts';
import { RealmError } from '../../src/core/plugins/realms.ts';
import type { Command, CommandDefinition } from '../game/commands/definition.ts';
import { findPlayer } from '../game/commands/lookup.ts';
import { requestScreen } from '../game/commands/screens.ts';
import { liveDefinition } from '../game/definitions/live-definition.ts';
import type { Game } from '../game/game.ts';
import { actorOf } from '../game/kernel/actor.ts';

type Value = string | number | boolean | undefined;

/** `world.command`. The fields of a command that it hands out can be assigned. */
export class CommandLibrary {
  readonly #game: Game;
  readonly #held = new WeakMap<Command, Command>();

  /** @internal */
  constructor(game: Game) {
    this.#game = game;
  }

  /** By lower-case name, aliases included. */
  get list(): Record<string, Command> {
    const entries = this.#game.commands.entries().map(([name, command]) => [name, this.#live(command)]);
    return Object.fromEntries(entries);
  }

  add(command: string, data: CommandDefinition): Command {
    return this.#live(this.#game.commands.add(command, data));
  }

  /** One that is replaced goes on reading as it was, so that the new one can call it. */
  #live(command: Command): Command {
    const live =
      this.#held.get(command) ??
      liveDefinition({
        what: `the command "${command.realCommand}"`,
        nestedFields: ['arguments', 'alias'],
        read: () => command,
        assign: (field, value) => this.#game.commands.assign(command, field, value),
      });
    this.#held.set(command, live);
    return live;
  }

  buildSyntaxFromArguments(args: readonly ArgumentShape[]): string {
    return buildSyntaxFromArguments(args);
  }

  extractArgs(text: string): string[] {
    return extractArgs(text);
  }

  /** With `data`, by that definition, whether or not it has been added. */
  hasAccess(client: Player, command: string, data?: Partial<Command>): [allowed: boolean, privilege: string] {
    const { commands } = this.#game;
    if (data) return commands.wouldHaveAccess(client, data.realCommand ?? command, data);
    const added = commands.get(command);
    return added ? commands.hasAccess(client, added) : [false, 'unknown'];
  }

  /** Without a client the server runs it, and no access is checked. Resolves to its reply, or rejects with a `Refused`. */
  async run(client: Player | undefined, command: string, args: Value[] = []): Promise<string | undefined> {
    return (await this.#run(client, command, args)).message;
  }

  #run(client: Player | undefined, command: string, args: Value[]) {
    const typed = args.map((value) => value?.toString());
    return this.#game.commandRunner.run(actorOf(client), command, typed);
  }

  /** Treats text as the player's chat: replies, refusals and prompts go to their screen. False if it is no command. */
  async parse(client: Player, text: string, realCommand?: string, args?: Value[]): Promise<boolean> {
    if (realCommand === undefined && !splitCommand(text)) return false;
    try {
      const typedArgs = () => extractArgs(splitCommand(text)?.rest ?? '');
      const reply = await (realCommand === undefined
        ? this.#game.commandRunner.runText(actorOf(client), text)
        : this.#run(client, realCommand, args ?? typedArgs()));
      if (reply.message) await client.notify(textOf(reply, 'message'));
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      const { command, missing, values } = error.refusal.params ?? {};
      if (error.code !== 'missingArguments') await client.notify(messageOf(error.refusal));
      else await this.openArgumentPrompt(client, command as string, missing as string[], values as Value[]);
    }
    return true;
  }

  /** Runs a command as if the player had sent it. */
  send(client: Player, command: string, ...args: Value[]): Promise<void> {
    if (!(client instanceof Player)) throw new RealmError('command.send without a player', 'client');
    return this.parse(client, '', command, args).then(() => {});
  }

  /** Shows the player a form for a command, with `prefix` filled in. */
  openArgumentPrompt(client: Player, cmdKey: string, missing: string[], prefix: Value[] = []): Promise<void> {
    if (!(client instanceof Player)) throw new RealmError('command.openArgumentPrompt without a player', 'client');
    return requestScreen(client, {
      kind: 'prompt',
      command: cmdKey,
      missing,
      values: prefix.map((value) => value?.toString() ?? null),
    });
  }

  /** With a client, by the names that they know. Undefined for no match; an ambiguous name throws, listing the candidates. */
  findPlayer(text: string): Player | undefined;
  findPlayer(client: Player | undefined, text: string): Player | undefined;
  findPlayer(clientOrText: Player | string | undefined, text = ''): Player | undefined {
    try {
      if (typeof clientOrText === 'string') return findPlayer(this.#game.online, undefined, clientOrText);
      return findPlayer(this.#game.online, clientOrText, text);
    } catch (error) {
      if (error instanceof Refused && error.code !== 'ambiguous') return undefined;
      throw error;
    }
  }
}
