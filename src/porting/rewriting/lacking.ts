// Flags what no table translates: each name that the source framework defines, and that the target and the schema do not.
import { DIALECTS } from '../frameworks/index.ts';
import type { Call, Expression, Name, Node } from '../lua/ast.ts';
import { calledName, dottedName, stringIn } from '../lua/walk.ts';
import { definedBy, METATABLE_OWNERS, METHOD_OWNERS, type MethodOwner, type Realm } from '../mapping/defined.ts';
import { GLOBAL_ADVICE } from '../mapping/libraries.ts';
import type { Receiver } from '../mapping/methods.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';
import { isLocal, realmAt } from './scope.ts';
import { isMetatable } from './vocabulary.ts';

const NAMESPACES = new Set(Object.values(DIALECTS).map(({ namespace }) => namespace));

/** Where a call has the name of a panel's class among its arguments. */
const PANEL_ARGUMENTS = new Map([
  ['vgui.Create', 0],
  ['vgui.GetControlTable', 0],
  ['vgui.Register', 2],
  ['derma.DefineControl', 3],
]);

export function ownersOf(receiver: Receiver | undefined): readonly MethodOwner[] {
  if (receiver === 'character' || receiver === 'inventory' || receiver === 'item') return [receiver];
  if (receiver === 'player') return ['entity'];
  return receiver ? [] : METHOD_OWNERS;
}

export function reportLacking(file: FileRewrite, at: Node, name: string, advice: string): void {
  file.note('hand', at, `${name} has no direct counterpart in ${file.target}, and is left as it was.`, advice);
}

/** Flags a name that the target has in one realm only, where the source had it in the other too, and it is used there. */
export function checkRealm(file: FileRewrite, at: Node, name: string, given?: Realm, wanted?: Realm): void {
  if (!given || !wanted || wanted === 'shared' || given === wanted) return;
  const realm = realmAt(file, at);
  if (realm === undefined || realm === wanted) return;
  file.note(
    'hand',
    at,
    `${file.target} has ${name} only on the ${wanted}.`,
    `Run this under "if ${wanted.toUpperCase()} then", and send the result over with the net library if both need it.`,
  );
}

/** "CAMI", then "CAMI.GetPrivilege": each name on the way from a global to what is read or called. */
function pathsFrom(root: Name, { parents }: FileRewrite): string[] {
  const paths = [root.name];
  let last: Expression = root;
  for (let parent = parents.get(last); parent?.type === 'member'; parent = parents.get(last)) {
    last = parent;
    paths.push(dottedName(last) as string);
  }
  const call = parents.get(last);
  const method = call?.type === 'call' && call.callee === last ? call.method : undefined;
  return method ? [...paths, `${paths.at(-1)}.${method.name}`] : paths;
}

function isRewritten(root: Name, { parents, handled }: FileRewrite): boolean {
  let node: Node = root;
  while (!handled.has(node) && parents.get(node)?.type === 'member') node = parents.get(node) as Node;
  const call = parents.get(node);
  return handled.has(node) || (call?.type === 'call' && call.callee === node && handled.has(call));
}

/** Such as `CAMI`, `DOOR_OWNER` and `string.utf8sub`. The framework's own namespace has a rule of its own. */
export const flagGlobals: Rule = (node, file) => {
  if (node.type !== 'name' || node.name === file.from.namespace || node.name === file.to.namespace) return;
  const [source, target] = [definedBy(file.from.id), definedBy(file.to.id)];
  const isForeign = NAMESPACES.has(node.name);
  if (!isForeign && !source.hasRoot(node.name)) return;
  if (isLocal(file, node) || isRewritten(node, file)) return;

  const paths = pathsFrom(node, file);
  for (const path of paths) {
    const [given, wanted] = [source.realmOf('global', path), target.realmOf('global', path)];
    if (file.port.vocabulary.assigned.has(path) || !(given || (isForeign && path === node.name))) continue;
    if (wanted) {
      checkRealm(file, node, path, given, wanted);
      continue;
    }
    const advice = GLOBAL_ADVICE.get(node.name) ?? `Look for its counterpart in ${file.target}, or define it yourself.`;
    return reportLacking(file, node, paths[1] ?? path, advice);
  }
};

/** For a method that is left as it was written. */
export function flagMethod(file: FileRewrite, call: Call, name: string, receiver: Receiver | undefined): void {
  const [source, owners] = [definedBy(file.from.id), ownersOf(receiver)];
  const given = source.realmOfMethod(owners, name);
  if (!given || (!receiver && source.realmOf('method', `engine:${name}`))) return;
  // Where the object is unknown, it is one of those that have this method in the source.
  const holders = owners.filter((owner) => source.realmOfMethod([owner], name));
  const wanted = definedBy(file.to.id).realmOfMethod(holders, name);
  if (wanted) checkRealm(file, call, name, given, wanted);
  else reportMethod(file, call, receiver ?? holders[0]);
}

export function reportMethod(file: FileRewrite, call: Call, owner: string | undefined, advice?: string): void {
  const object = owner === 'scripted' ? 'object' : (owner ?? 'client');
  const fallback = `Look for it among ${file.target}’s methods, or bring the method along.`;
  file.note(
    'hand',
    call.method ?? call,
    `${object}:${call.method?.name} has no direct counterpart in ${file.target}, and is left as it was.`,
    advice ?? fallback,
  );
}

/** `local old = playerMeta.RestoreStamina`, and a function that is to replace that one. */
export const flagMetatables: Rule = (node, file) => {
  if (node.type !== 'member' || !isMetatable(node.object)) return;
  const { name } = node.key;
  const [source, target] = [definedBy(file.from.id), definedBy(file.to.id)];
  if (!source.realmOfMethod(METATABLE_OWNERS, name) || target.realmOfMethod(METATABLE_OWNERS, name)) return;
  if (source.realmOf('method', `engine:${name}`) && !/char|inv|item/i.test(file.code(node.object))) return;
  file.note(
    'hand',
    node.key,
    `This reads or replaces the method ${name}, which ${file.target} does not have.`,
    `Use the name of ${file.target}’s counterpart, if it has one.`,
  );
};

/** `vgui.Create("ixMenuButton")`, `parent:Add("ixMenuButton")`, and a panel that builds on one. */
export const flagPanels: Rule = (node, file) => {
  if (node.type !== 'call' || node.args.length === 0) return;
  const index = node.method?.name === 'Add' ? 0 : PANEL_ARGUMENTS.get(calledName(node) ?? '');
  const name = index === undefined ? undefined : stringIn(node.args[index]);
  if (!name || !definedBy(file.from.id).realmOf('panel', name)) return;
  if (definedBy(file.to.id).realmOf('panel', name) || file.port.vocabulary.panels.has(name)) return;
  file.note(
    'hand',
    node,
    `${file.target} has no panel called ${name}.`,
    `Use one of ${file.target}’s panels, or one of Derma’s.`,
  );
};
