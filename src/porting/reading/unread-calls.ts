import type { Call } from '../lua/ast.ts';
import type { LuaFile } from '../lua/parse.ts';
import { calledName, walk } from '../lua/walk.ts';
import type { Problem } from '../schema.ts';
import type { GamemodeFile } from './gamemode.ts';
import type { Registration } from './registry.ts';

const REGISTERS =
  /^(ix|nut|lia|ax|Clockwork)\.(item[.:](Register|register|registerItem|New)|(faction|class)\.register|container[.:]Register|inventory\.register(Storage|Trunk)|command[.:][Aa]dd)$/;
const MAY_REGISTER = /(item|faction|class|container|inventory)[.:]([Rr]egister|New)|command[.:][Aa]dd/;
const MAY_LOAD_DEFINITIONS =
  /\b(ix|nut|lia|ax|Clockwork)\.(item|faction|class|plugin|module)[.:]([Rr]egister(Item)?\b|[Ll]oad(FromDir|Bases|Items|\b)|Include|(?<=item\.)(list|stored)\[.*\]\s*=[^=])/;

/** Whether anything but the framework's own loader may make a definition. */
export function hasOwnLoader(files: GamemodeFile[]): boolean {
  return files.some(
    ({ role, text }) =>
      (role === 'code' || role === 'entry' || role === 'item') &&
      (MAY_LOAD_DEFINITIONS.test(text) || (role !== 'item' && text.includes('Clockwork.item:New'))),
  );
}

/** Calls that register something, but only while the game runs or with a name that it alone knows. */
export function unreadCalls(files: GamemodeFile[], read: Set<Registration['origin']['node']>): Problem[] {
  return files.flatMap(({ lua, path, role, text }) => {
    if (!lua || role === 'entity' || !MAY_REGISTER.test(text)) return [];
    return registeringCalls(lua)
      .filter((call) => !read.has(call))
      .map((call) => ({
        file: path,
        line: lua.lineAt(call.start),
        message: `What this ${calledName(call)} registers cannot be known without running the game.`,
      }));
  });
}

function registeringCalls(lua: LuaFile): Call[] {
  const calls: Call[] = [];
  walk(lua.body, (node) => {
    if (node.type !== 'call') return;
    const name = calledName(node) ?? '';
    if (REGISTERS.test(name) && name !== 'ix.item.New' && name !== 'Clockwork.item:Register') calls.push(node);
  });
  return calls;
}
