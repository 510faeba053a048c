import type { Call, Expression, FunctionNode, Node, Statement, TableNode } from '../lua/ast.ts';
import type { Piece } from '../lua/edits.ts';
import { luaMember, luaString } from '../lua/literals.ts';
import {
  calledName,
  dottedName,
  fallsThrough,
  fieldName,
  keyName,
  mentions,
  returnsOf,
  stringIn,
  walk,
} from '../lua/walk.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';

/** Keys of an action that only the grid frameworks' menus read. */
const MENU_EXTRAS = /^(isMulti|multiOptions|[oO]nClick|sound)$/;

/** `ITEM.functions.Name = {...}`, and Parallax's `ITEM:AddAction("name", {...})`. */
export const portActions: Rule = (node, file) => {
  if (node.type === 'call' && calledName(node) === 'ITEM:AddAction') return fromAddAction(file, node);
  if (node.type === 'member' && /^(ITEM|item|self)\.functions$/.test(dottedName(node) ?? '') && !file.handled.has(node))
    return portLooseUse(file, node);
  if (node.type !== 'assign' || node.targets.length !== 1) return;

  const [[target], [table]] = [node.targets, node.values];
  const list = target?.type === 'member' || target?.type === 'index' ? target.object : undefined;
  const key = keyName(target);
  if (!list || dottedName(list) !== 'ITEM.functions' || key === undefined || table?.type !== 'table') return;
  file.handled.add(list);
  renameKeys(file, table);
  if (file.to.id === 'parallax') toAddAction(file, node, key, table);
};

function renameKeys(file: FileRewrite, { fields }: TableNode): void {
  const { from, to } = file;
  for (const field of fields) {
    const role = (['run', 'canRun'] as const).find((candidate) => from.actionKeys[candidate] === fieldName(field));
    if (role)
      file.edits.replace(
        field.name ?? field.key ?? field,
        field.name ? to.actionKeys[role] : luaString(to.actionKeys[role]),
      );
  }
}

/** Such as `ITEM.functions.Use.OnRun = ...`, or calling one action from another. */
function portLooseUse(file: FileRewrite, list: Node): void {
  const action = file.parents.get(list);
  const member = action && file.parents.get(action);
  const role = (['run', 'canRun'] as const).find((candidate) => file.from.actionKeys[candidate] === keyName(member));
  if (file.to.id !== 'parallax' && role && member?.type === 'member') {
    file.edits.replace(member.key, file.to.actionKeys[role]);
    return;
  }
  const advice =
    file.to.id === 'parallax'
      ? 'Write ITEM:AddAction("name", {OnRun = function(action, client, item) ... end}), and return true to use the item up.'
      : `Its keys are ${Object.values(file.to.actionKeys).join(' and ')} in ${file.target}.`;
  file.note('hand', list, 'The item’s table of functions is used in a way that is not rewritten.', advice);
}

function functionAt(file: FileRewrite, table: TableNode, key: string): FunctionNode | undefined {
  const value = table.fields.find((field) => fieldName(field) === key)?.value;
  if (!value || value.type === 'function') return value;
  const params =
    file.to.id === 'parallax'
      ? '(action, client, item), and uses the item up only on true'
      : '(item), and uses the item up unless it returns false';
  file.note(
    'hand',
    value,
    `This ${key} is defined elsewhere, so its parameters are not rewritten.`,
    `In ${file.target} it is called with ${params}.`,
  );
  return undefined;
}

function toAddAction(file: FileRewrite, statement: Statement, key: string, table: TableNode): void {
  const { from, edits } = file;
  const [run, canRun] = [functionAt(file, table, from.actionKeys.run), functionAt(file, table, from.actionKeys.canRun)];
  for (const fn of [run, canRun]) if (fn) passClient(file, fn);
  if (run) translateReturns(file, run, 'true', ' ~= false');

  const [first] = table.fields;
  const hasName = table.fields.some((field) => fieldName(field) === 'name');
  const gap = first ? file.code({ start: table.start + 1, end: first.start }) : '';
  const name = hasName ? '' : `${/^\s*$/.test(gap) ? gap : '\n\t'}name = ${luaString(key)},`;
  edits.replace(
    statement,
    `ITEM:AddAction(${luaString(key.toLowerCase())}, {${name}`,
    { start: table.start + 1, end: table.end },
    ')',
  );
  for (const field of table.fields.filter((candidate) => MENU_EXTRAS.test(fieldName(candidate) ?? '')))
    file.note(
      'hand',
      field,
      `An action has no ${fieldName(field)} in Parallax.`,
      'Add an action for each choice, and play any sound in OnRun.',
    );
}

/** `function(item)` becomes `function(action, client, item)`, and `item.player` the client. */
function passClient(file: FileRewrite, fn: FunctionNode): void {
  const item = fn.params[0]?.name ?? 'item';
  file.locals.set(item, 'item');
  const uses = { player: [] as Node[], entity: [] as Node[] };
  const aliases: Statement[] = [];
  let clientIsTaken = false;

  walk(fn.body, (node, parent) => {
    if (
      node.type === 'local' &&
      node.names.length === 1 &&
      node.names[0]?.name === 'client' &&
      dottedName(node.values[0]) === `${item}.player`
    ) {
      aliases.push(node);
      file.handled.add(node.values[0] as Node);
      return false;
    }
    const declared = node.type === 'function' ? node.params : 'names' in node ? node.names : [];
    clientIsTaken ||= declared.some(({ name }) => name === 'client');
    if (node.type === 'function' && declared.some(({ name }) => name === item)) return false;
    const isWritten = parent?.type === 'assign' && parent.targets.includes(node as Expression);
    if (node.type === 'member' && dottedName(node.object) === item && !isWritten)
      uses[node.key.name as keyof typeof uses]?.push?.(node);
    return true;
  });

  const unused = (name: string) => (mentions([fn], name) ? `${name}Given` : name);
  const [client, context] = [clientIsTaken ? unused('user') : 'client', unused('context')];
  for (const alias of aliases) {
    if (clientIsTaken) file.edits.replace(alias, `local client = ${client}`);
    else file.edits.remove(alias);
  }
  for (const node of [...uses.player, ...uses.entity]) file.handled.add(node);
  for (const node of uses.player) file.edits.replace(node, client);
  for (const node of uses.entity) file.edits.replace(node, 'itemEntity');

  const data = fn.params[1];
  if (data && mentions(fn.body, data.name))
    file.note(
      'hand',
      data,
      `An action is not given "${data.name}" in Parallax.`,
      'Its fourth parameter is a context, which holds the entity.',
    );
  const hasEntity = uses.entity.length > 0;
  const rest = hasEntity || data ? [data?.name ?? context] : [];
  file.edits.reopen(
    fn,
    [unused('action'), client, item, ...rest],
    hasEntity ? [`local itemEntity = ${rest[0]} and ${rest[0]}.entity`] : [],
  );
}

/** One framework uses an item up unless told false, and the other only when told true. */
function translateReturns(
  { edits }: FileRewrite,
  fn: FunctionNode,
  forNothing: 'true' | 'false',
  comparison: string,
): void {
  for (const statement of returnsOf(fn)) {
    const [value] = statement.values;
    if (value?.type === 'literal' && typeof value.value === 'boolean') continue;
    if (!value || value.type === 'literal') edits.replace(statement, `return ${forNothing}`);
    else edits.replace(value, ...bracketed(value), comparison);
  }
  if (fallsThrough(fn.body)) edits.closeWith(fn, `return ${forNothing}`);
}

function bracketed(value: Expression): Piece[] {
  return value.type === 'binary' ? ['(', value, ')'] : [value];
}

function fromAddAction(file: FileRewrite, call: Call): void {
  const [key, table] = [stringIn(call.args[0]), call.args[1]];
  const statement = file.parents.get(call);
  if (key === undefined || table?.type !== 'table' || statement?.type !== 'invoke') return;
  file.handled.add(call);
  renameKeys(file, table);
  file.edits.replace(statement, `${luaMember('ITEM.functions', key)} = `, table);

  const [run, canRun] = [
    functionAt(file, table, file.from.actionKeys.run),
    functionAt(file, table, file.from.actionKeys.canRun),
  ];
  if (run) translateReturns(file, run, 'false', ' == true');
  for (const fn of [run, canRun]) {
    if (!fn) continue;
    const [action, client, item = 'item', context] = fn.params.map(({ name }) => name);
    file.locals.set(item, 'item');
    const isUsed = (name: string | undefined): name is string => name !== undefined && mentions(fn.body, name);
    file.edits.reopen(
      fn,
      [item],
      [
        ...(isUsed(action) ? [`local ${action} = ${luaMember(`${item}.functions`, key)}`] : []),
        ...(isUsed(client) ? [`local ${client} = ${item}.player`] : []),
        ...(isUsed(context) ? [`local ${context} = {entity = ${item}.entity}`] : []),
      ],
    );
  }
}
