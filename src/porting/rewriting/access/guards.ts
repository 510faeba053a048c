import type { Expression, Node, Range } from '../../lua/ast.ts';
import { luaString } from '../../lua/literals.ts';
import { calledName, dottedName, fieldName, keyName, stringIn, walk } from '../../lua/walk.ts';
import { ACTION_GUARD, CLASS_GUARD, HOOK_GUARDS, type Readings } from '../../mapping/answers.ts';
import { CALLBACKS } from '../../mapping/callbacks.ts';
import { bridgeFor } from '../../writing/guard-bridges.ts';
import type { FileRewrite } from '../file-rewrite.ts';
import {
  changesAnswers,
  noteBareRefusals,
  REFUSING,
  type Translation,
  translateAnswers,
  translationOf,
  wrapGuard,
} from './answers.ts';
import { portItemHook } from './item-hooks.ts';

/**
 * Makes the guards of actions, classes, items and hooks refuse whom they refused before. It runs after the other rules,
 * so that its edits enclose theirs.
 */
export function portGuards(file: FileRewrite): void {
  walk(file.lua.body, (node) => {
    if (node.type === 'assign')
      for (const [index, target] of node.targets.entries()) portAssigned(file, node, target, node.values[index]);
    if (node.type === 'table' && isAction(file, node))
      for (const field of node.fields)
        if (fieldName(field) === file.from.actionKeys.canRun) portActionGuard(file, field.value);
    if (node.type === 'call' && calledName(node) === 'hook.Add' && node.args[2])
      portListener(file, stringIn(node.args[0]) ?? '', node.args[2], 0);
  });
}

/** Much else has a `CanUse` in Parallax. */
function isAction({ from, parents }: FileRewrite, table: Node): boolean {
  const parent = parents.get(table);
  return from.id !== 'parallax' || (parent?.type === 'call' && parent.method?.name === 'AddAction');
}

function portAssigned(file: FileRewrite, statement: Range, target: Expression, value: Expression | undefined): void {
  const name = keyName(target);
  if (name === undefined || !value || value.type === 'literal' || !('object' in target)) return;
  const { from, to } = file;
  const receiver = file.receiverOf(target.object);
  if (receiver === 'plugin') portListener(file, name, value, value.type === 'function' && value.isMethod ? 0 : 1);
  if (receiver === 'item') bridge(file, name, target);
  if (receiver === 'class' && name === CALLBACKS.class.find('helix', 'CanSwitchTo')?.spellings[from.id]?.name)
    translate(file, value, CLASS_GUARD);

  if (name === from.command.canRun && /\.command\.(list|registry|stored)\b/.test(file.code(target)))
    file.note(
      'hand',
      target,
      `This changes who may run a command that is added elsewhere, and ${file.target} does not heed it as it is.`,
      `Until it is in that command’s own ${to.command.canRun}, the command is open to those whom it kept out.`,
    );
  if (name !== from.actionKeys.canRun || from.id === 'parallax') return;
  const key = /^ITEM\.functions\.(.+)$/.exec(dottedName(target.object) ?? '')?.[1];
  if (to.id === 'parallax' && key !== undefined) closeAction(file, statement, key);
  else portActionGuard(file, value);
}

function closeAction(file: FileRewrite, statement: Range, key: string): void {
  const action = `{name = ${luaString(key)}, CanUse = ${REFUSING}}`;
  file.edits.insert(statement.start, `ITEM:AddAction(${luaString(key.toLowerCase())}, ${action})\n`);
  file.note(
    'hand',
    statement,
    `The action "${key}" is closed to everyone, since its guard is set apart from it.`,
    'Put the guard in the action’s CanUse, and take out the line that closes it.',
  );
}

function portActionGuard(file: FileRewrite, guard: Expression): void {
  if (guard.type === 'literal') return;
  const { from, to } = file;
  if (to.id === 'nutscript') file.port.bridges.add('actionGuards');
  const hasOtherParams = (from.id === 'parallax') !== (to.id === 'parallax');
  if (guard.type === 'function' || !hasOtherParams) {
    translate(file, guard, ACTION_GUARD);
    return;
  }
  file.edits.replace(guard, '(', guard, `) and ${REFUSING}`);
  file.note(
    'hand',
    guard,
    'This action is closed to everyone, since its guard is defined elsewhere and would get other arguments.',
    `Write the guard here, with ${file.target}’s parameters.`,
  );
}

function translate(file: FileRewrite, guard: Expression, readings: Readings): void {
  const [from, to] = [readings[file.from.id], readings[file.to.id]];
  if (!from || !to) return;
  if (from === 'needsReason' && guard.type === 'function') noteBareRefusals(file, guard);
  apply(file, guard, translationOf(from, to));
}

function apply(file: FileRewrite, guard: Expression, translation: Translation): void {
  if (!changesAnswers(translation)) return;
  if (guard.type === 'function') translateAnswers(file, guard, translation);
  else wrapGuard(file, guard, {}, translation);
}

/** `skipped` parameters come before those that the framework passes. */
function portListener(file: FileRewrite, hook: string, listener: Expression, skipped: number): void {
  if (listener.type === 'function') portItemHook(file, hook, listener, skipped);
  if (bridge(file, hook, listener) && hook === 'CanPlayerUseCommand') return;
  const readings = HOOK_GUARDS.get(hook) ?? {};
  const [from, to] = [readings[file.from.id], readings[file.to.id]];
  if (!from || !to || from === to) return;

  if (to === 'grants')
    file.note(
      'hand',
      listener,
      `${hook} can only allow in ${file.target}, so those whom it refused are left to the usual checks.`,
      'Refuse them in CanPlayerUseDoor.',
    );
  else if (to === 'decides') apply(file, listener, { passes: from === 'grants' ? 'permissions' : 'refusals' });
  else if (from !== 'decides') translate(file, listener, readings);
}

function bridge(file: FileRewrite, name: string, at: Range): boolean {
  const needed = bridgeFor(name, file.from.id, file.to.id);
  if (!needed) return false;
  file.port.bridges.add(needed);
  file.note(
    'changed',
    at,
    `${file.target} would not ask ${name} wherever the source does, so the added "guards" asks it.`,
    'Keep that folder, and check what this does with its arguments.',
  );
  return true;
}
