import { commonName, idField, nativeName } from '../frameworks/dialect.ts';
import type { Expression, FunctionNode, Loop, Member } from '../lua/ast.ts';
import { dottedName } from '../lua/walk.ts';
import { CALLBACKS } from '../mapping/callbacks.ts';
import { definedBy } from '../mapping/defined.ts';
import { ATTRIBUTE_METHODS, ENGINE_METHODS, ENTITY_METHODS, METHODS, type Receiver } from '../mapping/methods.ts';
import type { Row } from '../mapping/table.ts';
import type { FiledKind } from '../schema.ts';
import { bridgeFor } from '../writing/guard-bridges.ts';
import { accessorIn } from './character-variables.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';
import { checkRealm, flagMethod, ownersOf, reportMethod } from './lacking.ts';
import { keepMeaning } from './meanings.ts';
import { reorderArguments, reorderParameters } from './signatures.ts';

const HOLDERS = Object.keys(METHODS) as Receiver[];

function isFiled(receiver: Receiver | undefined): receiver is FiledKind {
  return receiver === 'item' || receiver === 'faction' || receiver === 'class';
}

export const learnLocals: Rule = (node, file) => {
  if (node.type === 'each') learnLoop(node, file);
  if (node.type !== 'local') return;
  for (const [index, { name }] of node.names.entries()) {
    const value = node.values[index];
    const receiver = value && file.receiverOf(value);
    if (receiver) file.locals.set(name, receiver);
    else file.locals.delete(name);
  }
};

/** `for _, v in pairs(inventory:GetItems())` makes `v` an item. */
function learnLoop({ names, values: [source] }: Loop, file: FileRewrite): void {
  for (const { name } of names) file.locals.delete(name);
  const list = source?.type === 'call' && !source.method ? source.args[0] : undefined;
  const isItems = list?.type === 'call' && /^[gG]etItems/.test(list.method?.name ?? '');
  const held = isItems ? 'item' : file.heldBy(dottedName(list));
  if (held && names[1]) file.locals.set(names[1].name, held);
  if (source?.type === 'call' && source.method?.name === 'Iter' && names[0]) file.locals.set(names[0].name, 'item');
}

export const renameMethods: Rule = (node, file) => {
  if (node.type !== 'call' || !node.method || file.handled.has(node)) return;
  const { from, to, port } = file;
  const { name } = node.method;
  const receiver = file.receiverOf(node.callee);
  const callbacks = isFiled(receiver) ? CALLBACKS[receiver].find(from.id, name)?.spellings : undefined;
  const [declared, callback] = [callbacks?.[from.id], callbacks?.[to.id]];
  const row = methodRow(file, receiver, name);
  const [given, wanted] = [row?.spellings[from.id], row?.spellings[to.id]];
  const accessor = accessorIn(file, node);

  if (given && wanted) {
    file.edits.replace(node.method, wanted.name);
    reorderArguments(file, node, given, wanted);
    const holder = HOLDERS.find((candidate) => METHODS[candidate]?.find(from.id, name) === row);
    keepMeaning(file, node, `${holder}:${row?.spellings.helix?.name}`, wanted.name);
    const owners = ownersOf(receiver);
    const realm = definedBy(to.id).realmOfMethod(owners, wanted.name);
    checkRealm(file, node, wanted.name, definedBy(from.id).realmOfMethod(owners, name), realm);
    if (ATTRIBUTE_METHODS.includes(wanted.name)) port.needs.add('attributes');
  } else if (declared && callback) {
    file.edits.replace(node.method, callback.name);
    reorderArguments(file, node, declared, callback);
  } else if (accessor && receiver === 'character') {
    file.edits.replace(node.method, accessor);
  } else if (accessor && accessor !== name && !receiver && !ENGINE_METHODS.has(name) && !isOwnMethod(file, name)) {
    const advice = `Write ${accessor} if it is called on a character.`;
    file.note('hand', node.method, `It cannot be told whether ${name} is a character variable’s here.`, advice);
  } else if (row || (isOfFramework(receiver) && !port.vocabulary.declared.has(name))) {
    reportMethod(file, node, receiver, row?.advice);
  } else if (!isOwnMethod(file, name)) {
    flagMethod(file, node, name, receiver);
  }
};

/** An item's callback does not count where the port gives it another name. */
function isOwnMethod({ from, to, port }: FileRewrite, name: string): boolean {
  const renamed = CALLBACKS.item.find(from.id, name)?.spellings[to.id]?.name ?? name;
  return port.vocabulary.declared.has(name) && renamed === name;
}

/** Where it is not known what a method is called on, a name that only the framework has still tells. */
function methodRow({ from, port }: FileRewrite, receiver: Receiver | undefined, name: string): Row | undefined {
  const isTelling = !ENGINE_METHODS.has(name) && !port.vocabulary.declared.has(name);
  const candidates: Receiver[] = receiver ? [receiver] : isTelling ? ['character', 'inventory', 'item'] : [];
  const tables = [...candidates, 'player' as const].map((candidate) => METHODS[candidate]);
  if (isTelling && (!receiver || receiver === 'player')) tables.push(ENTITY_METHODS);
  return tables.map((table) => table?.find(from.id, name)).find(Boolean);
}

function isOfFramework(receiver: Receiver | undefined): boolean {
  return receiver === 'character' || receiver === 'inventory' || receiver === 'item';
}

/** `ITEM.description`, `item.uniqueID` and the like, wherever they are read or written. */
export const renameFields: Rule = (node, file) => {
  if (node.type !== 'member' || file.handled.has(node)) return;
  const receiver = file.receiverOf(node.object);
  const { from, to } = file;
  const { name } = node.key;
  const isDescription = name === nativeName(from, 'item', 'desc');
  if ((receiver === 'plugin' || receiver === 'attribute') && isDescription)
    return file.edits.replace(node.key, nativeName(to, 'item', 'desc'));
  if (!isFiled(receiver)) return;

  const callback = CALLBACKS[receiver].find(from.id, name);
  if (callback) return renameCallback(file, node, receiver);
  const field = commonName(from, receiver, name);
  const wanted = name === idField(from, receiver) ? idField(to, receiver) : field && nativeName(to, receiver, field);
  if (wanted && wanted !== name) file.edits.replace(node.key, wanted);
  if (receiver === 'item' && to.id === 'parallax' && (name === 'player' || name === 'entity'))
    file.note(
      'hand',
      node,
      `An item has no "${name}" in Parallax.`,
      'Pass it in from the action, which is given the client and context.entity.',
    );
};

function renameCallback(file: FileRewrite, node: Member, kind: FiledKind): void {
  const { spellings, advice } = CALLBACKS[kind].find(file.from.id, node.key.name) ?? { spellings: {} };
  const [given, wanted] = [spellings[file.from.id], spellings[file.to.id]];
  if (wanted) file.edits.replace(node.key, wanted.name);
  const fn = functionAssignedTo(file, node);
  if (!fn || !given) return;
  if (!wanted) {
    if (kind === 'item' && bridgeFor(given.name, file.from.id, file.to.id)) return;
    file.note(
      'hand',
      node,
      `${file.target} does not call ${given.name} on ${kind === 'item' ? 'an' : 'a'} ${kind}.`,
      advice ?? '',
    );
    return;
  }

  reorderParameters(file, fn, given, wanted);
}

export function functionAssignedTo({ parents }: FileRewrite, target: Expression): FunctionNode | undefined {
  const statement = parents.get(target);
  const value = statement?.type === 'assign' ? statement.values[statement.targets.indexOf(target)] : undefined;
  return value?.type === 'function' ? value : undefined;
}
