import { readKey } from '../../core/data/json.ts';
import type { Call, Expression, TableNode } from '../lua/ast.ts';
import type { Piece } from '../lua/edits.ts';
import { luaString } from '../lua/literals.ts';
import { calledName, dottedName, fieldName, stringIn } from '../lua/walk.ts';
import { LIBRARIES } from '../mapping/libraries.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';
import { setCallee } from './names.ts';
import { NAMES_A_PLAYER } from './phrases.ts';
import { setArguments } from './signatures.ts';
import { describeTable } from './table-members.ts';

/** By the name that the call has in Parallax. */
const RESHAPERS: Record<string, (file: FileRewrite, call: Call) => void> = {
  'ax.data:Set': (file, call) => storeData(file, call, 'Set', call.args.slice(0, 2), call.args.slice(2)),
  'ax.data:Get': (file, call) =>
    storeData(file, call, 'Get', [call.args[0] ?? 'nil', call.args[1] ?? 'nil'], call.args.slice(2)),
  'ax.data:Delete': (file, call) => storeData(file, call, 'Delete', call.args.slice(0, 1), call.args.slice(1)),
  'ax.config:Add': addConfig,
  'ax.flag:Create': createFlag,
  'ax.character:RegisterVar': registerVariable,
};

/** Calls whose arguments have another shape in Parallax. */
export const reshapeCalls: Rule = (node, file) => {
  if (node.type !== 'call') return;
  const { from, to } = file;
  const name = calledName(node) ?? '';
  const inParallax = LIBRARIES.find(from.id, name)?.spellings.parallax?.name ?? '';
  if (inParallax === 'ax.character:RegisterVar') file.topics.add('characters');
  if (inParallax.startsWith('ax.data:')) file.topics.add('persistence');
  if (from.id === 'parallax' && Object.hasOwn(RESHAPERS, name))
    file.note(
      'hand',
      node,
      `${name} takes other arguments in ${file.target}.`,
      'It is renamed. Put its arguments in the target’s shape.',
    );
  if (to.id !== 'parallax') return;

  const base = /\.item\.[rR]egister$/.test(name) ? node.args[1] : undefined;
  if (base && base.type !== 'literal')
    file.note(
      'hand',
      base,
      'A base has no "base_" before its name in Parallax, and this one is not a plain string.',
      'Take the prefix off, or the item gets its base’s fields and none of its code.',
    );
  if (Object.hasOwn(RESHAPERS, inParallax)) RESHAPERS[inParallax]?.(file, node);
  if (node.callee.type === 'name' && file.receiverOf(node.callee) === 'item') reachInventory(file, node);
  if (/^[aA]dd$/.test(node.method?.name ?? '') && file.receiverOf(node.callee) === 'inventory') judgeAdding(file, node);
  if (inParallax === 'ax.item:Spawn') spawnBesidePlayer(file, node);
  const verb = /^([sg]et)Data$/i.exec(node.method?.name ?? '')?.[1]?.toLowerCase();
  if (verb && file.receiverOf(node.callee) === 'plugin') {
    const key = luaString(file.file.plugin ?? 'schema');
    storeData(
      file,
      node,
      verb === 'set' ? 'Set' : 'Get',
      [key, node.args[0] ?? (verb === 'set' ? 'nil' : '{}')],
      node.args.slice(1),
    );
  }
};

/** `AddItem` gives nothing when it succeeds, so `if not inventory:Add(id)` would take success for failure. */
function judgeAdding(file: FileRewrite, call: Call): void {
  if (file.parents.get(call)?.type === 'invoke') return;
  file.edits.replace(call, '(', call, ' ~= false)');
  file.note(
    'changed',
    call,
    'AddItem gives no item, position or reason, so its result is now only whether it was not refused.',
    'Nothing, unless the code reads more of it.',
  );
}

function spawnBesidePlayer(file: FileRewrite, { args: [, position] }: Call): void {
  if (!position || !NAMES_A_PLAYER.test(dottedName(position) ?? '')) return;
  file.note('hand', position, 'ax.item:Spawn takes a position, and not a player.', 'Give it a spot in front of them.');
}

/** The two flags that choose a folder become one scope. */
function storeData(file: FileRewrite, call: Call, verb: string, leading: Piece[], flags: Expression[]): void {
  file.topics.add('persistence');
  const [isGlobal, ignoresMap, isRefreshed] = flags.map((flag) => flag.type === 'literal' && Boolean(flag.value));
  const scope = !ignoresMap ? 'map' : isGlobal ? 'global' : 'project';
  setCallee(file, call, `ax.data:${verb}`);
  setArguments(file, call, [
    ...leading.map((piece) => [piece]),
    [`{scope = "${scope}"${isRefreshed ? ', force = true' : ''}}`],
  ]);
  if (flags.some(({ type }) => type !== 'literal'))
    file.note(
      'hand',
      call,
      'Where this data is stored depends on a variable, which is left out.',
      'Set its scope to "map", "project" or "global".',
    );
  file.note(
    'changed',
    call,
    'Parallax keeps data in files of its own, so what the old server saved is not read.',
    'Set it up again in the game, or convert the old files.',
  );
}

/** An item in Parallax knows only the id of its inventory, which does the rest. */
function reachInventory(file: FileRewrite, call: Call): void {
  const item = call.callee;
  const rest = { remove: [':RemoveItem(', item, '.id)'], getowner: [':GetOwner():GetOwner()'] };
  const ending = readKey<Piece[]>(rest, call.method?.name.toLowerCase() ?? '');
  if (!ending) return;
  file.handled.add(call);
  file.edits.replace(call, 'ax.inventory.instances[', item, ':GetInventoryID()]', ...ending);
  file.note(
    'changed',
    call,
    `item:${call.method?.name} now goes through the item’s inventory.`,
    'Check for an item that is on the ground, and so has none.',
  );
}

function createFlag(file: FileRewrite, call: Call): void {
  const [letter, description = '""', callback] = call.args;
  if (!letter) return;
  setCallee(file, call, 'ax.flag:Create');
  setArguments(file, call, [[letter], ['{name = ', description, ', description = ', description, '}']]);
  if (callback)
    file.note(
      'hand',
      callback,
      'A flag has no callback in Parallax, so it is left out.',
      'Use the hooks CharacterFlagGiven and CharacterFlagTaken.',
    );
}

function addConfig(file: FileRewrite, call: Call): void {
  const [key, second, third, callback, options] = call.args;
  const [value, description] = file.from.id === 'lilia' ? [third, second] : [second, third];
  const literalType =
    value?.type === 'literal' && { string: 'string', number: 'number', boolean: 'bool' }[typeof value.value as string];
  const type = literalType || (value?.type === 'call' && calledName(value) === 'Color' ? 'color' : undefined);
  if (!key || !value || !type || (options && options.type !== 'table')) {
    file.note(
      'hand',
      call,
      'The type of this setting cannot be told from its default.',
      'Write ax.config:Add(key, ax.type.…, default, {description = …}).',
    );
    return;
  }

  const hasCallback = callback && callback.type !== 'literal';
  const fields: Piece[][] = [
    ...(description ? [['description = ', description]] : []),
    ...(options ? flattened(options) : []),
    ...(hasCallback ? [['OnChanged = ', callback]] : []),
  ];
  setCallee(file, call, 'ax.config:Add');
  setArguments(file, call, [
    [key],
    [`ax.type.${type}`],
    [value],
    ['{', ...fields.flatMap((field, index) => [index > 0 ? ',\n\t' : '\n\t', ...field]), '\n}'],
  ]);
}

/** The bounds of a number are in a `data` table of their own elsewhere. */
function flattened({ fields }: TableNode): Piece[][] {
  return fields.flatMap((field) =>
    fieldName(field) === 'data' && field.value.type === 'table' ? flattened(field.value) : [[field]],
  );
}

const VARIABLE_FIELDS: [RegExp, string][] = [
  [/^[oO]nValidate$/, 'Write validate(value), which returns true, or false and a reason.'],
  [/^[oO]nSet$/, 'Write Set(self, character, value), or changed(character, value, old).'],
  [/^[oO]nGet$/, 'Write Get(self, character).'],
  [
    /^[oO]n(Display|PostSetup|Adjust)$|^[sS]houldDisplay$/,
    'Parallax builds its creation screen differently. See populate and canPopulate in its own variables.',
  ],
  [
    /^(isLocal|bNoNetworking|noNetworking)$/,
    'It is sent to every player, unless its setter is given {bNoNetworking = true} or recipients.',
  ],
];

function registerVariable(file: FileRewrite, call: Call): void {
  for (const [name, { key, value }] of describeTable(file, call.args[1])?.members ?? []) {
    if (name === 'alias' && stringIn(value) !== undefined) file.edits.replace(value, '{', value, '}');
    if (name === 'fieldType' && stringIn(value) !== undefined)
      file.note(
        'hand',
        key,
        'A fieldType is a constant in Parallax.',
        'Write ax.type.string, ax.type.number or ax.type.data.',
      );
    const advice = VARIABLE_FIELDS.find(([pattern]) => pattern.test(name))?.[1];
    if (advice) file.note('hand', key, `A character variable has no ${name} in Parallax.`, advice);
  }
}
