import type { Dialect } from '../frameworks/dialect.ts';
import type { Call, Expression, Node, Statement } from '../lua/ast.ts';
import { luaString } from '../lua/literals.ts';
import { calledName, dottedName, keyName, returnsOf, stringIn, walk } from '../lua/walk.ts';

/** Callbacks and hooks whose false keeps somebody out. */
export const GUARD =
  /^(([oO]n)?[cC]an[A-Z]\w*|\w*[a-z]Can[A-Z]\w*|[oO]nCheckAccess|CheckPassword|Player(Use|NoClip|GiveSWEP|Spawn(Prop|Object|NPC|SENT|SWEP|Vehicle|Ragdoll|Effect))|PhysgunPickup)$/;
const REFUSING = 'function() return false end';
const CLOSED_VALUES = new Map([
  ['adminOnly', 'true'],
  ['superAdminOnly', 'true'],
  ['AdminOnly', 'true'],
  ['isDefault', 'false'],
  ['noBusiness', 'true'],
]);
/** Fields that say who may buy an item. */
const LIMITS = /^ITEM\.(flag|factions|classes)$/;

/** Statements that refuse what the guards in a disabled statement might have refused. */
export function refusalsFor(statement: Statement, to: Dialect, exists: (node: Expression) => boolean): string[] {
  const refusals = new Set<string | undefined>();
  walk([statement], (node) => {
    for (const target of node.type === 'assign' ? node.targets : []) refusals.add(forField(target, node, to, exists));
    if (node.type === 'call') refusals.add(forCall(node, to));
    return node.type !== 'function';
  });
  return [...refusals].filter((refusal) => refusal !== undefined);
}

function forField(target: Expression, statement: Node, to: Dialect, exists: (node: Expression) => boolean) {
  const name = dottedName(target) ?? '';
  const [, list, action, member] = /^ITEM\.(functions|hooks)\.(\w+)(?:\.(\w+))?$/.exec(name) ?? [];
  const isActionGuard =
    list === 'hooks' ? statement.type === 'assign' && canRefuse(statement.values[0]) : GUARD.test(member ?? '');
  if (action !== undefined && isActionGuard && to.id === 'parallax') return closedAction(action, to);
  if (target.type !== 'member' || !/^[\w.]+$/.test(name) || !exists(target.object)) return undefined;
  if (LIMITS.test(name)) return 'ITEM.noBusiness = true';
  const closed = GUARD.test(target.key.name) ? REFUSING : CLOSED_VALUES.get(target.key.name);
  return closed && `${name} = ${closed}`;
}

function forCall(call: Call, to: Dialect): string | undefined {
  const [name, first] = [calledName(call) ?? '', stringIn(call.args[0])];
  if (first === undefined) return undefined;
  if (/^ITEM:[hH]ook$/.test(name) && canRefuse(call.args[1])) return closedAction(first, to);
  if (name === 'ITEM:AddAction' && to.id === 'parallax') return closedAction(first, to);
  if (name !== 'hook.Add' || !GUARD.test(first)) return undefined;
  const id = stringIn(call.args[1]) ?? keyName(call.args[1]) ?? 'Disabled';
  return `hook.Add(${luaString(first)}, ${luaString(id)}, ${REFUSING})`;
}

/** A hook on an item's action stops the action by returning false. */
function canRefuse(hook: Expression | undefined): boolean {
  return hook?.type !== 'function' || returnsOf(hook).some(({ values }) => values.length > 0);
}

function closedAction(action: string, { id, actionKeys }: Dialect): string {
  const table = `{name = ${luaString(action)}, ${actionKeys.canRun} = ${REFUSING}, ${actionKeys.run} = ${REFUSING}}`;
  return id === 'parallax'
    ? `ITEM:AddAction(${luaString(action.toLowerCase())}, ${table})`
    : `ITEM.functions[${luaString(action)}] = ${table}`;
}

/** A statement that might have kept the code after it from running has to go on doing so. */
export function exitOf(statement: Statement): 'return' | 'break' | undefined {
  let [returns, jumps] = [false, false];
  walk([statement], (node) => {
    returns ||= node.type === 'return';
    return node.type !== 'function';
  });
  walk([statement], (node) => {
    jumps ||= node.type === 'break' || node.type === 'continue';
    return node.type === 'if' || node.type === 'do';
  });
  if (returns) return 'return';
  return jumps ? 'break' : undefined;
}
