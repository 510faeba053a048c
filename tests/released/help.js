import { execFileSync } from 'node:child_process';

/** The help of the program, and then that of each of its commands. */
export function readHelp(cli) {
  const helpOf = (...command) => execFileSync(process.execPath, [cli, ...command, '--help'], { encoding: 'utf8' });
  const overview = helpOf();
  const commands = entriesOf(overview, 'Commands').map((entry) => entry.split(' ')[0]);
  return [overview, ...commands.filter((name) => name !== 'help').map((name) => helpOf(name))].join('\n');
}

/** What a script written against the `released` help would miss, as sentences. Descriptions may be reworded. */
export function lostHelp(released, current) {
  const commands = commandsIn(current);
  return [...commandsIn(released)].flatMap(([name, was]) => {
    const is = commands.get(name);
    if (!is) return `${name} is missing`;
    return [...lostOperands(was.operands, is.operands), ...lostFlags(was.flags, is.flags)].map(
      (loss) => `${name} ${loss}`,
    );
  });
}

function* lostOperands(before, after) {
  const required = (operands) => operands.filter((operand) => operand.startsWith('<')).length;
  if (after.length < before.length) yield `no longer takes ${before.at(-1)}`;
  if (required(after) > required(before)) yield `now needs ${after[required(before)]}`;
}

function* lostFlags(before, after) {
  for (const [name, was] of before) {
    const is = after.get(name);
    if (!is) {
      yield `${name} is missing`;
      continue;
    }
    if (is.value !== was.value && is.value !== '[') yield `${name} ${is.value ? 'now needs a' : 'takes no'} value`;
    if (was.fallback !== undefined && is.fallback !== was.fallback)
      yield `${name} no longer defaults to ${was.fallback}`;
    if (is.choices && !was.choices) yield `${name} now takes only some values`;
    for (const choice of (is.choices && was.choices) ?? []) {
      if (!is.choices.includes(choice)) yield `${name} no longer takes ${choice}`;
    }
  }
}

function commandsIn(text) {
  const pages = text.split(/^Usage: /m).slice(1);
  return new Map(
    pages.map((page) => {
      const words = page.split('\n')[0].split(' ');
      const name = words.filter((word) => !/^[<[]/.test(word)).join(' ');
      const operands = words.filter((word) => /^[<[]/.test(word) && word !== '[options]');
      return [name, { operands, flags: new Map(entriesOf(page, 'Options').flatMap(flagsOf)) }];
    }),
  );
}

/** One for each spelling, as in `-V, --version`. */
function flagsOf(entry) {
  const [, names, value] = entry.match(/^((?:-\S+ ?)+)([<[])?/);
  const choices = entry.match(/\(choices: ((?:"[^"]*"(?:, )?)+)/)?.[1].match(/"[^"]*"/g);
  const fallback = entry.match(/default: (.*)\)$/)?.[1];
  return names.match(/[^\s,]+/g).map((name) => [name, { value, choices, fallback }]);
}

/** Each on one line, however it was wrapped. */
function entriesOf(page, heading) {
  const section = page.split(`\n${heading}:\n`)[1]?.split('\n\n')[0] ?? '';
  const entries = section.split(/^ {2}(?=\S)/m).slice(1);
  return entries.map((entry) => entry.trim().replace(/\s*\n\s*/g, ' '));
}
