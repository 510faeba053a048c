import type { Dialect } from '../frameworks/dialect.ts';
import type { FunctionNode } from '../lua/ast.ts';
import { mentions } from '../lua/walk.ts';
import type { FileRewrite } from './file-rewrite.ts';

export function takesSelf({ id }: Dialect): boolean {
  return id !== 'nutscript' && id !== 'lilia';
}

export function paramsAfterSelf(from: Dialect, fn: FunctionNode): string[] {
  return [...(fn.isMethod ? ['self'] : []), ...fn.params.map(({ name }) => name)].slice(takesSelf(from) ? 1 : 0);
}

/** The parameter list as the target calls it. A function declared with a colon has its first one already. */
export function withSelf(file: FileRewrite, fn: FunctionNode, params: string[]): string[] {
  const { from, to } = file;
  const self = takesSelf(from) && !fn.isMethod ? (fn.params[0]?.name ?? 'self') : 'self';
  if (takesSelf(to)) return fn.isMethod ? params : [self, ...params];
  if (fn.isMethod) file.edits.replace(colonBefore(file, fn), '.');
  if (takesSelf(from) && self !== '_' && mentions(fn.body, self))
    file.note(
      'hand',
      fn,
      `A command's function is not given "${self}" in ${file.target}.`,
      'Keep what it needs in a local.',
    );
  return params;
}

function colonBefore({ lua }: FileRewrite, fn: FunctionNode) {
  const start = lua.text.lastIndexOf(':', fn.paramsRange.start);
  return { start, end: start + 1 };
}
