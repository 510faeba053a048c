import { DIALECTS } from '../frameworks/index.ts';
import type { Call, FunctionNode, Range } from '../lua/ast.ts';
import { luaString } from '../lua/literals.ts';
import { calledName, stringIn } from '../lua/walk.ts';
import { definedBy } from '../mapping/defined.ts';
import { ENGINE_HOOKS, HOOKS, PERSISTENCE_HOOKS } from '../mapping/hooks.ts';
import { bridgeFor } from '../writing/guard-bridges.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';
import { functionAssignedTo } from './members.ts';
import { setCallee } from './names.ts';
import { differ, reorderArguments, reorderParameters } from './signatures.ts';

/** `function PLUGIN:Name(...)`, `hook.Add("Name", ...)` and `hook.Run("Name", ...)`. */
export const renameHooks: Rule = (node, file) => {
  if (node.type === 'member' && node.object.type === 'name' && file.receiverOf(node.object) === 'plugin') {
    const fn = functionAssignedTo(file, node);
    const wanted = portHook(file, node.key.name, node.key, fn);
    if (wanted) file.edits.replace(node.key, wanted);
  }
  if (node.type !== 'call') return;
  if (node.method && file.receiverOf(node.callee) === 'plugin') {
    const wanted = portHook(file, node.method.name, node, undefined);
    if (wanted) file.edits.replace(node.method, wanted);
    reorderRun(file, node, node.method.name, 0);
  }

  const called = calledName(node);
  const [first, , listener] = node.args;
  if (called === 'hook.SafeRun' || called === 'Clockwork.plugin:Call') setCallee(file, node, 'hook.Run');
  const name = /^hook\.(Add|Remove|Run|SafeRun|Call)$/.test(called ?? '') ? stringIn(first) : undefined;
  if (!first || name === undefined) return;
  const wanted = portHook(
    file,
    name,
    first,
    called === 'hook.Add' && listener?.type === 'function' ? listener : undefined,
    0,
  );
  if (called === 'hook.Add' && listener && listener.type !== 'function') flagListener(file, name, first);
  if (/(Run|Call)$/.test(called ?? '')) reorderRun(file, node, name, called === 'hook.Call' ? 2 : 1);
  if (wanted && wanted !== name) file.edits.replace(first, luaString(wanted));
};

/** Where the schema runs a hook itself, it has to pass what the listeners now expect. */
function reorderRun(file: FileRewrite, call: Call, name: string, skipped: number): void {
  const spellings = HOOKS.find(file.from.id, name)?.spellings;
  const [given, wanted] = [spellings?.[file.from.id], spellings?.[file.to.id]];
  if (given && wanted) reorderArguments(file, call, given, wanted, skipped);
}

/** For a listener that is declared elsewhere, whose parameters cannot be put in order. */
function flagListener(file: FileRewrite, name: string, at: Range): void {
  const row = HOOKS.find(file.from.id, name);
  const [given, wanted] = [row?.spellings[file.from.id], row?.spellings[file.to.id]];
  const isBridged = bridgeFor(name, file.from.id, file.to.id);
  if (!wanted && !isBridged && (row || isLeftUnrun(file, name))) reportUnrun(file, name, at);
  if (given && wanted && differ(given, wanted))
    file.note(
      'hand',
      at,
      `${wanted.name} has other arguments in ${file.target}.`,
      `Give its listener (${wanted.params?.join(', ')}).`,
    );
}

/** The source runs it, and neither the engine nor the schema does. */
function isLeftUnrun({ from, port }: FileRewrite, name: string): boolean {
  return Boolean(definedBy(from.id).realmOf('hook', name)) && !ENGINE_HOOKS.has(name) && !port.vocabulary.run.has(name);
}

function reportUnrun(file: FileRewrite, name: string, at: Range): void {
  const { from, to, target } = file;
  const row = HOOKS.find(from.id, name);
  const advice = row?.advice ?? `Move its code to a hook that ${target} runs, or run it yourself with hook.Run.`;
  if (definedBy(to.id).realmOf('hook', name))
    file.note(
      'hand',
      at,
      `${target} runs a hook called ${name}, which may mean something else there.`,
      row?.advice ?? `Compare its arguments, and what it returns, with ${target}’s.`,
    );
  else if (row || isLeftUnrun(file, name)) file.note('hand', at, `${target} does not run the hook ${name}.`, advice);
  else file.note('hand', at, `Neither ${target} nor this schema is known to call ${name}.`, advice);
}

/** Returns its name in the target, if it has one. `fn` is the listener, where this declares one. */
function portHook(
  file: FileRewrite,
  name: string,
  at: Range,
  fn: FunctionNode | undefined,
  skipped?: number,
): string | undefined {
  const { from, to, port } = file;
  const row = HOOKS.find(from.id, name);
  const [given, wanted] = [row?.spellings[from.id], row?.spellings[to.id]];
  if (!fn) return wanted?.name;
  const isHelper = !row && port.vocabulary.used.has(name) && !isLeftUnrun(file, name);
  if (!isHelper) file.topics.add(PERSISTENCE_HOOKS.includes(name) ? 'persistence' : 'hooks');

  if (!given || !wanted) {
    if (!isHelper && !ENGINE_HOOKS.has(name) && !bridgeFor(name, from.id, to.id)) reportUnrun(file, name, at);
    return undefined;
  }
  reorderParameters(file, fn, given, wanted, skipped);
  if (to === DIALECTS.parallax) noteParallaxDifferences(file, wanted.name, at);
  if (wanted.name !== name && skipped === undefined && port.claimHook(file.file.unit, wanted.name, name))
    file.note(
      'hand',
      at,
      `Two hooks here both become ${wanted.name}, and the later replaces the earlier.`,
      'Join their code in one function.',
    );
  return wanted.name;
}

function noteParallaxDifferences(file: FileRewrite, name: string, at: Range): void {
  if (PERSISTENCE_HOOKS.includes(name)) {
    file.port.needs.add('persistence');
    file.note(
      'changed',
      at,
      `Parallax has no ${name} hook. The added library sv_persistence.lua runs it.`,
      'Better still, call ax.data:Set whenever the state changes.',
    );
  }
  if (name === 'CanPlayerInteractItem' || name === 'OnPlayerItemAction')
    file.note('changed', at, `In ${name} an action's name is in lower case.`, 'Check the comparisons in it.');
}
