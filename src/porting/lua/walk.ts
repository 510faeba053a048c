import type { Call, Expression, FunctionNode, Node, Return, Statement, TableField } from './ast.ts';

/** Visits each node before its children. A visitor that returns false skips them. */
export function walk(nodes: Node[], visit: (node: Node, parent: Node | undefined) => unknown, parent?: Node): void {
  for (const node of nodes) {
    if (visit(node, parent) !== false) walk(childrenOf(node), visit, node);
  }
}

function childrenOf(node: Node): Node[] {
  switch (node.type) {
    case 'member':
      return [node.object];
    case 'index':
      return [node.object, node.key];
    case 'call':
      return [node.callee, ...node.args];
    case 'function':
      return [...node.params, ...node.body];
    case 'table':
      return node.fields.flatMap(({ key, value }) => (key ? [key, value] : value));
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'brackets':
      return [node.inner];
    case 'assign':
      return [...node.targets, ...node.values];
    case 'local':
      return [...node.names, ...node.values];
    case 'return':
      return node.values;
    case 'invoke':
      return [node.call];
    case 'if':
      return node.clauses.flatMap(({ condition, body }) => (condition ? [condition, ...body] : body));
    case 'do':
      return node.body;
    case 'while':
    case 'repeat':
    case 'count':
    case 'each':
      return [...node.names, ...node.values, ...node.body];
    default:
      return [];
  }
}

/** "ix.item.list" for a name with members after it. `a["b"]` counts as `a.b`. */
export function dottedName(node: Node | undefined): string | undefined {
  if (node?.type === 'name') return node.name;
  if (node?.type !== 'member' && node?.type !== 'index') return undefined;
  const [object, key] = [dottedName(node.object), keyName(node)];
  return object === undefined || key === undefined ? undefined : `${object}.${key}`;
}

/** The last part of `a.b` or `a["b"]`. */
export function keyName(node: Node | undefined): string | undefined {
  if (node?.type === 'member') return node.key.name;
  return node?.type === 'index' ? stringIn(node.key) : undefined;
}

/** "ix.item.Get", or with a colon "ax.item:Get". */
export function calledName({ callee, method }: Call): string | undefined {
  const name = dottedName(callee);
  return name && method ? `${name}:${method.name}` : name;
}

export function fieldName({ name, key }: TableField): string | undefined {
  return name?.name ?? stringIn(key);
}

export function stringIn(node: Expression | undefined): string | undefined {
  return node?.type === 'literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** Its own, and not those of functions inside it. */
export function returnsOf({ body }: FunctionNode): Return[] {
  const returns: Return[] = [];
  walk(body, (node) => {
    if (node.type === 'return') returns.push(node);
    return node.type !== 'function';
  });
  return returns;
}

/** Whether a block can be left by running off its end. */
export function fallsThrough(body: Statement[]): boolean {
  const last = body.at(-1);
  if (last?.type !== 'if') return last?.type !== 'return';
  return last.clauses.at(-1)?.condition !== undefined || last.clauses.some((clause) => fallsThrough(clause.body));
}

export function mentions(nodes: Node[], name: string): boolean {
  let isFound = false;
  walk(nodes, (node) => {
    isFound ||= node.type === 'name' && node.name === name;
    return !isFound;
  });
  return isFound;
}
