import { calledName, walk } from '../lua/walk.ts';
import type { Problem } from '../schema.ts';
import type { GamemodeFile } from './gamemode.ts';
import type { Registration } from './registry.ts';

const REGISTERS =
  /^(ix|nut|lia|ax|Clockwork)\.(item[.:](Register|register|registerItem|New)|(faction|class)\.register|container[.:]Register|inventory\.register(Storage|Trunk)|command[.:][Aa]dd)$/;
const MAY_REGISTER = /[.:]([Rr]egister|[Aa]dd)/;

/** Calls that register something, but only while the game runs or with a name that it alone knows. */
export function unreadCalls(files: GamemodeFile[], registrations: Registration[]): Problem[] {
  const read = new Set<object>(registrations.map(({ origin }) => origin.node));
  const problems: Problem[] = [];
  for (const { lua, path, role, text } of files) {
    if (!lua || role === 'entity' || !MAY_REGISTER.test(text)) continue;
    walk(lua.body, (node) => {
      const name = node.type === 'call' && !read.has(node) ? calledName(node) : undefined;
      if (!name || !REGISTERS.test(name) || name === 'ix.item.New' || name === 'Clockwork.item:Register') return;
      problems.push({
        file: path,
        line: lua.lineAt(node.start),
        message: `What this ${name} registers cannot be known without running the game.`,
      });
    });
  }
  return problems;
}
