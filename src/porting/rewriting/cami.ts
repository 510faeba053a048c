// CAMI comes with Helix and Parallax. Lilia has privileges of its own, which do the same.
import type { Call, Expression } from '../lua/ast.ts';
import { luaString } from '../lua/literals.ts';
import { calledName, stringIn } from '../lua/walk.ts';
import { definedBy } from '../mapping/defined.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';
import { setCallee } from './names.ts';
import { setArguments } from './signatures.ts';
import { describeTable } from './table-members.ts';
import { privilegeNamedIn } from './vocabulary.ts';

export const portPrivileges: Rule = (node, file) => {
  if (node.type !== 'call' || file.to.id !== 'lilia' || !definedBy(file.from.id).hasRoot('CAMI')) return;
  const name = calledName(node) ?? '';
  if (file.port.vocabulary.assigned.has(name)) return;
  if (name === 'CAMI.RegisterPrivilege') register(file, node);
  if (name === 'CAMI.PlayerHasAccess') ask(file, node);
};

function register(file: FileRewrite, call: Call): void {
  const privilege = privilegeNamedIn(call);
  const table = describeTable(file, call.args[0]);
  if (privilege === undefined || !table) return;
  setCallee(file, call, 'lia.admin.registerPrivilege');
  table.add('ID', luaString(privilege));
  file.note(
    'changed',
    call,
    'This privilege is now one of Lilia’s own.',
    'Grant it again to any group that had it beyond its MinAccess.',
  );
}

/** Lilia gives a privilege that it does not know to every admin, so only the schema's own can be asked for. */
function ask(file: FileRewrite, call: Call): void {
  const [client, privilege, ...others] = call.args;
  const isNil = (arg: Expression) => arg.type === 'literal' && arg.value === undefined;
  const isOwn = file.port.vocabulary.privileges.has(stringIn(privilege) ?? '');
  if (!client || !privilege || !isOwn || !others.every(isNil)) return;
  setCallee(file, call, 'lia.admin.hasAccess');
  setArguments(file, call, [[client], [privilege]]);
}
