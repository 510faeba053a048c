// Calls that have a counterpart in the target, which takes or gives something else. Rewritten where that is exact.
import type { Call, Expression, Node } from '../lua/ast.ts';
import type { Piece } from '../lua/edits.ts';
import { luaString } from '../lua/literals.ts';
import { dottedName, stringIn } from '../lua/walk.ts';
import { CALLBACKS } from '../mapping/callbacks.ts';
import { definedBy } from '../mapping/defined.ts';
import { DIFFERENCES, KEYED_CALLS } from '../mapping/meanings.ts';
import { FRAMEWORK_TITLES, type GamemodeFramework } from '../schema.ts';
import type { FileRewrite } from './file-rewrite.ts';

type Keeper = (file: FileRewrite, call: Call, wanted: string) => void;

const isNutScriptKin = (id: GamemodeFramework) => id === 'nutscript' || id === 'lilia';

/** Whether only the truth of a value is looked at, as in `if not value then`. */
function isOnlyTested(file: FileRewrite, node: Node): boolean {
  const parent = file.parents.get(node);
  if (!parent) return false;
  if (parent.type === 'unary') return parent.operator === 'not';
  const isPassedOn = parent.type === 'brackets' || (parent.type === 'binary' && /^(and|or)$/.test(parent.operator));
  return isPassedOn ? isOnlyTested(file, parent) : ['if', 'while', 'repeat', 'invoke'].includes(parent.type);
}

/** Brackets that open a statement would continue the one before it, and an object that is missing fails either way. */
function isObject({ parents }: FileRewrite, call: Call): boolean {
  const parent = parents.get(call);
  return (
    (parent && 'object' in parent && parent.object === call) || (parent?.type === 'call' && parent.callee === call)
  );
}

/** Helix and Parallax give the item or false. Elsewhere `hasItem` gives a boolean, and `getFirstItemOfType` the item or nil. */
const keepFoundItem: Keeper = (file, call) => {
  const { from, to, edits } = file;
  if (!call.method || isNutScriptKin(from.id) === isNutScriptKin(to.id) || isOnlyTested(file, call)) return;
  if (isNutScriptKin(to.id)) edits.replace(call.method, 'getFirstItemOfType');
  if (isObject(file, call)) return;
  const ending = isNutScriptKin(to.id) ? 'or false' : call.method.name === 'hasItem' ? '~= false' : 'or nil';
  edits.replace(call, '(', call, ` ${ending})`);
};

/** Whether it can be worked out twice. */
function isRepeatable(node: Expression): boolean {
  if (node.type !== 'call') return dottedName(node) !== undefined;
  const name = node.method?.name ?? dottedName(node.callee) ?? '';
  return /^(GetCharacter|[gG]etChar|LocalPlayer)$/.test(name) && isRepeatable(node.callee);
}

/** Parallax asks for all of the flags, and the others for any. */
const keepFlagTest: Keeper = (file, call, wanted) => {
  const { from, to, edits } = file;
  const flags = stringIn(call.args[0]);
  if ((from.id !== 'parallax' && to.id !== 'parallax') || flags?.length === 1) return;
  const [before, after, joint] = to.id === 'parallax' ? ['any', 'all', ' or '] : ['all', 'any', ' and '];
  if (flags && isRepeatable(call.callee) && !isObject(file, call) && file.parents.get(call)?.type !== 'invoke') {
    const tests = [...flags].flatMap((flag): Piece[] => [joint, call.callee, `:${wanted}(${luaString(flag)})`]);
    edits.replace(call, '(', ...tests.slice(1), ')');
    return;
  }
  file.note(
    'hand',
    call,
    `${wanted} asks for ${after} of the flags in ${file.target}, where the source asked for ${before}.`,
    'Nothing, if it is only ever given one letter. Otherwise ask for each letter by itself.',
  );
};

/** Helix gives an amount without its sign, and the others take a negative one away. */
const keepSign: Keeper = (file, { args: [amount] }, wanted) => {
  if (!amount || amount.type === 'literal') return;
  if (file.from.id === 'helix') file.edits.replace(amount, 'math.abs(', amount, ')');
  if (file.to.id === 'helix')
    file.note(
      amount.type === 'unary' ? 'hand' : 'changed',
      amount,
      `${wanted} ignores the sign in Helix, so a negative amount is given and not taken.`,
      'Call TakeMoney where the amount can be below zero.',
    );
};

/** Parallax has no such argument, which its row says. */
const judgeQuantity: Keeper = (file, { args: [, quantity, data] }, wanted) => {
  const { from, to } = file;
  const isOne = !quantity || (quantity.type === 'literal' && (quantity.value ?? 1) === 1);
  if (isOne || to.id === 'parallax' || from.id === 'parallax') return;
  if (isNutScriptKin(from.id) === isNutScriptKin(to.id) || (to.id === 'lilia' && data?.type === 'table')) return;
  file.note(
    'hand',
    quantity,
    `The second argument of ${wanted} is a count of items in Helix, and a stack’s size or a column in ${FRAMEWORK_TITLES[to.id === 'helix' ? from.id : to.id]}.`,
    'Add the items one at a time, in a loop.',
  );
};

/** For a function that takes only a number in the frameworks that are named, and a name too in the others. */
function needsNumber(frameworks: GamemodeFramework[], advice: string): Keeper {
  return (file, { args: [first] }, wanted) => {
    if (first && stringIn(first) !== undefined && frameworks.includes(file.to.id) && !frameworks.includes(file.from.id))
      file.note('hand', first, `${wanted} takes a number in ${file.target}, and not a name.`, advice);
  };
}

/** Lilia reads a key from wherever it was stored. */
const judgeScope: Keeper = (file, call) => {
  if (file.from.id !== 'lilia' || call.args.length <= 2) return;
  const reason = `${file.target} finds this data only when it is asked for with the same scope.`;
  file.note('hand', call, reason, 'Pass these flags wherever the key is read, too.');
};

/** `item:Call("OnLoadout", client)` names a function that the port renames. */
const keepCalledName: Keeper = ({ from, to, edits }, { args: [name] }) => {
  const wanted = CALLBACKS.item.find(from.id, stringIn(name) ?? '')?.spellings[to.id];
  if (name && wanted) edits.replace(name, luaString(wanted.name));
};

const judgePlugin: Keeper = (file, { args: [id] }) => {
  const name = stringIn(id);
  if (!id || name === undefined || file.port.vocabulary.plugins.has(name.toLowerCase())) return;
  const advice = `Use what ${file.target} has for it, or bring the plugin along.`;
  file.note('hand', id, `"${name}" is not one of this schema’s plugins.`, advice);
};

/** By Helix's name, with the receiver before a method. */
const KEEPERS = new Map<string, Keeper>([
  ['inventory:HasItem', keepFoundItem],
  ['inventory:Add', judgeQuantity],
  ['inventory:Remove', needsNumber(['helix'], 'Find the item with HasItem, and remove that.')],
  ['item:Call', keepCalledName],
  ['character:HasFlags', keepFlagTest],
  ['character:GiveMoney', keepSign],
  ['ix.class.Get', needsNumber(['helix', 'nutscript', 'lilia'], 'Give it the class’s index.')],
  ['ix.data.Set', judgeScope],
  ['ix.plugin.Get', judgePlugin],
]);

/** A setting such as "chatRange" is the source framework's own. */
function flagKey(file: FileRewrite, call: Call, helixName: string): void {
  const keyed = KEYED_CALLS.get(helixName);
  // An option is asked for with its player first on the server.
  const argument = keyed && call.args.slice(keyed.index, keyed.index + 2).find((arg) => stringIn(arg) !== undefined);
  if (!keyed || !argument || (keyed.registry !== 'option' && argument !== call.args[keyed.index])) return;
  const key = `${keyed.registry}:${stringIn(argument)}`;
  if (file.port.vocabulary.keys.has(key) || definedBy(file.to.id).realmOf('key', key)) return;
  file.note(
    'hand',
    argument,
    `Neither ${file.target} nor this schema has the ${keyed.noun} "${stringIn(argument)}".`,
    `Use ${file.target}’s own name for it, or add it to the schema.`,
  );
}

/** For a call that has been renamed to `wanted`. */
export function keepMeaning(file: FileRewrite, call: Call, helixName: string, wanted: string): void {
  KEEPERS.get(helixName)?.(file, call, wanted);
  flagKey(file, call, helixName);

  const difference = DIFFERENCES.get(helixName);
  const [before, after] = [difference?.does[file.from.id], difference?.does[file.to.id]];
  if (!difference || !before || !after || before === after) return;
  if (difference.matters === 'result' && file.parents.get(call)?.type === 'invoke') return;
  // Toward Parallax the result of adding is turned into what Helix's means.
  if (helixName === 'inventory:Add' && file.from.id === 'helix' && file.to.id === 'parallax') return;
  file.note(
    difference.verdict,
    call,
    `In ${file.target} ${wanted} ${after}. The source’s ${before}.`,
    difference.advice,
  );
}
