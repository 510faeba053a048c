import { MAX_COMMAND_LENGTH, quoteArgument, splitCommand } from '../../../src/core/commands/tokens.ts';
import { Refused, refusal, refuse } from '../../../src/core/messages/refusal.ts';
import { Player } from '../../../src/core/people/player.ts';
import { isAsync } from '../../../src/core/plugins/sync-only.ts';
import type { CommandList, ScreenRequest } from '../../../src/core/protocol/characters.ts';
import type { Game } from '../game.ts';
import { ownInventoryIDs } from '../presence/presence.ts';
import { type Arguments, describeArgument, readArguments, requireComplete, resolveArguments } from './arguments.ts';
import type { Command } from './definition.ts';
import { playerChoices } from './lookup.ts';

/** Both resolve to what the command had to say, and reject with a `Refused`. */
export function runText(game: Game, client: Player | undefined, text: string): Promise<string | undefined> {
  if (text.length > MAX_COMMAND_LENGTH)
    refuse('badArgument', { name: 'A command', expected: `at most ${MAX_COMMAND_LENGTH} characters long` });
  const { name, rest } = splitCommand(text) ?? refuse('badRequest', { detail: 'a command starts with a slash' });
  const command = game.commands.get(name) ?? refuse('unknownCommand', { name });
  return runCommand(game, client, name, readArguments(game, client, command, rest));
}

export async function runCommand(
  game: Game,
  client: Player | undefined,
  name: string,
  args: Arguments,
): Promise<string | undefined> {
  const command = game.commands.get(name) ?? refuse('unknownCommand', { name });
  const entry = { playerID: client?.id ?? null, note: logLine(command, args) };
  try {
    const [allowed, privilege] = client ? game.commands.hasAccess(client, command) : [true, ''];
    if (!allowed) refuse('noPermission', { privilege });
    requireComplete(command, args);
    return await execute(game, client, command, args, entry);
  } catch (error) {
    const cause = error instanceof Refused ? error : new Refused(refusal('codeFailed'));
    if (cause !== error) game.log(`/${command.realCommand} failed`, error);
    if (cause.code !== 'missingArguments') {
      await game.transact('commandRefused', () => {}, [], { ...entry, note: `${entry.note} (${cause.code})` });
    }
    throw cause;
  }
}

async function execute(
  game: Game,
  client: Player | undefined,
  command: Command,
  args: Arguments,
  entry: { playerID: number | null; note: string },
) {
  const values = resolveArguments(game, client, command, args);
  const involved = [client, ...Object.values(values)].filter((value) => value instanceof Player);
  const needs = involved.flatMap(ownInventoryIDs);
  const typed = args as string[];
  const run = () => command.onRun(client as Player, typed, values);
  const finish = (result: unknown) => {
    if (typeof result === 'string' && !result.startsWith('@')) throw new Refused(result);
    game.model.draft.afterwards(() => game.model.hooks.run('CommandRan', client, command.realCommand, typed));
    return typeof result === 'string' ? result.slice(1) : undefined;
  };

  if (!isAsync(command.onRun)) return game.transact('command', () => finish(run()), needs, entry);
  // An async command cannot be one action, so each of its steps is its own, and the log entry follows them.
  await game.loader.ensure(needs);
  const result = await run();
  return game.transact('command', () => finish(result), [], entry);
}

/** From a secret on nothing is logged, since a mistyped one may have spilt into the later arguments. */
function logLine({ realCommand, arguments: declared }: Command, args: Arguments): string {
  const firstSecret = declared.findIndex(({ secret }) => secret);
  const shown = firstSecret >= 0 && firstSecret < args.length ? [...args.slice(0, firstSecret), '***'] : args;
  return [`/${realCommand}`, ...shown.map((value) => quoteArgument(value ?? ''))].join(' ');
}

export function requestScreen(client: Player, screen: ScreenRequest): Promise<void> {
  return client.world.transact('notify', () => {
    client.world.draft.notices.push({ playerID: client.id, text: '', screen });
  });
}

export function commandListFor(game: Game, client: Player): CommandList {
  const commands = game.commands.availableTo(client).map((command) => ({
    name: command.realCommand,
    aliases: game.commands.namesOf(command).filter((name) => name !== command.realCommand.toLowerCase()),
    desc: command.desc,
    syntax: command.syntax,
    arguments: command.arguments.map((argument) => describeArgument(game, client, argument)),
  }));
  return { commands, players: playerChoices(game, client).map(({ value, label }) => ({ value, label })) };
}
