import type { FunctionNode, Node, Statement } from '../lua/ast.ts';
import { Edits } from '../lua/edits.ts';
import { codeOf, type LuaFile, parseLua } from '../lua/parse.ts';
import { calledName, dottedName, fieldName, keyName, stringIn, walk } from '../lua/walk.ts';
import { attempt } from '../reading/gamemode.ts';
import { locate } from '../reading/layout.ts';
import { describeLines, type Entry } from '../report/report.ts';
import { UNPORTED } from '../writing/placement.ts';
import type { Port } from '../writing/port.ts';
import { BootTrace } from './boot-trace.ts';
import { type Disabled, Findings } from './findings.ts';
import { PortedFiles } from './ported-files.ts';
import { GUARD } from './refusals.ts';
import { containBootHooks } from './risky-hooks.ts';

/** A trace has seen what a statement did before its fault, so another follows until one finds nothing new. */
const MOST_PASSES = 6;
/** These belong to one file, or differ from one plugin to the next. */
const NOT_SHARED = /^(ITEM|FACTION|CLASS|ENT|SWEP|EFFECT|TOOL|ATTRIBUTE)\b/;

/** Comments out what would raise an error while the port boots, and reports it and what relies on it. */
export function disableBootFaults(port: Port): void {
  const { from, to, output } = port;
  if (!from || port.isSameFramework) return;
  const parsed = [...output.files].flatMap(([path, text]) =>
    path.endsWith('.lua') && !path.startsWith(`${UNPORTED}/`)
      ? (attempt(path, text, [], () => parseLua(path, text)) ?? [])
      : [],
  );
  const files = new PortedFiles(to, parsed);
  const findings = new Findings(to);
  for (let pass = 0, before = -1; pass < MOST_PASSES && findings.disabled.size > before; pass++) {
    before = findings.disabled.size;
    findings.reached.clear();
    const traces = (['server', 'client'] as const).map((realm) => new BootTrace(from, realm, files, findings));
    for (const trace of traces) trace.run();
    if (findings.hasUnknownInclude) for (const trace of traces) trace.runTheRest();
  }

  const byFile = new Map(parsed.map((lua) => [lua, new Map<Statement, Disabled>()]));
  for (const [statement, disabled] of findings.disabled) byFile.get(disabled.file)?.set(statement, disabled);
  const unitOf = (path = '') => locate(to, path).unit;
  const unfinished = new Set([
    ...port.entries.filter((entry) => entry.toReported().verdict === 'hand').map(({ result }) => unitOf(result)),
    ...[...findings.disabled.values()].map(({ file }) => unitOf(file.path)),
  ]);
  for (const entry of port.entries) {
    const lua = files.at(entry.result ?? '')?.lua;
    const disabled = lua && byFile.get(lua);
    if (!lua || !disabled) continue;
    const edits = new Edits(lua);
    disableStatements(port, lua, disabled, edits, entry);
    followLosses(lua, findings, edits, entry);
    noteLostVariables(lua, findings, entry);
    noteHiddenNames(lua, entry);
    if (unfinished.has(unitOf(lua.path)) && entry.source !== undefined) containBootHooks(lua, edits, entry);
    output.files.set(lua.path, edits.render());
    if (locate(to, lua.path).role !== 'code' || findings.reached.has(lua.path)) continue;
    if (!findings.hasUnknownInclude)
      entry.note('changed', undefined, 'Nothing in the port loads this file.', 'Include it, if the source did.');
    else if (unfinished.has(unitOf(lua.path)))
      entry.note(
        'changed',
        undefined,
        'Only a loader of the schema’s own could load this file, and the code around it needs hand work.',
        'Check that it loads, once that is done.',
      );
  }
}

function disableStatements(
  { target }: Port,
  lua: LuaFile,
  all: Map<Statement, Disabled>,
  edits: Edits,
  entry: Entry,
): void {
  const lines = new Map<string, number[]>();
  let reached = 0;
  for (const [statement, { needs, isOverride, refusals, exit }] of [...all].sort(([a], [b]) => a.start - b.start)) {
    if (statement.start < reached) continue;
    reached = statement.end;
    const name = fullName(needs, codeOf(lua, statement));
    const line = lua.lineAt(statement.start);
    const locals = statement.type === 'local' ? [`local ${statement.names.map((one) => one.name).join(', ')}`] : [];
    const standIns = [...locals, ...refusals, ...(exit ? [`do ${exit} end`] : [])];
    edits.insert(
      statement.start,
      `${[...standIns, `--[[DISABLED: ${isOverride ? 'replaces' : 'needs'} ${name}]]`].join(' ')} `,
    );
    edits.commentOut(statement);
    const why = isOverride
      ? `would replace ${name}, by which ${target} boots`
      : `would fail while ${target} boots, without ${name}`;
    lines.set(why, [...(lines.get(why) ?? []), line]);

    const where = `Line ${line} of the result`;
    if (refusals.length > 0)
      entry.note(
        'hand',
        undefined,
        `${where} set a guard, so one that refuses everybody stands in its place.`,
        'Port the guard, and take that one out.',
      );
    if (exit)
      entry.note(
        'hand',
        undefined,
        `${where} decided whether the code after it runs, so that code does not.`,
        `Port the condition, and take out "do ${exit} end".`,
      );
  }
  for (const [why, itsLines] of lines) {
    entry.chapter = 'disabled';
    entry.note(
      'hand',
      undefined,
      `${describeLines(itsLines)} of the result ${why}.`,
      'The code is kept in a comment marked DISABLED. Port it, and take the comment away.',
    );
  }
}

/** Such as "ix.bar.Add" where `ix` is missing. It goes into a comment, so it is only a name. */
function fullName(needs: string, code: string): string {
  const name = code.match(/[A-Za-z_][\w.:]*/g)?.find((candidate) => candidate.startsWith(`${needs}.`)) ?? needs;
  return name.replace(/[^\w.:]/g, '_').replace(/\.\..*/, '');
}

/** Reports the uses of what only disabled code sets, and closes the guards among them. */
function followLosses(lua: LuaFile, { lostGlobals, lostLocals, disabled }: Findings, edits: Edits, entry: Entry): void {
  const locals = lostLocals.get(lua);
  const isLost = (name: string) => locals?.has(name) || (lostGlobals.has(name) && !NOT_SHARED.test(name));
  const usesIn = (nodes: Node[], visit?: (node: Node) => void) => {
    const names = new Set<string>();
    walk(nodes, (node) => {
      if (disabled.has(node as Statement)) return false;
      const name = (node.type === 'call' ? calledName(node)?.replace(':', '.') : dottedName(node)) ?? '';
      if (isLost(name)) names.add(name);
      visit?.(node);
      return true;
    });
    return names;
  };

  const guards: FunctionNode[] = [];
  for (const name of usesIn(lua.body, (node) => guards.push(...guardsIn(node))))
    entry.note('hand', undefined, `It uses ${name}, which only disabled code sets.`, 'Port that code first.');
  for (const guard of guards) {
    const [name] = usesIn(guard.body);
    if (name === undefined) continue;
    edits.insert(guard.paramsRange.end, ` do return false end --[[DISABLED: needs ${fullName(name, '')}]]`);
    entry.chapter = 'disabled';
    entry.note(
      'hand',
      undefined,
      `The guard at line ${lua.lineAt(guard.start)} of the result cannot decide without ${name}, so it refuses everybody.`,
      'Port the code that sets it, and take out "do return false end".',
    );
  }
}

/** A character variable whose registration is disabled has no getter and no setter. */
function noteLostVariables(lua: LuaFile, { lostEntries, to }: Findings, entry: Entry): void {
  const accessor = to.id === 'helix' || to.id === 'parallax' ? /^[GS]et(\w+)$/ : /^[gs]et(\w+)$/;
  const library = to.id === 'parallax' ? 'character' : 'char';
  walk(lua.body, (node) => {
    const [name, variable] = (node.type === 'call' && accessor.exec(node.method?.name ?? '')) || [];
    const key = variable?.toLowerCase();
    if (key && (lostEntries.has(`${library} ${key}`) || lostEntries.has(`char ${key}`)))
      entry.note('hand', undefined, `It uses ${name}, whose character variable is disabled.`, 'Port that code first.');
  });
}

/** Code that keeps the table of globals under another name can reach anything, unseen. */
function noteHiddenNames(lua: LuaFile, entry: Entry): void {
  walk(lua.body, (node, parent) => {
    if (parent?.type === 'local' && dottedName(node) === '_G')
      entry.note(
        'hand',
        undefined,
        `Line ${lua.lineAt(node.start)} of the result gives _G another name, so what the file uses cannot be checked.`,
        'Read it, and leave it out if you cannot tell what it does.',
      );
  });
}

function guardsIn(node: Node): FunctionNode[] {
  const guard = (name: string | undefined, value: Node | undefined) =>
    value?.type === 'function' && GUARD.test(name ?? '') ? [value] : [];
  if (node.type === 'assign') return guard(keyName(node.targets[0]), node.values[0]);
  if (node.type === 'table') return node.fields.flatMap((field) => guard(fieldName(field), field.value));
  return node.type === 'call' && calledName(node) === 'hook.Add' ? guard(stringIn(node.args[0]), node.args[2]) : [];
}
