import type { Node } from '../lua/ast.ts';
import type { Edits } from '../lua/edits.ts';
import { codeOf, type LuaFile } from '../lua/parse.ts';
import { calledName, keyName, returnsOf, stringIn, walk } from '../lua/walk.ts';
import type { Entry } from '../report/report.ts';

/** The framework runs these in the midst of its own start, which an error in one would cut short. */
const IN_THE_BOOT = /^(Initialized[A-Z]\w+|OnLoaded|ModuleLoaded|OnSchemaLoaded|Do(Plugin|Module)Includes)$/;

/** For code that needs hand work, whose faults a trace cannot all foresee. The error is still printed. */
export function containBootHooks(lua: LuaFile, edits: Edits, entry: Entry): void {
  walk(lua.body, (node) => {
    const [name = '', listener] = listenerIn(node);
    if (listener?.type !== 'function' || !IN_THE_BOOT.test(name)) return node.type !== 'function';
    const answers = returnsOf(listener).some(({ values }) => values.length > 0);
    if (answers || listener.isVararg || listener.body.length === 0) return false;
    const keyword = { start: listener.end - 'end'.length, end: listener.end };
    edits.replace(listener.paramsRange, `${codeOf(lua, listener.paramsRange)} xpcall(function()`);
    edits.replace(keyword, 'end, ErrorNoHaltWithStack) end');
    entry.note(
      'changed',
      undefined,
      `${name} runs during the boot, beside code that needs hand work, so an error in it is printed and the boot goes on.`,
      'Take out its xpcall once the rest is ported.',
    );
    return false;
  });
}

function listenerIn(node: Node): [name?: string, listener?: Node] {
  if (node.type === 'assign') return [keyName(node.targets[0]), node.values[0]];
  return node.type === 'call' && calledName(node) === 'hook.Add' ? [stringIn(node.args[0]), node.args[2]] : [];
}
