// Turns what a framework defines into the listing that the porter goes by, in src/porting/mapping/defined.
import { KEY_REGISTRATION } from '../../../../dist/node/src/porting/mapping/meanings.js';
import { REALMS, standardFolders } from '../boot.js';
import { bootBare, frameworkFacts } from './framework-facts.js';
import { engineNames } from './lacking.js';
import { usesInGame } from './uses.js';

const WIDTH = 120;
const NAMESPACE = /^(ix|nut|lia|ax)\./;
/** Loaders set these, and the porter renames them. */
const SET_BY_LOADERS = /^(ENT|SWEP|EFFECT|TOOL|PANEL|GM|SKIN|PLUGIN|MODULE|ITEM|FACTION|CLASS|Schema|SCHEMA)(\.|$)/;
/** The engine's own, which a framework wraps, and which neither the stand-in nor Facepunch's Lua has. */
const WRAPPED = /^(SoundDuration|ACT_VM_\w+|utf8\.\w+|sound\.Play\w+)$/;
const CLASSES = { character: 'character', inventory: 'inventory', GridInv: 'inventory', item: 'item', Panel: 'panel' };

const listOf = (usesByFile, kind) => [...usesByFile.values()].flatMap((uses) => uses[kind]);

function bareEngine(setup) {
  const boot = bootBare('sandbox', setup, { listsDefinitions: true });
  const uses = usesInGame(standardFolders(setup.garrysmod));
  const defined = (kind) => REALMS.flatMap((realm) => Object.keys(boot[realm].definitions[kind]));
  const used = engineNames(uses);
  const called = listOf(uses, 'globals').flatMap(({ name, isCalled }) => (isCalled ? name : []));
  const declared = [
    ...defined('methods'),
    ...listOf(uses, 'assigned').filter((name) => /^(PANEL|ENT|SWEP|meta)\./.test(name)),
  ];
  return {
    globals: new Set([...defined('globals'), ...called]),
    methods: new Set([...used.methods, ...declared.map((name) => name.split(/[.:]/)[1])]),
    panels: new Set(listOf(uses, 'panels')),
  };
}

/** What lies deeper is the content of a registry, such as the items or the net messages. */
function isName(name, { type }) {
  const depth = name.split('.').length;
  return NAMESPACE.test(name) ? depth <= 3 : depth === 1 || (depth === 2 && type === 'function');
}

function bootedNames({ globals, methods, hooks }) {
  return [
    ...Object.keys(globals).flatMap((name) => (isName(name, globals[name]) ? `global ${name}` : [])),
    ...Object.keys(methods).map((name) => name.replace(/^\w+/, (kind) => `method ${CLASSES[kind] ?? 'entity'}`)),
    ...Object.keys(hooks).map((name) => `hook ${name}`),
  ];
}

function methodsOf(uses, holder, owner) {
  return listOf(uses, 'functions').flatMap((name) =>
    holder.test(name) ? `method ${owner}:${name.split('.')[1]}` : [],
  );
}

/** A method that the engine has too is listed again, as a call of it says nothing of what it is called on. */
function sharedWith(engine, facts) {
  const names = facts.flatMap((fact) => /^method (?:character|inventory|item):(\w+)$/.exec(fact)?.[1] ?? []);
  return names.flatMap((name) => (engine.methods.has(name) ? `method engine:${name}` : []));
}

/** For a framework that cannot boot. Nothing in its namespace is listed, as no target has any of that. */
function namesInSource(uses) {
  const assigned = listOf(uses, 'assigned');
  return [
    ...[...assigned.filter((name) => !name.includes('.')), ...listOf(uses, 'aliases')].map((name) => `global ${name}`),
    ...methodsOf(uses, /^(player|entity|weapon)Meta\.\w+$/, 'entity'),
    ...listOf(uses, 'run').map(({ name }) => `hook ${name}`),
  ];
}

function keysIn(uses) {
  return listOf(uses, 'calls').flatMap(({ name, text }) => {
    const registry = KEY_REGISTRATION.exec(name)?.[1];
    return registry && /^\w+$/.test(text) ? `key ${registry}:${text}` : [];
  });
}

function isBeyond(engine, fact) {
  const [kind, name] = fact.split(' ');
  if (WRAPPED.test(name) || /(^|[.:])__|[^\w.:]/.test(name)) return false;
  if (kind === 'global') return !engine.globals.has(name) && !SET_BY_LOADERS.test(name);
  if (kind === 'panel') return !engine.panels.has(name);
  const [owner, method] = name.split(':');
  return kind === 'hook' || !['entity', 'panel', 'scripted'].includes(owner) || !engine.methods.has(method);
}

function asLines(realmsByFact) {
  const groups = new Map();
  for (const [fact, realm] of [...realmsByFact].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const [, kind, owner, name] = /^(\w+) (.*[.:])?(\w+)$/.exec(fact);
    const head = `${kind} ${realm} ${owner ?? '-'}`;
    const lines = groups.get(head) ?? [head];
    if (lines.at(-1).length + name.length >= WIDTH) lines.push(head);
    lines.push(`${lines.pop()} ${name}`);
    groups.set(head, lines);
  }
  return [...groups.keys()].sort().flatMap((head) => groups.get(head));
}

export function nameListing(framework, setup) {
  const engine = bareEngine(setup);
  const uses = usesInGame({ [`gamemodes/${framework.name}`]: framework.folder });
  const facts = framework.name === 'clockwork' ? undefined : frameworkFacts(framework, setup);
  const realmsByFact = new Map();
  for (const realm of REALMS) {
    const names = facts ? bootedNames(facts[realm]) : namesInSource(uses);
    const panels = listOf(uses, 'panels').map((name) => `panel ${name}`);
    const scripted = methodsOf(uses, /^(ENT|ITEM|CLASS_TABLE)\.\w+$/, 'scripted');
    for (const fact of new Set([...names, ...panels, ...scripted, ...keysIn(uses), ...sharedWith(engine, names)])) {
      if (isBeyond(engine, fact)) realmsByFact.set(fact, realmsByFact.has(fact) ? 'shared' : realm);
    }
  }
  return [
    '// Written by `npm run gmod -- defines --listing`. The format is in ../defined.ts.',
    `export const ${framework.name} = \``,
    ...asLines(realmsByFact),
    '`;',
  ].join('\n');
}
