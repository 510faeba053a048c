import { MAX_COMMAND_LENGTH, quoteArgument, splitCommand } from '../../../src/core/commands/tokens.ts';
import { markOpenedBy, panelRecordsOf } from '../../../src/core/inventory/panels.ts';
import { argumentText } from '../../../src/core/messages/english/arguments.ts';
import { faultText } from '../../../src/core/messages/english/faults.ts';
import { type Message, toMessage } from '../../../src/core/messages/message.ts';
import { Refused, refusal, refuse } from '../../../src/core/messages/refusal.ts';
import { type Worded, withEnglish } from '../../../src/core/messages/says.ts';
import { Player } from '../../../src/core/people/player.ts';
import { isAsync } from '../../../src/core/plugins/sync-only.ts';
import type { CommandList } from '../../../src/core/protocol/characters.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import { type Actor, playerOf } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { RefusalLog } from '../kernel/refusal-log.ts';
import type { OnlinePlayers } from '../presence/online-players.ts';
import { ownInventoryIDs } from '../presence/visibility.ts';
import {
  type Arguments,
  type ChoiceSources,
  describeArgument,
  readArguments,
  requireComplete,
  resolveArguments,
} from './arguments.ts';
import { type Command, descOf, type PreparableRun, type PreparedCommand } from './definition.ts';
import { playerChoices, toChoice } from './lookup.ts';
import type { CommandRegistry } from './registry.ts';

export interface CommandReply extends Worded {
  ok: true;
  /** What the command had to say. */
  message: string | undefined;
}

/** Runs commands, each with one ledger entry whether it passes or is refused. A refused one rejects with a `Refused`. */
export class CommandRunner {
  readonly #kernel: Kernel;
  readonly #sources: ChoiceSources;
  readonly #commands: CommandRegistry;
  readonly #refusals: RefusalLog;

  constructor(kernel: Kernel, online: OnlinePlayers, commands: CommandRegistry) {
    this.#kernel = kernel;
    this.#sources = { model: kernel.model, online };
    this.#commands = commands;
    this.#refusals = new RefusalLog(kernel);
  }

  runText(actor: Actor, text: string): Promise<CommandReply> {
    if (text.length > MAX_COMMAND_LENGTH)
      refuse('badArgument', {
        name: argumentText.command(),
        expected: argumentText.longAtMost({ max: MAX_COMMAND_LENGTH }),
      });
    const { name, rest } = splitCommand(text) ?? refuse('badRequest', { detail: faultText.noSlash() });
    const command = this.#commands.get(name) ?? refuse('unknownCommand', { name });
    return this.run(actor, name, readArguments(this.#sources, playerOf(actor), command, rest));
  }

  async run(actor: Actor, name: string, args: Arguments): Promise<CommandReply> {
    const client = playerOf(actor);
    const command = this.#commands.get(name) ?? refuse('unknownCommand', { name });
    try {
      if (client && !this.#commands.hasAccess(client, command)[0]) {
        refuse('noPermission', { privilege: this.#commands.privilegeOf(command) });
      }
      requireComplete(command, args);
      return await this.#execute(actor, command, args);
    } catch (error) {
      const cause = this.#asRefusal(command, error);
      if (cause.code !== 'missingArguments') {
        await this.#refusals.add(actor, 'commandRefused', logLine(command, args), cause.code);
      }
      throw cause;
    }
  }

  listFor(client: Player): CommandList {
    const commands = this.#commands.availableTo(client).map((command) =>
      withEnglish({
        name: command.realCommand,
        aliases: this.#commands.namesOf(command).filter((name) => name !== command.realCommand.toLowerCase()),
        desc: descOf(command),
        syntax: command.syntax,
        arguments: command.arguments.map((argument) => describeArgument(this.#sources, client, argument)),
      }),
    );
    const players = playerChoices(this.#sources.online, client).map(toChoice);
    return { commands, players };
  }

  async #execute(actor: Actor, command: Command, args: Arguments): Promise<CommandReply> {
    const { model } = this.#kernel;
    const client = playerOf(actor);
    const use = client && this.#commands.describeUse(client, command);
    const panelsBefore = client ? panelRecordsOf(client) : [];
    const values = resolveArguments(this.#sources, client, command, args);
    const involved = [client, ...Object.values(values)].filter((value) => value instanceof Player);
    const carried = involved.flatMap(ownInventoryIDs);
    const call = () => command.onRun(client as Player, args as string[], values);

    let prepared: PreparedCommand = { needs: [], run: () => newsIn(call()) };
    const { prepare } = command.onRun as PreparableRun;
    // Waits only where it has to, so that a quick command run from a hook is part of that hook's action.
    if (isAsync(command.onRun)) prepared = await (prepare?.(client, values) ?? this.#runInSteps(actor, carried, call));
    else if (prepare) prepared = prepare(client, values) as PreparedCommand;

    return this.#kernel.write(actor, 'command', [...carried, ...prepared.needs], () => {
      model.draft.addToMemo({ note: logLine(command, args) });
      const message = this.#refusingFaults(command, prepared.run);
      if (client && use) markOpenedBy(client, panelsBefore, use);
      model.draft.afterwards(() => model.hooks.run('CommandRan', client, command.realCommand, args as string[]));
      return withEnglish({ ok: true as const, message });
    });
  }

  /** A plugin's async command cannot be one action. Each of its steps is its own, and the log entry follows them. */
  async #runInSteps(actor: Actor, carried: InventoryID[], call: () => unknown): Promise<PreparedCommand> {
    await actor.request?.markBegun?.();
    await this.#kernel.loader.ensure(carried);
    const result = await call();
    return { needs: [], run: () => newsIn(result) };
  }

  #refusingFaults(command: Command, run: PreparedCommand['run']): Message | undefined {
    try {
      return run();
    } catch (error) {
      throw this.#asRefusal(command, error);
    }
  }

  #asRefusal({ realCommand }: Command, error: unknown): Refused {
    if (error instanceof Refused) return error;
    this.#kernel.log(`/${realCommand} failed`, error);
    return new Refused(refusal('codeFailed'));
  }
}

/** What a plugin's `onRun` has returned: news if it starts with "@", and any other text a reason for refusing. */
function newsIn(result: unknown): Message | undefined {
  if (typeof result !== 'string') return undefined;
  if (!result.startsWith('@')) throw new Refused(result);
  return toMessage(result.slice(1));
}

/** From a secret on nothing is logged, since a mistyped one may have spilt into the later arguments. */
function logLine({ realCommand, arguments: declared }: Command, args: Arguments): string {
  const firstSecret = declared.findIndex(({ secret }) => secret);
  const shown = firstSecret >= 0 && firstSecret < args.length ? [...args.slice(0, firstSecret), '***'] : args;
  const line = [`/${realCommand}`, ...shown.map((value) => quoteArgument(value ?? ''))].join(' ');
  // Arguments that are sent as a list can come to more than a typed line.
  return line.length > MAX_COMMAND_LENGTH ? `${line.slice(0, MAX_COMMAND_LENGTH)}…` : line;
}
