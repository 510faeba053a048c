import type { Dialect } from '../frameworks/dialect.ts';
import type { Call, Expression, FunctionNode } from '../lua/ast.ts';
import { luaString, luaTable } from '../lua/literals.ts';
import { calledName, mentions, stringIn, walk } from '../lua/walk.ts';
import type { Command, CommandArgument } from '../schema.ts';
import { syntaxOf } from '../schema.ts';
import { closeIfLimited, portAccess } from './access/command-access.ts';
import { paramsAfterSelf, withSelf } from './command-parameters.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';
import { setCallee } from './names.ts';
import { type DescribedTable, describeTable } from './table-members.ts';

const FIND_PLAYER: Record<string, string> = { nutscript: 'nut.command.findPlayer', lilia: 'lia.util.findPlayer' };
const LILIA_TYPES: Record<string, string> = { character: 'player', text: 'string', steamid: 'string' };

export const portCommands: Rule = (node, file) => {
  if (node.type !== 'call') return;
  const { from, to, port } = file;
  if (from.id === 'clockwork') return portClockworkCommand(file, node);
  if (calledName(node) !== from.command.add) return;
  setCallee(file, node, to.command.add);
  portTable(file, node, node.args[1], port.commandAt(file.file.path, node.start));
};

/** `local COMMAND = Clockwork.command:New("Name")`, and `COMMAND:Register()` at the end. */
function portClockworkCommand(file: FileRewrite, call: Call): void {
  if (calledName(call) === file.from.command.add && file.port.commandAt(file.file.path, call.start)) {
    file.handled.add(call);
    file.edits.replace(call, '{}');
    file.openCommand = file.port.commandAt(file.file.path, call.start);
  }
  const command = file.openCommand;
  if (!command || calledName(call) !== 'COMMAND:Register') return;
  file.handled.add(call);
  file.edits.replace(call, `${file.to.command.add}(${luaString(command.name)}, COMMAND)`);
  portTable(file, call, call.callee, command);
}

function portTable(
  file: FileRewrite,
  call: Call,
  argument: Expression | undefined,
  command: Command | undefined,
): void {
  const { from, to, edits, target } = file;
  file.topics.add('commands');
  const table = describeTable(file, argument);
  const run = table?.members.get(from.command.run)?.value;
  if (table) portAccess(file, call, table, command);
  const isGuardKnown = table?.isWhole || table?.members.has(from.command.canRun) || from.id === 'clockwork';
  if (argument && !isGuardKnown) closeIfLimited(file, argument);
  if (!table || !command || run?.type !== 'function') {
    const shape = `${to.command.run}(${to.command.isSpread ? 'self, client, ...' : 'client, arguments'})`;
    file.note(
      'hand',
      call,
      'This command is put together while the game runs, so its table is not rewritten.',
      `Give it ${target}’s arguments, and ${shape}.`,
    );
    return;
  }

  for (const role of ['desc', 'run'] as const) {
    const member = table.members.get(from.command[role]);
    if (member) edits.replace(member.key, to.command[role]);
  }
  const desc = table.members.get(from.command.desc)?.value;
  if (desc && stringIn(desc) !== undefined && stringIn(desc) !== command.desc) {
    edits.replace(desc, luaString(command.desc));
    file.handled.add(desc);
  }
  const args = withRestOfLine(file, run, command.arguments);
  declareArguments(file, table, args);
  portRun(file, run, args);

  const flags = from.id === 'clockwork' ? table.members.get('flags') : undefined;
  if (flags) {
    edits.replace(flags.value, 'nil');
    file.note(
      'changed',
      flags.key,
      `A command has no flags in ${target}.`,
      'Refuse a dead or fallen player in its code.',
    );
  }
}

/** A command that joins its words together wants the rest of the line, which has a type of its own. */
function withRestOfLine(file: FileRewrite, run: FunctionNode, args: CommandArgument[]): CommandArgument[] {
  const last = args.at(-1);
  const joinsWords =
    !file.from.command.isSpread && file.to.command.isSpread && /table\.concat\(\s*arg/.test(file.code(run));
  return joinsWords && last?.type === 'string' ? args.with(-1, { ...last, type: 'text' }) : args;
}

function declareArguments(file: FileRewrite, table: DescribedTable, args: CommandArgument[]): void {
  const { to, edits } = file;
  const [name, code] =
    to.id === 'nutscript'
      ? ['syntax', luaString(syntaxOf(args))]
      : [
          'arguments',
          luaTable(
            args.map((one) => descriptorOf(to, one)),
            '\t',
          ),
        ];
  const old = table.members.get('arguments') ?? table.members.get('syntax');
  const stale = table.members.has('arguments') ? table.members.get('syntax') : undefined;
  if (stale) edits.replace(stale.value, luaString(syntaxOf(args)));
  if (old) {
    edits.replace(old.key, name);
    edits.replace(old.value, args.length > 0 ? code : 'nil');
    walk([old.value], (node) => void file.handled.add(node));
  } else if (args.length > 0) {
    table.add(name, code);
  }
  if (to.id === 'helix' && args.length > 0 && !table.members.has('argumentNames'))
    table.add(
      'argumentNames',
      luaTable(
        args.map((one) => luaString(one.name)),
        '\t',
      ),
    );
}

function descriptorOf({ id, namespace, types = {} }: Dialect, { name, type, optional }: CommandArgument): string {
  const flag = `${namespace}.type.${Object.hasOwn(types, type) ? type : 'string'}`;
  if (id === 'helix') return optional ? `bit.bor(${flag}, ix.type.optional)` : flag;
  const spelt =
    id === 'lilia' ? luaString(Object.hasOwn(LILIA_TYPES, type) ? (LILIA_TYPES[type] as string) : type) : flag;
  return `{name = ${luaString(name)}, type = ${spelt}${optional ? ', optional = true' : ''}}`;
}

function portRun(file: FileRewrite, run: FunctionNode, args: CommandArgument[]): void {
  const { from, to, edits } = file;
  const [client = 'client', ...rest] = paramsAfterSelf(from, run);
  // Helix hands over the words as a list to a command that declares no arguments.
  const isSpread = ({ command, id }: Dialect) => command.isSpread && (id !== 'helix' || args.length > 0);
  const varargs = run.isVararg ? ['...'] : [];
  if (isSpread(from) === isSpread(to)) {
    edits.reopen(run, withSelf(file, run, [client, ...rest, ...varargs]));
    return;
  }

  if (isSpread(from)) {
    const list = mentions([run], 'arguments') ? 'words' : 'arguments';
    const lines = rest.map(
      (name, index) =>
        `local ${name} = ${wordAs(to, args[index], `${list}[${index + 1}]`, client, `table.concat(${list}, " ", ${index + 1})`)}`,
    );
    if (args.length > 0)
      file.note(
        'changed',
        run,
        `${file.target} hands a command its words unchecked, and they are converted on its first lines.`,
        'Refuse there where one is missing or is no number.',
      );
    edits.reopen(run, withSelf(file, run, [client, list, ...varargs]), lines);
    return;
  }

  const [list] = rest;
  const names = args.map((_, index) => `argument${index + 1}`);
  const words = args.map(({ type }, index) =>
    type === 'player' || type === 'character'
      ? `${names[index]} and ${names[index]}:${type === 'player' ? 'Name' : 'GetName'}()`
      : names[index],
  );
  edits.reopen(run, withSelf(file, run, [client, ...names]), list ? [`local ${list} = {${words.join(', ')}}`] : []);
  if (list && mentions(run.body, list))
    file.note(
      args.length > 0 ? 'changed' : 'hand',
      run,
      `${file.target} hands a command only the arguments that it declares, checked and converted.`,
      args.length > 0
        ? 'Give the last one the type text if it is to take the rest of the line.'
        : 'Declare those that it reads.',
    );
}

function wordAs(
  { id }: Dialect,
  argument: CommandArgument | undefined,
  word: string,
  client: string,
  restOfLine: string,
): string {
  const player = `${word} and ${FIND_PLAYER[id] ?? 'ix.util.FindPlayer'}(${client}, ${word})`;
  const conversions: Record<string, string> = {
    number: `tonumber(${word})`,
    bool: `tobool(${word})`,
    text: restOfLine,
    player,
    character: `(function(found) return found and found:getChar() end)(${player})`,
  };
  return argument && Object.hasOwn(conversions, argument.type) ? (conversions[argument.type] as string) : word;
}
