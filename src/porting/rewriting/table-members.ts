import type { Expression, Node, Range } from '../lua/ast.ts';
import { countBelow } from '../lua/lines.ts';
import type { LuaFile } from '../lua/parse.ts';
import { dottedName, stringIn, walk } from '../lua/walk.ts';
import type { FileRewrite } from './file-rewrite.ts';

/** A field of a table, written inside its braces or assigned to it afterwards. */
export interface TableMember {
  key: Range;
  value: Expression;
}

export interface DescribedTable {
  members: Map<string, TableMember>;
  /** It starts from braces, and so has no fields but these. */
  isWhole: boolean;
  /** Adds a field, if there is a place for one. */
  add(name: string, code: string): void;
}

const statementsCache = new WeakMap<LuaFile, Map<string, Node[]>>();

/** The table that an argument is, or that the local which it names was last set to. */
export function describeTable(
  { lua, edits }: Pick<FileRewrite, 'lua'> & Partial<Pick<FileRewrite, 'edits'>>,
  argument: Expression | undefined,
): DescribedTable | undefined {
  const members = new Map<string, TableMember>();
  const takeFields = (table: Expression | undefined) => {
    for (const { name, key, value, start } of table?.type === 'table' ? table.fields : []) {
      const quoted = stringIn(key);
      if (key && quoted) members.set(quoted, { key: { start, end: lua.text.indexOf(']', key.end) + 1 }, value });
      if (name) members.set(name.name, { key: name, value });
    }
  };
  if (argument?.type === 'table') {
    takeFields(argument);
    const gap = /^\s*/.exec(lua.text.slice(argument.start + 1, argument.fields[0]?.start ?? argument.start))?.[0];
    return {
      members,
      isWhole: true,
      add: (name, code) => edits?.insert(argument.start + 1, `${gap}${name} = ${code},`),
    };
  }
  if (argument?.type !== 'name') return undefined;

  const statements = statementsAbout(lua).get(argument.name) ?? [];
  let declaration: Node | undefined;
  for (
    let index = countBelow(statements, argument.start, ({ start }) => start) - 1;
    index >= 0 && !declaration;
    index--
  ) {
    const statement = statements[index] as Node;
    const [target] = statement.type === 'assign' ? statement.targets : [];
    const [value] = 'values' in statement ? statement.values : [];
    if (target?.type !== 'member') declaration = statement;
    else if (value && !members.has(target.key.name)) members.set(target.key.name, { key: target.key, value });
  }
  if (!declaration || !('values' in declaration)) return undefined;
  takeFields(declaration.values[0]);
  const { end } = declaration;
  return {
    members,
    isWhole: declaration.values[0]?.type === 'table',
    add: (name, code) => edits?.insert(end, `\n${argument.name}.${name} = ${code}`),
  };
}

/** By a variable's name, the statements that set it or one of its fields, in order. */
function statementsAbout(lua: LuaFile): Map<string, Node[]> {
  const cached = statementsCache.get(lua);
  if (cached) return cached;
  const found = new Map<string, Node[]>();
  walk(lua.body, (node) => {
    const target = node.type === 'local' ? node.names[0] : node.type === 'assign' ? node.targets[0] : undefined;
    const name = dottedName(target?.type === 'member' ? target.object : target);
    if (name === undefined) return;
    if (!found.has(name)) found.set(name, []);
    found.get(name)?.push(node);
  });
  statementsCache.set(lua, found);
  return found;
}
