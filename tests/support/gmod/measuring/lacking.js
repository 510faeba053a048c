// Finds the names that a ported file uses, and that the target lacks.
import { REALMS } from '../boot.js';

const NAMESPACE = /^(ix|nut|lia|ax)\./;
/** These exist while a file loads, so the boot is their check. What is left of them afterwards is chance. */
const SET_BY_LOADERS = /^(ENT|SWEP|EFFECT|TOOL|PANEL|GM|PLUGIN|MODULE|ITEM|FACTION|CLASS)(\.|$)/;

/** Methods of the engine's that Facepunch's Lua happens not to call. */
const UNSEEN_METHODS = 'Ban GetFlags Kick LastHitGroup SelectWeapon SteamID64 StripWeapon Translate'.split(' ');

const namesIn = (usesByFile, kind) => new Set([...usesByFile.values()].flatMap((uses) => uses[kind].map(nameOf)));
const nameOf = (use) => use.name ?? use;
const lastPart = (name) => name.split(/[.:]/).at(-1);

/** The engine's own methods and hooks are not in any Lua, so those that Facepunch's code uses stand for them. */
export function engineNames(usesByFile) {
  return {
    methods: new Set([...namesIn(usesByFile, 'methods'), ...UNSEEN_METHODS]),
    hooks: new Set([...namesIn(usesByFile, 'run'), ...namesIn(usesByFile, 'listened')]),
  };
}

function methodNames({ globals, methods }) {
  const withSelf = Object.keys(globals).filter((name) => globals[name].params?.[0] === 'self');
  return new Set([...Object.keys(methods), ...withSelf].map(lastPart));
}

/** Answers what a booted gamemode has, in any of some realms. */
export function surfaceOf(boot, usesByFile) {
  const defined = (realm) => boot[realm].definitions ?? { globals: {}, methods: {} };
  const anyMethods = Object.fromEntries(REALMS.map((realm) => [realm, methodNames(defined(realm))]));
  const ran = new Set(
    REALMS.flatMap((realm) => [...boot[realm].loaded, ...boot[realm].errors.map(({ ended }) => ended)]),
  );
  const running = new Map([...usesByFile].filter(([path]) => ran.has(path)));
  const assigned = namesIn(running, 'assigned');
  const members = [...assigned, ...namesIn(running, 'functions')];
  return {
    hooks: namesIn(running, 'run'),
    /** Of entities, panels, items and plugins too, whose tables are not among the globals. */
    assignedMembers: new Set(
      members.filter((name) => /^(ENT|SWEP|PANEL|ITEM|PLUGIN|MODULE|self)\./.test(name)).map(lastPart),
    ),
    assigns: (name) => assigned.has(name),
    hasGlobal: (name, realms) => realms.some((realm) => Object.hasOwn(defined(realm).globals, name)),
    hasMethod(name, receiver, realms) {
      const classes = receiver === 'Player' ? ['Player', 'Entity'] : [receiver];
      return realms.some((realm) =>
        receiver ? classes.some((kind) => defined(realm).methods[`${kind}:${name}`]) : anyMethods[realm].has(name),
      );
    },
  };
}

/** For a control that cannot boot: what its files assign stands for what it would have. */
export function surfaceInSource(usesByFile) {
  const assigned = namesIn(usesByFile, 'assigned');
  const members = new Set([...assigned].map(lastPart));
  return {
    hooks: namesIn(usesByFile, 'run'),
    hasGlobal: (name) => assigned.has(name),
    hasMethod: (name) => members.has(name),
  };
}

function lackingGlobal({ name, isCalled }, realms, { control, target }) {
  const parts = name.split('.');
  const paths = parts.map((_, index) => parts.slice(0, index + 1).join('.'));
  const lacked = paths.find((path) => !target.hasGlobal(path, realms));
  if (!lacked || SET_BY_LOADERS.test(name)) return false;
  if (control.hasGlobal(lacked, realms)) return true;
  // A function of the target's that the port named wrongly is one that the control never had.
  const isNew = NAMESPACE.test(name) && !control.hasGlobal(parts[0], realms);
  return isCalled && isNew && parts.length <= 3 && !paths.slice(paths.indexOf(lacked)).some(target.assigns);
}

function lackingMethod({ name, receiver }, realms, { control, target, engine, sourceMethods }) {
  if (target.hasMethod(name, receiver, realms)) return false;
  const isOfFramework = receiver === 'character' || receiver === 'inventory';
  if (!isOfFramework && (engine.methods.has(name) || target.assignedMembers.has(name))) return false;
  return control.hasMethod(name, receiver, realms) || (receiver !== undefined && !sourceMethods.has(name));
}

/** Gives a function from a ported file's uses, and the realms that it runs in, to what it lacks. */
export function lackFinder({ control, target, engine, sourceUses }) {
  const sides = { control, target, engine, sourceMethods: namesIn(sourceUses, 'methods') };
  const isUnrun = ({ name }) => control.hooks.has(name) && !target.hooks.has(name) && !engine.hooks.has(name);
  return (uses, realms) => {
    const globals = uses.globals.filter((use) => lackingGlobal(use, realms, sides));
    const methods = uses.methods.filter((use) => lackingMethod(use, realms, sides));
    const found = [
      ...globals.map(({ name, line, isCalled }) => ({ kind: isCalled ? 'function' : 'global', name, line })),
      ...methods.map(({ name, line, receiver }) => ({ kind: 'method', name: `${receiver ?? ''}:${name}`, line })),
      ...uses.listened.filter(isUnrun).map(({ name, line }) => ({ kind: 'hook', name, line })),
    ];
    return found.filter((use, index) => found.findIndex(({ name }) => name === use.name) === index);
  };
}
