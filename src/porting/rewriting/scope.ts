import type { Expression, Name, Node, Range } from '../lua/ast.ts';
import { walk } from '../lua/walk.ts';
import type { Realm } from '../mapping/defined.ts';
import type { FileRewrite } from './file-rewrite.ts';

const rangesCache = new WeakMap<FileRewrite, Map<string, Range[]>>();

/** By name, the stretches of a file in which it is a local. */
function localRanges(file: FileRewrite): Map<string, Range[]> {
  const cached = rangesCache.get(file);
  if (cached) return cached;
  const ranges = new Map<string, Range[]>();
  const add = (name: string, range: Range) => ranges.get(name)?.push(range) ?? ranges.set(name, [range]);
  walk(file.lua.body, (node, parent) => {
    const declared = node.type === 'function' ? node.params : 'names' in node ? node.names : [];
    for (const name of declared) {
      add(name.name, name);
      if (node.type !== 'local') add(name.name, node);
      else add(name.name, { start: node.isDeclaration ? node.start : node.end, end: blockEnd(node, parent) });
    }
  });
  rangesCache.set(file, ranges);
  return ranges;
}

function clauseOf(node: Node, parent: Node | undefined) {
  return parent?.type === 'if' ? parent.clauses.find(({ body }) => (body as Node[]).includes(node)) : undefined;
}

function blockEnd(statement: Node, parent: Node | undefined): number {
  return clauseOf(statement, parent)?.body.at(-1)?.end ?? parent?.end ?? Number.POSITIVE_INFINITY;
}

export function isLocal(file: FileRewrite, { name, start }: Name): boolean {
  return (localRanges(file).get(name) ?? []).some((range) => range.start <= start && start < range.end);
}

const OPPOSITE = { server: 'client', client: 'server' } as const;

/** The one realm in which a condition can hold. */
function realmOfCondition(node: Expression | undefined): 'server' | 'client' | undefined {
  if (node?.type === 'brackets') return realmOfCondition(node.inner);
  if (node?.type === 'name') return node.name === 'SERVER' ? 'server' : node.name === 'CLIENT' ? 'client' : undefined;
  if (node?.type === 'binary' && node.operator === 'and')
    return realmOfCondition(node.left) ?? realmOfCondition(node.right);
  return node?.type === 'unary' ? realmUnless(node.operand) : undefined;
}

/** The one realm in which a condition can fail. */
function realmUnless(node: Expression | undefined): 'server' | 'client' | undefined {
  if (node?.type === 'brackets') return realmUnless(node.inner);
  if (node?.type === 'unary') return realmOfCondition(node.operand);
  const realm = node?.type === 'name' ? realmOfCondition(node) : undefined;
  return realm && OPPOSITE[realm];
}

/** After `if CLIENT then return end`, the rest of a file is the server's. */
function realmAfterGuard({ lua }: FileRewrite, offset: number): Realm | undefined {
  for (const statement of lua.body) {
    if (statement.end > offset) break;
    const [clause] = statement.type === 'if' ? statement.clauses : [];
    const realm = clause?.body.at(-1)?.type === 'return' ? realmUnless(clause.condition) : undefined;
    if (realm) return realm;
  }
  return undefined;
}

/**
 * Where code runs: "shared" is both realms. It is undefined in a function of a shared file,
 * which either realm may be the only one to call.
 */
export function realmAt(file: FileRewrite, at: Node): Realm | undefined {
  const { home } = file.file;
  if (/(^|\/)(cl_[^/]*|client\.lua)$/.test(home)) return 'client';
  if (/(^|\/)(sv_[^/]*|server\.lua|init\.lua)$/.test(home)) return 'server';
  if (/(^|\/)derma\//.test(home)) return 'client';

  let isInFunction = false;
  for (let node: Node | undefined = at; node; node = file.parents.get(node)) {
    const parent = file.parents.get(node);
    const clause = clauseOf(node, parent);
    const first = parent?.type === 'if' ? parent.clauses[0] : undefined;
    const realm = realmOfCondition(clause?.condition) ?? (clause && clause !== first && realmUnless(first?.condition));
    if (realm) return realm;
    isInFunction ||= parent?.type === 'function';
  }
  return realmAfterGuard(file, at.start) ?? (isInFunction ? undefined : 'shared');
}
