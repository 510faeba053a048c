import type { FunctionNode } from '../../lua/ast.ts';
import { luaString } from '../../lua/literals.ts';
import { dottedName, mentions, stringIn, walk } from '../../lua/walk.ts';
import { helixItemOf } from '../../writing/guard-bridges.ts';
import type { FileRewrite } from '../file-rewrite.ts';

/** A guard that is handed the item or the action in another form would match nothing, and so refuse nobody. */
export function portItemHook(file: FileRewrite, hook: string, listener: FunctionNode, skipped: number): void {
  const { from, to, edits } = file;
  const isGeneral = hook === 'CanPlayerInteractItem';
  // Toward Parallax the added guards run the other two, with the source's arguments.
  if (!isGeneral && (!/^CanPlayer(Drop|Take)Item$/.test(hook) || to.id === 'parallax')) return;
  const [, second, third] = listener.params.slice(skipped).map(({ name }) => name);
  const isActionFirst = isGeneral && from.id !== 'parallax';
  const item = isActionFirst ? third : second;
  if (isActionFirst && second && to.id === 'parallax') lowerActionNames(file, listener, second);
  if (!item || !mentions(listener.body, item) || (from.id !== 'helix' && to.id !== 'helix')) return;

  const converted = to.id === 'helix' ? helixItemOf(item) : `IsValid(${item}.entity) and ${item}.entity or ${item}.id`;
  edits.insert(listener.paramsRange.end, `\n\t${item} = ${converted};`);
}

function lowerActionNames({ edits }: FileRewrite, listener: FunctionNode, action: string): void {
  walk(listener.body, (node) => {
    if (node.type !== 'binary' || (node.operator !== '==' && node.operator !== '~=')) return;
    const sides = [node.left, node.right];
    if (!sides.some((side) => dottedName(side) === action)) return;
    for (const side of sides) {
      const name = stringIn(side);
      if (name !== undefined) edits.replace(side, luaString(name.toLowerCase()));
    }
  });
}
