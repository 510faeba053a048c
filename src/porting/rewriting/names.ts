import type { Call, Expression, Node } from '../lua/ast.ts';
import { isLuaName, luaString } from '../lua/literals.ts';
import { calledName, dottedName, stringIn } from '../lua/walk.ts';
import { definedBy } from '../mapping/defined.ts';
import { LIBRARIES, LIBRARY_ADVICE } from '../mapping/libraries.ts';
import { METHODS } from '../mapping/methods.ts';
import type { Row } from '../mapping/table.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';
import { checkRealm, reportLacking } from './lacking.ts';
import { keepMeaning } from './meanings.ts';
import { isLocal } from './scope.ts';
import { reorderArguments } from './signatures.ts';

/** The globals of a plugin and of the schema, and the framework that the gamemode derives from. */
export const renameGlobals: Rule = (node, file) => {
  const { from, to, edits } = file;
  if (node.type === 'name' && node.name === from.pluginGlobal) edits.replace(node, to.pluginGlobal);
  if (node.type === 'name' && node.name === from.schemaGlobal) edits.replace(node, to.schemaGlobal);
  if (node.type !== 'call' || calledName(node) !== 'DeriveGamemode') return;
  if (stringIn(node.args[0]) !== undefined) edits.replace(node.args[0] as Expression, luaString(to.id));
};

/** `Clockwork.player:Notify(player, text)`, and the second name that a schema gives its own table. */
export const portClockworkIdioms: Rule = (node, file) => {
  if (node.type !== 'call' || file.from.id !== 'clockwork') return;
  const [name, [first, second]] = [calledName(node), node.args];
  const alias = /^(Schema|PLUGIN):SetGlobalAlias$/.test(name ?? '') ? stringIn(first) : undefined;
  const notify = METHODS.player?.find('helix', 'Notify')?.spellings[file.to.id]?.name;
  if (name === 'Clockwork.player:Notify' && first?.type === 'name' && second) {
    file.edits.replace(node, first, `:${notify}(`, second, ')');
    file.handled.add(node);
    if (second.type === 'table')
      file.note('hand', second, 'A phrase with its values is no table here.', 'Look the phrase up, and pass its text.');
  } else if (alias && isLuaName(alias) && file.parents.get(node)?.type === 'invoke') {
    file.edits.replace(node, `${alias} = ${name?.startsWith('PLUGIN') ? file.to.pluginGlobal : file.to.schemaGlobal}`);
    file.handled.add(node);
  }
};

/** The framework's functions that are outside its namespace, such as `netstream.Start`. */
export const renameGlobalCalls: Rule = (node, file) => {
  if (node.type !== 'call' || file.handled.has(node)) return;
  const root = node.callee.type === 'member' ? node.callee.object : node.callee;
  if (root.type !== 'name' || root.name === file.from.namespace) return;
  const name = calledName(node) ?? '';
  const row = LIBRARIES.find(file.from.id, name);
  const isOwn = file.port.vocabulary.assigned.has(name);
  if (row?.spellings[file.to.id] && definedBy(file.from.id).hasRoot(root.name) && !isOwn && !isLocal(file, root))
    renameCall(file, node, name, row);
};

/** Each use of the framework's namespace, such as `ix.item.list` or `ix.char.RegisterVar(...)`. */
export const renameLibraries: Rule = (node, file) => {
  if (node.type !== 'name' || node.name !== file.from.namespace) return;
  const chain = chainFrom(node, file);
  const last = chain.at(-1) as Expression;
  const parent = file.parents.get(last);
  const call = parent?.type === 'call' && parent.callee === last ? parent : undefined;
  if ([...chain, call].some((part) => part && file.handled.has(part))) return;

  const name = (call && calledName(call)) ?? (dottedName(last) as string);
  const called = call && LIBRARIES.find(file.from.id, name);
  if (called) return renameCall(file, call, name, called);

  for (const part of chain.toReversed()) {
    const row = LIBRARIES.find(file.from.id, dottedName(part) as string);
    const wanted = row?.spellings[file.to.id]?.name;
    if (!row) continue;
    if (!wanted || wanted.includes(':'))
      return reportMissing(
        file,
        node,
        dottedName(part) as string,
        row.advice ?? (wanted && `It is ${wanted} there, which is called differently.`),
      );
    if (wanted.endsWith('.gui') && part !== last) flagOwnPanel(file, chain[2] as Expression);
    if (wanted.startsWith('ax.attributes')) file.port.needs.add('attributes');
    return file.edits.replace(part, wanted);
  }
  if (isCarriedOver(file, name)) file.edits.replace(node, file.to.namespace);
  else reportMissing(file, node, name.split('.').slice(0, 3).join('.'));
};

/** `ix.gui.menu` is where the framework keeps one of its screens. */
function flagOwnPanel(file: FileRewrite, panel: Expression): void {
  const name = dottedName(panel) as string;
  if (file.port.vocabulary.assigned.has(name)) return;
  file.note('hand', panel, `${name} is a screen of the source’s.`, `Use the screen that ${file.target} has for it.`);
}

function chainFrom(root: Expression, { parents }: FileRewrite): Expression[] {
  const chain = [root];
  for (let parent = parents.get(root); parent?.type === 'member'; parent = parents.get(parent)) chain.push(parent);
  return chain;
}

function renameCall(file: FileRewrite, call: Call, name: string, { spellings, advice }: Row): void {
  const [from, to] = [spellings[file.from.id], spellings[file.to.id]];
  if (!from || !to) {
    reportMissing(file, call, name, advice);
    return;
  }
  setCallee(file, call, to.name);
  reorderArguments(file, call, from, to);
  if (file.to.id === 'helix' && to.name.startsWith('netstream.')) file.port.needsNetstream = true;
  keepMeaning(file, call, spellings.helix?.name ?? name, to.name);
  const given = definedBy(file.from.id).realmOf('global', name.replace(':', '.'));
  checkRealm(file, call, to.name, given, definedBy(file.to.id).realmOf('global', to.name.replace(':', '.')));
}

export function setCallee(file: FileRewrite, call: Call, name: string): void {
  file.handled.add(call);
  file.edits.replace({ start: call.start, end: (call.method ?? call.callee).end }, name);
}

/** A type that the target has too, or something that the schema itself put in the namespace. */
function isCarriedOver({ from, to, port }: FileRewrite, name: string): boolean {
  const [namespace, library = '', member = ''] = name.split(/[.:]/);
  if (library === 'type' && from.types) return Object.hasOwn(to.types ?? {}, member);
  const hasLibrary = (framework: typeof from) =>
    LIBRARIES.rows.some(({ spellings }) => spellings[framework.id]?.name.split(/[.:]/)[1] === library);
  const { assigned } = port.vocabulary;
  // A schema that writes `ix.container = ix.container or {}` still counts on what the framework put there.
  const path = `${namespace}.${library}.${member}`;
  if (definedBy(from.id).realmOf('global', path) && !assigned.has(path)) return false;
  if (!hasLibrary(from)) return library === '' || assigned.has(`${namespace}.${library}`);
  return hasLibrary(to) && assigned.has(path);
}

function reportMissing(file: FileRewrite, at: Node, name: string, advice?: string): void {
  const library = name.split(/[.:]/)[1] ?? '';
  const general = Object.hasOwn(LIBRARY_ADVICE, library) ? LIBRARY_ADVICE[library] : undefined;
  const fallback = `Look for its counterpart in ${file.target}’s libraries, or bring the function along.`;
  reportLacking(file, at, name, advice ?? general ?? fallback);
}
