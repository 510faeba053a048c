import type { Call, Expression, FunctionNode } from '../lua/ast.ts';
import type { Piece } from '../lua/edits.ts';
import { mentions } from '../lua/walk.ts';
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

/** Puts a call's arguments in the target's order. */
export function reorderArguments(file: FileRewrite, call: Call, from: Spelling, to: Spelling): void {
  if (!differ(from, to)) return;
  const [given, wanted] = [from.params ?? [], to.params ?? []];
  const args = wanted.map(
    (name): Piece => (CONSTANT_PARAMS.includes(name) ? name : (call.args[given.indexOf(name)] ?? 'nil')),
  );
  while (args.at(-1) === 'nil') args.pop();

  for (const [index, arg] of call.args.entries()) {
    const name = given[index] ?? `number ${index + 1}`;
    if (args.includes(arg) || CONSTANT_PARAMS.includes(name) || isIdle(arg, name)) continue;
    file.note(
      'hand',
      arg,
      `${to.name} has no "${name}" argument, so it is left out.`,
      `It takes (${wanted.join(', ')}). Check what that argument did.`,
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
  if (!differ(from, to) || fn.params.length <= skipped) return;
  const [given, wanted] = [from.params ?? [], to.params ?? []];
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
