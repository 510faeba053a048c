import type { Node } from '../lua/ast.ts';
import { calledName, dottedName, keyName, stringIn, walk } from '../lua/walk.ts';
import type { GamemodeFile } from '../reading/gamemode.ts';

/** The dotted names that these files use outside their functions, or in a hook that ends the loading. */
export function namesUsedAtLoad(files: GamemodeFile[]): Set<string> {
  const names = new Set<string>();
  const targets = new Set<Node>();
  for (const { lua } of files) {
    walk(lua?.body ?? [], (node, parent) => {
      if (node.type === 'assign') for (const target of node.targets) targets.add(target);
      const name = node.type === 'call' ? calledName(node)?.replace(':', '.') : dottedName(node);
      if (name !== undefined && !targets.has(node)) names.add(name);
      return node.type !== 'function' || hookNameIn(parent).startsWith('Initialized');
    });
  }
  return names;
}

function hookNameIn(node: Node | undefined): string {
  if (node?.type === 'assign') return keyName(node.targets[0]) ?? '';
  return (node?.type === 'call' && stringIn(node.args[0])) || '';
}

/** Whether `users` need, while they load, something that `givers` assign. */
export function needsAtLoad(users: GamemodeFile[], givers: GamemodeFile[]): boolean {
  if (givers.length === 0) return false;
  const used = namesUsedAtLoad(users);
  let isNeeded = false;
  for (const { lua } of givers) {
    walk(lua?.body ?? [], (node) => {
      if (node.type === 'assign') isNeeded ||= node.targets.some((target) => used.has(dottedName(target) ?? ''));
      return node.type !== 'function';
    });
  }
  return isNeeded;
}
