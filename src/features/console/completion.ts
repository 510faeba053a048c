import { quoteArgument, tokenise } from '../../core/commands/tokens.ts';
import type { ArgumentSummary, Choice, CommandList, CommandSummary } from '../../core/protocol/characters.ts';
import { fold } from '../../core/text/fold.ts';

const MOST_COMPLETIONS = 40;

export interface Sources extends CommandList {
  items: Choice[];
}

export interface Completion {
  label: string;
  detail: string;
  /** The whole line once it is taken. */
  line: string;
}

export interface ParsedLine {
  command?: CommandSummary;
  /** Which of the command's arguments is being typed. */
  argumentIndex?: number;
  completions: Completion[];
}

export function findCommand({ commands }: CommandList, name: string): CommandSummary | undefined {
  const wanted = name.toLowerCase();
  return commands.find((command) => command.name.toLowerCase() === wanted || command.aliases.includes(wanted));
}

export function choicesFor({ type, choices }: ArgumentSummary, sources: Sources): Choice[] | undefined {
  if (choices) return choices;
  if (type === 'player') return sources.players;
  if (type === 'item') return sources.items;
  return type === 'bool' ? ['yes', 'no'].map((value) => ({ value, label: value })) : undefined;
}

/** Works out what is being typed, and the ways to finish it. `line` has no slash. */
export function parseLine(line: string, sources: Sources): ParsedLine {
  const [name, ...args] = tokenise(line);
  const command = name && findCommand(sources, name.value);
  if (!name || name.end === line.length) return { command, completions: completeName(line, sources.commands) };
  if (!command) return { completions: [] };

  // A name with spaces is one argument from its opening quote on, or if it takes the rest of the line.
  const openAt = args.findIndex(
    (token, index) => command.arguments[index]?.rest || (!token.isQuoted && /^["“]/.test(token.value)),
  );
  const argumentIndex = openAt >= 0 ? openAt : args.length - (args.at(-1)?.end === line.length ? 1 : 0);
  const start = args[argumentIndex]?.start ?? line.length;
  const typed = fold(line.slice(start).replace(/["“”]/g, ''));
  const argument = command.arguments[argumentIndex];

  const choices = (argument && choicesFor(argument, sources)) || [];
  const begins = ({ value, label }: Choice) => fold(label).startsWith(typed) || fold(value).startsWith(typed);
  const completions = choices
    .filter((choice) => begins(choice) || fold(choice.label).includes(typed))
    .sort((a, b) => Number(begins(b)) - Number(begins(a)))
    .slice(0, MOST_COMPLETIONS)
    .map(({ value, label }) => {
      // A player's name reads better in the history than their number.
      const text = argument?.type === 'player' && !label.includes('#') ? label : value;
      return { label, detail: value === label ? '' : value, line: `${line.slice(0, start)}${quoteArgument(text)} ` };
    });
  return { command, argumentIndex, completions };
}

function completeName(line: string, commands: CommandSummary[]): Completion[] {
  const typed = fold(line.trim());
  const names = ({ name, aliases }: CommandSummary) => [name.toLowerCase(), ...aliases];
  const rankOf = (command: CommandSummary) =>
    [
      names(command).some((name) => name.startsWith(typed)),
      names(command).some((name) => name.includes(typed)),
      fold(command.desc).includes(typed),
    ].indexOf(true);
  return commands
    .filter((command) => rankOf(command) >= 0)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(({ name, desc }) => ({ label: `/${name}`, detail: desc, line: `${name} ` }));
}
