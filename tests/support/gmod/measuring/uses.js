// What a file of Lua takes from elsewhere, by its syntax tree. None of the porter's tables is consulted.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseLua } from '../../../../dist/node/src/porting/lua/parse.js';
import { calledName, dottedName, keyName, stringIn, walk } from '../../../../dist/node/src/porting/lua/walk.js';
import { filesIn } from '../boot.js';

const HOOK_RUNNERS = {
  'hook.Run': 1,
  'hook.SafeRun': 1,
  'hook.Call': 2,
  'gamemode.Call': 1,
  'Clockwork.plugin:Call': 1,
};
const HOOK_HOLDER = /^(PLUGIN|MODULE|SCHEMA|Schema|GM|GAMEMODE)\.(\w+)$/;
const RECEIVERS = {
  character: /^(get)?char(acter)?$/i,
  inventory: /^(get)?inv(entory)?$/i,
  item: /^(item|itemTable)$/i,
  Player: /^(client|ply|player|LocalPlayer|activator)$/,
};

/** The class of a method's object, where its name or that of the call which gave it tells. */
function classOf(node) {
  // Parallax's libraries, such as ax.character, are called with a colon too.
  if (/^ax\.\w+$/.test(dottedName(node) ?? '')) return undefined;
  const name = node.type === 'call' ? (node.method?.name ?? calledName(node)) : (keyName(node) ?? dottedName(node));
  return Object.keys(RECEIVERS).find((kind) => RECEIVERS[kind].test(name ?? ''));
}

function declaredBy(node) {
  if (node.type === 'function') return node.params.map(({ name }) => name);
  return node.names?.map(({ name }) => name) ?? [];
}

/** The stretches of the file in which each name is a local. */
function localRanges(file) {
  const ranges = new Map();
  walk(file.body, (node, parent) => {
    const isLocal = node.type === 'local';
    const start = isLocal && !node.isDeclaration ? node.end : node.start;
    const end = isLocal ? (parent?.end ?? file.text.length) : node.end;
    for (const name of declaredBy(node)) ranges.set(name, [...(ranges.get(name) ?? []), { start, end }]);
  });
  return ranges;
}

function readUses(file) {
  const uses = {
    globals: [],
    methods: [],
    listened: [],
    run: [],
    assigned: [],
    functions: [],
    panels: [],
    aliases: [],
    calls: [],
  };
  const locals = localRanges(file);
  const isLocal = (name, at) => name === 'self' || locals.get(name)?.some(({ start, end }) => start <= at && at < end);
  const lineOf = (node) => file.lineAt(node.start);

  function addCall(call) {
    const [called, hook, line] = [calledName(call), stringIn(call.args[0]), lineOf(call)];
    if (call.method) uses.methods.push({ name: call.method.name, receiver: classOf(call.callee), line });
    if (hook && /^(vgui\.Register|derma\.DefineControl)$/.test(called ?? '')) uses.panels.push(hook);
    if (hook && call.method?.name === 'SetGlobalAlias') uses.aliases.push(hook);
    if (hook && called) uses.calls.push({ name: called, text: hook });
    const variable = call.method?.name === 'NetworkVar' && (stringIn(call.args[2]) ?? stringIn(call.args[1]));
    if (variable) uses.functions.push(`ENT.Get${variable}`, `ENT.Set${variable}`);
    if (hook && called === 'hook.Add') uses.listened.push({ name: hook, line });
    if (hook && Object.hasOwn(HOOK_RUNNERS, called ?? '')) {
      const args = call.args.slice(HOOK_RUNNERS[called]).map(({ start, end }) => file.text.slice(start, end));
      uses.run.push({ name: hook, args, line });
    }
  }

  walk(file.body, (node, parent) => {
    if (node.type === 'call') addCall(node);
    const name = dottedName(node);
    if (name === undefined) return true;
    const isAssigned = parent?.type === 'assign' && parent.targets.includes(node);
    const hook = isAssigned && name.match(HOOK_HOLDER)?.[2];
    if (hook) uses.listened.push({ name: hook, line: lineOf(node) });
    const isOfLocal = isLocal(name.split('.')[0], node.start);
    if (isAssigned && (!isOfLocal || name.includes('.'))) uses.assigned.push(name);
    if (isAssigned && parent.values[parent.targets.indexOf(node)]?.type === 'function') uses.functions.push(name);
    if (isOfLocal || parent?.names?.includes(node)) return false;

    const isCalled = parent?.type === 'call' && parent.callee === node;
    const read = isAssigned ? name.split('.').slice(0, -1).join('.') : name;
    const method = isCalled && parent.method ? `.${parent.method.name}` : '';
    if (read) uses.globals.push({ name: read + method, isCalled, line: lineOf(node) });
    return false;
  });
  return uses;
}

/** By each file's path in the folder. One that does not parse is left out, as the boot reports it. */
function usesIn(folder) {
  const byPath = new Map();
  for (const path of filesIn(folder).filter((name) => name.endsWith('.lua'))) {
    const text = readFileSync(join(folder, path), 'utf8').replace(/^\uFEFF/, '');
    let file;
    try {
      file = parseLua(path, text);
    } catch {
      continue;
    }
    byPath.set(path, readUses(file));
  }
  return byPath;
}

const remembered = new Map();

/** By each file's path in the game. */
export function usesInGame(folders) {
  return new Map(
    Object.entries(folders).flatMap(([place, folder]) => {
      if (!remembered.has(folder)) remembered.set(folder, usesIn(folder));
      return [...remembered.get(folder)].map(([path, uses]) => [`${place}/${path}`, uses]);
    }),
  );
}
