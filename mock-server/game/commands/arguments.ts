import { syntaxOf } from '../../../src/core/commands/syntax.ts';
import type { Token } from '../../../src/core/commands/tokens.ts';
import { tokenise } from '../../../src/core/commands/tokens.ts';
import { argumentText } from '../../../src/core/messages/english/arguments.ts';
import { noun } from '../../../src/core/messages/english/nouns.ts';
import { toMessage } from '../../../src/core/messages/message.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { ArgumentSummary, Choice } from '../../../src/core/protocol/characters.ts';
import { fold } from '../../../src/core/text/fold.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { OnlinePlayers } from '../presence/online-players.ts';
import type { Command, CommandArgument } from './definition.ts';
import { findPlayer, matchChoice, playerChoices, toChoice } from './lookup.ts';

const MOST_WORDS_IN_NAME = 8;
const YES = ['true', 'yes', 'on', '1'];
const NO = ['false', 'no', 'off', '0'];

/** Where the items and players that can be named come from. */
export interface ChoiceSources {
  model: Model;
  online: OnlinePlayers;
}

/** Undefined marks a gap. */
export type Arguments = (string | undefined)[];

/** The typed text as one value for each argument. A placeholder pasted from the syntax line is a gap. */
export function readArguments(
  sources: ChoiceSources,
  client: Player | undefined,
  command: Command,
  text: string,
): Arguments {
  const tokens = tokenise(text);
  const values: Arguments = [];
  for (let token = tokens.shift(); token; token = tokens.shift()) {
    const argument = command.arguments[values.length];
    const placeholder = argument && syntaxOf(argument);
    if (placeholder && text.startsWith(placeholder, token.start)) {
      while (tokens[0] && tokens[0].start < token.start + placeholder.length) tokens.shift();
      values.push(undefined);
    } else if (argument?.rest && tokens.length > 0) {
      return [...values, text.slice(token.start).trimEnd()];
    } else {
      const words = [token, ...tokens];
      const length = argument ? nameLength(words, choicesOf(sources, client, argument)) : 1;
      values.push([token, ...tokens.splice(0, length - 1)].map(({ value }) => value).join(' '));
    }
  }
  return values;
}

/** How many of the next words spell out one choice's whole name, so that "Maren Voss" needs no quotes. */
function nameLength(words: Token[], choices: Choice[]): number {
  const names = new Set(choices.map(({ label }) => fold(label)));
  for (let length = Math.min(words.length, MOST_WORDS_IN_NAME); length > 1; length--) {
    const run = words.slice(0, length);
    const name = fold(run.map(({ value }) => value).join(' '));
    if (names.has(name) && !run.some(({ isQuoted }) => isQuoted)) return length;
  }
  return 1;
}

function choicesOf(sources: ChoiceSources, client: Player | undefined, argument: CommandArgument): Choice[] {
  if (argument.type === 'player') return playerChoices(sources.online, client);
  if (argument.type !== 'item') return optionsOf(argument, client);
  return sources.model.catalogue
    .all()
    .map(({ uniqueID, name, shortName }) => ({ value: uniqueID, label: name, shortName }));
}

export function requireComplete(
  { realCommand: command, syntax, strict, arguments: declared }: Command,
  args: Arguments,
): void {
  const missing = declared
    .filter(({ optional }, index) => !optional && args[index] === undefined)
    .map(({ name }) => name);
  if (missing.length > 0) {
    // A secret is asked for again rather than sent back.
    const values = declared.map(({ secret }, index) => (secret ? null : (args[index] ?? null)));
    refuse('missingArguments', { command, missing, syntax, values });
  }
  if (strict && args.length > declared.length) refuse('surplusArguments', { command, syntax });
}

export function resolveArguments(
  sources: ChoiceSources,
  client: Player | undefined,
  command: Command,
  args: Arguments,
) {
  const entries = command.arguments.map((argument, index) => {
    const text = args[index];
    return [argument.name, text === undefined ? undefined : resolve(sources, client, argument, text)];
  });
  return Object.fromEntries(entries) as Record<string, unknown>;
}

function resolve(
  sources: ChoiceSources,
  client: Player | undefined,
  argument: Command['arguments'][number],
  text: string,
): unknown {
  const { name } = argument;
  switch (kindOf(argument)) {
    case 'player': {
      const player = findPlayer(sources.online, client, text);
      return argument.filter?.(client, player) === false
        ? refuse('noMatch', { what: noun.suitablePlayer(), text })
        : player;
    }
    case 'item':
      return matchChoice(choicesOf(sources, client, argument), text, noun.item()).value;
    case 'table':
      return argument.options ? matchChoice(optionsOf(argument, client), text, toMessage(name)).value : text;
    case 'bool':
      if (YES.includes(text.toLowerCase())) return true;
      return NO.includes(text.toLowerCase())
        ? false
        : refuse('badArgument', { name, expected: argumentText.yesOrNo() });
    case 'number':
      // Digits only: Number() would also take "", "1e21" and "0x10".
      return /^[-+]?(\d{1,15}(\.\d+)?|\.\d+)$/.test(text)
        ? Number(text)
        : refuse('badArgument', { name, expected: argumentText.plainNumber() });
    default:
      return text;
  }
}

export function describeArgument(
  sources: ChoiceSources,
  client: Player,
  argument: Command['arguments'][number],
): ArgumentSummary {
  const { name, optional = false, rest, secret, options, filter, suggest } = argument;
  const isOffered = suggest ?? filter;
  const suitable = isOffered && playerChoices(sources.online, client).filter(({ player }) => isOffered(client, player));
  const choices = options ? optionsOf(argument, client) : suitable?.map(toChoice);
  return { name, type: kindOf(argument), optional, rest, secret, choices, syntax: syntaxOf(argument) };
}

function kindOf({ type }: CommandArgument): ArgumentSummary['type'] {
  if (type === 'boolean') return 'bool';
  return (['player', 'item', 'table', 'bool', 'number'] as const).find((kind) => kind === type) ?? 'string';
}

function optionsOf({ options = [] }: CommandArgument, client: Player | undefined): Choice[] {
  const given = typeof options === 'function' ? options(client) : options;
  return given.map((option) => (typeof option === 'string' ? { value: option, label: option } : option));
}
