import type { Node, Statement } from '../lua/ast.ts';
import { walk } from '../lua/walk.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';

/** Code that loads definitions' files goes, since those are put where the target loads them by itself. */
export const dropOwnLoaders: Rule = (node, file) => {
  const calls = file.port.imported?.gamemode?.loadingCalls;
  if (!calls?.size) return true;
  if (node.type === 'invoke' && calls.has(node.call)) {
    drop([node], file);
    return false;
  }
  if (!isRepeatable(node)) return true;
  let setsItem = false;
  walk(node.body, (inner) => {
    setsItem ||= inner.type === 'call' && calls.get(inner) === 'include';
    return !isRepeatable(inner);
  });
  // The statements around the include make and register the table, and would now register an empty one.
  if (setsItem) drop(node.body, file);
  return !setsItem;
};

/** A loop or a function. */
function isRepeatable(node: Node): node is Extract<Node, { body: Statement[] }> {
  return node.type !== 'do' && 'body' in node;
}

function drop(statements: Statement[], file: FileRewrite): void {
  for (const statement of statements) file.edits.commentOut(statement);
  file.note(
    'changed',
    statements[0] as Statement,
    `The files that this loads are moved to where ${file.target} loads them by itself, so it is commented out.`,
    'If it gave its items any function, put that in their base.',
  );
}
