import type { Call, Expression, FunctionNode } from '../lua/ast.ts';
import type { Piece } from '../lua/edits.ts';
import { mentions } from '../lua/walk.ts';
import { COSMETIC_PARAMS } from '../mapping/meanings.ts';
import { METHODS } from '../mapping/methods.ts';
import type { Spelling } from '../mapping/table.ts';
import type { FileRewrite } from './file-rewrite.ts';

const CONSTANT_PARAMS = ['nil', 'true'];

export function differ({ params: from }: Spelling, { params: to }: Spelling): boolean {
  return from !== undefined && to !== undefined && from.join() !== to.join();
}

export function setArguments(file: FileRewrite, { argsRange }: Call, args: Piece[][]): void {
  file.edits.replace(argsRange, '(', ...args.flatMap((pieces, index) => (index > 0 ? [', ', ...pieces] : pieces)), ')');
}

/** Puts a call's arguments in the target's order, after the first `skipped`. */
export function reorderArguments(file: FileRewrite, call: Call, from: Spelling, to: Spelling, skipped = 0): void {
  if (!differ(from, to)) return;
  const [given, wanted] = [(from.params ?? []).map(withoutDefault), to.params ?? []];
  const passed = call.args.slice(skipped);
  const argumentsFor = (param: string): Piece[] => {
    const index = given.indexOf(withoutDefault(param));
    if (CONSTANT_PARAMS.includes(param)) return [param];
    if (param === '...') return passed.slice(index);
    const fallback = param.split('=')[1];
    const arg = passed[index];
    return [arg && !(fallback && isIdle(arg, param)) ? arg : (fallback ?? 'nil')];
  };
  const args = [...call.args.slice(0, skipped), ...wanted.flatMap(argumentsFor)];
  while (args.at(-1) === 'nil') args.pop();

  for (const [index, arg] of passed.entries()) {
    const name = given[index] ?? `number ${index + 1}`;
    if (args.includes(arg)) continue;
    file.handled.add(arg);
    if (CONSTANT_PARAMS.includes(name) || COSMETIC_PARAMS.has(name) || isIdle(arg, name)) continue;
    file.note(
      'hand',
      arg,
      `${to.name} has no "${name}" argument, so it is left out.`,
      `It takes (${wanted.map(withoutDefault).join(', ')}). Check what that argument did.`,
    );
  }
  const isSame = args.length === call.args.length && args.every((arg, index) => arg === call.args[index]);
  if (!isSame)
    setArguments(
      file,
      call,
      args.map((arg) => [arg]),
    );
}

function withoutDefault(param: string): string {
  return param.split('=')[0] as string;
}

function isIdle(arg: Expression, name: string): boolean {
  return arg.type === 'literal' && (!arg.value || (name === 'quantity' && arg.value === 1));
}

/** How many parameters come before those that the framework passes. */
function selfParams(fn: FunctionNode): number {
  return fn.isMethod ? 0 : 1;
}

/** Gives a function that the framework calls the parameters that the target passes. */
export function reorderParameters(
  file: FileRewrite,
  fn: FunctionNode,
  from: Spelling,
  to: Spelling,
  skipped = selfParams(fn),
): void {
  if (!differ(from, to)) return;
  const [given, wanted] = [from.params ?? [], to.params ?? []];
  const named = Math.max(fn.params.length - skipped, 0);
  const isInPlace = (param: string, index: number) => wanted[index] === param;
  if (fn.isVararg && named < given.length && !given.every(isInPlace))
    file.note('hand', fn, `${to.name} has other arguments in ${file.target}.`, `It gets (${wanted.join(', ')}).`);
  if (named <= given.length && given.slice(0, named).every(isInPlace)) return;
  const names = fn.params.map(({ name }) => name);
  const ownName = (param: string) => (given.includes(param) ? names[skipped + given.indexOf(param)] : undefined);
  const freeName = (param: string) =>
    mentions([fn], param) ? `given${param.charAt(0).toUpperCase()}${param.slice(1)}` : param;
  const lines: string[] = [];

  for (const [index, name] of names.slice(skipped).entries()) {
    const param = given[index] ?? name;
    if (wanted.includes(param) || !mentions(fn.body, name)) continue;
    const [other, getter] =
      param === 'client'
        ? ['character', spelt(file, 'character', 'GetPlayer')]
        : ['client', spelt(file, 'player', 'GetCharacter')];
    if (['client', 'character'].includes(param) && wanted.includes(other))
      lines.push(`local ${name} = ${ownName(other) ?? freeName(other)}:${getter}()`);
    else
      file.note(
        'hand',
        fn,
        `${to.name} is not given "${name}" in ${file.target}.`,
        `It gets (${wanted.join(', ')}). Work the value out from those.`,
      );
  }
  const params = wanted.map((param) => ownName(param) ?? freeName(param));
  file.edits.reopen(fn, [...names.slice(0, skipped), ...params, ...(fn.isVararg ? ['...'] : [])], lines);
}

function spelt({ to }: FileRewrite, receiver: 'player' | 'character', helixName: string): string | undefined {
  return METHODS[receiver]?.find('helix', helixName)?.spellings[to.id]?.name;
}
